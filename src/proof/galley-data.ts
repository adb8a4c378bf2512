import { gunzipSync, gzipSync } from "node:zlib";
import { Failure, type Place } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "../limits.ts";
import type { ChangeCount } from "../record/origin.ts";

/** A record as a galley remembers it. */
export interface GalleyRecord {
  id: string;
  number: string;
  /** The code that it stands under in the main index. */
  heading?: string;
  title: string;
  /** Where it came from, and where each printed field did if that is elsewhere. No path is absolute. */
  place: Place;
  places: Record<string, number | Place>;
  /** The printed fields as the source has them, in the JSON form: what an amendment starts from. */
  fields: Record<string, unknown>;
  /** For a foreign record, the tags of those fields by which an amendment finds it again if its A110 has changed. */
  cited?: string[];
  /** The changes that it had had, which its marks must follow. */
  changesMade?: ChangeCount;
}

/** A stretch of a block's text that is a field's value. An entry number has the tag `#`, and the A110 that it leads to. */
export type Span = [start: number, end: number, tag: string, occurrence: number | string];

/** The text of an entry, a heading or an index line, with a line end between its paragraphs. */
export interface GalleyBlock {
  part: string;
  /** Whether it prints a record, rather than points to records. */
  entry?: true;
  /** The A110s of the records behind it. */
  ids: string[];
  text: string;
  spans: Span[];
  /** For an index line, a digest of its headings and records, which a shift of numbers leaves the same. */
  digest?: string;
}

/**
 * Characters that follow each other on a line: where the first is in its block's text, the edge that it starts from,
 * 1 or -1 for the way they run, and a character for each one's width.
 */
export type Piece = [start: number, x: number, direction: 1 | -1, widths: string];

/** A numbered line: its block, and its top and bottom in points from the foot of the sheet. */
export type GalleyLine = [block: number, top: number, bottom: number, pieces: Piece[]];

/** What a galley carries for `--since` and `marks`. */
export interface GalleyData {
  label?: string;
  date: string;
  centre?: string;
  /** The parts that were composed, whether or not all their blocks were printed. */
  parts: string[];
  records: GalleyRecord[];
  blocks: GalleyBlock[];
  /** The lines of each sheet, from line 1. */
  sheets: GalleyLine[][];
}

/** The name of the file embedded in a galley. */
export const ATTACHMENT = "devindex-galley.jsonl.gz";
const FORMAT = "devindex-galley";
const VERSION = 1;
/** A width is written as the character of this code plus its size in these fractions of a point. */
export const WIDTH = { zero: 35, perPoint: 5 } as const;

/** The failure for a galley whose data or marks are too large. */
export function pastLimit(file?: string): Failure {
  const message = `This is past the limit of ${LIMITS.galley.toLocaleString("en")} bytes that a galley may unpack to.`;
  return new Failure(
    message,
    "Make smaller galleys, with --centre or --parts.",
    file === undefined ? undefined : { file },
  );
}

const PACKED_AT_ONCE = 1 << 20;

/** Galley data as it is written: a line of JSON for the head, then one for each record, block and sheet. */
export class GalleyDataWriter {
  readonly #packed: Buffer[] = [];
  #lines: string[] = [];
  #waiting = 0;
  #size = 0;

  constructor(head: Pick<GalleyData, "label" | "date" | "centre" | "parts">) {
    this.#write({ format: FORMAT, version: VERSION, ...head });
  }

  add(item: { record: GalleyRecord } | { block: GalleyBlock } | { sheet: GalleyLine[] }): void {
    this.#write(item);
  }

  finish(): Buffer {
    this.#pack();
    return Buffer.concat(this.#packed);
  }

  #write(item: object): void {
    const line = `${JSON.stringify(item)}\n`;
    this.#lines.push(line);
    this.#waiting += line.length;
    if (this.#waiting > PACKED_AT_ONCE) this.#pack();
  }

  /** A gzip file may have several members, so the text never has to be held whole. */
  #pack(): void {
    const bytes = Buffer.from(this.#lines.join(""));
    this.#size += bytes.length;
    if (this.#size > LIMITS.galley) throw pastLimit();
    this.#packed.push(gzipSync(bytes, { level: 2 }));
    [this.#lines, this.#waiting] = [[], 0];
  }
}

/** Reads what `GalleyDataWriter` wrote, in this release or an earlier one. */
export function unpackGalleyData(packed: Uint8Array, file: string): GalleyData {
  const damaged = new Failure("The data in this galley is damaged.", "Use another copy, or make the galley again.", {
    file,
  });
  let items: Record<string, never>[];
  try {
    const text = gunzipSync(packed, { maxOutputLength: LIMITS.galley }).toString();
    items = text
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line) ?? {});
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE" ? pastLimit(file) : damaged;
  }
  const [{ format, version, label, date, centre, parts }] = items;
  if (format !== FORMAT || typeof version !== "number") throw damaged;
  if (version > VERSION)
    throw new Failure("This galley was made by a newer devindex.", "Update devindex to read it.", { file });
  const all = (key: string): never[] => items.filter((item) => key in item).map((item) => item[key]);
  const data: GalleyData = {
    label,
    date,
    centre,
    parts,
    records: all("record"),
    blocks: all("block"),
    sheets: all("sheet"),
  };
  const sound =
    Array.isArray(parts) &&
    data.records.every((record) => typeof record?.id === "string" && record.place && record.places && record.fields) &&
    data.blocks.every(
      (block) => typeof block?.text === "string" && Array.isArray(block.ids) && Array.isArray(block.spans),
    ) &&
    data.sheets.every(
      (lines) => Array.isArray(lines) && lines.every((line) => data.blocks[line?.[0]] && Array.isArray(line[3])),
    );
  if (!sound) throw damaged;
  return data;
}
