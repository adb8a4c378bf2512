import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { classify } from "../../pipeline/commands/classify.ts";
import { reprint } from "../../pipeline/volumes.ts";
import { openRegister } from "../../src/register/register.ts";
import { fileWith } from "../classes/classing.ts";
import { id, publication, worksheet } from "../fixtures/publication.ts";
import { partText } from "../fixtures/volume.ts";

const uncoded = (serial, title, C210, fields = {}) =>
  worksheet(serial, title, { C130: undefined, C150: undefined, C210, ...fields });

const RECORDS = [
  uncoded(1, "Water for the paddy", "/Irrigation*/, /rice*/."),
  uncoded(2, "Las escuelas y sus maestros", "/Enseñanza*/."),
  uncoded(3, "Miscellany", "/Sundries*/."),
];

function started(records = RECORDS, own = {}) {
  const serial = publication(own);
  serial.settings.decisions = join(serial.folder, "decisions");
  serial.write(...records);
  const sectors = async () =>
    (await serial.next(records)).volume.entries
      .map(({ record }) => [record.id, record.sectors])
      .sort()
      .map(([, codes]) => codes);
  return { ...serial, sectors, table: join(serial.settings.output, "suggested-sector.csv") };
}

const firstCodes = ({ suggested }) => suggested.map(({ suggestions }) => suggestions[0]?.code);
const edit = (file, from, to) => writeFileSync(file, readFileSync(file, "utf8").replace(from, to));

describe("with nothing coded", () => {
  it("suggests sectors from the word lists, with reasons, and stores nothing", async () => {
    const { settings, sectors } = started();
    const { output } = await classify(settings, { field: "sector", json: true });
    const [rice, schools, miscellany] = JSON.parse([...output].join(""));
    expect(rice).toMatchObject({ record: id(1), field: "sector", sure: true });
    expect(rice.suggestions[0]).toEqual({ code: "010", reason: "keywords: irrigation, rice" });
    expect(schools.suggestions[0].code).toBe("030");
    expect(miscellany).toEqual({ record: id(3), field: "sector", sure: false, suggestions: [] });
    expect(await sectors()).toEqual([undefined, undefined, undefined]);
  });

  it("suggests purposes from the title and the type of document", async () => {
    const { settings } = started([
      uncoded(1, "Étude de faisabilité d'une laiterie", "/Lait*/."),
      uncoded(2, "Population projections for Kisumu District", "/Population*/."),
      uncoded(3, "Rainfall", "/Rain*/.", { E140: "dataset" }),
      uncoded(4, "Goats and their keepers", "/Goats*/."),
    ]);
    expect(firstCodes(await classify(settings, { field: "purpose" }))).toEqual(["D10", "A25", "A10", "A30"]);
  });

  it("suggests headings of an outline from their captions, and refuses local categories", async () => {
    const scheme = fileWith("outline.csv", "code,caption,match\n1.1,Water,\n1.10,Escuelas,keyword:school\n");
    const { settings } = started();
    await expect(classify(settings, { field: "local" })).rejects.toThrow("nothing to learn from");
    const result = await classify({ ...settings, scheme }, { field: "local" });
    expect(firstCodes(result)).toEqual(["1.1", "1.10", undefined]);
    expect(readFileSync(result.written[0].file, "utf8")).toContain(`${id(2)},local,1.10 Escuelas,`);
  });
});

it("learns from the register what the word lists do not know, or get wrong", async () => {
  const serial = publication();
  const coded = (serial, title, C150) => worksheet(serial, title, { C150, C210: `/${title}*/.` });
  await serial.publish(
    "Q1",
    [1, 2, 3].flatMap((n) => [coded(n, "Matatus", "150"), coded(n + 10, "Rice", "060")]),
  );
  serial.write(uncoded(21, "Matatus again", "/Matatus*/."), uncoded(22, "More rice", "/Rice*/."));
  const result = await classify(serial.settings, { field: "sector" });
  expect(firstCodes(result)).toEqual(["150", "060"]);
  expect(result.suggested[0].suggestions[0].reason).toBe("keywords: matatus");
});

it("gives the same suggestions whatever the order of the records", async () => {
  const records = [
    ...RECORDS,
    ...[4, 5, 6, 7, 8, 9].map((n) => worksheet(n, `Water ${"xyz"[n % 3]}z`, { C150: `0${n}0` })),
  ];
  const [forwards, backwards] = [started(records), started(records.toReversed())];
  expect((await classify(backwards.settings)).suggested).toEqual((await classify(forwards.settings)).suggested);
});

describe("accepting", () => {
  it("the sure ones is owned up to in the imprint, also of a reprint, until they are reviewed", async () => {
    const { settings, sectors, next, publish, table } = started();
    await classify(settings, { field: "sector", accept: "sure" });
    expect(await sectors()).toEqual(["010", "030", undefined]);
    expect((await classify(settings, { field: "sector", review: true })).notes[0]).toMatch(
      /^3 records.*No coded record/,
    );
    await publish("Q1", RECORDS);
    await classify(settings, { accept: table });

    const register = openRegister(settings.register);
    const imprint = await partText((await reprint(register.issues[0], register, settings)).volume, "imprint");
    expect(imprint.join(" ")).toMatch(/not been reviewed: 2/);
    expect((await classify(settings, { field: "sector", review: true })).notes[0]).toMatch(/^1 record.*from 2 coded/);
    expect((await next(RECORDS)).corrections).toEqual([]);
  });

  it("a table stores the editor's codes, as a spreadsheet leaves them, and `none` ends the suggestions", async () => {
    const { settings, sectors, table } = started();
    await classify(settings, { field: "sector" });
    edit(table, "sector,010,", "sector,10 90,");
    edit(table, "sector,030,", "sector,none,");
    edit(table, "sector,,", "sector,tourism,");
    await expect(classify(settings, { field: "sector" })).rejects.toThrow("not yet accepted");
    await classify(settings, { field: "sector", accept: table });
    expect(await sectors()).toEqual(["010 090", undefined, "140"]);
    expect((await classify(settings, { accept: table })).decisions).toEqual([]);
    expect((await classify(settings, { field: "sector" })).suggested).toEqual([]);
  });

  it("all first suggestions gives an issue by purpose", async () => {
    const { settings, next } = started();
    await classify(settings, { field: "purpose", accept: "all" });
    expect((await next(RECORDS)).volume).toMatchObject({
      arrangeBy: "purpose",
      classification: { headings: [{ key: "A00" }, { key: "A30" }], unreviewed: 3 },
    });
  });

  it("a table is refused once its identifiers have passed to other documents, but not for a corrected title", async () => {
    const { settings, write, table } = started();
    await classify(settings, { field: "sector" });
    write(uncoded(1, "Las escuelas y sus maestros"), uncoded(2, "Water for the paddy"));
    await expect(classify(settings, { accept: table })).rejects.toThrow("has another title");
    write(uncoded(1, "Water for the paddy: a survey"), uncoded(2, "Las escuelas y sus maestras"));
    expect((await classify(settings, { accept: table })).decisions).toHaveLength(2);
  });

  it("an old table leaves alone the records that have been coded since", async () => {
    const { settings, sectors, table } = started();
    await classify(settings, { field: "sector" });
    await classify(settings, { accept: [{ record: id(1), field: "sector", code: "090" }] });
    expect((await classify(settings, { accept: table })).notes[1]).toMatch(/Passed over 1 suggestion/);
    expect(await sectors()).toEqual(["090", "030", undefined]);
  });

  it.each([
    [`${id(2)},999`, '"999" is not a sector'],
    ["01-82-99999,010", 'no record "01-82-99999"'],
    [`${id(1)},020`, "An earlier row gives"],
    [",010", "names no record"],
  ])("a table with the row %s stores nothing", async (row, message) => {
    const { settings, sectors } = started();
    const accept = fileWith("table.csv", `record,code\n${id(1)},010\n${row}\n`);
    const failure = await classify(settings, { field: "sector", accept }).catch((error) => error);
    expect(failure).toMatchObject({ message: expect.stringContaining(message), place: { line: 3 } });
    expect(await sectors()).toEqual([undefined, undefined, undefined]);
  });
});
