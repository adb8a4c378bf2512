import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync, gunzipSync, gzipSync } from "node:zlib";
import { PDFDocument } from "pdf-lib";
import { expect, test } from "vitest";
import { galley } from "../../pipeline/commands/galley.ts";
import { marks } from "../../pipeline/commands/marks.ts";
import { nextIssue } from "../../pipeline/volumes.ts";
import { packagePath } from "../../src/files/package.ts";
import { charactersOf } from "../../src/proof/block-text.ts";
import { edited } from "../../src/proof/edits.ts";
import { unpackGalleyData } from "../../src/proof/galley-data.ts";
import { readGalley } from "../../src/proof/read-galley.ts";
import { annotator } from "../fixtures/annotate.ts";
import { folderWith } from "../fixtures/cli.ts";
import { lineText } from "../fixtures/lines.ts";
import { openPdf, pdfText, printed } from "../fixtures/pdf.ts";
import { isFullRun } from "../fixtures/records.ts";
import { issueOf, pagesOf, settingsWith } from "../fixtures/volume.ts";

const sound = (id, author, title, more = "") =>
  `A110: ${id}\nA130: M\nA160: CA\nB210: ${author}\nB230: ${title}\nB540: En\nB620: 1981\nB630: 1981\nB640: 3p.\nC101: CU\nC130: E10\nC210: /Credit*/.\n${more}\n`;
const ABEL = sound("54-82-00001", "Abel, A.", "First report");
const MORIN = sound("54-82-00002", "Morin-Labatut, G.", "Second report", "A140: O / * * / 07-82-00003\n");
const ZAMAN = sound("07-82-00003", "Morin-Labatut, Gisèle", "Third study");
const LONG = Array.from({ length: 420 }, (_, at) => `word${at}`).join(" ");

async function made(records, options = {}, own = {}) {
  const folder = folderWith({ "in/a.txt": records });
  const settings = settingsWith({ records: [join(folder, "in")], register: join(folder, "register"), ...own });
  const out = join(folder, "galley.pdf");
  return {
    folder,
    settings,
    out,
    outcome: await galley(settings, { out, date: "1982-04-01", issue: "1982-Q1", ...options }),
  };
}

async function itemsOf(path) {
  const pdf = await openPdf(path);
  const pages = Array.from(
    { length: pdf.numPages },
    async (_, at) => (await (await pdf.getPage(at + 1)).getTextContent()).items,
  );
  return (await Promise.all(pages)).map((items) =>
    items.filter(({ str }) => str.trim()).map(({ str, transform }) => ({ str, x: transform[4], y: transform[5] })),
  );
}

const listed = async (settings, file) => JSON.parse([...(await marks(settings, { file, to: "json" })).output].join(""));

test.runIf(isFullRun)("a galley breaks its lines as the issue does", async () => {
  const settings = settingsWith({
    records: [packagePath("examples", "records")],
    register: join(folderWith({}), "none"),
  });
  const out = join(folderWith({}), "galley.pdf");
  await galley(settings, { out });
  const { data } = await readGalley(out, false);
  const sorted = (text) => [...text.replace(/[\s\u00ad]/g, "")].sort().join("");
  const ours = data.sheets.flat().map(([block, , , pieces]) =>
    sorted(
      charactersOf(pieces)
        .map(({ at }) => data.blocks[block].text[at])
        .join(""),
    ),
  );
  const { pages } = await pagesOf((await nextIssue(settings)).volume, {
    parts: ["main", "author", "institution", "subject", "geographic"],
  });
  const isText = ({ block, line }) => block && line.paragraph.style !== "partNote";
  const notes = new Set(data.blocks.flatMap(({ text }, at) => (/ index\n/.test(text) ? at : [])));
  const theirs = pages.flatMap(({ lines }) =>
    lines
      .filter(isText)
      .filter(({ block }) => block.level !== 1 || block.role === "item")
      .map(({ line }) => sorted(lineText(line))),
  );
  expect(
    ours.filter(
      (_, at) => !notes.has(data.sheets.flat()[at][0]) && data.blocks[data.sheets.flat()[at][0]].text !== "Main index",
    ),
  ).toEqual(theirs);
});

test("every sheet is marked, each finding stands beside its line, and doubtful headings are flagged", async () => {
  const { out } = await made(
    ABEL + MORIN + ZAMAN + sound("54-82-00004", "Zed, Z.", "Fourth", `C310: ${LONG.slice(0, 400)} the the end.\n`),
  );
  const sheets = await itemsOf(out);
  for (const [at, items] of sheets.entries()) {
    expect(items.map(({ str }) => str).join(" ")).toMatch(
      new RegExp(`PROOF.*1982-Q1 · 1 April 1982.*sheet ${at + 1} of ${sheets.length}$`),
    );
  }
  const find = (words) => sheets[1].find(({ str }) => str.includes(words));
  expect(find("doubled-word").y).toBeCloseTo(sheets[1].findLast(({ str, x }) => /\bthe\b/.test(str) && x < 300).y, -1);
  expect(find("a.txt:1").x).toBeGreaterThan(320);
  const text = await pdfText(out);
  for (const words of ["Warning: doubled-word 1", "Date and signature", "Perhaps the same as Morin-Labatut, Gisèle"])
    expect(text).toContain(words);
});

test("findings never overlap, however many there are on one line", async () => {
  const codes = Array.from({ length: 90 }, (_, at) => `Q${at}`).join(" ");
  const { out, outcome } = await made(
    sound("54-82-00001", "Abel, A.", "First", `C111: ${codes}\n`) + ZAMAN,
    {},
    { parts: ["main"] },
  );
  const margins = (await itemsOf(out)).slice(1).map((items) => items.filter(({ x, y }) => x > 320 && y < 780));
  expect(outcome.diagnostics.length).toBeGreaterThanOrEqual(90);
  expect(margins.flat().filter(({ str }) => /^(Warning|Error) ·/.test(str))).toHaveLength(outcome.diagnostics.length);
  for (const items of margins) {
    const heights = [...new Set(items.map(({ y }) => y))].sort((a, b) => a - b);
    expect(heights.filter((y, at) => y < 40 || y - heights[at - 1] < 8)).toEqual([]);
  }
});

test("one centre's galley holds nothing of the others, no suppressed record, no unprinted field and no absolute path", async () => {
  const secret = sound("54-82-00009", "Hidden, H.", "Secret plan", "A190: X\n");
  const { out, folder, outcome } = await made(
    `${ABEL.trim()}\nD100: Private Person\n\n${ABEL.replace("00001", "00005")}${ZAMAN}${secret}`,
    { centre: "54" },
    { suppressAccess: ["X"] },
  );
  const [attachment] = Object.values(await (await openPdf(out)).getAttachments());
  const all = (await pdfText(out)) + gunzipSync(attachment.content);
  expect(all).toContain("duplicate-document");
  for (const words of ["Third study", "Secret", "54-82-00009", "Private Person", folder])
    expect(all).not.toContain(words);
  expect(outcome.tally).toMatchObject({ read: 4, used: 2, leftOut: { "of other centres": 1 } });
  await expect(made(ABEL, { centre: "99" })).rejects.toMatchObject({ hint: "Its centres are: 54." });
});

test("a revise lists what was added and removed, takes a shift of numbers for no change, and names nothing since suppressed", async () => {
  const secret = sound("54-82-00009", "Hidden, H.", "Secret plan", "A190: X\n");
  const old = await made(MORIN + ZAMAN + secret + sound("54-82-00008", "Yates, Y.", "Withdrawn paper"));
  const { out, outcome } = await made(
    ABEL + ABEL.replace("00001", "00006").replace("First", "Other") + MORIN + ZAMAN + secret,
    { since: old.out },
    { suppressAccess: ["X"] },
  );
  expect(outcome.notes[0]).toContain("0 records changed, 2 added, 1 removed");
  const text = await pdfText(out);
  expect(text).toMatch(
    /Entries added: 2 54-82-00001 First report .* Entries removed: 1 54-82-00008 Withdrawn paper Entries changed: 0/,
  );
  expect(text).not.toContain("Secret");

  const unchanged = await made(MORIN + ZAMAN, {
    since: (await made(MORIN + ZAMAN, { start: 500 })).out,
    changedOnly: true,
  });
  expect(unchanged.outcome.written[0].pages).toBe(1);
});

test("marks across sheets, on index lines and in the margin are all listed", async () => {
  const { out, folder, settings } = await made(
    sound("54-82-00001", "Abel, A.", "First", `C310: ${LONG}\n`) + sound("07-82-00003", "Abel, A.", "Second"),
  );
  const pen = await annotator(out);
  const last = LONG.split(" ").findLast(
    (word) => pen.find(`«${word} »${word === "word419" ? "" : "word"}`)[0].sheet === 2,
  );
  const crossing = `${last} word${Number(last.slice(4)) + 1}`;
  pen.mark("StrikeOut", `«${crossing}»`);
  pen.mark("Underline", "«Abel», A., 000001", "check");
  const [{ sheet, y, left }] = pen.find("«Second»");
  pen.add(sheet, "Ink", [500, y - 4, 540, y + 8], undefined, { InkList: [[500, y, 540, y + 4]] });
  const note = pen.add(sheet, "Text", [left + 2, y - 8, left + 22, y + 12], "Which one?");
  pen.add(sheet, "Text", [0, 0, 20, 20], "The later", { IRT: note });
  pen.add(1, "FreeText", [300, 100, 400, 130], "=SUM(1)");
  const file = await pen.save(join(folder, "marked.pdf"));

  expect(await listed(settings, file)).toMatchObject([
    { kind: "free-text", sheet: 1, placed: false, record: "54-82-00001" },
    { kind: "deletion", sheet: 2, field: "C310", words: crossing },
    { kind: "drawing", sheet, placed: false, record: "07-82-00003", words: "" },
    { kind: "note", record: "07-82-00003", field: "B230", words: "Second.", comment: "Which one?\nReply: The later" },
    { kind: "underline", record: null, records: ["54-82-00001", "07-82-00003"], field: "B210", words: "Abel" },
  ]);
  expect([...(await marks(settings, { file, to: "csv" })).output][0]).toContain(",'=SUM(1),");
});

test("a mark that could mean more than one thing is left for the editor, with the reason", async () => {
  const { out, folder, settings } = await made(ABEL.replace("B540: En", "B540: Es"));
  const pen = await annotator(out);
  pen.mark("StrikeOut", "«Text»: Spanish");
  pen.replace("Text: «Spanish»", "French");
  pen.mark("StrikeOut", "«report. 1981»");
  pen.insert("First«» report", "ly");
  pen.mark("StrikeOut", "«Abel», A., 000001");
  const { output, diagnostics } = await marks(settings, {
    file: await pen.save(join(folder, "marked.pdf")),
    to: "worksheet",
  });
  expect(output).toEqual([""]);
  expect(diagnostics.map(({ message }) => message.split("amendment: ")[1].slice(0, 26))).toEqual([
    "it may be an ending or a w",
    "it runs across several fie",
    "it is on words that the te",
    "the record does not have t",
    "it is on a heading or an i",
  ]);
});

test("an edit leaves no doubled or dangling space", () => {
  const without = (text, word) =>
    edited(text, [{ start: text.indexOf(word), end: text.indexOf(word) + word.length, text: "" }]);
  expect([without("a big cat", "big"), without("a cat too, yes", "too"), without("The cat", "The")]).toEqual([
    "a cat",
    "a cat, yes",
    "cat",
  ]);
});

test("a file that is not a whole galley gets a clear message", async () => {
  const { out, folder, settings } = await made(ABEL);
  const refusal = (content) => {
    writeFileSync(join(folder, "x.pdf"), content);
    return expect(marks(settings, { file: join(folder, "x.pdf") })).rejects;
  };
  await refusal("text").toThrow("not a PDF");
  await refusal(readFileSync((await printed(issueOf([{}]))).out)).toThrow("not a galley");
  await refusal(readFileSync(out).subarray(0, 900)).toThrow("damaged");
  const shorter = await PDFDocument.load(readFileSync(out));
  shorter.removePage(0);
  await refusal(await shorter.save()).toThrow(/now has \d+, so its marks cannot be placed/);
  const bomb = deflateSync(deflateSync(Buffer.alloc(201 << 20), { level: 1 }));
  await refusal(Buffer.concat([Buffer.from("%PDF-1.7\nstream\n"), bomb])).toThrow("limit of 209,715,200 bytes");
  expect(() => unpackGalleyData(gzipSync('{"format":"devindex-galley","version":2}'), "x")).toThrow("newer devindex");
});

test("a marked galley of format 1 is still read", async () => {
  expect(await listed(settingsWith(), packagePath("test", "proof", "format-1.pdf"))).toMatchObject([
    {
      kind: "replacement",
      record: "54-82-00001",
      field: "B230",
      file: "a.txt",
      line: 5,
      words: "report",
      comment: "study",
    },
  ]);
});
