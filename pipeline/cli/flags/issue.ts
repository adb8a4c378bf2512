import type { Flag } from "../command.ts";
import { ARRANGING } from "./classing.ts";
import { DATE } from "./common.ts";

/** What decides the records, numbers and order of the next issue. */
export const NEXT_ISSUE: Flag[] = [
  { usage: "--from <date>", help: "only records input (D120) on or after this day, month or year" },
  { usage: "--until <date>", help: "only records input (D120) on or before this day, month or year" },
  { usage: "--start <number>", help: "the first number of a new register" },
  { usage: "--list-rereadings", help: "list as corrections what a better reading adds to published records" },
  DATE,
  ...ARRANGING,
];
