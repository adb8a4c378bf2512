import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { inspect } from "../../pipeline/commands/inspect.ts";
import { packagePath } from "../../src/files/package.ts";
import { readFdt } from "../../src/profiles/fdt.ts";
import { defaultSettings } from "../../src/settings/settings.ts";
import { xlsxOf, zipOf } from "../fixtures/office.mjs";
import { loaded, saved } from "../fixtures/profiles.ts";
import { hasRealFiles, onRealFiles, realFile } from "../fixtures/records.ts";

async function inspected(file, flags = {}, settings = {}) {
  const text = (await inspect({ ...defaultSettings(), ...settings }, { file, ...flags })).output.join("");
  return flags.json ? JSON.parse(text) : text;
}

const dump = (...records) => records.map((lines, at) => `!ID 00000${at + 1}\n${lines.join("\n")}\n`).join("");
const classicRow = (name, tag) => `${name.padEnd(50)}${tag} 100 0 0\r\n`;

describe("inspect", () => {
  const cds = dump(["!v024!Rice", "!v026!^aParis^c1970", "!v070!Long, G.", "!v070!Da, M.", "!v099!shelf \u001b[2J4"]);

  it("shows each file of an archive and each sheet of a workbook, with its own profile", async () => {
    const workbook = xlsxOf({
      Books: [
        ["Title", "Author"],
        ["Millet", "Amoah, R."],
      ],
      Papers: [
        ["dc.title", "dc.contributor.author"],
        ["Salt", "Soto, J."],
      ],
    });
    const file = saved({ "a.zip": zipOf({ "a.id": cds, "b.xlsx": workbook }) })["a.zip"];
    expect(await inspected(file, { json: true })).toMatchObject({
      profile: "cds",
      others: [
        { sheet: "Books", profile: "sheet", records: 1 },
        { sheet: "Papers", profile: "dspace", records: 1 },
      ],
    });
    expect(await inspected(file)).toMatch(/Sheet: +Books.*Sheet: +Papers/s);
  });

  it("shows each field with its count, a sample and where it goes, and what is not mapped", async () => {
    const file = saved({ "a.id": cds })["a.id"];
    expect(await inspected(file, { json: true })).toMatchObject({
      format: "isis-id",
      profile: "cds",
      records: 1,
      fields: [
        { field: "24", goesTo: ["B230"], sample: "Rice" },
        { field: "26", subfields: "ac", sample: "$aParis$c1970", goesTo: expect.arrayContaining(["B612", "B620"]) },
        { field: "70", records: 1, occurrences: 2, goesTo: ["B210"] },
        { field: "99", goesTo: [] },
      ],
    });
    const text = await inspected(file);
    expect(text).toMatch(/Not mapped\n.*\n +99 +1 +1 +shelf/);
    expect(text).not.toContain("\u001b");
  });

  it("gives no sample of a record that is left out or suppressed", async () => {
    const files = saved({
      "a.id": dump(["!v001!P", "!v002!12 Home Street"], ["!v001!B", "!v002!Rice"]),
      "own.yaml": "leaveOut: { reason: private, when: { 1: P } }\nfields: { B230: 2 }",
      "a.txt": "A110: 54-82-00001\nA190: X\nB230: Secret\n\nA110: 54-82-00002\nB230: Open\n",
    });
    const foreign = await inspected(files["a.id"], {}, { profile: files["own.yaml"] });
    expect(foreign).toContain("2, of which 1 private");
    expect(foreign).not.toContain("Home Street");
    expect(await inspected(files["a.txt"], {}, { suppressAccess: ["x"] })).toMatch(/^(?!.*Secret).*B230 +Open/s);
  });

  it("writes a starter that works, from the field table beside the file", async () => {
    const files = saved({
      "books.id": dump(["!v001!Le riz", "!v002!Long, G.", "!v003!4"]),
      "BOOKS.FDT": `W:BOOKS\r\n***\r\n${classicRow("Titre", 1)}${classicRow("Auteur", 2)}${classicRow("Rayon", 3)}`,
    });
    const starter = join(dirname(files["books.id"]), "books.yaml");
    expect(await inspected(files["books.id"], { starter })).toMatch(/Profile: +none.*\n(.*\n)* +3 Rayon/);
    const { records } = await loaded(files["books.id"], { profile: starter });
    expect(records).toMatchObject([{ titles: ["Le riz"], authors: ["Long, G."] }]);
    await expect(inspected(files["books.id"], { starter })).rejects.toThrow(/exists already/);
  });

  it("starts from the built-in profile that fits", async () => {
    const file = saved({ "a.id": cds })["a.id"];
    const starter = join(dirname(file), "own.yaml");
    await inspected(file, { starter });
    expect(readFileSync(starter, "utf8")).toMatch(/^extends: cds$.*^# +99 /ms);
    expect((await loaded(file, { profile: starter })).records).toMatchObject([{ titles: ["Rice"] }]);
  });
});

describe("the manual's LILACS profile", () => {
  const [, yaml] = /Writing a profile.*?```yaml\n(.*?)```/s.exec(
    readFileSync(packagePath("docs", "profiles.md"), "utf8"),
  );

  it("gives the citation of a made-up article", async () => {
    const article = [
      ...["!v001!BR1.1", "!v002!7", "!v006!as", "!v010!Silva, Ana^1Universidade X^cRecife^pBrasil", "!v012!Dengue^ipt"],
      ...["!v014!^f5^l9", "!v030!Rev. X", "!v031!3", "!v032!4", "!v040!Pt", "!v065!20091200", "!v087!^dDengue"],
    ];
    const files = saved({ "a.id": dump(article), "lilacs.yaml": yaml });
    expect((await loaded(files["a.id"], { profile: files["lilacs.yaml"] })).records).toMatchObject([
      {
        id: "BR1.1-7",
        levels: { unit: "A", host: "S" },
        authors: ["Silva, Ana"],
        institutions: [{ name: "Universidade X", city: "Recife", country: "BR", role: "D" }],
        titles: ["Dengue"],
        serialTitle: "Rev. X",
        serialVolume: "v.3(4)",
        date: "Dec 2009",
        collation: { pagination: "p.5-9" },
        descriptors: "/Dengue*/.",
      },
    ]);
  });

  it.skipIf(!hasRealFiles)(onRealFiles("reads a real export, as its starter does"), async () => {
    const file = realFile("lilacs/lilacs30.iso");
    const profile = saved({ "lilacs.yaml": yaml })["lilacs.yaml"];
    const starter = join(dirname(profile), "starter.yaml");
    expect((await inspected(file, { starter, json: true })).profile).toBe("lilacs");
    expect((await loaded(file, { profile: starter })).records).toHaveLength(30);
    const { records } = await loaded(file, { profile });
    expect(records.filter(({ authors, serialTitle, year }) => authors && serialTitle && year)).toHaveLength(30);
  });
});

describe.skipIf(!hasRealFiles)(onRealFiles("field tables"), () => {
  it.each([
    ["cds/cds.fdt", "76", "Other language titles"],
    ["cepal/libri.fdt", "44", "44-FECHA NORMALIZADA ISO"],
    ["cepal/biblo.fdt", "76", "Descriptors"],
    ["lilacs/lilacs.fdt", "534", "Nota de Versão Original [534]"],
  ])("%s names field %s", async (file, tag, name) => {
    expect((await readFdt(realFile(file))).get(tag)).toBe(name);
  });
});
