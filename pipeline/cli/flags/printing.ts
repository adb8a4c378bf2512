import type { Flag } from "../command.ts";
import { HOUSE_STYLE } from "./house-style.ts";

/** What decides the words and line breaks of the pages, in a galley as in the issue. */
export const COMPOSING: Flag[] = [
  { usage: "--parts <list>", help: "only these: front, main and the names of indexes", list: true },
  {
    usage: "--indexes <list>",
    help: "the indexes, in order (default: author,institution,subject,geographic)",
    list: true,
  },
  ...HOUSE_STYLE,
  { usage: "--title <text>", help: "the title of the publication" },
  { usage: "--subtitle <text>", help: "its subtitle" },
  { usage: "--paper <size>", help: 'A4, letter, B5 or a size such as "170 x 240 mm"' },
  { usage: "--columns <number>", help: "columns of the main index, 1 to 3" },
  { usage: "--group-by-region", help: "group the countries of the geographic index under regions" },
  { usage: "--subject-index-by-language", help: "one subject index for each language of analysis" },
  { usage: "--subject-titles <form>", help: "titles in the subject index: full (default), short (one line) or none" },
  { usage: "--unfiled-prefixes <list>", help: "beginnings of names that do not file, such as al-,el-", list: true },
];

/** For every command that writes a finished PDF. */
export const PRINTING: Flag[] = [
  ...COMPOSING,
  { usage: "--logo <file>", help: "a PNG or JPEG picture for the cover" },
  { usage: "--preface <file>", help: "a text file with the editor's preface" },
  { usage: "--no-links", help: "leave out the links from locators to entries" },
  { usage: "--no-tags", help: "leave out the structure that screen readers use" },
  { usage: "--pdfa", help: "write PDF/A-2, for an archive" },
  { usage: "--max-pages <number>", help: "divide a longer book into volumes, at headings" },
  { usage: "--press", help: "write PDF/X-1a for a printer, and the cover as a sheet of its own" },
  { usage: "--paper-thickness <mm>", help: "with --press, the thickness of a leaf, for the spine (default: 0.1)" },
  { usage: "--crop-marks", help: "with --press, add crop marks" },
];
