import type { Flag } from "../command.ts";
import { REGISTER, SUPPRESS } from "./common.ts";
import { MAPPING } from "./mapping.ts";

/** For every command that reads records. */
export const READING: Flag[] = [
  { usage: "--format <name>", help: "the files' format, if detection fails" },
  { usage: "--encoding <name>", help: "the files' character encoding" },
  ...MAPPING,
  SUPPRESS,
  REGISTER,
];
