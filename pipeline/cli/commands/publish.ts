import type { PublishOptions } from "../../commands/publish.ts";
import type { CommandLine } from "../command.ts";
import { AUTHORITIES } from "../flags/authorities.ts";
import { HTML, OUT } from "../flags/common.ts";
import { NEXT_ISSUE } from "../flags/issue.ts";
import { PRINTING } from "../flags/printing.ts";
import { READING } from "../flags/reading.ts";

export const PUBLISH: CommandLine<PublishOptions> = {
  name: "publish",
  summary: "fix the numbers for good and print the issue, or reprint one",
  flags: [
    { usage: "--issue <label>", help: "the issue's label; one that the register has is reprinted", required: true },
    OUT,
    { ...HTML, help: "write an issue that is already published as a web page" },
    ...NEXT_ISSUE,
    ...READING,
    ...AUTHORITIES,
    ...PRINTING,
  ],
  examples: ["devindex publish --issue 1982-Q1 --until 1982-03"],
  prints: true,
  async run({ settings, flags, progress }) {
    return (await import("../../commands/publish.ts")).publish(settings, { ...flags, progress });
  },
};
