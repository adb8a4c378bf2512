import type { AuthoritiesOptions } from "../../commands/authorities.ts";
import type { CommandLine } from "../command.ts";
import { AUTHORITIES } from "../flags/authorities.ts";
import { DATE, OUT } from "../flags/common.ts";
import { PRINTING } from "../flags/printing.ts";
import { READING } from "../flags/reading.ts";

/** The flags of printing that mean something for a list. */
const LOOK =
  /^--(?:language|second-language|theme|templates|title|subtitle|paper|logo|pdfa|no-tags|unfiled-prefixes)(?: |$)/;

export const AUTHORITY_LISTS: CommandLine<AuthoritiesOptions> = {
  name: "authorities",
  summary: "print the lists of persons, institutions, serials and descriptors",
  flags: [
    { usage: "--lists <list>", help: "only these: persons, institutions, serials, descriptors, proposals", list: true },
    { usage: "--used", help: "leave out the headings that no record has" },
    { usage: "--to <form>", help: "pdf, or a table as csv or xlsx (default: by the name of --out, else pdf)" },
    OUT,
    DATE,
    ...AUTHORITIES,
    ...READING,
    ...PRINTING.filter(({ usage }) => LOOK.test(usage)),
  ],
  examples: ["devindex authorities", "devindex authorities --lists proposals --out proposals.xlsx"],
  prints: true,
  async run({ settings, flags, progress }) {
    return (await import("../../commands/authorities.ts")).authorities(settings, { ...flags, progress });
  },
};
