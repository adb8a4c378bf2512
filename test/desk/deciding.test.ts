// What each action writes, and what the next reading makes of it. These need no process: they call the worker's tasks.
import { existsSync, readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { carryOut } from "../../pipeline/desk/work/actions.ts";
import { answer } from "../../pipeline/desk/work/answers.ts";
import { undo } from "../../pipeline/desk/work/done.ts";
import { readPublication } from "../../pipeline/desk/work/read.ts";
import { UNWATCHED } from "../../pipeline/outcome.ts";
import { answeredMarks, answerMarks, isMade, markKey } from "../../pipeline/proof-rulings.ts";
import { singleCorrections } from "../../src/proof/single-corrections.ts";
import { folderWith } from "../fixtures/cli.ts";
import { zoteroCsv } from "./exports.ts";

const SETTINGS = "# Our index\ntitle: Ours # for now\n";

const worksheet = (id, more) =>
  `A110: 01-82-0000${id}\nA130: M\nB620: 1982\nB630: 1982\nC130: A35\nC150: 010\n${more}\n\n`;

async function publicationOf(records, settings = SETTINGS) {
  const before = process.cwd();
  process.chdir(folderWith({ "devindex.yaml": settings, "records/export.txt": records }));
  onTestFinished(() => process.chdir(before));
  const desk = {
    async read() {
      desk.reading = await readPublication({ settingsFile: "devindex.yaml", state: "" }, UNWATCHED);
      return desk;
    },
    ask: (question, about = "") => answer(desk.reading, question, about),
    rows: (code) => desk.ask("queue").filter((row) => row.code === code),
    act: (action) => carryOut(desk.reading, action, true),
    field: (id, tag) => desk.ask("record", id).fields.find((field) => field.tag === tag),
  };
  return desk.read();
}

test.each([
  ["mergeAll", '"Wanjiru, Mary","Wanjiru, M."\r\n'],
  ["keepApart", '"Wanjiru, Mary",\r\n"Wanjiru, M.",\r\n'],
])("like names are settled in the authority file by %s, and undone to the byte", async (action, rows) => {
  const desk = await publicationOf(zoteroCsv());
  const [{ id }] = desk.rows("similar-persons");
  expect(desk.ask("item", id).forms).toMatchObject([{ count: 1 }, { inCommon: "Okello, Peter" }]);
  const done = await desk.act({ do: action, items: [id] });
  expect(readFileSync("authority/persons.csv", "utf8")).toBe(`\ufeffname,variants\r\n${rows}`);
  await expect(desk.act({ do: action, items: [id] })).rejects.toThrow("changed");
  expect((await desk.read()).rows("similar-persons")).toEqual([]);

  await undo(desk.reading, done);
  expect([readFileSync("devindex.yaml", "utf8"), existsSync("authority/persons.csv")]).toEqual([SETTINGS, false]);
  expect((await desk.read()).rows("similar-persons")).toMatchObject([{ id }]);
});

test("merging institutions and descriptors raises no new finding", async () => {
  const desk = await publicationOf(
    worksheet(1, "B220: Water Institute / Nairobi / KE / * * / B\nB230: Wells\nC210: /water pumps*/, /wells*/.") +
      worksheet(2, "B220: Water Inst. / Nairobi / KE / * * / B\nB230: Dams\nC210: /water pump*/, /dams*/."),
  );
  const [names, others] = [true, false].map((is) => desk.ask("queue").filter(({ kind }) => (kind === "names") === is));
  expect(names.map(({ code }) => code).sort()).toEqual(["similar-descriptors", "similar-institutions"]);
  await desk.act({ do: "mergeAll", items: names.map(({ id }) => id) });
  expect((await desk.read()).ask("queue")).toEqual(others);
});

test("an accepted class is the record's, and neither it nor a declined one comes back", async () => {
  const desk = await publicationOf(zoteroCsv());
  const [accepted, declined, ...rest] = desk.rows("suggested-sector");
  const { record, suggestions } = desk.ask("item", accepted.id);
  await desk.act({ do: "acceptClasses", items: [accepted.id] });
  await desk.act({ do: "declineClasses", items: [declined.id] });
  await desk.read();
  expect(
    desk
      .rows("suggested-sector")
      .map(({ text }) => text)
      .sort(),
  ).toEqual(rest.map(({ text }) => text).sort());
  expect(desk.field(record.id, "C150").values).toEqual([suggestions[0].code]);
  expect(readFileSync("decisions/decisions.txt", "utf8")).not.toContain("reviewed: no");
  await desk.act({ do: "acceptClasses", items: desk.rows("suggested-purpose").map(({ id }) => id) });
  expect(readFileSync("decisions/decisions.txt", "utf8")).toContain("reviewed: no");
});

test("a waiver keeps the settings' comments, and its finding stays away", async () => {
  const desk = await publicationOf(zoteroCsv());
  const [{ id }] = desk.rows("doubled-word");
  const { record } = desk.ask("item", id).finding;
  await desk.act({ do: "waive", items: [id] });
  expect(readFileSync("devindex.yaml", "utf8")).toBe(`${SETTINGS}waivers:\n  ${record}: [doubled-word:B230]\n`);
  expect((await desk.read()).rows("doubled-word")).toEqual([]);
});

test("an error comes first and cannot be waived; a likely duplicate is asked side by side", async () => {
  const same = "B210: Ba, A.\nB230: Village wells of the Sahel\nB641: 40p.";
  const desk = await publicationOf(worksheet(1, same) + worksheet(2, same) + worksheet(3, "B210: Untitled, A."));
  const errors = desk.ask("queue").filter(({ error }) => error);
  expect(desk.ask("queue").slice(0, errors.length)).toEqual(errors);
  await expect(desk.act({ do: "waive", items: [desk.rows("missing-title")[0].id] })).rejects.toThrow("unwaivable");

  const { id } = desk.ask("queue").find(({ kind }) => kind === "identity");
  expect(
    desk
      .ask("item", id)
      .records.map((one) => one.id)
      .sort(),
  ).toEqual(["01-82-00001", "01-82-00002"]);
  const [first] = desk.ask("item", id).records;
  await desk.act({ do: "answer", item: id, answer: 0, keepFirst: true });
  expect((await desk.read()).ask("queue").filter(({ kind }) => kind === "identity")).toEqual([]);
  expect(desk.ask("search", "Sahel").filter(({ standing }) => standing === "fresh")).toMatchObject([{ id: first.id }]);
});

test("a correction is typed without notation, and is refused if the field is no longer as it was seen", async () => {
  const desk = await publicationOf(worksheet(1, "B220: FAO / Roma / IT / * * / B\nB230: Wells\nC210: /wells*/."));
  const record = "01-82-00001";
  const correction = (field, values) => ({ do: "correct", record, field, was: desk.field(record, field).was, values });
  const bodies = [{ name: "FAO / WHO ## Group", city: "Roma", country: "IT", role: "B" }];
  const terms = [
    { term: "wells", primary: "" },
    { term: "pumps", primary: "yes" },
  ];
  const fromOtherTab = correction("B220", [{ name: "Unesco" }]);
  await desk.act(correction("B220", bodies));
  await desk.act(correction("C210", terms));
  // Nothing is done until the publication has been read again.
  expect(await desk.act(fromOtherTab)).toBeUndefined();
  await desk.read();
  await expect(desk.act(fromOtherTab)).rejects.toThrow("changed");
  expect([desk.field(record, "B220").values, desk.field(record, "C210").values]).toEqual([bodies, terms]);
});

test("a setting that was changed elsewhere is not overwritten", async () => {
  const desk = await publicationOf(zoteroCsv());
  await desk.act({ do: "set", setting: "title", was: "Ours", value: "First" });
  await expect(desk.act({ do: "set", setting: "title", was: "Ours", value: "Second" })).rejects.toThrow("changed");
  expect(readFileSync("devindex.yaml", "utf8")).toBe("# Our index\ntitle: First # for now\n");
});

test("search finds a record whatever its accents, even when it is suppressed, and it can be brought back", async () => {
  const desk = await publicationOf(worksheet(1, "B230: Éducation au Sénégal") + worksheet(2, "B230: Wells"));
  const record = "01-82-00001";
  await desk.act({ do: "suppress", record, standing: "fresh" });
  expect((await desk.read()).ask("search", "senegal EDUC")).toMatchObject([{ id: record, standing: "suppressed" }]);
  expect(desk.ask("plan").entries).toHaveLength(1);
  await desk.act({ do: "restore", record, standing: "suppressed" });
  expect((await desk.read()).ask("plan").entries).toHaveLength(2);
});

test("a table whose heads are unknown is read once its columns are assigned", async () => {
  const desk = await publicationOf('Quoi,Qui,Quand\nVillage wells,"Ba, A.",1982\nSmall dams,"Sy, B.",1981\n');
  const { file } = desk.ask("overview").trouble;
  expect((await desk.ask("columns", file)).map(({ field }) => field).sort()).toEqual(["Quand", "Qui", "Quoi"]);
  for (const [column, meaning] of Object.entries({ Quoi: "title", Qui: "author", Quand: "year" }))
    await desk.act({ do: "assign", column, meaning });
  expect((await desk.read()).ask("files")).toMatchObject([{ counts: { fresh: 2 }, unread: [] }]);
});

test("a file is read in the encoding that is chosen for it, until that choice is cleared", async () => {
  const desk = await publicationOf(Buffer.from(worksheet(1, "B230: Caf\xe9 au Br\xe9sil"), "latin1"));
  const [{ file }] = desk.ask("files");
  await desk.act({ do: "nameEncoding", file, encoding: "windows-1251" });
  expect((await desk.read()).field("01-82-00001", "B230").was).toBe("Cafй au Brйsil");
  await desk.act({ do: "nameEncoding", file, was: "windows-1251" });
  expect(readFileSync("devindex.yaml", "utf8")).toBe(SETTINGS);
});

test("a file that is set aside is kept, leaves the settings that name it, and can be put back", async () => {
  const settings = "records:\n  - records/export.txt # from Zotero\n";
  const desk = await publicationOf(zoteroCsv(), settings);
  const [{ file, stamp }] = desk.ask("files");
  const done = await desk.act({ do: "setAside", file, stamp });
  expect(readFileSync("set-aside/export.txt", "utf8")).toBe(zoteroCsv());
  expect((await desk.read()).ask("overview")).toMatchObject({ files: 0, trouble: undefined });
  await undo(desk.reading, done);
  expect([readFileSync("devindex.yaml", "utf8"), existsSync(file)]).toEqual([settings, true]);
});

test("the corrections to one field are accepted or rejected one by one, and each is remembered", async () => {
  const was = "Ten wels were dug in the dry season, and all of them held watter.";
  const desk = await publicationOf(worksheet(1, `B230: Wells\nC310: ${was}`));
  const record = "01-82-00001";
  const to = "Ten wells were dug in the wet season, and all of them held water.";
  const marks = singleCorrections([{ record, field: "C310", was, to }]);
  const { settings, issue } = desk.reading.contents;
  for (const [at, mark] of marks.entries()) await answerMarks(settings, issue.database, [mark], at !== 1);

  const { contents } = (await desk.read()).reading;
  expect(desk.field(record, "C310").was).toBe(to.replace("wet", "dry"));
  expect(marks.map((mark) => isMade(mark, contents.recordWith(record)))).toEqual([true, false, true]);
  expect(answeredMarks(contents.issue.database.decisions)).toEqual(new Set(marks.map(markKey)));
  expect(contents.issue.database.questions).toEqual([]);
});

test("words that change places are one correction", () => {
  const correction = { record: "1", field: "B230", was: "Wells village in Kenya", to: "village Wells in Kenya" };
  expect(singleCorrections([correction])).toEqual([correction]);
});
