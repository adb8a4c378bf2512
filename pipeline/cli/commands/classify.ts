import { SUGGESTED_FIELDS } from "../../../src/record/arrangements.ts";
import type { ClassifyOptions } from "../../commands/classify.ts";
import type { CommandLine } from "../command.ts";
import { AUTHORITIES } from "../flags/authorities.ts";
import { CLASSING } from "../flags/classing.ts";
import { READING } from "../flags/reading.ts";

export const CLASSIFY: CommandLine<ClassifyOptions> = {
  name: "classify",
  summary: "suggest sectors, purposes or headings for the records that have none",
  flags: [
    {
      usage: "--field <field>",
      help: "what to suggest (default: sectors, purposes and any outline's headings)",
      choices: SUGGESTED_FIELDS,
    },
    { usage: "--out <file>", help: "the table of suggestions to write" },
    { usage: "--accept <which>", help: "store the codes of a reviewed table (its file), or unreviewed: sure, all" },
    { usage: "--review", help: "also list the records whose codes were accepted without review" },
    { usage: "--language <code>", help: "the language of the captions in the table" },
    ...CLASSING,
    ...READING,
    ...AUTHORITIES,
  ],
  examples: [
    "devindex classify --field sector",
    "devindex classify --field sector --accept output/suggested-sector.csv",
    "devindex classify --field purpose --accept sure",
  ],
  async run({ settings, flags, json, progress }) {
    return (await import("../../commands/classify.ts")).classify(settings, { ...flags, json, progress });
  },
};
