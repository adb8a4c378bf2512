import type { BuildOptions } from "../../commands/build.ts";
import type { CommandLine } from "../command.ts";
import { AUTHORITIES } from "../flags/authorities.ts";
import { HTML, OUT, WATCH } from "../flags/common.ts";
import { NEXT_ISSUE } from "../flags/issue.ts";
import { PRINTING } from "../flags/printing.ts";
import { READING } from "../flags/reading.ts";

export const BUILD: CommandLine<BuildOptions> = {
  name: "build",
  summary: "print the next issue with provisional numbers; store nothing",
  flags: [
    OUT,
    HTML,
    { usage: "--issue <label>", help: "the label to print, such as 1982-Q1" },
    { usage: "--renumber", help: "print published records too, all under new numbers, for a one-off printing" },
    WATCH,
    ...NEXT_ISSUE,
    ...READING,
    ...AUTHORITIES,
    ...PRINTING,
  ],
  examples: ["devindex build", "devindex build catalogue.csv --arrange-by country --out trial.pdf"],
  prints: true,
  async run({ settings, flags, progress, kept }) {
    return (await import("../../commands/build.ts")).rebuild(settings, { ...flags, progress }, kept);
  },
};
