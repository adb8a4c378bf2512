import type { BibliographyOptions } from "../../commands/bibliography.ts";
import type { CommandLine } from "../command.ts";
import { AUTHORITIES } from "../flags/authorities.ts";
import { ARRANGING } from "../flags/classing.ts";
import { DATE, HTML, OUT } from "../flags/common.ts";
import { PRINTING } from "../flags/printing.ts";
import { READING } from "../flags/reading.ts";
import { CRITERIA_FLAGS, withCriteria } from "../flags/selecting.ts";

export const BIBLIOGRAPHY: CommandLine<BibliographyOptions> = {
  name: "bibliography",
  summary: "print a specialised bibliography, by sector or other criteria",
  flags: [
    ...CRITERIA_FLAGS,
    { usage: "--each-sector", help: "one volume for each sector that has records; --out is then a folder" },
    OUT,
    HTML,
    DATE,
    ...ARRANGING,
    ...READING,
    ...AUTHORITIES,
    ...PRINTING,
  ],
  examples: [
    "devindex bibliography --sector 010",
    "devindex bibliography --sector education --region Africa --years 1980-",
    "devindex bibliography --class dewey:633-635",
  ],
  prints: true,
  async run({ settings, flags, progress }) {
    const { bibliography } = await import("../../commands/bibliography.ts");
    return bibliography(settings, { ...withCriteria(flags), progress });
  },
};
