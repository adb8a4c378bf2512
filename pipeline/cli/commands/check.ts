import type { CheckOptions } from "../../commands/check.ts";
import type { CommandLine } from "../command.ts";
import { AUTHORITIES } from "../flags/authorities.ts";
import { NEXT_ISSUE } from "../flags/issue.ts";
import { COMPOSING } from "../flags/printing.ts";
import { READING } from "../flags/reading.ts";

export const CHECK: CommandLine<CheckOptions> = {
  name: "check",
  summary: "report what is wrong in the next issue; print nothing",
  flags: [
    { usage: "--out <file>", help: "write all the findings to a CSV file" },
    { usage: "--suggestions <dir>", help: "write like headings to this folder, as rows for the authority files" },
    { usage: "--no-pages", help: "skip typesetting, and the findings that only show on the page" },
    { usage: "--renumber", help: "check published records too" },
    ...NEXT_ISSUE,
    ...READING,
    ...AUTHORITIES,
    ...COMPOSING,
  ],
  examples: ["devindex check", "devindex check records/54.txt --out findings.csv --suggestions output"],
  async run({ settings, flags, json, progress }) {
    return (await import("../../commands/check.ts")).check(settings, { ...flags, json, progress });
  },
};
