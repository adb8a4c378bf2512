import { posix } from "node:path";
import { Failure } from "../../diagnostics/diagnostic.ts";
import { shifted } from "../../values/shifted.ts";
import { Allowance, type Zip } from "../archives/zip.ts";
import { italicIf, settledItalics } from "../office/italics.ts";
import { attributesOf, isSwitchedOn, tokensOf, type XmlToken } from "../office/tokens.ts";
import type { Reading } from "../reader.ts";
import { numberAsShown, numberFormats } from "./number-formats.ts";
import { MOST_COLUMNS, NOT_CALCULATED, type Row, type WorkbookSheet } from "./sheet.ts";

/** What the sheets of a workbook share. */
interface Shared {
  strings: string[];
  /** The number format of each style. */
  formats: string[];
  from1904: boolean;
  allowance: Allowance;
}

const startsOf = (tokens: Iterable<XmlToken>, name: string): Record<string, string | undefined>[] =>
  [...tokens].filter((token) => token.kind === "start" && token.name === name).map(attributesOf);

/** Gathers a string, whose runs may differ in style. */
class RichString {
  #text = "";
  #position: string | undefined;
  #isItalic = false;
  #isPronunciation = false;

  add(token: XmlToken): void {
    const { kind, name } = token;
    if (name === "rPh" && kind !== "text") this.#isPronunciation = kind === "start";
    else if (name === "r" && kind === "end") [this.#position, this.#isItalic] = [undefined, false];
    else if (name === "i" && kind === "start") this.#isItalic = isSwitchedOn(token);
    else if (name === "vertAlign" && kind === "start") this.#position = attributesOf(token).val;
    else if (name === "t" && !this.#isPronunciation && kind === "text")
      this.#text += italicIf(this.#isItalic, shifted(token.text, this.#position));
  }

  /** The text so far, which is then forgotten. Excel writes control characters as _x000D_. */
  take(): string {
    const text = this.#text.replace(/_x([\dA-F]{4})_/g, (_, hex: string) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    );
    this.#text = "";
    return settledItalics(text.replace(/\r\n?/g, "\n"));
  }
}

function* sharedStrings(tokens: Iterable<XmlToken>): Generator<string> {
  const string = new RichString();
  for (const token of tokens) {
    if (token.kind === "end" && token.name === "si") yield string.take();
    else string.add(token);
  }
}

/** The column, from 0, and the row of a reference such as AB12. */
function positionOf(reference = ""): { column: number; line: number } | undefined {
  const [, letters, digits] = /^([A-Z]{1,3})(\d+)$/.exec(reference) ?? [];
  if (!letters) return undefined;
  const number = [...letters].reduce((sum, letter) => sum * 26 + Number.parseInt(letter, 36) - 9, 0);
  return { column: Math.min(number, MOST_COLUMNS) - 1, line: Number(digits) };
}

function setCell({ cells }: Row, column: number, text: string, allowance: Allowance): void {
  // One far cell, or one long string used over and over, takes up far more than its few bytes in the file.
  allowance.spendOnCells(Math.max(0, column - cells.length) + text.length);
  while (cells.length < column) cells.push("");
  cells[column] = text;
}

/** A cell that is merged down over several rows belongs to each of them. */
function fillMerged(rows: Map<number, Row>, range: string, allowance: Allowance): void {
  const [first, last] = range.split(":").map((reference) => positionOf(reference));
  const text = first && rows.get(first.line)?.cells[first.column];
  if (!first || !last || !text) return;
  for (let line = first.line + 1; line <= last.line && rows.has(line); line++)
    setCell(rows.get(line) as Row, first.column, text, allowance);
}

function addLink(row: Row | undefined, column: number, address: string | undefined): void {
  if (!row || !address) return;
  row.links ??= new Map();
  row.links.set(column, address);
}

function rowsOf(tokens: Iterable<XmlToken>, shared: Shared, targets: Map<string | undefined, string>): Row[] {
  const rows = new Map<number, Row>();
  const inline = new RichString();
  let row: Row = { line: 0, cells: [] };
  let cell: { column: number; type?: string; style?: string; formula?: string; value?: string } = { column: -1 };

  const cellText = (): string => {
    const { type = "n", value = "" } = cell;
    if (type === "inlineStr") return inline.take();
    if (cell.formula !== undefined && !value && type !== "str") return NOT_CALCULATED;
    if (type === "s") return value && (shared.strings[Number(value)] ?? "");
    if (type === "b") return value === "1" ? "TRUE" : "FALSE";
    if (type === "d") return value.replace(/T.*/, "");
    return type === "n" ? numberAsShown(value, shared.formats[Number(cell.style)] ?? "", shared.from1904) : value;
  };
  const start = (name: string, { r, t, s, ref, id }: Record<string, string | undefined>): void => {
    if (name === "row") {
      const line = Number(r) || row.line + 1;
      row = rows.get(line) ?? { line, cells: [] };
      cell = { column: -1 };
    } else if (name === "c") {
      cell = { column: positionOf(r)?.column ?? cell.column + 1, type: t, style: s };
    } else if (name === "mergeCell") {
      fillMerged(rows, ref ?? "", shared.allowance);
    } else if (name === "hyperlink") {
      const position = positionOf(ref);
      if (position) addLink(rows.get(position.line), position.column, targets.get(id));
    }
  };

  for (const token of tokens) {
    const { kind, name } = token;
    inline.add(token);
    if (kind === "start") start(name, attributesOf(token));
    else if (kind === "text" && name === "v") cell.value = token.text;
    else if (kind === "text" && name === "f") cell.formula = token.text;
    else if (kind === "end" && name === "c") {
      const text = cellText();
      if (!text) continue;
      setCell(row, cell.column, text, shared.allowance);
      addLink(row, cell.column, /^HYPERLINK\("([^"]+)"[,;)]/i.exec(cell.formula ?? "")?.[1]);
      rows.set(row.line, row);
    }
  }
  return [...rows.values()];
}

/** The sheets of an Excel workbook. */
export function xlsxSheets(zip: Zip, reading: Reading): WorkbookSheet[] {
  const allowance = new Allowance("workbook", reading);
  const tokens = (part: string): Iterable<XmlToken> => tokensOf(zip.get(part)?.unpack(allowance), reading);
  const relationsOf = (part: string): Map<string | undefined, string> => {
    const relations = startsOf(
      tokens(posix.join(posix.dirname(part), "_rels", `${posix.basename(part)}.rels`)),
      "Relationship",
    );
    return new Map(relations.map(({ Id, Target = "" }) => [Id, Target]));
  };
  const folder = zip.has("xl/workbook.xml") ? "/xl" : "/";
  const partAt = (target = ""): string => posix.resolve(folder, target).slice(1);
  const workbook = [...tokens(partAt("workbook.xml"))];
  const targets = relationsOf(partAt("workbook.xml"));
  const stringsPart = partAt(
    [...targets.values()].find((target) => /sharedStrings/i.test(target)) ?? "sharedStrings.xml",
  );
  const shared: Shared = {
    strings: [...sharedStrings(tokens(stringsPart))],
    formats: numberFormats(tokens(partAt("styles.xml"))),
    from1904: /^(1|true)$/.test(startsOf(workbook, "workbookPr")[0]?.date1904 ?? ""),
    allowance,
  };
  return startsOf(workbook, "sheet").map(({ name = "", state = "visible", id }) => {
    const part = partAt(targets.get(id));
    if (!zip.has(part) && state === "visible")
      throw new Failure("This sheet is missing from its workbook.", "Save the workbook again.", {
        file: reading.file,
        sheet: name,
      });
    return { name, hidden: state !== "visible", rows: rowsOf(tokens(part), shared, relationsOf(part)) };
  });
}
