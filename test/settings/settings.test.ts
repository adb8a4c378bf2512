import { join } from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { loadSettings } from "../../pipeline/settings.ts";
import { volumeDate } from "../../src/record/days.ts";
import { STARTER_FILES } from "../../src/settings/starter.ts";
import { folderWith } from "../fixtures/cli.ts";

const read = (text, overrides) => loadSettings(join(folderWith({ "devindex.yaml": text }), "devindex.yaml"), overrides);

describe("the settings file", () => {
  it("has its paths, and its register, count from its own folder", async () => {
    const folder = folderWith({
      "devindex.yaml": "persons: lists\\p.csv\ntheme: own.yaml\nprofile: usaid\n",
      "records/a.txt": "",
    });
    expect(await loadSettings(folder)).toMatchObject({
      persons: join(folder, "lists", "p.csv"),
      theme: join(folder, "own.yaml"),
      profile: "usaid",
      records: [join(folder, "records")],
      register: join(folder, "register"),
      output: "output",
    });
  });

  it("yields to flags", async () => {
    expect(await read("language: fr\npdfa: true\n", { language: "es", pdfa: undefined })).toMatchObject({
      language: "es",
      pdfa: true,
    });
  });

  it("means what an editor means by 010, no, 1984 and an empty value", async () => {
    const text =
      "title: 1984\nlanguage: no\nlinks: no\nlogo:\nsuppressAccess: 010\nchecks: {doubled-word: off}\nsectorCodes: {010: [a], 20: b}\n";
    const settings = await read(text);
    expect(settings).toMatchObject({ title: "1984", language: "no", links: false, suppressAccess: ["010"] });
    expect([settings.checks, settings.sectorCodes, settings.logo]).toEqual([
      { "doubled-word": "off" },
      { "010": ["a"], "020": ["b"] },
      undefined,
    ]);
  });

  it("takes a name as its flag spells it, and a list as after a flag", async () => {
    expect(await read("arrange-by: Sector\nindexes: author, title\n")).toMatchObject({
      arrangeBy: "sector",
      indexes: ["author", "title"],
    });
  });

  it.each([
    ["title: A\n\nlangauge: fr\n", 3, /"langauge".*"language"/],
    ["customIndexes:\n  series:\n    title: S\n    haeding: B410\n", 4, /"haeding".*"heading"/],
    ["title: A\narrange-by: colour\n", 2, /purpose, local, agris, sector, country/],
    ["title: A\nlinks: perhaps\n", 2, /yes or no/],
    ["sectorCodes:\n  010: [a]\n  175: [b]\n", 3, /sector code/],
    ["title: A\n__proto__: {strict: true}\n", 2, /__proto__/],
  ])("reports the line and the remedy for %j", async (text, line, words) => {
    const failure = await read(text).catch((error) => error);
    expect(failure.place.line).toBe(line);
    expect(`${failure.message} ${failure.hint}`).toMatch(words);
  });

  it("that init writes is valid with every suggested setting switched on", async () => {
    const text = STARTER_FILES["devindex.yaml"].replace(/^# (?=[a-z]\w+:(?! remove)| {2})/gm, "");
    expect(await read(text)).toMatchObject({ paper: "letter", waivers: { "54-82-00001": ["too-many-authors"] } });
  });
});

describe("a volume's date", () => {
  afterEach(() => vi.unstubAllEnvs());

  it("is the one given, else the day of SOURCE_DATE_EPOCH in UTC", () => {
    vi.stubEnv("SOURCE_DATE_EPOCH", "86399");
    expect([volumeDate("1982-03-31"), volumeDate()]).toEqual(["1982-03-31", "1970-01-01"]);
  });

  it.each(["1982-02-30", "31/03/1982"])("is never %s", (text) => {
    expect(() => volumeDate(text)).toThrow("not a date");
  });
});

it("an index of one's own names its fields in plain words, by mnemonic or by tag", async () => {
  const index = { title: "Publishers", heading: "publisher, pubci, d200", subheading: "Year" };
  const { customIndexes } = await loadSettings(undefined, { customIndexes: { index } });
  expect(customIndexes.index).toMatchObject({ heading: ["B611", "B612", "D200"], subheading: ["B630"] });
  const wrong = { customIndexes: { index: { ...index, heading: "printer" } } };
  await expect(loadSettings(undefined, wrong)).rejects.toThrow(/name or tag/);
});
