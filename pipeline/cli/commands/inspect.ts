import type { InspectOptions } from "../../commands/inspect.ts";
import type { CommandLine } from "../command.ts";
import { REGISTER } from "../flags/common.ts";
import { READING } from "../flags/reading.ts";

export const INSPECT: CommandLine<Omit<InspectOptions, "file">> = {
  name: "inspect",
  operand: { usage: "<file>", help: "a file of records, or - for standard input" },
  summary: "show a file's fields and where its profile puts them",
  flags: [
    ...READING.filter((flag) => flag !== REGISTER),
    { usage: "--fdt <file>", help: "the CDS/ISIS field table (default: the one beside the file)" },
    { usage: "--starter <file>", help: "write a profile to start from" },
  ],
  examples: ["devindex inspect catalogue.mst", "devindex inspect catalogue.mst --starter catalogue.yaml"],
  async run({ settings, operands: [file], flags, json }) {
    return (await import("../../commands/inspect.ts")).inspect(settings, { ...flags, file, json });
  },
};
