import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, it } from "vitest";
import { check } from "../../pipeline/commands/check.ts";
import { defaultSettings } from "../../src/settings/settings.ts";
import { hasRealFiles, onRealFiles, realFile, scratchFolder } from "../fixtures/records.ts";

const worksheet = (n, fields) =>
  Object.entries({
    A110: `54-82-0000${n}`,
    A130: "M",
    A160: "CA",
    B230: `Report on the wells of district ${n}`,
    B540: "En",
    B620: "1981",
    B630: "1981",
    B640: "40p.",
    C101: "SN",
    C130: "A10",
    C210: "/Wells*/.",
    ...fields,
  })
    .map(([tag, value]) => `${tag}: ${value}\n`)
    .join("");

function publication(...records) {
  const folder = scratchFolder();
  const file = join(folder, "54.txt");
  writeFileSync(file, records.map((fields, at) => worksheet(at + 1, fields)).join("\n"));
  return { folder, file, settings: { ...defaultSettings(), records: [file], register: join(folder, "register") } };
}

const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code).sort();

it("gives each finding with its file, line, record and field, as JSON and as CSV, and stores nothing", async () => {
  const { folder, file, settings } = publication({}, { B660: "0-88936-345-4" });
  const out = join(folder, "findings.csv");
  const { output } = await check(settings, { json: true, out });
  const place = { code: "invalid-isbn", file, record: "54-82-00002", field: "B660" };
  expect(JSON.parse([...output].join(""))).toMatchObject([{ ...place, line: 24, severity: "warning" }]);
  expect(parse(readFileSync(out), { columns: true, bom: true })).toMatchObject([{ ...place, line: "24" }]);
  expect(readdirSync(folder).sort()).toEqual(["54.txt", "findings.csv"]);
});

it("finds what only shows on the page, unless told not to set it", async () => {
  const { settings } = publication(
    { B820: `Mark \u{10fffd} and ${"W".repeat(120)}` },
    { A140: "T / * * / 54-82-00009" },
  );
  expect(codes(await check(settings))).toEqual(
    expect.arrayContaining(["dangling-link", "forced-break", "missing-glyph"]),
  );
  expect(codes(await check(settings, { pages: false }))).toEqual(["dangling-link"]);
});

it("does not write its report over the records", async () => {
  const { file, settings } = publication({});
  await expect(check(settings, { out: file })).rejects.toThrow(/overwrite/);
});

describe("suggestions", () => {
  const records = [
    { B210: "Morin-Labatut, Gisèle", B220: "Ford Foundation / New York, NY / US / * * / B" },
    { B210: "Morin-Labatut, G.", B220: "Ford Foundation. / New York, NY / US / * * / B" },
    { B210: "Morin-Labatut, Gisele", C210: "/Well*/." },
  ];

  it("settle what they suggest when taken as the authority files", async () => {
    const { folder, settings } = publication(...records);
    const before = await check(settings, { suggestions: folder, pages: false });
    expect(codes(before)).toEqual(["similar-descriptors", "similar-institutions", "similar-persons"]);
    const [persons, institutions, thesaurus] = ["persons", "institutions", "thesaurus"].map((name) =>
      join(folder, `suggested-${name}.csv`),
    );
    expect(parse(readFileSync(persons), { bom: true })).toEqual([
      ["name", "variants"],
      ["Morin-Labatut, Gisèle", "Morin-Labatut, G. ## Morin-Labatut, Gisele"],
    ]);
    expect(codes(await check({ ...settings, persons, institutions, thesaurus }, { pages: false }))).toEqual([]);
  });

  it("leave out those whose check is off", async () => {
    const { folder, settings } = publication(...records);
    await check({ ...settings, checks: { "similar-persons": "off" } }, { suggestions: folder, pages: false });
    expect(["persons", "thesaurus"].map((name) => existsSync(join(folder, `suggested-${name}.csv`)))).toEqual([
      false,
      true,
    ]);
  });
});

describe.skipIf(!hasRealFiles)(onRealFiles("a real catalogue"), () => {
  it("has no errors, and warnings on few of its records", async () => {
    const settings = { ...publication({}).settings, records: [realFile("usaid/dec1970.csv")] };
    const { diagnostics, tally } = await check(settings, { pages: false });
    expect(diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(codes({ diagnostics })).toContain("similar-persons");
    expect(diagnostics.filter(({ code }) => code !== "unclassified").length).toBeLessThan(tally.used / 20);
  });
});
