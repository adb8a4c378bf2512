// biome-ignore-all lint/suspicious/noControlCharactersInRegex: the marks of binary files have them
// What devindex does not read gets one line: what the file seems to be, and what to make of it instead.
import { Failure } from "../diagnostics/diagnostic.ts";
import type { ZippedKind } from "./archives/zipped-kind.ts";

/** A kind of file that is not read. */
export interface UnreadKind {
  /** As it follows "This seems to be". */
  is: string;
  remedy: string;
  /** Whether such a file, lying in a folder of records, can be skipped with a warning. */
  holdsNoRecords?: boolean;
}

/** The failure for a file of a kind that is not read. */
export class Refusal extends Failure {
  readonly kind: UnreadKind;

  constructor(kind: UnreadKind, file: string) {
    super(`This seems to be ${kind.is}, which is no format that devindex reads.`, kind.remedy, { file });
    this.kind = kind;
  }
}

const AS_TABLE = "Open it in a spreadsheet program, and save it as .xlsx or CSV.";
const AS_WORD = "If it holds worksheets or a table of records, save it as .docx or plain text.";
const FROM_SOURCE = "Export the records from the catalogue or reference manager, as RIS, MARC or CSV.";
const FROM_ENDNOTE = "In EndNote, export the references as XML or RIS.";
const UNPACK = "Unpack it, and name the files or their folder. Zip and gzip files can be given as they are.";

/** Documents that are zip files inside. */
export const UNREAD_ZIPS: Partial<Record<ZippedKind, UnreadKind>> = {
  xlsb: { is: "a binary Excel workbook (.xlsb)", remedy: AS_TABLE },
  pptx: { is: "a PowerPoint presentation", remedy: FROM_SOURCE, holdsNoRecords: true },
  iwork: { is: "a Numbers or Pages document", remedy: "Export it as .xlsx, CSV or .docx." },
  epub: { is: "an electronic book", remedy: FROM_SOURCE, holdsNoRecords: true },
  opendocument: { is: "an OpenDocument text or drawing (.odt)", remedy: AS_WORD },
  enlx: { is: "a compressed EndNote library", remedy: FROM_ENDNOTE },
};

/** Old Office files, and new ones with a password, all start so. */
const OFFICE = /^\xd0\xcf\x11\xe0/;
const SQLITE = /^SQLite format 3/;

/** Kinds of file by how they `start`, what they `have` near the start, and their `name`. The first that fits counts. */
// biome-ignore format: a table reads best a row to a line
const SIGNS: (UnreadKind & { start?: RegExp; have?: RegExp; name?: RegExp })[] = [
  { start: OFFICE, name: /\.(xlsx|docx)$/i, is: "an Office file with a password, or an old one renamed", remedy: "Save it as .xlsx or .docx, without a password." },
  { start: OFFICE, name: /\.do[ct]$/i, is: "an old Word document (.doc)", remedy: AS_WORD },
  { start: OFFICE, name: /\.xl[st]$/i, is: "an old Excel workbook (.xls)", remedy: AS_TABLE },
  { start: OFFICE, is: "an old Excel or Word file", remedy: "Save a workbook as .xlsx or CSV, and a document as .docx." },
  { name: /\.enl[xp]?$/i, is: "an EndNote library", remedy: FROM_ENDNOTE },
  { start: SQLITE, name: /zotero/i, is: "Zotero's own SQLite database", remedy: "In Zotero, export the library as RIS, CSV or Zotero RDF." },
  { start: SQLITE, is: "an SQLite database, such as a reference manager's own", remedy: "Export the records from its program, as RIS, BibTeX or CSV." },
  { start: /^.{4}Standard (Jet|ACE) DB/s, is: "an Access database", remedy: "In Access, export the table or query as .xlsx or CSV." },
  { start: /^[\x02-\x05\x30-\x32\x83\x8b\xf5]/, name: /\.dbf$/i, is: "a dBase table", remedy: AS_TABLE },
  { name: /\.(xrf|fdt|fst|pft|ifp|cnt)$/i, is: "one of the lesser files of a CDS/ISIS database", remedy: "Name the database's .mst file." },
  { start: /^\s*%PDF-/, is: "a PDF", remedy: `${FROM_SOURCE} For a marked galley, use devindex marks.`, holdsNoRecords: true },
  { start: /^\xffWPC/, is: "a WordPerfect document", remedy: AS_WORD },
  { start: /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|RIFF.{4}WEBP)/s, is: "a picture", remedy: FROM_SOURCE, holdsNoRecords: true },
  { start: /^(Rar!\x1a|7z\xbc\xaf|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd)/, is: "a RAR, 7z, bzip2, xz or zstd archive", remedy: UNPACK },
  { start: /^.{257}ustar/s, is: "a tar archive", remedy: UNPACK },
  { start: /^PAR1/, is: "a Parquet table", remedy: "Export it as CSV." },
  { start: /^version https:\/\/git-lfs/, is: "Git's pointer to a large file", remedy: "Download the file itself." },
];

/** The same, by their text. */
// biome-ignore format: a table reads best a row to a line
const TEXT_SIGNS: (UnreadKind & { start: RegExp; have?: RegExp; name?: RegExp })[] = [
  { start: /^\s*</, have: /<(\w+:)?Workbook\s[^>]*urn:schemas-microsoft-com:office/, is: "a workbook in Excel's XML of 2003", remedy: AS_TABLE },
  { start: /^\s*</, have: /<office:document\s/, is: "a flat OpenDocument file", remedy: "Save it as .ods, .xlsx or .docx." },
  { start: /^\s*</, have: /<(html|table)[\s>]/i, name: /\.xlsx?$/i, is: "a web page (HTML) named as a workbook", remedy: AS_TABLE },
  { start: /^\s*(<\?xml[^>]*>\s*)?(<!--[^>]*>\s*)*<(!doctype html|html|head|body|table|div|meta)[\s>]/i, is: "a web page (HTML)", remedy: "Use the site's own export, as RIS, BibTeX, MARC or CSV.", holdsNoRecords: true },
  { start: /^\s*(?:(?:\d{5,9}|\S*10\.\d{4,9}\/[^\s,;]+)\s*\n){5}/, is: "a list of PMIDs or DOIs, without their records", remedy: "Look them up in a reference manager, and export the references as RIS." },
  { start: /^(-- (MySQL|MariaDB|phpMyAdmin)|--\n-- PostgreSQL|(CREATE TABLE|INSERT INTO) )/, is: "a database's SQL dump", remedy: FROM_SOURCE },
];

function fitting(signs: typeof SIGNS, text: string, file: string): UnreadKind | undefined {
  return signs.find(
    ({ start, have, name }) => (start?.test(text) ?? true) && (have?.test(text) ?? true) && (name?.test(file) ?? true),
  );
}

/** The kind of a file that is not read, if its first bytes or its name show it. */
export function unreadKindOfBytes(head: Buffer, file: string): UnreadKind | undefined {
  return fitting(SIGNS, head.toString("latin1"), file);
}

/** The kind of a text file that is not read, if its start shows it. */
export function unreadKindOfText(sample: string, file: string): UnreadKind | undefined {
  return fitting(TEXT_SIGNS, sample, file);
}

const LONGEST_NOTE = 20_000;
const YEAR = /(?<!\d)(1[5-9]|20)\d\d(?!\d)/;
/** A line as tagged formats have them: `TI  - `, `%A `, `=245 `, `B230:`. */
const TAGGED = /^\s*([A-Z][A-Z\d]{1,3}\s*-\s|%\w\s|=?\d{3}\s|[A-Z]\d{3}\b|[@<{])/;

/** Whether a text is in sentences, not columns: it has no tabs between words, and a space after nearly every comma. */
export function isProse(sample: string): boolean {
  const separators = sample.match(/[,;|]/g)?.length ?? 0;
  const unspaced = sample.match(/[,;|](?![”’"]? |\n|\d{3}\b)/g)?.length ?? 0;
  return unspaced * 5 <= separators && !/[^\s.] ?\t+\S/.test(sample);
}

/** What a text in no known format seems to be. Only a short one with hardly a year or a tag is taken for a note. */
export function kindOfOtherText(sample: string): UnreadKind {
  const lines = sample.split("\n").filter((line) => line.trim());
  const remedy = `${FROM_SOURCE} Or type them into a spreadsheet, under heads such as Author, Title and Year. If it is a table already, say --format csv.`;
  if (lines.some((line) => TAGGED.test(line)) || !isProse(sample))
    return {
      is: "text in an unknown layout",
      remedy: `If it is in a known format, name that with --format. ${FROM_SOURCE}`,
    };
  const dated = lines.filter((line) => YEAR.test(line)).length;
  if (dated >= 3 && dated * 4 >= lines.length) return { is: "a list of references set out for reading", remedy };
  return sample.length > LONGEST_NOTE ? { is: "running text", remedy } : { is: "a note", remedy, holdsNoRecords: true };
}

export const UNKNOWN_BYTES: UnreadKind = { is: "a program's own data, not text", remedy: FROM_SOURCE };
