import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { check } from "../../pipeline/commands/check.ts";
import { convert } from "../../pipeline/commands/convert.ts";
import { inspect } from "../../pipeline/commands/inspect.ts";
import { isoRecord } from "../../src/formats/iso2709/write.ts";
import { defaultSettings } from "../../src/settings/settings.ts";
import { printed } from "../fixtures/ccf.ts";
import { folderWith } from "../fixtures/cli.ts";
import { saved } from "../fixtures/formats.ts";
import { loaded } from "../fixtures/profiles.ts";

// These records are made up, from the examples of single fields in the SLSTINET field guide.

/** An export from CDS/ISIS of records whose fields, such as `200 Title^oSubtitle`, are parted by bars. */
function exported(...records) {
  const field = (line) => ({ tag: line.split(" ")[0].padStart(3, "0"), text: line.slice(line.indexOf(" ") + 1) });
  return Buffer.concat(records.map((text) => isoRecord(text.split(/\s*\|\s*/).map(field), "0000000")));
}

const BOOK = `1 B | 2 M | 3 P | 20 NARESA | 22 960616 | 40 Sin%tam%eng | 100 0-8389-3110-3 | 200 <The >handbook of agriculture^opractical guide
  | 260 2 | 300 Perera,C.D.^red%Sirisena,R.S.^oDr.^red
  | 310 ^nUniversity of Peradeniya^dDept. of Agriculture^cSri Lanka%^nNatural Resources, Energy and Science Authority^aNARESA^cSriLanka^rSponsor
  | 320 ASTINFO Consultative meeting^cSri Lanka^pColombo^d1986^n4 | 400 ^nLake House^pColombo | 440 1988 | 460 356^iill^s25
  | 480 M & E series^pVol.5^i0040-1692 | 500 Slides in pocket%Covers 50% of farms | 600 Says that <hydro power> meets 40% of demand.
  | 615 Agriculture%Economics | 620 labour laws% developing countries. | 625 LK%IND | 810 551.25 MIT^lML | 820 14534%2035 | 824 HIDDEN^d960510`;
const JOURNAL =
  "1 B | 2 S | 4 J034 | 20 NARESA | 101 0379-4322 | 200 Journal of Irrigation and Drainage | 400 ^nIIMI^pColombo | 440 1970 | 520 Q | 591 HIDDEN-001 | 615 Irrigation";
const CHAPTER =
  "1 B | 2 A | 4 C1 | 20 NARESA | 60 C | 200 Tea | 202 ^z2035 | 300 Kumara, S.N. | 490 ^p123-145 | 615 Agriculture";
const ARTICLE =
  "1 B | 2 A | 4 A1 | 20 NARESA | 200 Tanks | 202 J034 | 440 1992 | 490 ^v23(3)^p112-124 | 615 Irrigation";
const PRIVATE = [
  "1 P | 4 P001 | 650 Hidden^iP.S.^tProf. | 661 1 Hidden Lane%Colombo 07 | 666 hidden@example.org",
  "1 C | 350 ^nHidden Trust | 352 2 Hidden Road",
  "1 L | 200 Hidden loan | 820 777",
  "1 A | 200 Hidden order",
  "1 R | 200 Hidden receipt",
  "650 Hidden^iW.A. | 660 3 Hidden Place",
];

const read = (...records) => loaded(saved(exported(...records)));

it("prints a book, a journal, and a part of each that names its parent by number", async () => {
  const { records, diagnostics, sources } = await read(CHAPTER, ARTICLE, BOOK, JOURNAL);
  expect([sources[0].profile, diagnostics]).toEqual(["slstinet", []]);
  expect((await printed(records)).map((entry) => entry.split("\n"))).toMatchInlineSnapshot(`
    [
      [
        "Kumara, S.N.",
        "Tea. In: Perera, C.D.; Sirisena, R.S. Corporate author: University of Peradeniya. Dept. of Agriculture. The handbook of agriculture. Colombo: Lake House, 1988. p.123-145.",
        "Agriculture*. [NARESA-C1]",
      ],
      [
        "Tanks. Journal of Irrigation and Drainage, v.23(3), 1992, p.112-124. ISSN 0379-4322.",
        "Irrigation*. [NARESA-A1]",
      ],
      [
        "Perera, C.D.; Sirisena, R.S. (eds.). Corporate author: University of Peradeniya, LK. Dept. of Agriculture. Meeting sponsored by: Natural Resources, Energy and Science Authority, LK.",
        "The handbook of agriculture: practical guide. 2nd ed. Colombo: Lake House, 1988. 356p., ill. (M & E series, Vol.5). ISBN 0-8389-3110-3. ISSN 0040-1692. Meeting: ASTINFO Consultative meeting, 4, Colombo LK, 1986. Text: Sinhala, Tamil, English. Slides in pocket. Covers 50% of farms. Call no.: ML 551.25 MIT.",
        "Says that hydro power meets 40% of demand.",
        "Agriculture*; Economics*; labour laws; developing countries. Area: Sri Lanka; India. [NARESA-14534]",
      ],
      [
        "Journal of Irrigation and Drainage. Colombo: IIMI, 1970. ISSN 0379-4322. Quarterly.",
        "Irrigation*. [NARESA-J034]",
      ],
    ]
  `);
});

it.each([
  ["202 Handbook of rice | 490 ^oChapter 12", { hostTitle: "Handbook of rice", collation: { notes: "Chapter 12" } }],
  ["202 Tea Quarterly | 490 ^v23(3)", { serialTitle: "Tea Quarterly", serialVolume: "v.23(3)" }],
  ["820 14534", { hostTitle: "<The >handbook of agriculture", id: expect.not.stringContaining("14534") }],
  ["40 s%e | 625 Sri Lanka LK", { languages: "Si En", primaryAreas: [{ code: "LK" }] }],
])("reads a part with %s", async (fields, expected) => {
  expect((await read(`1 B | 2 A | 200 Part | ${fields}`, BOOK)).records[0]).toMatchObject(expected);
});

it("takes a parent from the part's own library where two have its number", async () => {
  const own = "1 B | 2 M | 20 CRI | 200 Coconuts | 820 2035";
  const { records } = await read("1 B | 2 A | 20 CRI | 200 Husks | 202 ^z2035", own, BOOK);
  expect([records[0].hostTitle, records[0].hostAuthors, records[0].date]).toEqual(["Coconuts", undefined, undefined]);
});

it("gives a record the same identifier wherever it stands in the file", async () => {
  const ids = async (...records) => (await read(...records)).records.map(({ id }) => id).sort();
  const plain = "1 B | 2 M | 200 Rubber | 999 ";
  expect(await ids(`${plain}1`, BOOK)).toEqual(await ids(BOOK, `${plain}2`));
});

describe("records that are not bibliographic", () => {
  const BORROWED = "1 B | 2 A | 200 Part | 202 ^z777 | 661 4 Hidden Street";

  it("are counted, even where they are most of the file", async () => {
    const { read: count, records, leftOut } = await read(...PRIVATE, BOOK);
    expect([count, records.length, leftOut]).toEqual([7, 1, { "not bibliographic": 6 }]);
  });

  it.each([
    ["inspect", (settings) => inspect(settings, { file: settings.records[0] })],
    ["convert", (settings) => convert(settings, { to: "json" })],
    ["check", (settings) => check(settings)],
  ])("are never shown by %s", async (_, run) => {
    const cwd = folderWith({ "library.iso": exported(...PRIVATE, BOOK, JOURNAL, BORROWED) });
    const settings = { ...defaultSettings(), records: [join(cwd, "library.iso")], register: join(cwd, "register") };
    const { output = [], ...result } = await run(settings);
    const shown = JSON.stringify(result) + [...output].join("");
    expect(shown).toMatch(/not bibliographic/);
    expect(shown).not.toMatch(/hidden/i);
  });
});
