import type { Flag } from "../command.ts";

/** What decides the words, the type and the form of an entry. */
export const HOUSE_STYLE: Flag[] = [
  { usage: "--language <code>", help: "the language of the issue: en, fr, es or ar" },
  { usage: "--second-language <code>", help: "print headings in this language as well" },
  { usage: "--style <name|file>", help: "the form of the citation: devsis, isbd or a .csl file" },
  { usage: "--most-authors <n>", help: 'how many persons an entry names before "et al." (default 10)' },
  { usage: "--most-bodies <n>", help: "the same for the bodies in each role (default 5)" },
  { usage: "--abstract-length <n>", help: "cut abstracts at the end of a sentence, within this many characters" },
  { usage: "--sentence-case", help: "print titles that were typed in capitals in sentence case" },
  { usage: "--no-printers-marks", help: "print quotes and dashes as they were typed" },
  { usage: "--theme <name|file>", help: "standard, compact, large-print or a theme file" },
  { usage: "--fonts <list>", help: "further font files or families, for other scripts", list: true },
  { usage: "--templates <dir>", help: "a folder of templates that replace the built-in ones" },
];
