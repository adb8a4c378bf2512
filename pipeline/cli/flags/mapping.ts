import type { Flag } from "../command.ts";

/** What decides the meaning of a file's fields. */
export const MAPPING: Flag[] = [{ usage: "--profile <name|file>", help: "how the files' fields map to DEVSIS tags" }];
