import { ARRANGEMENTS } from "../../src/record/arrangements.ts";
import type { Flag } from "./command.ts";

export const OUT: Flag = { usage: "--out <file>", help: "what to write (default: a file under output/)" };

export const HTML: Flag = { usage: "--html", help: "write one web page, with a search box, instead of a PDF" };

export const WATCH: Flag = { usage: "--watch", help: "run again whenever a record, template or setting changes" };

export const REGISTER: Flag = { usage: "--register <dir>", help: "the number register (default: register/)" };

export const LANGUAGE: Flag = { usage: "--language <code>", help: "the language of the issue: en, fr, es or ar" };

export const DATE: Flag = { usage: "--date <yyyy-mm-dd>", help: "the date to print (default: today)" };

export const SUPPRESS: Flag = {
  usage: "--suppress-access <list>",
  help: "A190 codes of records to keep out of all output",
  list: true,
};

/** For every command that reads records. */
export const READING: Flag[] = [
  { usage: "--format <name>", help: "the files' format, if detection fails" },
  { usage: "--profile <name|file>", help: "how the files' fields map to DEVSIS tags" },
  { usage: "--encoding <name>", help: "the files' character encoding" },
  SUPPRESS,
  REGISTER,
];

export const AUTHORITIES: Flag[] = [
  { usage: "--institutions <file>", help: "the authority file of institutions" },
  { usage: "--persons <file>", help: "the authority file of personal authors" },
  { usage: "--thesaurus <file>", help: "the thesaurus: a table or SKOS RDF/XML" },
];

export const ARRANGE_BY: Flag = {
  usage: "--arrange-by <what>",
  help: "the headings of the main index",
  choices: ARRANGEMENTS,
};

/** What decides the records, numbers and order of the next issue. */
export const NEXT_ISSUE: Flag[] = [
  { usage: "--from <date>", help: "only records input (D120) on or after this day, month or year" },
  { usage: "--until <date>", help: "only records input (D120) on or before this day, month or year" },
  { usage: "--start <number>", help: "the first number of a new register" },
  DATE,
  ARRANGE_BY,
];

/** What decides the words and line breaks of the pages, in a galley as in the issue. */
export const COMPOSING: Flag[] = [
  { usage: "--parts <list>", help: "only these: front, main and the names of indexes", list: true },
  {
    usage: "--indexes <list>",
    help: "the indexes, in order (default: author,institution,subject,geographic)",
    list: true,
  },
  LANGUAGE,
  { usage: "--second-language <code>", help: "print headings in this language as well" },
  { usage: "--title <text>", help: "the title of the publication" },
  { usage: "--subtitle <text>", help: "its subtitle" },
  { usage: "--theme <name|file>", help: "standard, compact, large-print or a theme file" },
  { usage: "--paper <size>", help: 'A4, letter, B5 or a size such as "170 x 240 mm"' },
  { usage: "--columns <number>", help: "columns of the main index, 1 to 3" },
  { usage: "--fonts <list>", help: "further font files or families, for other scripts", list: true },
  { usage: "--templates <dir>", help: "a folder of templates that replace the built-in ones" },
  { usage: "--group-by-region", help: "group the countries of the geographic index under regions" },
  { usage: "--subject-index-by-language", help: "one subject index for each language of analysis" },
];

/** For every command that writes a finished PDF. */
export const PRINTING: Flag[] = [
  ...COMPOSING,
  { usage: "--logo <file>", help: "a PNG or JPEG picture for the cover" },
  { usage: "--preface <file>", help: "a text file with the editor's preface" },
  { usage: "--no-links", help: "leave out the links from locators to entries" },
  { usage: "--no-tags", help: "leave out the structure that screen readers use" },
  { usage: "--pdfa", help: "write PDF/A-2, for an archive" },
  { usage: "--press", help: "write the file for a printer" },
  { usage: "--crop-marks", help: "with --press, add crop marks" },
];
