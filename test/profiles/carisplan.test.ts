import { readFileSync, writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { Failure } from "../../src/diagnostics/diagnostic.ts";
import { packagePath } from "../../src/files/package.ts";
import { isoRecord } from "../../src/formats/iso2709/write.ts";
import { mutations, printed } from "../fixtures/ccf.ts";
import { readSource, saved } from "../fixtures/formats.ts";
import { fieldsOf, isisRecord, loaded, mapped } from "../fixtures/profiles.ts";

// The first four cards have the citations that the manual works through, and the fifth gathers its examples of single
// fields. Accession numbers, abstracts and indexing are made up.
const FILE = packagePath("test", "fixtures", "carisplan.txt");
const CARDS = readFileSync(FILE, "utf8");

const fields = async (content) => {
  const { records, diagnostics, sources } = await loaded(saved(content));
  expect([sources[0].profile, diagnostics]).toEqual(["carisplan", []]);
  return records.map(fieldsOf);
};
const one = async (...lines) => (await mapped("carisplan", [isisRecord(...lines)])).record;

it("prints a book, an article, a collection, a volume of it and a report", async () => {
  const ministry = "TRINIDAD AND TOBAGO. MINISTRY OF PLANNING AND DEVELOPMENT";
  const entries = (await printed((await loaded(FILE)).records)).map((entry) => entry.split("\n"));
  expect(entries).toEqual([
    [
      "PALMER, R.",
      "Caribbean dependence on the United States economy. 1979. 173p.",
      "Traces how the islands came to rely on one large neighbour for trade, capital and work.",
      expect.stringMatching(/^Economic planning\*; Dependence\*\. .*Caribbean.*\[CARISPLAN-101\]$/),
    ],
    [
      "MAYES, D.G.",
      "The effects of economic integration on trade. Journal of Common Market Studies, v.17(1), Sep 1978, p.1-25, tbls., 38 ref.",
      expect.stringContaining("[CARISPLAN-102]"),
    ],
    [
      `Corporate author: ${ministry}, Port of Spain TT.`,
      `Land Capability Studies, phase II, Trinidad and Tobago. Port of Spain TT: ${ministry}, 1973. 8v.`,
      expect.stringContaining("[CARISPLAN-103]"),
    ],
    [
      `Agriculture in county Caroni. In: Corporate author: ${ministry}, Port of Spain TT. Land Capability Studies, phase II, Trinidad and Tobago, Report No. 2. Port of Spain TT, 1973. 126p.`,
      expect.stringContaining("[CARISPLAN-104]"),
    ],
    [
      "PATCHETT, K.; HARRIS, F.S., Jr.; CORNEJO MUÑOZ DE VERA, R. Corporate authors: JAMAICA. DEPARTMENT OF STATISTICS, Kingston JM; UNESCO, Paris FR. Meeting sponsored by: CARIBBEAN DEVELOPMENT BANK, Bridgetown BB.",
      "Urban growth and management study; final report. Rev. ed. Los Angeles, Calif. US: WILEY, Dec 1979. 35p. (NPA. Occasional papers, no.7). AIP/ID 70-P; E/ECLA/CDCC/63. Meeting: Meeting of Planning Officials in the Caribbean, 2, Kingston JM, 5-9 July 1971. Availability: Restr. Probable date of publication: June 1977. Call no.: Central Bank Library. 300.3.",
      expect.stringMatching(/Central America; South America\. \[CARISPLAN-105\]$/),
    ],
  ]);
});

it("reads the same from CDS/ISIS as from text", async () => {
  const iso = (await readSource(FILE)).records.map((card) => {
    const repeats = card.fields.flatMap(({ tag, value }) =>
      value.split(" ## ").map((text) => ({ tag: tag.padStart(3, "0"), text })),
    );
    return isoRecord(repeats, "0000000");
  });
  expect(await fields(Buffer.concat(iso))).toEqual(await fields(CARDS));
});

describe("fields", () => {
  it.each([
    [
      ["87 XI XC XS XL", "88 GE"],
      { primaryAreas: ["029", "013", "005", "XL"].map((code) => ({ code })), secondaryAreas: [{ code: "GEHH" }] },
    ],
    [["87 ZZ"], { primaryAreas: [{ code: "XZ" }] }],
    [["88 JP"], { primaryAreas: [{ code: "JP" }] }],
    [
      ["76 /Fish/, /HIV/AIDS/, /warm current +/."],
      { descriptors: "/Fish*/, /HIV/AIDS*/.", proposedDescriptors: "/warm current/." },
    ],
    [["76 /warm current +/"], { descriptors: "/warm current*/." }],
    [["33 19791200", "35 November - December 1979"], { date: "November - December 1979", year: "1979" }],
    [["60 Confidential"], { access: "C", availability: "Restr." }],
    [["23 3"], { edition: "3rd ed." }],
    [
      ["37 UNIVERSITY OF GUYANA (Georgetown, GY).", "40 Master"],
      {
        degree: "Master",
        institutions: [{ name: "UNIVERSITY OF GUYANA", city: "Georgetown", country: "GY", role: "C" }],
      },
    ],
    [
      ["9 Chapter", "12 3/1-3/17", "13 LONG, G.", "31 Vol. 2", "53 Set"],
      {
        levels: { unit: "A", host: "M" },
        hostTitle: "Title",
        hostAuthors: ["LONG, G."],
        collation: { pagination: "p.3/1-3/17" },
        notes: ["Host document is Vol. 2 of: Set"],
      },
    ],
    [["1 BS 00105"], { id: "CARISPLAN-105" }],
  ])("reads %j", async (lines, expected) => {
    expect(await one("19 Title", ...lines)).toMatchObject(expected);
  });
});

describe("cards as people type them", () => {
  it.each([
    ["without marks", (text) => text.replace(/^## /gm, "")],
    ["with the card's own sign", (text) => text.replaceAll("##", "≠≠")],
    ["without blank lines", (text) => text.replaceAll("\n\n", "\n")],
    ["double-spaced", (text) => text.replace(/\n(?=##)/g, "\n\n")],
    ["between rules", (text) => text.replaceAll("\n\n", "\n-----\n")],
    ["with several fields to a line", (text) => text.replace(/\n(?=## 0[23])/g, "  ")],
    ["without spaces or zeros", (text) => text.replace(/^## 0?(\d+) = /gm, "##$1=")],
    ["with wide spaces", (text) => text.replaceAll(", ", ",  ")],
    ["on Windows", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
  ])("reads them %s", async (_, retyped) => {
    expect(await fields(retyped(CARDS))).toEqual(await fields(CARDS));
  });

  it("reports a line that belongs to no field", async () => {
    const { records, diagnostics } = await loaded(
      saved('## 01 = 1\n## 19 = Rice\n## 24 173 p.\n"## 27 = Roma"\n\nA remark\n'),
    );
    expect(records).toMatchObject([{ titles: ["Rice"] }]);
    expect(diagnostics).toMatchObject([3, 4, 6].map((line) => ({ code: "stray-text", line })));
  });

  it("ends every mutation in records, diagnostics or a plain failure", async () => {
    const path = saved("");
    for (const bytes of mutations(Buffer.from(CARDS), "#=\n/+( 019", 60)) {
      writeFileSync(path, bytes);
      const outcome = await loaded(path, { format: "carisplan" }).catch((error) => error);
      if (outcome instanceof Error) expect(outcome, outcome.stack).toBeInstanceOf(Failure);
      else expect(outcome.read).toBeGreaterThanOrEqual(4);
    }
  });
});
