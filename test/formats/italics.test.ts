import { expect, test } from "vitest";
import { readTable } from "../../src/formats/table.ts";
import { saved } from "../fixtures/formats.ts";
import { docxOf, paragraphOf, xlsxOf, zipOf } from "../fixtures/office.mjs";
import { read } from "../systems/read.ts";

/** Runs of text, of which every second is in italics. */
const runs = (texts, plain, italic) => texts.map((text, at) => (at % 2 ? italic : plain)(text)).join("");
const excelRuns = (...texts) =>
  runs(
    texts,
    (text) => `<r><rPr><i val="0"/></rPr><t>${text}</t></r>`,
    (text) => `<r><rPr><i/></rPr><t>${text}</t></r>`,
  );
const cell = (...texts) => ({ xml: ` t="inlineStr"><is>${excelRuns(...texts)}</is>` });
const paragraph = (...texts) => `<p>${excelRuns(...texts)}</p>`;
const row = (...cells) => `<tr>${cells.map((one) => `<tc>${one}</tc>`).join("")}</tr>`;
const odsRow = (...cells) =>
  `<table-row>${cells.map((one) => `<table-cell><p>${one}</p></table-cell>`).join("")}</table-row>`;

const TITLE = ["Growing ", "Oryza ", "", "sativa ", "in Mali"];

const FILES = {
  "a plain sheet": xlsxOf({
    A: [
      [cell("Title ", "(in full)"), "Year"],
      [cell(...TITLE), cell("", "1982")],
    ],
  }),
  "a sheet under tags": xlsxOf({
    A: [
      ["A110", "B230"],
      [cell("", "1"), cell(...TITLE)],
    ],
  }),
  "an OpenDocument sheet": zipOf({
    mimetype: "application/vnd.oasis.opendocument.spreadsheet",
    "content.xml": `<document><style name="T1"><text-properties font-style="italic"/></style><table name="A">
      ${odsRow("Title", "Year")}${odsRow('Growing <span style-name="T1">Oryza sativa</span> in Mali', "1982")}</table></document>`,
  }),
  "a worksheet in Word": docxOf(
    paragraph("", "A110", ": 1") + paragraph("", "B230:", ` ${TITLE[0]}`, ...TITLE.slice(1)),
  ),
  "a table in Word": docxOf(
    `<tbl>${row(...["Author", "Title", "Year"].map(paragraphOf))}${row(paragraph("", "Sow, A."), paragraph(...TITLE), paragraphOf("1982"))}</tbl>`,
  ),
  "a worksheet in Rich Text": String.raw`{\rtf1\ansi A110: 1\par B230: Growing {\i Oryza}\i  sativa\i0  in Mali\par}`,
};

test.each(Object.entries(FILES))("italics are kept from %s", async (_, content) => {
  const { json, codes } = await read(content);
  expect([json, codes]).toMatchObject([
    [{ B230: ["Growing Oryza sativa in Mali"], E320: [{ E321: "B230", E322: "<i>Oryza sativa</i>" }] }],
    [],
  ]);
});

test("a title that is all in italics has no emphasis", async () => {
  const { json } = await read(docxOf(paragraphOf("A110: 1") + paragraph("B230: ", "Dry wells", ".")));
  expect([json[0].B230, json[0].E320]).toEqual([["Dry wells."], undefined]);
});

test("italics leave no trace in an export pasted into Word, or in an authority file", async () => {
  const pasted = docxOf(paragraphOf("TY  - BOOK") + paragraph("TI  - Dry ", "wells") + paragraphOf("ER  - "));
  expect((await read(pasted)).json).toMatchObject([{ B230: ["Dry wells"] }]);
  const terms = saved(xlsxOf({ A: [["term"], [cell("wild ", "Oryza")]] }));
  expect((await readTable(terms, { columns: ["term"] }, () => {}))[0].cells.get("term")).toBe("wild Oryza");
});
