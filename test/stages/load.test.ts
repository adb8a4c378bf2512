import { describe, expect, it } from "vitest";
import { scan } from "../../pipeline/stages/load.ts";
import { digest } from "../../src/profiles/identifiers.ts";
import { defaultSettings } from "../../src/settings/settings.ts";
import { loaded, saved } from "../fixtures/profiles.ts";
import { isFullRun } from "../fixtures/records.ts";

const WORKSHEET = `A110: 54-82-00001
B230: Whole

A110: 54-82-00002
B210: Long, G.

A110: 54-82-00001
A150: D

B230: Unnumbered
`;

const OWN = "identifier: { prefix: LIB, from: Code }\nfields: { B230: Name, B210: Writer, C310: Summary }";

/** Loads tables with the heads Code, Name, Writer and Summary. */
function loadRows(...tables) {
  const texts = tables.map((rows, at) => [`${at}.csv`, ["Code,Name,Writer,Summary", ...rows, ""].join("\n")]);
  const { "own.yaml": profile, ...files } = saved({ "own.yaml": OWN, ...Object.fromEntries(texts) });
  return loaded(Object.values(files), { profile });
}

const idsByTitle = ({ records }) => Object.fromEntries(records.map(({ titles, id }) => [titles[0], id]));

describe("native records", () => {
  it("are left out without a title, but amendments and unnumbered records go on to be merged", async () => {
    const file = saved({ "a.txt": WORKSHEET })["a.txt"];
    const { records, read, leftOut, diagnostics, sources } = await loaded(file);
    expect(records.map(({ id, status }) => [id, status])).toEqual([
      ["54-82-00001", undefined],
      ["54-82-00001", "D"],
      [undefined, undefined],
    ]);
    expect({ read, leftOut }).toEqual({ read: 4, leftOut: { "no title": 1 } });
    expect(diagnostics).toMatchObject([
      { severity: "error", code: "missing-title", file, line: 4, record: "54-82-00002", field: "B230" },
    ]);
    expect(sources).toEqual([{ file, format: "worksheet", profile: "devsis", encoding: "utf-8" }]);
  });

  it("are scanned with the same count", async () => {
    const seen = [];
    const { read } = await scan([saved({ "a.txt": WORKSHEET })["a.txt"]], defaultSettings(), (one) => seen.push(one));
    expect([read, seen.length]).toEqual([4, 3]);
  });

  it("take escapes and the country codes of 1974 from a profile that extends devsis", async () => {
    const files = saved({
      "a.txt": "A110: 54-82-00001\nB230: D@7eveloppement e|'conomique\nC101: SK IN\n",
      "own.yaml": `extends: devsis\ncountryCodes: 1974\nescapes: { "@7e": é, "e|'": é }`,
    });
    const { records } = await loaded(files["a.txt"], { profile: files["own.yaml"] });
    expect(records).toMatchObject([
      { id: "54-82-00001", titles: ["Développement économique"], primaryAreas: [{ code: "SKIN" }, { code: "IN" }] },
    ]);
  });

  it("get no codes from the settings' tables", async () => {
    const file = saved({ "a.txt": "A110: 54-82-00001\nB230: T\nC210: /Rice*/\n" })["a.txt"];
    expect((await loaded(file, { sectorCodes: { "010": ["Rice"] } })).records[0].sectors).toBeUndefined();
  });
});

describe("detection", () => {
  it("reads a mix of systems, even when one profile is named", async () => {
    const files = saved({ "a.txt": WORKSHEET, "b.csv": "Document ID,Document Title\nPN-AAA-001,Rice\n" });
    for (const settings of [{}, { profile: "usaid" }]) {
      const { sources } = await loaded(Object.values(files), settings);
      expect(sources.map(({ profile }) => profile)).toEqual(["devsis", "usaid"]);
    }
  });

  it("names the candidates and the flag when several profiles fit", async () => {
    const file = saved({ "a.csv": "Document ID,Document Title,dc.title\nPN-AAA-001,Rice,Rice\n" })["a.csv"];
    await expect(loaded(file)).rejects.toMatchObject({
      hint: expect.stringContaining("--profile dspace or --profile usaid"),
    });
    expect((await loaded(file, { profile: "dspace" })).read).toBe(1);
  });

  it("says how to start a profile when none fits", async () => {
    const file = saved({ "a.csv": "Code,Name,Writer\n1,Rice,Long\n" })["a.csv"];
    await expect(loaded(file)).rejects.toMatchObject({ place: { file }, hint: expect.stringContaining("--starter") });
  });

  it("refuses a named profile that finds nothing", async () => {
    const file = saved({ "a.csv": "Code,Name,Writer\n1,Rice,Long\n" })["a.csv"];
    await expect(loaded(file, { profile: "usaid" })).rejects.toThrow(/finds nothing/);
  });
});

describe("foreign records", () => {
  it("are counted apart as stubs and as records without a title", async () => {
    const { read, leftOut, diagnostics } = await loadRows(["1,Rice,,", "2,,,", "3,,Long,"]);
    expect({ read, leftOut }).toEqual({ read: 3, leftOut: { "empty stub": 1, "no title": 1 } });
    expect(diagnostics).toMatchObject([
      { severity: "warning", code: "stub-record", line: 3, record: "LIB-2" },
      { severity: "error", code: "missing-title", line: 4, record: "LIB-3" },
    ]);
  });

  it("keep a derived identifier when they move or their abstract is corrected", async () => {
    const before = idsByTitle(await loadRows([",Rice,Long,Teh crop", ",Wheat,Long,"]));
    expect(idsByTitle(await loadRows([",Maize,Long,", ",Wheat,Long,", ",Rice,Long,The crop"]))).toMatchObject(before);
    expect(before.Rice).not.toBe(before.Wheat);
  });

  it("derive the identifiers that registers already hold", async () => {
    expect(idsByTitle(await loadRows([",Rice,Long,"])).Rice).toBe(`LIB-${digest("rice|long|||||")}`);
    expect(digest("rice|long|||||")).toMatchInlineSnapshot(`"0XTVGR4SNZ"`);
  });

  it("stay apart when they share an identifier, whatever their order", async () => {
    const rows = ["7,Rice,,", "7,Wheat,,", "8,Maize,,"];
    const result = await loadRows(rows);
    expect(new Set(Object.values(idsByTitle(result))).size).toBe(3);
    expect(idsByTitle(result).Maize).toBe("LIB-8");
    expect(idsByTitle(await loadRows(rows.toReversed()))).toEqual(idsByTitle(result));
    expect(result.diagnostics.map(({ code, line }) => [code, line])).toEqual([
      ["shared-identifier", 2],
      ["shared-identifier", 3],
    ]);
  });

  it("stay apart when only their abstracts differ, but an exact repeat keeps its twin's identifier", async () => {
    const [first, second, third] = (await loadRows([",Report,,One", ",Report,,Two", ",Report,,One"])).records;
    expect(first.id).not.toBe(second.id);
    expect(first.id).toBe(third.id);
  });

  it("stay apart when only a field that is not mapped differs", async () => {
    const files = saved({ "own.yaml": OWN, "a.csv": "Code,Name,Shelf\n,Report,1\n,Report,2\n" });
    const [first, second] = (await loaded(files["a.csv"], { profile: files["own.yaml"] })).records;
    expect(first.id).not.toBe(second.id);
  });

  it("keep one identifier when two files hold versions of them, and not when they hold different titles", async () => {
    const ids = async (...tables) => (await loadRows(...tables)).records.map(({ id }) => id);
    expect(await ids(["7,Rice,,Old"], ["7,Rice,,New"])).toEqual(["LIB-7", "LIB-7"]);
    expect(new Set(await ids(["7,Rice,,"], ["7,Wheat,,"])).size).toBe(2);
  });

  it.runIf(isFullRun)("stay apart when their twin was passed on long before", async () => {
    const filler = Array.from({ length: 50_000 }, (_, at) => `x${at},T,,`);
    const { records } = await loadRows(["7,Rice,,", ...filler, "7,Wheat,,", "7,Rice,,"]);
    expect(records.filter(({ id }) => id === "LIB-7").map(({ titles }) => titles[0])).toEqual(["Rice", "Rice"]);
    expect(records).toHaveLength(50_003);
  });

  it("are spared the checks on fields that their profile does not fill", async () => {
    const [{ skippedChecks }] = (await loadRows(["1,Rice,,"])).sources;
    expect(skippedChecks).toEqual(expect.arrayContaining(["invalid-id", "missing-field:A160", "no-primary-area"]));
    expect(skippedChecks).not.toContain("invalid-isbn");
  });
});
