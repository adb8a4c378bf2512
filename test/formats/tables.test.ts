import { describe, expect, test } from "vitest";
import { load } from "../../pipeline/stages/load.ts";
import { terminalReport } from "../../src/checks/report.ts";
import { readTable } from "../../src/formats/table.ts";
import { diagnosticFor } from "../../src/record/diagnostics.ts";
import { readSource, saved } from "../fixtures/formats.ts";
import { odsOf, xlsxOf } from "../fixtures/office.mjs";
import { settingsWith } from "../fixtures/volume.ts";

const loaded = (content, settings = {}) => load([saved(content)], settingsWith(settings));
const cellsOf = async (content, key = "value") =>
  (await readSource(saved(content))).records.map(({ fields }) => fields.map((field) => field[key]));
const titlesOf = ({ records }) => records.map(({ titles }) => titles[0]);
const skipped = ({ diagnostics }) =>
  diagnostics.filter(({ code }) => code === "skipped-sheet").map(({ sheet, severity }) => `${sheet} ${severity}`);

const HEADS = ["A110", "B230", "B620"];
const BOOKS = [HEADS, ["1", "Millet in the dry lands", 1980]];

describe.each([
  ["xlsx", xlsxOf],
  ["ods", odsOf],
])("in an %s workbook", (_, workbookOf) => {
  const workbook = workbookOf({
    Notes: [["Typed in March"], ["Checked in April"]],
    Books: BOOKS,
    Codes: [
      ["Code", "Title", "Description"],
      ["010", "Farming", "All of it"],
    ],
    Empty: [],
    More: [
      ["B230", "A110"],
      ["Sorghum", "2"],
    ],
    "(Old)": [HEADS, ["3", "Barley", 1970]],
  });

  test("sheets without records and hidden ones are skipped and named", async () => {
    const read = await loaded(workbook);
    expect(titlesOf(read)).toEqual(["Millet in the dry lands", "Sorghum"]);
    expect(skipped(read)).toEqual(["Notes warning", "Codes warning", "(Old) warning"]);
  });

  test("the sheets that are named are read, and any other with records is reported", async () => {
    const read = await loaded(workbook, { sheets: ["books", "(Old)"] });
    expect([titlesOf(read), skipped(read)]).toEqual([["Millet in the dry lands", "Barley"], ["More warning"]]);
  });

  test("a sheet of records without heads is an error", async () => {
    const read = await loaded(workbookOf({ Books: BOOKS, Rest: [["2", "Sorghum in the hills", 1981]] }));
    expect(skipped(read)).toEqual(["Rest error"]);
  });

  test("a finding names its sheet and row", async () => {
    const { records, diagnostics } = await loaded(workbookOf({ A: BOOKS, B: [HEADS, ["2", "Rye"], ["3", "", 1]] }));
    const later = diagnosticFor(records[1], "warning", "any", { message: "Later.", hint: "" });
    expect(terminalReport([...diagnostics, later])).toMatch(/sheet "B", row 3 .*no title.*sheet "B", row 2 .*Later/s);
  });

  test("a cell beyond the heads is kept", async () => {
    expect(await cellsOf(workbookOf({ A: [HEADS, ["1", "Rye", "1980", "check"]] }), "tag")).toEqual([
      [...HEADS, "column 4"],
    ]);
  });

  test("an authority file is found beside its notes", async () => {
    const file = saved(
      workbookOf({
        About: [
          ["Our list", "1982"],
          ["By", "Awa"],
        ],
        List: [
          ["Name", "Code"],
          ["FAO", "7"],
        ],
      }),
    );
    const rows = await readTable(file, { columns: ["name", "code"] }, () => {});
    expect(rows).toEqual([
      {
        sheet: "List",
        line: 2,
        cells: new Map([
          ["name", "FAO"],
          ["code", "7"],
        ]),
      },
    ]);
  });
});

test("an error in a cell is a finding, and never text", async () => {
  const row = ["1", { xml: ' t="e"><f>NA()</f><v>#N/A</v>' }, { xml: "><f>1+1</f>" }];
  for (const content of [xlsxOf({ A: [HEADS, row] }), "A110;B230;B620\n1;#¡VALOR!;########\n"]) {
    const { records, diagnostics } = await readSource(saved(content));
    expect(records[0].fields).toEqual([{ tag: "A110", value: "1" }]);
    expect(diagnostics).toMatchObject(["B230", "B620"].map((field) => ({ code: "error-cell", line: 2, field })));
  }
});

test.each([
  [{ value: 7427, format: "dd/mm/yyyy" }, "1920-05-01"],
  [{ value: 1, format: "dd/mm/yyyy" }, "1900-01-01"],
  [{ value: -365, format: "dd/mm/yyyy" }, "1898-12-30"],
  [{ value: 30011, format: "mmm\\ yyyy" }, "1982-03"],
  [{ value: 20.1, format: "000.00" }, "020.10"],
  [{ value: 20.125, format: "000.00" }, "20.125"],
  [{ xml: "><v>0.30000000000000004</v>" }, "0.3"],
  [
    {
      xml: ' t="inlineStr"><is><r><t>10</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>6</t></r><r><t> 7</t></r></is>',
    },
    "10⁶ 7",
  ],
])("Excel's cell %j is %s", async (cell, text) => {
  expect(await cellsOf(xlsxOf({ A: [HEADS, ["1", "T", cell]] }))).toEqual([["1", "T", text]]);
});

test("days count from 1904 where the workbook says so", async () => {
  const workbook = xlsxOf({ A: [HEADS, ["1", "T", { value: 366, format: "dd/mm/yyyy" }]] }, { from1904: true });
  expect((await cellsOf(workbook))[0][2]).toBe("1905-01-01");
});

test("a year typed into a cell for dates is a year, and is reported", async () => {
  const { records, diagnostics } = await readSource(
    saved(xlsxOf({ A: [HEADS, ["1", "T", { value: 1982, format: "mmm\\ yyyy" }]] })),
  );
  expect([records[0].fields[2].value, diagnostics]).toMatchObject(["1982", [{ code: "unsure-value", line: 2 }]]);
});

test("a merged cell belongs to each of its rows, and a cell keeps its link and its lines", async () => {
  const workbook = xlsxOf(
    { A: [HEADS, ["1", "One\n two", 1980], ["2", "T"], ["3", "U"]] },
    {
      after: '<mergeCell ref="C2:C3"/><hyperlink ref="B2" r:id="x"/>',
      parts: {
        "xl/worksheets/_rels/0.xml.rels": '<R><Relationship Id="x" Target="https://example.org/?a&amp;b"/></R>',
      },
    },
  );
  expect(await cellsOf(workbook)).toEqual([
    ["1", "One two", "1980"],
    ["2", "T", "1980"],
    ["3", "U"],
  ]);
  expect((await cellsOf(workbook, "attributes"))[0][1]).toEqual({
    lines: "One\ntwo",
    link: "https://example.org/?a&b",
  });
});

test("OpenDocument's repeats, spaces, comments, dates and numbers are read as the sheet shows them", async () => {
  const cell = (attributes, content) => ({ xml: `<table:table-cell ${attributes}>${content}</table:table-cell>` });
  const { records } = await readSource(
    saved(
      odsOf({
        A: [
          HEADS,
          {
            xml: '<table:table-row table:number-rows-repeated="1000"><table:table-cell table:number-columns-repeated="1024"/></table:table-row>',
          },
          [
            cell('office:value="1200"', "<text:p>1,200</text:p>"),
            cell(
              "",
              "<office:annotation><text:p>Check</text:p></office:annotation><text:p>A<text:s/><text:span>b</text:span></text:p>",
            ),
            cell('office:date-value="1920-05-01"', "<text:p>05/01/20</text:p>"),
          ],
          [
            cell('table:number-columns-repeated="2"', "<text:p>x</text:p>"),
            cell('office:date-value="1982-03-01"', "<text:p>mars 1982</text:p>"),
          ],
        ],
      }),
    ),
  );
  expect(records.map(({ line, fields }) => [line, ...fields.map(({ value }) => value)])).toEqual([
    [1002, "1200", "A b", "1920-05-01"],
    [1003, "x", "x", "1982-03"],
  ]);
});

describe("a column", () => {
  const column = (cells) => `A110,B620\n${cells.map((cell, at) => `r${at},${cell}`).join("\n")}`;
  const read = async (cells, key) => (await cellsOf(column(cells), key)).map((row) => row[1]);

  test("settles the order of day and month, however late", async () => {
    expect((await read([...Array(600).fill("03/02/1981"), "25/03/1979"], "day"))[0]).toBe("1981-02-03");
    expect(await read(["3/25/1979", "03/02/1981"], "day")).toEqual(["1979-03-25", "1981-03-02"]);
    expect(await read(["03/02/1981", "04/04/1981"], "day")).toEqual([undefined, "1981-04-04"]);
  });

  test("with years of two digits is read as spreadsheets read it, with one warning", async () => {
    const { records, diagnostics } = await readSource(saved(column(["04/03/29", "25/03/30"])));
    expect(records.map(({ fields }) => fields[1].day)).toEqual(["2029-03-04", "1930-03-25"]);
    expect(diagnostics).toMatchObject([{ code: "unsure-value", line: 2, message: expect.stringContaining("1930") }]);
  });

  test("with both orders is reported", async () => {
    const { diagnostics } = await readSource(saved(column(["25/03/1979", "03/25/1979"])));
    expect(diagnostics).toMatchObject([{ code: "unsure-value", line: 3, field: "B620" }]);
  });

  test("of whole numbers loses its .0, but one of codes does not", async () => {
    expect(await read(["101.0", "n.d.", "102.0"], "value")).toEqual(["101", "n.d.", "102"]);
    expect(await read(["1.0", "2.0", "2.1"], "value")).toEqual(["1.0", "2.0", "2.1"]);
  });
});

describe("the head row", () => {
  const headsOf = async (text) => {
    const { records, diagnostics } = await readSource(saved(text, "a.csv"));
    return [records.map(({ fields }) => fields.map(({ tag }) => tag).join(" ")), diagnostics];
  };

  test("is found under many lines of notes", async () => {
    expect(await headsOf(`${"A note,,\n".repeat(25)}A110,B230,B620\n1,Rye,1980\n`)).toEqual([["A110 B230 B620"], []]);
  });

  test("may have a second row of captions", async () => {
    expect(await headsOf("A110,B230,B210\nPCN,Title,Author\n1,Rye,Ba\n")).toEqual([["A110 B230 B210"], []]);
  });

  test("is not a record that happens to have the name of a field in it", async () => {
    expect(await headsOf("p,q,r,s,t\nx,Title,Author,y,z\n")).toEqual([["p q r s t"], []]);
  });
});
