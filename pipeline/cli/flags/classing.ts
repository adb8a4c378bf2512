import { ARRANGEMENTS } from "../../../src/record/arrangements.ts";
import type { Flag } from "../command.ts";

/** What decides the classes and sectors that a record has. */
export const CLASSING: Flag[] = [
  { usage: "--scheme <file>", help: "the editor's outline: a table, or a SKOS scheme" },
  { usage: "--captions <file>", help: "a table of the library's own captions for classes" },
  { usage: "--no-concordances", help: "take no sectors from Dewey, UDC, Library of Congress or AGRIS classes" },
];

/** What decides the headings of the main index. */
export const ARRANGING: Flag[] = [
  { usage: "--arrange-by <what>", help: "the headings of the main index", choices: ARRANGEMENTS },
  { usage: "--heading-depth <levels>", help: "how many levels of the scheme become headings" },
  ...CLASSING,
];
