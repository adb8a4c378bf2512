import { describe, expect, it } from "vitest";
import { NOTATIONS } from "../../src/classes/notations.ts";
import { readRange } from "../../src/classes/ranges.ts";
import { sectorsOf } from "../../src/classes/sectors.ts";
import { shippedTable } from "../../src/classes/shipped-tables.ts";
import { DOCUMENT_TYPES } from "../../src/codes/document-types.ts";
import { subjectCoder } from "../../src/profiles/subject-codes.ts";
import { partText } from "../fixtures/volume.ts";
import { arranged, classed, fileWith } from "./classing.ts";

const times = (count, fields) => Array.from({ length: count }, () => fields);
const dewey = (...numbers) => numbers.map((number) => classed(`dewey:${number}`));

describe("a class number", () => {
  it.each([
    ["dewey", "338/.17'3", ["338.173"]],
    ["dewey", "R 004.6 SMI 1999", ["004.6"]],
    ["dewey", "[Fic]", []],
    ["dewey", "1982", []],
    ["udc", '338.43:633.18(662)"1982"', ["338.43", "633.18"]],
    ["udc", "37.01+[622:669]", ["37", "622", "669"]],
    ["udc", "(082)", []],
    ["lcc", "HD1491.5.A3 B45 1982", ["HD1491.5"]],
    ["lcc", "kfn 5 .a1", ["KFN5"]],
    ["lcc", "MLCS 2001/04", []],
    ["lcc", "IN PROCESS", []],
  ])("of %s, %s, is read as %j", (scheme, number, codes) => {
    expect(NOTATIONS[scheme].keysIn(number).map(NOTATIONS[scheme].codeOf)).toEqual(codes);
  });

  it.each([
    ["dewey", ["004", "338", "338.1", "338.17", "338.2"]],
    ["udc", ["338.17", "338.2", "34", "5", "62", "621.039", "621.3"]],
    ["lcc", ["H62", "HD9", "HD82", "HD1491", "HE5"]],
  ])("of %s files as its scheme does", async (scheme, numbers) => {
    const list = numbers.map((number) => ({ ...classed(`${scheme}:${number}`), titles: [number] }));
    const { volume } = await arranged(list.toReversed(), { headingDepth: 9 });
    expect(volume.entries.map(({ record }) => record.titles[0])).toEqual(numbers);
  });

  it("files decimally as a local category too, while numbered sections do not", async () => {
    const inOrder = ["1.2", "1.10", "338", "338.17", "338.2"];
    expect((await arranged(inOrder.toReversed().map((localCategory) => ({ localCategory })))).keys).toEqual(inOrder);
  });
});

describe("the headings", () => {
  it("nest three deep, with captions, and a record's other classes refer to it", async () => {
    const { text } = await arranged([classed("dewey:633.18", "dewey:338.17"), ...dewey("630")], { headingDepth: 3 });
    expect(await text()).toEqual([
      "300 Society, economy and government",
      "330 The economy",
      "338 Industries and development",
      "see also 000002",
      "600 Applied sciences and trades",
      "630 Agriculture, forestry and fishing",
      "000001 T2.",
      "633 Grain, fodder and industrial crops",
      "000002 T1.",
    ]);
    expect((await text("contents")).join("\n")).toMatch(/600 Applied.*000001–000002.*\n630 .*\n633 .*000002/);
  });

  it("roll small classes up, and divide a large one", async () => {
    const scattered = dewey(...Array.from({ length: 900 }, (_, at) => `${String(at + 100)}.5`));
    const crowded = dewey(...Array.from({ length: 2000 }, (_, at) => `338.1${at % 10}${at % 7}`));
    const { headings } = await arranged([...scattered, ...crowded]);
    const sizes = [...new Set(headings)].map((key) => headings.filter((one) => one === key).length);
    expect(sizes.length).toBeLessThan(120);
    expect(sizes.filter((size) => size === 1).length).toBeLessThan(5);
    expect(Math.max(...sizes)).toBeLessThan(300);
  });

  it("stop at the depth that is set", async () => {
    expect((await arranged(times(50, dewey("633")[0]), { headingDepth: 1 })).keys).toEqual(["600-699"]);
  });

  it("come from collections, of which a record is in the deepest", async () => {
    const list = [
      classed("collection:Crops", "collection:Crops > Cereals > Rice > Upland"),
      classed("collection:Ants"),
    ];
    expect(await (await arranged(list)).text()).toEqual([
      ...["Ants", "000001 T2."],
      ...["Crops", "Cereals", "Rice: Upland", "000002 T1."],
    ]);
  });

  it("come from the type of document, or the year, or are left out", async () => {
    const list = [
      { documentType: "thesis", year: "1979", purpose: "A10" },
      { documentType: "book", year: "1981" },
    ];
    expect((await (await arranged(list, { arrangeBy: "type", language: "fr" })).text())[0]).toBe("Livres");
    expect((await arranged(list, { arrangeBy: "year" })).keys).toEqual(["1970–1979", " 1979", "1980–1989", " 1981"]);
    expect(await arranged(list, { arrangeBy: "none" })).toMatchObject({ keys: [], diagnostics: [] });
  });

  it("take a library's own captions, language by language", async () => {
    const captions = fileWith("own.csv", "scheme,code,caption,caption_fr\ndewey,630,Farming,\ndewey,600,,Techniques\n");
    const first = async (language) => (await (await arranged(dewey("633"), { captions, language })).text()).slice(0, 2);
    expect(await first("fr")).toEqual(["600 Techniques", "630 Farming"]);
    expect(await first("es")).toEqual(["600 Ciencias aplicadas y oficios", "630 Farming"]);
  });

  it("are printed as the volume has them, less those whose entries are withheld", async () => {
    const { volume } = await arranged([{ agrisCategories: "E14" }, { agrisCategories: "F01" }]);
    const lines = await partText({ ...volume, entries: volume.entries.slice(0, 1) }, "main", {
      categories: { E14: "X" },
    });
    expect(lines.filter((line) => /^[EF]/.test(line))).toEqual([
      "E Rural economy, development and society",
      "E14 Development and its policies",
    ]);
  });
});

describe("the arrangement", () => {
  const list = [classed("udc:63", "dewey:630"), classed("udc:37"), { purpose: "A10" }];

  it("of a new publication is by its commonest scheme, and the summary names the others", async () => {
    const { arrangeBy, notes } = await arranged(list);
    expect(arrangeBy).toBe("udc");
    expect(notes.join(" ")).toMatch(/UDC class \(2 of 3 records\).*purpose \(1\), dewey \(1\)/);
  });

  it("is not by a scheme that hardly any record has", async () => {
    expect((await arranged([...dewey("630"), ...times(9, {})])).keys).toEqual([]);
  });

  it("of one that has published is kept until the settings change it", async () => {
    expect((await arranged(list, { issues: ["dewey", "purpose"] })).arrangeBy).toBe("purpose");
    expect((await arranged(list, { issues: ["purpose"], arrangeBy: "dewey" })).arrangeBy).toBe("dewey");
    await expect(arranged(list, { issues: ["outline"] })).rejects.toThrow("arranged by an outline");
  });

  it("leaves many records without a class as one finding, and few as one each", async () => {
    const findings = async (count) =>
      (await arranged([...times(30, classed("udc:63")), ...times(count, {})])).diagnostics;
    expect(await findings(25)).toMatchObject([{ code: "unclassified", message: expect.stringMatching(/^25 records/) }]);
    expect((await findings(2)).map(({ record }) => record)).toEqual(["31", "32"]);
  });

  it("is reported if no record can supply it", async () => {
    expect((await arranged(list, { arrangeBy: "lcc" })).diagnostics).toMatchObject([
      { code: "empty-arrangement", hint: expect.stringContaining("udc (2)") },
    ]);
  });
});

describe("sectors", () => {
  it.each([
    [classed("dewey:633.18"), ["010"]],
    [classed("dewey:338.4791"), ["140"]],
    [classed("udc:621.039:37"), ["040", "030"]],
    [classed("lcc:HD1491"), ["010"]],
    [classed("lcc:TR650"), []],
    [classed("dewey:330.9"), []],
    [{ agrisCategories: "C10" }, ["010", "030"]],
    [{ ...classed("dewey:633"), sectors: "160" }, ["160"]],
  ])("of %j are %j", (fields, sectors) => expect(sectorsOf(fields, {})).toEqual(sectors));

  it("come from the publication's own table first, and from ours only while they are on", () => {
    const record = classed("dewey:633.18");
    expect(sectorsOf(record, { concordances: false })).toEqual([]);
    subjectCoder({}, { purposeCodes: {}, sectorCodes: { "060": ["dewey:633-635"] } })(record, []);
    expect(sectorsOf(record, {})).toEqual(["060"]);
  });
});

it.each(["dewey", "udc", "lcc", "agris", "type"])("the captions of %s are whole, in four languages", (scheme) => {
  const rows = shippedTable(`captions/${scheme}`);
  const keys = rows.map(({ code }) => (scheme === "type" ? code : JSON.stringify(readRange(code, scheme))));
  expect([...new Set(keys)].filter(Boolean)).toHaveLength(rows.length);
  expect(rows.filter(({ en, fr, es, ar }) => !(en && fr && es && /\p{Script=Arabic}/u.test(ar)))).toEqual([]);
  if (scheme === "type") expect(keys).toEqual([...DOCUMENT_TYPES]);
  if (scheme === "dewey") expect(keys.filter((key) => /^{"from":"(\d\d?)","to":"\1"}$/.test(key))).toHaveLength(110);
});
