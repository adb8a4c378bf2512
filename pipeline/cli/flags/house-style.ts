import type { Flag } from "../command.ts";

/** What decides the words, the type and the form of an entry. */
export const HOUSE_STYLE: Flag[] = [
  { usage: "--language <code>", help: "the language of the issue: en, fr, es or ar" },
  { usage: "--second-language <code>", help: "print headings in this language as well" },
  { usage: "--theme <name|file>", help: "standard, compact, large-print or a theme file" },
  { usage: "--fonts <list>", help: "further font files or families, for other scripts", list: true },
  { usage: "--templates <dir>", help: "a folder of templates that replace the built-in ones" },
];
