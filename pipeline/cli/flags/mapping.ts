import type { Flag } from "../command.ts";

/** What decides the meaning of a file's fields. */
export const MAPPING: Flag[] = [
  { usage: "--profile <name|file>", help: "how the files' fields map to DEVSIS tags" },
  { usage: "--heads <list>", help: "what columns with odd heads hold: Who=author,When=year", list: true },
  { usage: "--keywords <best|all>", help: "which keywords of other systems' records are indexed" },
];
