import type { CommandLine } from "../command.ts";
import { AUTHORITIES } from "../flags/authorities.ts";
import { ARRANGING } from "../flags/classing.ts";
import { DATE, HTML, OUT } from "../flags/common.ts";
import { PRINTING } from "../flags/printing.ts";
import { READING } from "../flags/reading.ts";

type Criteria = "sector" | "country" | "region" | "purpose" | "descriptor" | "textLanguage" | "years" | "issues";

export const BIBLIOGRAPHY: CommandLine<
  Partial<Record<Criteria, string[]>> & { eachSector?: boolean; out?: string; html?: boolean; date?: string }
> = {
  name: "bibliography",
  summary: "print a specialised bibliography, by sector or other criteria",
  flags: [
    { usage: "--sector <list>", help: "sectors (C150, C160), by code or name", repeats: true },
    { usage: "--each-sector", help: "one volume for each sector that has records; --out is then a folder" },
    { usage: "--country <list>", help: "countries (C100, C110), by code or name", repeats: true },
    { usage: "--region <list>", help: "regions, each with its countries; alternatives to --country", repeats: true },
    { usage: "--purpose <list>", help: "purposes (C130) or their groups, by code or name", repeats: true },
    { usage: "--descriptor <term>", help: "a descriptor (C210), primary or not; may be repeated", repeats: true },
    { usage: "--text-language <list>", help: "languages of the documents (B540), by code or name", repeats: true },
    { usage: "--years <list>", help: "years of imprint (B630): 1981, 1978-1982, 1980-", repeats: true },
    { usage: "--issues <list>", help: "only records published in these issues", list: true },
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
  ],
  prints: true,
  async run({ settings, flags, progress }) {
    const { country = [], region = [], years, issues, eachSector, out, html, date } = flags;
    return (await import("../../commands/bibliography.ts")).bibliography(settings, {
      sectors: flags.sector,
      places: country.concat(region),
      purposes: flags.purpose,
      descriptors: flags.descriptor,
      languages: flags.textLanguage,
      ...{ years, issues, eachSector, out, html, date, progress },
    });
  },
};
