import { writeFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { Failure } from "../../src/diagnostics/diagnostic.ts";
import { packagePath } from "../../src/files/package.ts";
import { recordToJson } from "../../src/formats/devsis/json.ts";
import { writeRecords } from "../../src/formats/write.ts";
import { ccfRecord, EXAMPLES, mutations, printed } from "../fixtures/ccf.ts";
import { bytesOf, readSource, saved } from "../fixtures/formats.ts";
import { loaded } from "../fixtures/profiles.ts";
import { hasRealFiles, onRealFiles, realFile, record } from "../fixtures/records.ts";

const titled = (sets, title, id = 1) =>
  ccfRecord("m", `001 0 0 ${id}\n030 0 0 00${sets}\n200 0 0 00@A${title}`, "a", true);
const SECTION_5 = Buffer.concat(Object.values(EXAMPLES));

describe("character sets", () => {
  // The Greek letters are at their places in ISO 5428; the manual prints 6/4 for both λ and π.
  it.each([
    ["@B2@D55", "Methods for solving (A - \x1bOnB)x=0", "Methods for solving (A - λB)x=0"],
    ["@B2@C55@D53", "Sommaire de la th\x1bOBeorie de \x0eVs\x0f", "Sommaire de la théorie de Σπ"],
    ["@B2@D53@E55", "\x1bOBe \x1bNa \x1boab\x0f c", "é α αβ c"],
    ["@A67@B2@C37", "\x88The \x89\xed\xc9\xd2", "<The >Мир"],
    ["@B2@C53@D37", "S\xc4ao \xe8\xc2od\xc2z \x1b}\xcd\xc9\xd2\x1b~ \x8fd", "São Łódź мир Д"],
    ["@B2@C55", "\x0eab@Bby a cataloguer who forgot to shift in", "αβ"],
    ["@B2@C999", "A set that is named but not used", "A set that is named but not used"],
    ["@B2", "Educaci\xf3n y poblaci\xf3n en Am\xe9rica", "Educación y población en América"],
  ])("reads %s %j", async (sets, title, expected) => {
    const { records, diagnostics } = await loaded(saved(titled(sets, title)));
    expect([records[0].titles, diagnostics]).toEqual([[expected], []]);
  });

  it.each([
    ["@B2@C87", "\x0eab\x0f", "character set 87"],
    ["@B2", "\x0eab\x0f", "the set G1"],
    ["@B2@G55", "\x1b)Sab", "ESC 2/9"],
    ["@B2@C53", "\xb3", "11/3"],
  ])("refuses %s %j, and goes on with the next record", async (sets, title, cause) => {
    const read = await loaded(saved(Buffer.concat([titled(sets, title), titled("@B2", "Next", 2)])));
    expect(read).toMatchObject({ read: 2, leftOut: { unreadable: 1 }, records: [{ titles: ["Next"] }] });
    expect(read.diagnostics).toMatchObject([{ severity: "error", offset: 0, message: expect.stringContaining(cause) }]);
  });
});

it("reads a file that has the manual's @ for the subfield mark", async () => {
  const typed = Buffer.from(EXAMPLES.article.map((byte) => (byte === 0x1f ? 0x40 : byte)));
  expect((await loaded(saved(typed))).records).toMatchObject([{ serialTitle: "Ambio", year: "1981" }]);
});

it("ends every mutation in records, diagnostics or a plain failure", async () => {
  const path = saved("");
  const original = Buffer.concat([EXAMPLES.inCollection, titled("@B2@C55@D53", "th\x1bOBe \x0eVs\x0f")]);
  for (const bytes of mutations(original, "\x1b\x0e\x0f\x1f\x1e\x8e0129ABbc", 60)) {
    writeFileSync(path, bytes);
    const outcome = await loaded(path, { format: "iso2709" }).catch((error) => error);
    if (outcome instanceof Error) expect(outcome, outcome.stack).toBeInstanceOf(Failure);
    else expect(outcome.records.length + outcome.diagnostics.length).toBeGreaterThan(0);
  }
});

describe("writing", () => {
  const survives = async (records) => {
    const back = await loaded(saved(await bytesOf(records, "ccf")));
    expect(back.diagnostics).toEqual([]);
    expect(back.records.map(recordToJson)).toEqual(records.map(recordToJson));
  };
  const example = async () => (await loaded(packagePath("examples", "records"))).records;

  it("reads back the example publication and the manual's records, field for field", async () => {
    await survives(await example());
    await survives((await loaded(saved(SECTION_5))).records);
  });

  it("reads back awkward text, local fields, many authors and a long abstract", async () => {
    const authors = Array.from({ length: 40 }, (_, at) => `Author ${at}, A.`);
    const fields = {
      id: "54 82/1",
      titles: [" <The >@A \x1f\x1b \\u{23} ^a تنمية\n"],
      authors,
      abstract: "é".repeat(9000),
    };
    await survives([record({ ...fields, publishers: [{ city: "Roma" }], extra: { D200: ["one", "two"] } })]);
  });

  it.skipIf(!hasRealFiles)(onRealFiles("reads back a real catalogue"), async () => {
    await survives((await loaded(realFile("cepal/bariloche.iso"))).records.slice(0, 100));
  });

  it("gives the same entries from the CCF's own fields", async () => {
    const records = (await example()).filter((_, at) => at % 4 === 0);
    const back = await loaded(saved(await bytesOf(records, "ccf")), { profile: "ccf" });
    expect([back.sources[0].profile, await printed(back.records)]).toEqual(["ccf", await printed(records)]);
  });

  it("writes the label, segments and fields that the manual prescribes", async () => {
    const bytes = await bytesOf((await loaded(saved(EXAMPLES.article))).records, "ccf");
    expect(bytes.toString("latin1", 0, 24)).toMatch(/^\d{5}a a {2}22\d{5} {3}452 $/);
    const { fields } = (await readSource(saved(bytes))).records[0].ccf;
    const lines = fields.map(({ tag, attributes: at, subfields = [] }) =>
      [tag, at.segment + at.occurrence, subfields.map(({ code, value }) => `@${code}${value}`).join("")].join(" "),
    );
    const expected = ["30 00 @B2", "40 00 @Aeng", "300 01 @AStordal@BFrode", "490 00 @Av.10(1)@B9-17"];
    expect(lines).toEqual(expect.arrayContaining([...expected, "15 10 @As", "80 10 @A02@B0", "200 10 @AAmbio"]));
  });

  it("follows another system's edit, and keeps the access code and classes", async () => {
    const fields = { id: "54-82-00001", titles: ["Rice"], access: "X", purpose: "E10", primaryAreas: [{ code: "CU" }] };
    const edited = (await bytesOf([record(fields)], "ccf")).toString("latin1").replace("\x1fARice", "\x1fARyes");
    const { records, diagnostics } = await loaded(saved(edited));
    expect(records).toMatchObject([{ ...fields, titles: ["Ryes"] }]);
    expect(diagnostics).toMatchObject([{ severity: "warning", message: expect.stringContaining("was edited") }]);
  });

  it("reports a record that is too long", async () => {
    const { diagnostics } = await writeRecords([record({ titles: ["T"], abstract: "x".repeat(60_000) })], "ccf");
    expect(diagnostics).toMatchObject([{ severity: "error", code: "record-too-long" }]);
  });
});
