// The records here are made up, after the rules of the four manuals.
import { describe, expect, it } from "vitest";
import { checkRecords } from "../../pipeline/stages/check.ts";
import { isoRecord } from "../../src/formats/iso2709/write.ts";
import { writeRecords } from "../../src/formats/write.ts";
import { ccfRecord } from "../fixtures/ccf.ts";
import { bytesOf, readDevsis, readSource, saved } from "../fixtures/formats.ts";
import { isisRecord, loaded, mapped } from "../fixtures/profiles.ts";
import { record } from "../fixtures/records.ts";

describe("a worksheet's institutions, each on a line without ##", () => {
  const read = async (text) => (await readDevsis(saved(`A110: 1\nB230: T\nB220: ${text}\n`))).records[0].institutions;

  it.each([
    [
      "000001 (Seed Board) / Library / E\n  000002 / * * / E\n  000003 (Mill) / F",
      ["000001 (Seed Board) E", "000002 E", "000003 (Mill) F"],
    ],
    ["Seed Board / Kitale / KE / * * / B\n  Mill / Thika / KE / Lab / D", ["Seed Board B", "Mill D"]],
    ["Seed Board / Kitale / KE / A Division of Grain / B", ["Seed Board B"]],
  ])("are told apart by their roles in %j", async (text, expected) => {
    expect((await read(text)).map(({ name, code, role }) => `${name ?? code} ${role}`)).toEqual(expected);
  });
});

describe("DEVSIS under the tags of Annex 10", () => {
  const iso = (fields) =>
    saved(
      isoRecord(
        Object.entries({ 110: "1", 230: "T", ...fields }).map(([tag, text]) => ({ tag, text })),
        "0000000",
      ),
    );

  it("has codes without spaces in its fixed fields", async () => {
    const { records } = await readDevsis(iso({ "015": "020040", "012": "E10F01", 540: "EnFr" }));
    expect(records).toMatchObject([{ sectors: "020 040", agrisCategories: "E10 F01", languages: "En Fr" }]);
  });

  it.each([
    [
      "@1Minist@4ere du Caf@7e@2Lom@7e@3TG@6B",
      { name: "Minist@4ere du Caf@7e", city: "Lom@7e", country: "TG", role: "B" },
    ],
    ["@1@7Ecole rurale", { name: "@7Ecole rurale" }],
  ])("reports the accents of %s, and takes none for a subfield", async (text, body) => {
    const { records, diagnostics } = await readDevsis(iso({ 220: text }));
    expect(records[0].institutions).toEqual([body]);
    expect(diagnostics).toMatchObject([{ severity: "error", code: "undeclared-escape", field: "B220" }]);
  });

  it("takes neither a subfield in small letters nor a mail address for an accent", async () => {
    const { records, diagnostics } = await readDevsis(
      iso({ 220: "@1Mill@6B@7author", 640: "@19p.@2ill.", 810: "ask@3ie.org" }),
    );
    expect(records).toMatchObject([{ institutions: [{ roleExpanded: "author" }], collation: { notes: "ill." } }]);
    expect(diagnostics).toEqual([]);
  });

  it("reads the accents that a profile declares", async () => {
    const profile = saved('extends: devsis\nescapes: { "@7e": é }\n', "own.yaml");
    const { records, diagnostics } = await loaded(iso({ 220: "@1Caf@7e@2Lom@7e" }), { profile });
    expect([records[0].institutions, diagnostics]).toEqual([[{ name: "Café", city: "Lomé" }], []]);
  });
});

describe("a DEVSIS table", () => {
  it.each(["Amadi, B.; Roux, C.", "Amadi, B. and Roux, C.", "Amadi, B.\nRoux, C.", "B. Amadi & C. Roux"])(
    "has two authors in %j",
    async (cell) => {
      const { records } = await readDevsis(saved(`A110,B210,B230\n1,"${cell}",T\n`, "a.csv"));
      expect(records[0].authors).toEqual(["Amadi, B.", "Roux, C."]);
    },
  );

  it("is written without a raw control character, even in its heads", async () => {
    const given = record({ id: "\x1b[2J1", titles: ["T"], extra: { "\x1b[1mK\x07": ["v\x9b"] } });
    const bytes = await bytesOf([given], "csv");
    expect(bytes.toString().replaceAll("\r\n", "")).not.toMatch(/\p{Cc}/u);
    expect((await readDevsis(saved(bytes))).records).toMatchObject([{ id: given.id, extra: given.extra }]);
  });
});

describe("the CCF that is written", () => {
  const WHOLE = {
    id: "KE-82-00001",
    titles: ["T"],
    languages: "En",
    year: "1982",
    publishers: [{ name: "P", city: "C" }],
  };

  /** Each field as the manual prints it, by tag. */
  async function written(fields, sender = { agency: "Seed Board", date: "1983-04-05" }) {
    const { chunks } = await writeRecords([record({ ...WHOLE, ...fields })], "ccf", sender);
    const [{ ccf }] = (await readSource(saved(Buffer.concat(chunks)))).records;
    const lines = {};
    for (const { tag, indicators, subfields = [] } of ccf.fields) {
      lines[tag] = [
        ...(lines[tag] ?? []),
        indicators + subfields.map(({ code, value }) => `@${code}${value}`).join(""),
      ];
    }
    return lines;
  }

  it.each([
    ["9 Feb 1981", "1981", "10@A19810209"],
    ["févr. 1981", "1981", "10@A19810200@Bfévr. 1981"],
    ["1975-1977", "1977", "10@A19750000-19770000"],
    ["1975-77", "1977", "10@A19750000-19770000"],
    ["Dec 1976-Jan 1977", "1977", "10@A19761200-19770100"],
    ["1-15 Feb 1976", "1976", "10@A19760201-19760215"],
    ["1976-", "1976", "10@A19760000-        "],
    ["(1978)", "1978", "40@A19780000"],
    ["197?", undefined, "40@A197?0000"],
    ["c1978", "1978", "30@A19780000"],
    ["Spring 1978", "1978", "10@A19780000@BSpring 1978"],
    ["31 Feb 1978", "1978", "10@A19780000@B31 Feb 1978"],
    ["12 Saf 1401", "1401", "10@B12 Saf 1401"],
    ["2525", "2525", "10@B2525"],
  ])("has the date %s", async (date, year, expected) => {
    expect((await written({ date, year }))[440]).toEqual([expected]);
  });

  it("has the elements that are mandatory where they apply", async () => {
    expect(
      await written({
        titles: ["Water for the village", "De l'eau pour le village"],
        languages: "En Fr",
        analysisLanguage: "Es",
        meetings: [{ name: "Well Congress, 4th", city: "Gao", date: "2-4 May 1981" }],
        publishers: [...WHOLE.publishers, { name: "Q", city: "D" }],
        authors: ["Roux, C. (ed.)", "et al."],
      }),
    ).toMatchObject({
      20: ["00@BSeed Board@DDEVSIS"],
      21: ["20@AB"],
      22: ["00@A19830405"],
      31: ["00@Aspa"],
      210: ["00@ADe l'eau pour le village@Lfre"],
      300: ["00@ARoux@BC.@E340"],
      320: ["00@AWell Congress@GGao@H19810502-19810504@I2-4 May 1981@J4th"],
      400: ["00@AC@BP", "00@AD@BQ"],
    });
  });

  it.each([
    [{ publishers: undefined }, 400, "00@A?@B?"],
    [{ publishers: [{ country: "KE" }] }, 400, "00@A?@B?@DKE"],
    [{ languages: undefined }, 40, "00@Aund"],
    [{ year: undefined }, 440, "00@B?"],
    [{ titles: ["T", "U"] }, 210, "00@AU@Lund"],
    [{ meetings: [{ name: "M" }] }, 320, "00@AM@G?@I?"],
    [{ serialTitle: "S" }, 490, "00@A?"],
  ])("does not claim to be complete with %j", async (fields, tag, expected) => {
    expect(await written(fields)).toMatchObject({ 21: ["20@AC"], [tag]: [expected] });
  });

  it("names a centre by its code where no agency is given", async () => {
    expect((await written({}, { date: "1983-04-05" }))[20][0]).toMatch(/^00@AKE@C/);
  });
});

describe("the CCF that is read", () => {
  const read = async (lines) => {
    const { records, diagnostics } = await loaded(saved(ccfRecord("m", `001 0 0 1\n020 0 0 00@AXX\n${lines}`)));
    expect(diagnostics).toEqual([]);
    return records[0];
  };
  const TITLE = "200 0 0 00@AT\n";

  it("has authors, editors and compilers, and nobody else", async () => {
    const persons = ["Ada@E070@E440", "Bo@E730", "Cy@E080", "Di@E340", "Ed@Ftranslator", "Fay", "Gus@E220"];
    const { authors } = await read(TITLE + persons.map((one, at) => `300 0 ${at} 00@A${one}`).join("\n"));
    expect(authors).toEqual(["Ada", "Di (ed.)", "Fay", "Gus (comp.)"]);
  });

  it("makes one title of two works, and parallel titles of two languages", async () => {
    expect((await read("200 0 0 01@ARain\n200 0 1 01@ADust")).titles).toEqual(["Rain ; Dust"]);
    expect((await read("200 0 0 01@ARain@Leng\n200 0 1 01@APluie@Lfre")).titles).toEqual(["Rain", "Pluie"]);
  });

  it("keeps the body of a series", async () => {
    expect((await read(`${TITLE}480 0 0 00@AWorking papers@BSeed Board@C7`)).serialTitle).toBe(
      "Working papers - Seed Board",
    );
    expect(await read(`${TITLE}480 0 0 00@AGrain studies@BSeed Board`)).toMatchObject({
      serialTitle: "Grain studies",
      notes: ["Series: Grain studies / Seed Board"],
    });
  });

  it("puts an approximate date in parentheses, and prints no question mark for a place", async () => {
    const found = await read(`${TITLE}440 0 0 40@A19840300\n400 0 0 00@A?@BAcacia`);
    expect([found.date, found.year, found.publishers]).toEqual(["(Mar 1984)", "1984", [{ name: "Acacia" }]]);
  });

  it("knows groups of languages, and retired codes", async () => {
    expect((await read(`${TITLE}040 0 0 00@Amyn@Anic@Aesk@Aajm@Ahim@Alap@Aund`)).languages).toBe(
      "Myn Nic Esk Ajm Him Se",
    );
  });
});

describe("a CARISPLAN card", () => {
  const card = async (...lines) => (await mapped("carisplan", [isisRecord("1 1", "19 T", ...lines)])).record;

  it.each(["#", "+", "++", "//", "≠"])("divides authors at %s", async (sign) => {
    expect((await card(`13 AMADI, B ${sign} ROUX, C.`)).authors).toEqual(["AMADI, B.", "ROUX, C."]);
  });

  it("divides bodies at one #, but not before a number", async () => {
    const { institutions } = await card("16 PROJECT #2 (Roseau, DM) # SEED BOARD (Castries, LC)");
    expect(institutions.map(({ name }) => name)).toEqual(["PROJECT #2", "SEED BOARD"]);
  });

  it("marks an editor", async () => {
    expect((await card("13 AMADI, B.", "14 Ed")).authors).toEqual(["AMADI, B. (ed.)"]);
  });

  it("is not faulted for a chapter of a collection, nor for one author at two levels", async () => {
    const common = "## 33 = 19750000\n## 76 = /Wells/\n## 87 = DM\n";
    const text = `## 01 = 1\n## 03 = ac\n## 04 = AMADI, B.\n## 09 = One\n## 47 = AMADI, B.\n## 53 = All\n${common}`;
    const { records } = await loaded(saved(text));
    expect(checkRecords(records, { vocabularies: {}, language: "en" }).diagnostics).toEqual([]);
  });
});

it("files a SLSTINET record under field 190, reads three-letter countries, and leaves out what was never ordered", async () => {
  const book = (...lines) => isisRecord("1 B", "200 T", ...lines);
  const { records } = await mapped("slstinet", [
    book("4 1", "190 Sri Lanka. Tea Board", "625 IDN%PHL", "21 C"),
    book("4 2", "21 S"),
  ]);
  expect(records).toMatchObject([
    { filingHeading: "Sri Lanka. Tea Board", primaryAreas: [{ code: "ID" }, { code: "PH" }] },
    { leftOut: "selected but never ordered" },
  ]);
});
