import type { ConvertOptions } from "../../commands/convert.ts";
import type { CommandLine } from "../command.ts";
import { AUTHORITIES } from "../flags/authorities.ts";
import { CLASSING } from "../flags/classing.ts";
import { READING } from "../flags/reading.ts";
import { CRITERIA_FLAGS, withCriteria } from "../flags/selecting.ts";

export const CONVERT: CommandLine<ConvertOptions> = {
  name: "convert",
  summary: "write the merged records in another format",
  flags: [
    {
      usage: "--to <format>",
      help:
        "the DEVSIS forms worksheet, json, jsonl, xml, csv, xlsx and iso2709 (DEVSIS tags, not MARC); " +
        "or marc (binary MARC 21), marcxml, ccf, agris, ris, bibtex or csl-json",
      required: true,
    },
    { usage: "--out <file>", help: "what to write (default: standard output)" },
    { usage: "--all", help: "add the published records that the files do not hold" },
    { usage: "--changes-since <label>", help: "only what is new, changed or deleted since that issue" },
    { usage: "--agency <name>", help: "the centre that sends the records, for ccf and agris (default: the publisher)" },
    ...CRITERIA_FLAGS,
    ...CLASSING,
    ...AUTHORITIES,
    ...READING,
  ],
  examples: [
    "devindex convert records --to xlsx --out records.xlsx",
    "devindex convert --changes-since 1982-Q1 --to ccf --out changes.iso",
    "devindex convert --all --other-system AGRIS --to agris --out agris.xml",
  ],
  async run({ settings, flags, progress }) {
    return (await import("../../commands/convert.ts")).convert(settings, { ...withCriteria(flags), progress });
  },
};
