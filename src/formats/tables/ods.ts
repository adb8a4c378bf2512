import { shifted } from "../../values/shifted.ts";
import { Allowance, type Zip } from "../archives/zip.ts";
import { italicIf, settledItalics } from "../office/italics.ts";
import { attributesOf, tokensOf, without, type XmlToken } from "../office/tokens.ts";
import type { Reading } from "../reader.ts";
import { dateAsShown } from "./number-formats.ts";
import { MOST_COLUMNS, plainNumber, type Row, type WorkbookSheet } from "./sheet.ts";

type Attributes = Record<string, string | undefined>;

/** What a style says that matters to the text. */
interface Style {
  hidden?: boolean;
  position?: string;
  isItalic?: boolean;
}

/** The elements that stand for white space. */
const SPACES = new Map([
  ["s", " "],
  ["tab", "\t"],
  ["line-break", "\n"],
]);

/** Comments, drawings and tracked changes hold paragraphs and cells that are no part of the table. */
const PASSED_OVER = ["annotation", "frame", "custom-shape", "shapes", "tracked-changes", "dde-links"];

/** A cell's value: what it shows, unless that is a number or date in some country's form. */
function cellText(shown: string, { value, "date-value": moment }: Attributes): string {
  const date = /^\d{4}-\d\d-\d\d/.exec(moment ?? "")?.[0];
  if (date) {
    const parts = shown.match(/\d+|\p{L}{3,}/gu)?.length ?? 0;
    const showsYear = shown.includes(date.slice(2, 4));
    return dateAsShown(date, { day: parts > 2 || !showsYear, month: parts > 1 });
  }
  const showsAll = /^\d+(\.\d+)?$/.test(shown) && Number(shown) === Number(value) && !/^[1-9]\d*\.0+$/.test(shown);
  return value === undefined || showsAll || /^(#|Err:)/.test(shown) ? shown : plainNumber(value);
}

/** Builds the sheets from the tokens of a spreadsheet's content. */
class Spreadsheet {
  readonly sheets: WorkbookSheet[] = [];
  readonly #allowance: Allowance;
  readonly #styles = new Map<string | undefined, Style>();
  #style: Style = {};
  #row: Row = { line: 1, cells: [] };
  #rowRepeats = 1;
  #column = 0;
  #cell: Attributes = {};
  #paragraphs: string[] = [];
  #inParagraph = false;
  #span: Style | undefined;
  /** The cells that are merged downward, by column. */
  #merged = new Map<number, { text: string; lastLine: number }>();

  constructor(allowance: Allowance) {
    this.#allowance = allowance;
  }

  start(name: string, attributes: Attributes): void {
    if (name === "style") {
      this.#style = {};
      this.#styles.set(attributes.name, this.#style);
    } else if (name === "table-properties") {
      this.#style.hidden = attributes.display === "false";
    } else if (name === "text-properties") {
      this.#style.isItalic = attributes["font-style"] === "italic";
      const position = attributes["text-position"] ?? "";
      if (/^(super|[1-9])/.test(position)) this.#style.position = "superscript";
      if (/^(sub|-[1-9])/.test(position)) this.#style.position = "subscript";
    } else if (name === "table") {
      const hidden = Boolean(this.#styles.get(attributes["style-name"])?.hidden);
      this.sheets.push({ name: attributes.name ?? "", hidden, rows: [] });
      this.#row = { line: 1, cells: [] };
      this.#merged.clear();
    } else if (name === "table-row") {
      this.#rowRepeats = Number(attributes["number-rows-repeated"]) || 1;
      this.#column = 0;
    } else if (name.endsWith("table-cell")) {
      this.#cell = attributes;
      this.#paragraphs = [];
    } else if (name === "p") {
      this.#paragraphs.push("");
      this.#inParagraph = true;
    } else if (name === "span") {
      this.#span = this.#styles.get(attributes["style-name"]);
    } else if (name === "a" && attributes.href) {
      this.#row.links ??= new Map();
      this.#row.links.set(this.#column, attributes.href);
    } else {
      this.text(SPACES.get(name) ?? "");
    }
  }

  text(text: string): void {
    if (!this.#inParagraph) return;
    this.#paragraphs[this.#paragraphs.length - 1] += italicIf(
      this.#span?.isItalic,
      shifted(text, this.#span?.position),
    );
  }

  end(name: string): void {
    if (name === "p") this.#inParagraph = false;
    else if (name === "span") this.#span = undefined;
    else if (name.endsWith("table-cell")) this.#endCell(name === "covered-table-cell");
    else if (name === "table-row") this.#endRow();
  }

  #endCell(isCovered: boolean): void {
    const text = isCovered ? "" : cellText(settledItalics(this.#paragraphs.join("\n")), this.#cell);
    const spanned = Number(this.#cell["number-rows-spanned"]);
    if (spanned > 1) this.#merged.set(this.#column, { text, lastLine: this.#row.line + spanned - 1 });
    const end = Math.min(this.#column + (Number(this.#cell["number-columns-repeated"]) || 1), MOST_COLUMNS);
    if (text) for (let column = this.#column; column < end; column++) this.#row.cells[column] = text;
    this.#column = end;
  }

  #endRow(): void {
    const { line, cells: filled, links } = this.#row;
    this.#row = { line: line + this.#rowRepeats, cells: [] };
    if (filled.length === 0) return;
    for (const [column, { text, lastLine }] of this.#merged) if (line <= lastLine) filled[column] = text;
    const cells = Array.from(filled, (cell = "") => cell);
    // A few bytes of the file can repeat a row a million times.
    this.#allowance.spendOnCells(cells.reduce((sum, cell) => sum + cell.length + 1, 0) * this.#rowRepeats);
    for (let at = line; at < this.#row.line; at++) this.sheets.at(-1)?.rows.push({ line: at, cells, links });
  }
}

/** The sheets of an OpenDocument spreadsheet. */
export function odsSheets(zip: Zip, reading: Reading): WorkbookSheet[] {
  const allowance = new Allowance("workbook", reading);
  const spreadsheet = new Spreadsheet(allowance);
  const take = (token: XmlToken): void => {
    if (token.kind === "start") spreadsheet.start(token.name, attributesOf(token));
    else if (token.kind === "end") spreadsheet.end(token.name);
    else spreadsheet.text(token.text);
  };
  for (const token of without(PASSED_OVER, tokensOf(zip.get("content.xml")?.unpack(allowance), reading))) take(token);
  return spreadsheet.sheets;
}
