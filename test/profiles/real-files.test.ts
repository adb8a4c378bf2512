import { readdirSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { packagePath } from "../../src/files/package.ts";
import { primaryTerms } from "../../src/record/descriptors.ts";
import { namedPersons } from "../../src/record/persons.ts";
import { fieldsOf, loaded } from "../fixtures/profiles.ts";
import { hasRealFiles, isFullRun, isReadNow, onRealFiles, realFile } from "../fixtures/records.ts";

const STUBS = { "empty stub": 3 };

/** Each file with its profile, its stated count of records, and those of them that are left out. */
// biome-ignore format: a table reads best a row to a line
const FILES = [
  ["usaid/dec1989.csv", "usaid", 4445],
  ["usaid/dec1970.csv", "usaid", 1551],
  ["dspace/cifor.csv", "dspace", 1480],
  ["dspace/oai-dc.xml", "dspace", 81],
  ["cepal/bariloche.iso", "cepal", 100],
  ["cepal/bariloche.mst", "cepal", 100],
  ["cepal/biblo.mst", "cepal", 236, { "no title": 4, "empty stub": 4 }],
  ["cds/cds.iso", "cds", 150],
  ["cds/cds-crlf.iso", "cds", 150],
  ["cds/cds-stubs.iso", "cds", 153, STUBS],
  ["cds/cds.mst", "cds", 150],
  ["cds/winisis.mst", "cds", 150],
  ["cds/ffi.mst", "cds", 153, STUBS],
  ["cds/cds.id", "cds", 150],
  ["lilacs/lilacs30.iso", "lilacs", 30],
  ["lilacs/lilacs30.mst", "lilacs", 30],
  ["lilacs/lilacs30.xml", "lilacs", 30],
  ["isis-other/dubcore.mst", "dubcore.yaml", 5, { "empty stub": 2 }],
  ["marc/in-isis.mst", "marc21", 1148],
  ["marc/in-isis.iso", "marc21", 58],
  ["marc/un-ecwa.xml", "marc21", 438],
  ["marc/un-escwa.xml", "marc21", 181, { "no title": 8 }],
  ["marc/gpo.xml", "marc21", 23],
  ["marc/gpo.mrc", "marc21", 23],
  ["marc/diacritics-marc8.mrc", "marc21", 8],
  ["marc/diacritics-utf8.mrc", "marc21", 8],
  ["reference-managers/zotero.ris", "ris", 10],
  ["reference-managers/scopus.ris", "ris", 10],
  ["reference-managers/biblatex.bib", "bibtex", 92, { "set of other entries": 2 }],
  ["reference-managers/csl.json", "csl-json", 28],
  ...["id0", "qc2", "r18", "ru0", "ru3", "rup", "rux", "sk0"].map((name) => [`agris/${name}.xml`, "agris", 1]),
].map(([file, profile, count, leftOut = {}]) => ({ file, profile, count, leftOut }));

/** Its true count is not known; a strict reader reaches 38. */
const DAMAGED = "marc/stray-line-breaks.iso";

const results = new Map();

function read(file) {
  const own = FILES.find((row) => row.file === file && row.profile.endsWith(".yaml"));
  const profile = own && packagePath("examples", "profiles", own.profile);
  if (!results.has(file)) results.set(file, loaded(realFile(file), { profile }));
  return results.get(file);
}

describe.skipIf(!hasRealFiles)(onRealFiles("the real files"), () => {
  it("are all listed here", () => {
    const files = readdirSync(realFile(""), { recursive: true }).map((name) => name.replaceAll("\\", "/"));
    const ofRecords = files.filter((name) => /\/.+\.(?!xrf|fdt)\w+$/.test(name));
    expect(ofRecords.sort()).toEqual([DAMAGED, ...FILES.map(({ file }) => file)].sort());
  });

  it.each(FILES.filter(({ file }) => isReadNow(file)))(
    "$file is read by $profile, and its $count records are accounted for",
    async (row) => {
      const { sources, records, leftOut, diagnostics, read: count } = await read(row.file);
      expect({ file: row.file, profile: sources[0].profile, count, leftOut }).toEqual(row);
      expect(records.every(({ id, titles, origin }) => id && (titles || origin.withdrawn))).toBe(true);
      expect(diagnostics.filter(({ severity }) => severity === "error")).toHaveLength(leftOut["no title"] ?? 0);

      const byId = new Map(records.map((record) => [record.id, record]));
      const repeats = records.filter((record) => byId.get(record.id) !== record);
      expect(repeats.map(fieldsOf)).toEqual(repeats.map(({ id }) => fieldsOf(byId.get(id))));
    },
  );

  it("the file with stray line breaks has at least what a strict reader finds", async () => {
    expect((await read(DAMAGED)).read).toBeGreaterThanOrEqual(38);
  });

  it.each([
    ["cepal/bariloche.iso", "cepal/bariloche.mst"],
    ["cds/cds.iso", "cds/cds.mst"],
    ["cds/cds.iso", "cds/cds.id"],
    ["cds/cds.iso", "cds/cds-crlf.iso"],
    ["cds/cds.iso", "cds/winisis.mst"],
    ["lilacs/lilacs30.iso", "lilacs/lilacs30.xml"],
    ["lilacs/lilacs30.iso", "lilacs/lilacs30.mst"],
    ["marc/gpo.xml", "marc/gpo.mrc"],
    ["marc/diacritics-marc8.mrc", "marc/diacritics-utf8.mrc"],
  ])("%s and %s give the same records", async (...files) => {
    const [one, other] = await Promise.all(files.map(read));
    expect(one.records.map(fieldsOf)).toEqual(other.records.map(fieldsOf));
  });

  it.runIf(isFullRun)("USAID's two years are 5,996 distinct records, with clean names and text", async () => {
    const years = await Promise.all(["usaid/dec1970.csv", "usaid/dec1989.csv"].map(read));
    const records = years.flatMap((year) => year.records);
    expect(new Set(records.map(({ id }) => id)).size).toBe(5996);
    const found = years.flatMap(({ diagnostics }) => diagnostics).filter(({ code }) => code !== "undecodable-text");
    // A Burmese name, which has no family name.
    expect(found).toMatchObject([{ code: "doubtful-value", field: "B210" }]);
    expect(
      records.flatMap(({ authors }) => namedPersons(authors)).filter((name) => /et al\b|, eds?\.?$|[[\]]/i.test(name)),
    ).toEqual([]);
    expect(records.filter((record) => /[|\ufffd]/.test(JSON.stringify(fieldsOf(record)))).map(({ id }) => id)).toEqual(
      [],
    );
  });

  it.runIf(isFullRun)("every place in USAID's records that has no code is no country", async () => {
    const years = await Promise.all(["usaid/dec1970.csv", "usaid/dec1989.csv"].map(read));
    const areas = years.flatMap(({ records }) => records.flatMap(({ primaryAreas = [] }) => primaryAreas));
    const regional = /Africa$|Asia$|America$|Europe$|Caribbean|Indies|Islands|region|countries|Sahara|Sahel|Hemisphere/;
    const others = new Set(areas.flatMap(({ nameEn }) => (nameEn && !regional.test(nameEn) ? nameEn : [])));
    expect([...others].sort()).toEqual(["Gaza Strip", "Hawaii", "Middle East", "Oceania", "West Bank"]);
  });

  it("Bariloche's records have their accents, and fill all four indexes", async () => {
    const { records } = await read("cepal/bariloche.iso");
    const having = (test) => records.filter(test).length;
    expect(having(({ institutions }) => institutions?.some(({ name }) => name.includes("Fundación")))).toBeGreaterThan(
      50,
    );
    expect(having(({ authors }) => authors)).toBeGreaterThan(80);
    expect(having(({ descriptors }) => primaryTerms(descriptors).length > 0)).toBe(100);
    expect(having(({ primaryAreas }) => primaryAreas?.every(({ code }) => code))).toBe(93);
  });
});
