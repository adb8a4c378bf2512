// Adds headings and their variants to an authority file in CSV, and changes no other byte of it.
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import iconv from "iconv-lite";
import { Failure } from "../diagnostics/diagnostic.ts";
import { editFile, type FileEdit, revertEdit } from "../files/edit-file.ts";
import { headingKey } from "../filing/heading-key.ts";
import { BYTE_ORDER_MARK, csvRow } from "../formats/csv-write.ts";
import { partedEncodings } from "../formats/encodings/given.ts";
import { openFile } from "../formats/open.ts";
import { findDelimiter } from "../formats/tables/delimiter.ts";
import { bodyHeading } from "../record/bodies.ts";
import type { Body } from "../record/record.ts";
import { INSTITUTION_COLUMNS } from "./institutions.ts";
import { PERSON_COLUMNS } from "./persons.ts";
import { type AuthorityFile, bareHead, type Columns } from "./rows.ts";
import { THESAURUS_COLUMNS } from "./thesaurus.ts";

/** A heading to establish, and the forms that are to file under it. A person or a term has only a name. */
export interface NewHeading extends Pick<Body, "city" | "country"> {
  name: string;
  variants: string[];
}

const KINDS = {
  persons: { columns: PERSON_COLUMNS, nameColumns: ["name"] },
  institutions: { columns: INSTITUTION_COLUMNS, nameColumns: ["name"] },
  thesaurus: { columns: THESAURUS_COLUMNS, nameColumns: ["term", "en", "fr", "es", "ar"] },
};

/** The setting that names a kind of authority file. */
export type AuthorityKind = keyof typeof KINDS;

/** A row with its cells and its line end as the file has them, quotation marks and all. */
interface TypedRow {
  cells: string[];
  end: string;
}

const REPEAT = " ## ";

function typedRows(text: string, delimiter: string): TypedRow[] {
  const sign = `\\u{${delimiter.codePointAt(0)?.toString(16)}}`;
  const cell = new RegExp(`((?:"[^"]*(?:""[^"]*)*")?[^${sign}\\r\\n]*)(${sign}|\\r\\n?|\\n|$)`, "uy");
  const rows: TypedRow[] = [];
  while (cell.lastIndex < text.length) {
    const row: TypedRow = { cells: [], end: delimiter };
    while (row.end === delimiter) {
      const [, typed, after] = cell.exec(text) as RegExpExecArray;
      row.cells.push(typed);
      row.end = after;
    }
    rows.push(row);
  }
  return rows;
}

const textOf = (typed = ""): string => (/^"(.*)"$/s.exec(typed)?.[1].replaceAll('""', '"') ?? typed).trim();

const typedCell = (text: string): string => csvRow([text]).slice(0, -"\r\n".length);

function columnsIn({ cells }: TypedRow, { known }: Columns): string[] {
  const isHeadOf = (name: string, cell: string): boolean =>
    [name, ...known[name]].map(bareHead).includes(bareHead(cell));
  return cells.map((cell) => Object.keys(known).find((name) => isHeadOf(name, textOf(cell))) ?? "");
}

function withHeadings(text: string, kind: AuthorityKind, headings: NewHeading[], file: string): string {
  const { columns: known, nameColumns } = KINDS[kind];
  const delimiter = findDelimiter(text.replace(/\r\n?/g, "\n"))?.delimiter ?? ",";
  const rows = typedRows(text, delimiter);
  const head = rows.find((row) => columnsIn(row, known).some((name) => nameColumns.includes(name)));
  if (!head) throw new Failure("This file has no row of heads.", `Its first row should be: ${known.usual}.`, { file });
  const columns = columnsIn(head, known);
  const lineEnd = head.end || "\n";
  const get = (row: TypedRow, column: string): string => textOf(row.cells[columns.indexOf(column)]);
  const set = (row: TypedRow, column: string, value: string | undefined): void => {
    if (!value) return;
    if (!columns.includes(column)) {
      columns.push(column);
      for (const other of [head, ...body()]) other.cells.push(other === head ? column : "");
    }
    while (row.cells.length < columns.length) row.cells.push("");
    row.cells[columns.indexOf(column)] = typedCell(value);
  };
  const body = (): TypedRow[] => rows.slice(rows.indexOf(head) + 1).filter(({ cells }) => cells.some(Boolean));

  const byHeading = new Map<string, TypedRow>();
  for (const row of body().toReversed()) {
    const place = { city: get(row, "city"), country: get(row, "country") };
    for (const column of nameColumns) byHeading.set(headingKey(bodyHeading({ name: get(row, column), ...place })), row);
  }
  for (const heading of headings) {
    let row = byHeading.get(headingKey(bodyHeading(heading)));
    if (!row) {
      rows[rows.length - 1].end ||= lineEnd;
      row = { cells: columns.map(() => ""), end: lineEnd };
      rows.push(row);
      set(row, nameColumns[0], heading.name);
      set(row, "city", heading.city);
      set(row, "country", heading.country);
    }
    if (heading.variants.length > 0)
      set(row, "variants", [get(row, "variants") || [], heading.variants].flat().join(REPEAT));
  }
  return rows.map(({ cells, end }) => cells.join(delimiter) + end).join("");
}

async function encodingOf({ file, encoding }: AuthorityFile): Promise<string> {
  const { forAll, forSome } = partedEncodings(encoding);
  const opened = await openFile(file, { onlyTables: true, encoding: forSome, likelyEncoding: forAll }, () => {});
  return opened.encoding;
}

/** Establishes some headings. One that the file has already gets the variants in its own row. */
export async function addHeadings(
  kind: AuthorityKind,
  source: AuthorityFile,
  headings: NewHeading[],
): Promise<FileEdit> {
  const { file } = source;
  const hint = "Save the file as CSV in UTF-8 and name that in the settings, or add the row to it yourself.";
  const refusal = (message: string): Failure => new Failure(message, hint, { file });
  if (![".csv", ".tsv", ".txt"].includes(extname(file).toLowerCase()))
    throw refusal("Rows can be added only to an authority file in CSV.");

  let changed = "";
  const edit = await editFile(file, async (old) => {
    const encoding = old?.length ? await encodingOf(source) : "utf-8";
    if (!iconv.encodingExists(encoding)) throw refusal("This file's encoding cannot be written.");
    const decoded = (bytes: Buffer): string => iconv.decode(bytes, encoding, { stripBOM: false });
    const encoded = (text: string): Buffer => iconv.encode(text, encoding, { addBOM: false });
    const text = old?.length ? decoded(old) : `${BYTE_ORDER_MARK}${KINDS[kind].columns.usual}\r\n`;
    const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    changed = mark + withHeadings(text.slice(mark.length), kind, headings, file);
    const keepsOldBytes = !old?.length || encoded(text).equals(old);
    if (keepsOldBytes && decoded(encoded(changed)) === changed) return encoded(changed);
    throw refusal(`This file's encoding, ${encoding}, lacks some letters of these names.`);
  });

  // An old encoding is told by the file's words, so new ones may have it taken for another.
  const encoding = await encodingOf(source).catch(() => "");
  if (iconv.encodingExists(encoding) && iconv.decode(readFileSync(file), encoding, { stripBOM: false }) === changed)
    return edit;
  await revertEdit(edit);
  throw refusal("With these names in it, this file's encoding could no longer be told.");
}
