import { ARRANGEMENTS } from "../../../src/record/arrangements.ts";
import type { Flag } from "../command.ts";

/** What decides the headings of the main index. */
export const ARRANGING: Flag[] = [
  { usage: "--arrange-by <what>", help: "the headings of the main index", choices: ARRANGEMENTS },
];
