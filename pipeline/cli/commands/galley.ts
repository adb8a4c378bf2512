import type { GalleyOptions } from "../../commands/galley.ts";
import type { CommandLine } from "../command.ts";
import { AUTHORITIES } from "../flags/authorities.ts";
import { OUT, WATCH } from "../flags/common.ts";
import { NEXT_ISSUE } from "../flags/issue.ts";
import { COMPOSING } from "../flags/printing.ts";
import { READING } from "../flags/reading.ts";

export const GALLEY: CommandLine<GalleyOptions> = {
  name: "galley",
  summary: "set the next issue for proofreading, with the findings in the margin",
  flags: [
    OUT,
    { usage: "--issue <label>", help: "the label to print, such as 1982-Q1" },
    { usage: "--centre <code>", help: "only one participating centre's records" },
    { usage: "--since <pdf>", help: "make a revise: mark what differs from this earlier galley" },
    { usage: "--changed-only", help: "with --since, leave out what has not changed" },
    { usage: "--renumber", help: "set published records too, all under new numbers" },
    WATCH,
    ...NEXT_ISSUE,
    ...READING,
    ...AUTHORITIES,
    ...COMPOSING,
  ],
  examples: ["devindex galley --centre 54", "devindex galley --since output/galley.pdf --changed-only"],
  prints: true,
  async run({ settings, flags, progress, kept }) {
    // A galley keeps no pages, but this has the fonts read again if they have changed.
    await kept?.styled(settings, undefined);
    return (await import("../../commands/galley.ts")).galley(settings, { ...flags, progress });
  },
};
