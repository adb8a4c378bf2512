import type { ConvertOptions } from "../../commands/convert.ts";
import type { CommandLine } from "../command.ts";
import { READING } from "../flags/reading.ts";

export const CONVERT: CommandLine<ConvertOptions> = {
  name: "convert",
  summary: "write the merged records in another format",
  flags: [
    {
      usage: "--to <format>",
      help: "worksheet, json, jsonl, xml, csv, iso2709, ccf, ris, csl-json or marcxml",
      required: true,
    },
    { usage: "--out <file>", help: "what to write (default: standard output)" },
    { usage: "--all", help: "add the published records that the files do not hold" },
    ...READING,
  ],
  examples: ["devindex convert records --to csv --out records.csv"],
  async run({ settings, flags, progress }) {
    return (await import("../../commands/convert.ts")).convert(settings, { ...flags, progress });
  },
};
