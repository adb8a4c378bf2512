import type { Flag } from "../command.ts";
import { REGISTER, SUPPRESS } from "./common.ts";
import { MAPPING } from "./mapping.ts";

/** For every command that reads records. */
export const READING: Flag[] = [
  { usage: "--format <name>", help: "the files' format, if detection fails" },
  {
    usage: "--encoding <name>",
    help: "the encoding of the files that are not in UTF-8; FILE=NAME for one file",
    repeats: true,
  },
  { usage: "--sheets <name>", help: "a sheet of a workbook to read; repeat it for several", repeats: true },
  ...MAPPING,
  SUPPRESS,
  REGISTER,
];
