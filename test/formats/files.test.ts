import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { load } from "../../pipeline/stages/load.ts";
import { findFiles } from "../../src/formats/files.ts";
import { BINARY_FORMATS, TEXT_FORMATS } from "../../src/formats/formats.ts";
import { folderWith } from "../fixtures/cli.ts";
import { readSource, saved } from "../fixtures/formats.ts";
import { docxOf, paragraphOf, xlsxOf, zipOf } from "../fixtures/office.mjs";
import { settingsWith } from "../fixtures/volume.ts";

const worksheet = (title) => `A110: ${title}\nB230: ${title}\n`;
const bytes = (text) => Buffer.from(text, "latin1");
const OLD_OFFICE = bytes("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1\0\0\0\0");
const REFERENCES =
  "Ba, A. (1980). Millet, rain and soil. Dakar.\nDa, M. (1981). Rye, oats. Lima.\nNg, K. (1982). Rice, tea. Hue.\n";

async function readFolder(files, settings = {}) {
  const folder = folderWith(files);
  const { records, diagnostics } = await load([folder], settingsWith(settings));
  return {
    read: records.map(({ titles, origin }) => `${relative(folder, origin.source.file)} ${titles}`),
    found: diagnostics.map(({ code, file }) => `${relative(folder, file)} ${code}`),
  };
}

describe("an archive", () => {
  test("is read as a folder is, with the archives and workbooks in it", async () => {
    const zip = zipOf({
      "../up/b.txt": worksheet("Beans"),
      "c.txt.gz": gzipSync(worksheet("Corn")),
      "d.xlsx": xlsxOf({
        A: [
          ["A110", "B230"],
          ["4", "Dates"],
        ],
      }),
      "e.zip": zipOf({ "f.txt": worksheet("Figs") }, { level: 0 }),
      "__MACOSX/._b.txt": "x",
      "files/paper.pdf": "%PDF-1.4",
    });
    expect(await readFolder({ "a.zip": zip })).toEqual({
      read: ["a.zip/up/b.txt Beans", "a.zip/c.txt.gz Corn", "a.zip/d.xlsx Dates", "a.zip/e.zip/f.txt Figs"],
      found: ["a.zip/files/paper.pdf skipped-file"],
    });
  });

  test("that is cut short, changed, locked or empty is refused", async () => {
    const zip = zipOf({ "a.txt": worksheet("Beans") }, { level: 0 });
    const locked = Buffer.from(zip);
    locked[zip.indexOf("PK\x01\x02") + 8] |= 1;
    const cases: [Buffer, string][] = [
      [zip.subarray(0, 60), "cut short"],
      [bytes(zip.toString("latin1").replace("Beans", "Bears")), "damaged"],
      [gzipSync(worksheet("Beans")).subarray(0, -6), "cut short"],
      [locked, "password"],
      [zipOf({}), "holds no file of records"],
    ];
    for (const [content, cause] of cases) await expect(readSource(saved(content))).rejects.toThrow(cause);
  });
});

describe("in a folder", () => {
  const notes = {
    "LEEME.txt": "Pongan aquí los archivos, por favor.\nGracias, Ana\n",
    "letter.docx": docxOf(paragraphOf("Here are our records for 1982.")),
    "logo.png": bytes("\x89PNG\r\n\x1a\n"),
    "old.bak": worksheet("Old"),
    "saved.html": "<html></html>",
  };

  test.each([undefined, "worksheet"])(
    "notes, pictures and backups are skipped and named (format: %s)",
    async (format) => {
      expect(await readFolder({ ...notes, "z.txt": worksheet("Yams"), ".hidden": "x" }, { format })).toEqual({
        read: ["z.txt Yams"],
        found: Object.keys(notes).map((name) => `${name} skipped-file`),
      });
    },
  );

  test.each([
    ["old.xls", OLD_OFFICE],
    ["list.txt", REFERENCES],
    ["cut.txt", "B230 Millet\n"],
    ["data.bin", bytes("\0\x01\x02\x03\x04")],
  ])("%s, which may hold records, ends the run", async (name, content) => {
    await expect(readFolder({ [name]: content, "z.txt": worksheet("Yams") })).rejects.toMatchObject({
      place: { file: expect.stringContaining(name) },
    });
  });
});

test.each([
  ["a.xls", OLD_OFFICE, /old Excel workbook.*\.xlsx or CSV/],
  ["a.doc", OLD_OFFICE, /old Word document.*\.docx/],
  ["a.xlsx", OLD_OFFICE, /password/],
  ["a.pdf", "%PDF-1.7\n", /a PDF.*RIS/],
  ["a.enl", "SQLite format 3\0", /EndNote library.*XML or RIS/],
  ["zotero.sqlite", "SQLite format 3\0", /Zotero's own.*export the library/],
  ["a.mdb", "\0\x01\0\0Standard Jet DB\0", /Access.*CSV/],
  ["a.txt", "<!DOCTYPE html>\n<html><body>a, b</body></html>", /web page.*export/],
  ["a.xls", "<table><tr><td>Title</td></tr></table>", /HTML.*save it as \.xlsx/],
  ["a.odt", zipOf({ mimetype: "application/vnd.oasis.opendocument.text", "content.xml": "<a/>" }), /\.odt.*\.docx/],
  ["a.tgz", gzipSync(`${"\0".repeat(257)}ustar`), /tar archive.*Unpack/],
  ["a.txt", "10.5555/wr.12\n".repeat(6), /list of PMIDs or DOIs.*reference manager/],
  ["a.txt", REFERENCES, /list of references.*spreadsheet/],
])("%s is refused with what it is and what to do", async (name, content, line) => {
  const { message, hint } = await readSource(saved(content, name)).catch((failure) => failure);
  expect(`${message} ${hint}`).toMatch(line);
});

test.each(["worksheet", "csv", "bibtex", "xlsx", "iso2709"])("RIS is not read as --format %s", async (format) => {
  const ris = saved("TY  - BOOK\nTI  - Rice: a, b\nER  - \n\nTY  - BOOK\nTI  - Rye: c, d\nER  - \n");
  await expect(readSource(ris, { format })).rejects.toThrow(`seems to be ris, not ${format}`);
});

describe("a wildcard that the shell has left alone", () => {
  const found = (pattern) => {
    const folder = folderWith({ "b.ris": "x", "A.RIS": "x", "a1.bib": "x", "c (1).mst": "x", "c (1).xrf": "x" });
    mkdirSync(join(folder, "old/er"), { recursive: true });
    writeFileSync(join(folder, "old/er/d.ris"), "x");
    return findFiles([join(folder, pattern)]).map(({ path }) => relative(folder, path));
  };

  test.each([
    ["*.ris", ["A.RIS", "b.ris"]],
    ["a?.*", ["a1.bib"]],
    ["c (1).*", ["c (1).mst"]],
    ["*/er/*.ris", ["old/er/d.ris"]],
    ["**/*.ris", ["A.RIS", "b.ris", "old/er/d.ris"]],
  ])("is expanded: %s", (pattern, files) => {
    expect(found(pattern)).toEqual(files);
  });

  test("is refused if it fits nothing", () => {
    expect(() => found("*.mrc")).toThrow("No file has such a name.");
  });
});

test("the manual has the name of every format", () => {
  const manual = readFileSync("docs/formats.md", "utf8");
  expect([...TEXT_FORMATS, ...BINARY_FORMATS].filter(({ name }) => !manual.includes(`\`${name}\``))).toEqual([]);
});
