import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PDFDocument } from "pdf-lib";
import { expect, test } from "vitest";
import { galley } from "../../pipeline/commands/galley.ts";
import { marks } from "../../pipeline/commands/marks.ts";
import { annotator } from "../fixtures/annotate.ts";
import { GRAIN, quarterly, ris } from "../fixtures/library-exports.ts";

const WELLS = {
  authors: ["Lnog, Grace"],
  title: "The farmer's wels of northern Kenia",
  year: "1918",
  abstract: "Describes teh wells that vilagers dig.",
};
const exported = (wells) => ris(wells, GRAIN);

/** A publication with a galley out, of which Anne has marked a copy. */
async function proofreading() {
  const serial = quarterly({ parts: ["main", "author"] });
  const galleyOf = async (files, name) => {
    serial.write(files);
    return (await galley(serial.settings, { out: join(serial.folder, name) })).written[0].file;
  };
  const markedCopy = async (pdf, name, mark) => {
    const pen = await annotator(pdf);
    mark(pen);
    return pen.save(join(serial.folder, name));
  };
  const worksheetOf = async (...files) =>
    [...(await marks(serial.settings, { files, to: "worksheet", date: "1982-06-01" })).output].join("");
  const wellsAfter = async (files) => {
    const { issue, codes, questions } = await serial.next(files);
    return { ...issue.volume.entries.find(({ record }) => record.abstract).record, codes, questions };
  };
  const first = await galleyOf({ "a.ris": exported(WELLS) }, "galley.pdf");
  const anne = await markedCopy(first, "anne.pdf", (pen) => {
    pen.mark("Highlight", "«teh» wells", "= the");
    pen.replace("«Lnog», Grace", "Long");
    pen.replace("«1918»", "1981");
    pen.replace("«wels»", "wells");
  });
  return { serial, galleyOf, markedCopy, worksheetOf, wellsAfter, first, anne };
}

test("two proofreaders' fixes all hold, with what the source changed while the galley was out", async () => {
  const { markedCopy, worksheetOf, wellsAfter, first, anne } = await proofreading();
  const omar = await markedCopy(first, "omar.pdf", (pen) => {
    const [, , { sheet, left, y }] = pen.find("«vilagers»");
    pen.add(sheet, "Text", [left - 5, y - 3, left + 5, y + 7], "= villagers");
    pen.replace("«wels»", "wells");
    pen.mark("Highlight", "«Describes»", "=> see p. 3");
    pen.mark("Highlight", "«dig»", "= drill?");
  });
  const edited = { ...WELLS, title: WELLS.title.replace("Kenia", "Kenya"), authors: ["Lnog, Grace", "Zulu, T."] };
  expect(await wellsAfter({ "a.ris": exported(edited), "marks.txt": await worksheetOf(anne, omar) })).toMatchObject({
    authors: ["Long, Grace", "Zulu, T."],
    titles: ["The farmer's wells of northern Kenya"],
    abstract: "Describes the wells that villagers dig.",
    date: "1981",
    year: "1981",
    codes: [],
  });
});

test("two different fixes to one word are a question", async () => {
  const { markedCopy, worksheetOf, wellsAfter, first, anne } = await proofreading();
  const omar = await markedCopy(first, "omar.pdf", (pen) => pen.replace("«teh» wells", "ten"));
  const { questions } = await wellsAfter({ "a.ris": exported(WELLS), "marks.txt": await worksheetOf(anne, omar) });
  expect(questions).toMatchObject([{ code: "correction-clash", clash: { field: "C310" } }]);
});

test("a revise's marks follow the galley's on the same day, even to put a word back", async () => {
  const { galleyOf, markedCopy, worksheetOf, wellsAfter, anne } = await proofreading();
  const files = { "a.ris": exported(WELLS), "z.txt": await worksheetOf(anne) };
  const revise = await markedCopy(await galleyOf(files, "revise.pdf"), "again.pdf", (pen) => {
    pen.replace("«the» wells that", "some");
    pen.replace("«Long», Grace", "Lnog");
  });
  expect(await wellsAfter({ ...files, "b.txt": await worksheetOf(revise) })).toMatchObject({
    authors: ["Lnog, Grace"],
    abstract: "Describes some wells that vilagers dig.",
    codes: [],
  });
});

test("a revise's marks follow the galley's, whatever the source has added between the two", async () => {
  const { galleyOf, markedCopy, worksheetOf, wellsAfter, anne } = await proofreading();
  const longer = { ...WELLS, authors: ["Lnog, Grace", "Zulu, T."], abstract: `${WELLS.abstract} With two maps.` };
  const files = { "a.ris": exported(longer), "z.txt": await worksheetOf(anne) };
  const revise = await markedCopy(await galleyOf(files, "revise.pdf"), "again.pdf", (pen) => {
    pen.replace("«the» wells that", "some");
    pen.replace("«Long», Grace", "Lang");
  });
  expect(await wellsAfter({ ...files, "b.txt": await worksheetOf(revise) })).toMatchObject({
    authors: ["Lang, Grace", "Zulu, T."],
    abstract: "Describes some wells that vilagers dig. With two maps.",
    codes: [],
  });
});

test("marks follow the decisions that their galley showed, and may strike out what one put in", async () => {
  const { serial, galleyOf, markedCopy, worksheetOf, wellsAfter } = await proofreading();
  const set = ["author=Long, Grace", "abstract=Describes teh deep wells that vilagers dig."];
  await serial.amend((await serial.next()).idOf("wels"), { set });
  const files = { "a.ris": exported(WELLS) };
  const marked = await markedCopy(await galleyOf(files, "revise.pdf"), "again.pdf", (pen) => {
    pen.mark("StrikeOut", "«deep» wells");
    pen.replace("«Long», Grace", "Lang");
  });
  expect(await wellsAfter({ ...files, "b.txt": await worksheetOf(marked) })).toMatchObject({
    authors: ["Lang, Grace"],
    abstract: WELLS.abstract,
    codes: [],
  });
});

test("marks keep their records when the sheets are put in another order", async () => {
  const { serial, worksheetOf, anne } = await proofreading();
  const pdf = await PDFDocument.load(readFileSync(anne));
  const sheet = pdf.getPage(1);
  pdf.removePage(1);
  pdf.addPage(sheet);
  const file = join(serial.folder, "reordered.pdf");
  writeFileSync(file, await pdf.save());
  expect(await worksheetOf(file)).toBe(await worksheetOf(anne));
  const twice = await PDFDocument.load(readFileSync(anne));
  twice.addPage((await twice.copyPages(twice, [1]))[0]);
  twice.removePage(twice.getPageCount() - 2);
  writeFileSync(file, await twice.save());
  await expect(worksheetOf(file)).rejects.toThrow("Sheet 2 is in this galley twice");
});

test("marks that make no amendment leave no empty file among the records", async () => {
  const { serial, first } = await proofreading();
  const out = join(serial.folder, "corrections.txt");
  const { written, notes } = await marks(serial.settings, { file: first, to: "worksheet", out });
  expect([written, existsSync(out), notes.at(-1)]).toEqual([[], false, expect.stringContaining("not written")]);
});

test("a galley with no marks may have been flattened", async () => {
  const { serial, first, anne } = await proofreading();
  const { diagnostics } = await marks(serial.settings, { files: [anne, first] });
  expect(diagnostics).toMatchObject([{ code: "unmarked-galley", severity: "warning", file: first }]);
});
