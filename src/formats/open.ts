import type { Report } from "../diagnostics/diagnostic.ts";
import { Failure } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { detectEncoding, markedEncoding, wholeCharacters } from "./encodings/detect.ts";
import { decodeText, encodingNamed } from "./encodings/encoding.ts";
import { BINARY_FORMATS, type ReadOptions, TEXT_FORMATS } from "./formats.ts";
import { chunksOf, openInput } from "./input.ts";
import { Reading, type Records } from "./reader.ts";
import type { SourceRecord } from "./source-record.ts";

/** A file whose format and encoding are known. Its records are read as they are asked for. */
export interface OpenFile {
  format: string;
  encoding: string;
  batches: AsyncIterable<SourceRecord[]>;
  /** How many records were lost to damage so far. */
  unreadable(): number;
}

const HEAD = 1 << 16;
const BATCH = 256;

/** The names that `--format` takes. */
const FORMAT_NAMES: readonly string[] = [...TEXT_FORMATS, ...BINARY_FORMATS].map(({ name }) => name);

/** Opens a file of records, or standard input for `-`, detecting whatever the options do not say. */
export async function openFile(path: string, options: ReadOptions, report: Report): Promise<OpenFile> {
  const named = options.format?.toLowerCase();
  if (named && !FORMAT_NAMES.includes(named)) {
    throw new Failure(
      `There is no format "${named}".`,
      `Did you mean "${nearest(named, FORMAT_NAMES)}"? There are: ${FORMAT_NAMES.join(", ")}.`,
    );
  }
  const input = openInput(path);
  const { file } = input;
  const reading = new Reading(file, report);
  const opened = (format: string, encoding: string, records: Records): OpenFile => ({
    format,
    encoding,
    batches: inBatches(records, encoding, reading),
    unreadable: () => reading.lost,
  });
  const empty = new Failure("This file is empty.", "Check that it was saved or copied whole.", { file });
  const head = input.read(0, HEAD);
  if (head.length === 0) throw empty;
  const given = options.encoding ? await encodingNamed(options.encoding) : undefined;

  const binary = BINARY_FORMATS.find((one) => (named ? one.name === named : one.fits(head, file)));
  if (binary) {
    const { records, encoding } = await binary.read(input, reading, options, given);
    return opened(binary.name, encoding, records);
  }

  const marked = markedEncoding(head);
  // A byte-order mark is surer than a flag that was meant for the other files of the run.
  const known = marked && (!given || marked.startsWith("utf")) ? await encodingNamed(marked) : given;
  const [sample] = decodeText([head], known ?? (await encodingNamed("utf-8")));
  if (!sample.trim() && input.size <= HEAD) throw empty;
  // A stray control character in a cell does not make a file binary.
  const isText = (sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0) * 50 < sample.length + 50;
  const format = TEXT_FORMATS.find((one) => (named ? one.name === named : isText && one.fits(sample)));
  // Any text with commas in it could pass for a table.
  if (!named && /\.(?:jsonl?|xml)$/i.test(file) && (format?.name === "csv" || format?.name === "tsv")) {
    const hint = "Remove whatever stands before its first { [ or <. If it is a table, say --format csv.";
    throw new Failure("This file does not start as its name says that it should.", hint, { file, line: 1 });
  }
  if (!format) {
    const hint =
      head.toString("hex", 0, 4) === "d0cf11e0"
        ? "Save it as .xlsx or CSV."
        : `If it holds records, name their format with --format: ${FORMAT_NAMES.join(", ")}.`;
    throw new Failure("This file is in no format that devindex reads.", hint, { file });
  }
  const encoding = known ?? (await detectEncoding(wholeCharacters(chunksOf(input)), reading));
  return opened(
    format.name,
    encoding.name,
    await format.read(decodeText(chunksOf(input), encoding), reading, options, sample),
  );
}

async function* inBatches(records: Records, encoding: string, reading: Reading): AsyncGenerator<SourceRecord[]> {
  let batch: SourceRecord[] = [];
  const isFull = (record: SourceRecord): boolean => {
    reading.holdToLimits(record);
    reportUndecoded(record, encoding, reading);
    return batch.push(record) >= BATCH;
  };
  const take = async (): Promise<SourceRecord[]> => {
    // Reading is synchronous, so Ctrl-C gets its turn here.
    await new Promise(setImmediate);
    const full = batch;
    batch = [];
    return full;
  };
  if (Symbol.iterator in records) {
    for (const record of records) if (isFull(record)) yield take();
  } else {
    for await (const record of records) if (isFull(record)) yield take();
  }
  if (batch.length > 0) yield batch;
}

function reportUndecoded({ fields, line, offset }: SourceRecord, encoding: string, { file, report }: Reading): void {
  const field = fields.find(({ value }) => value.includes("\ufffd"));
  if (!field) return;
  // Nothing is quoted: no profile has said yet whether this record is private.
  const position = field.value.indexOf("\ufffd") + 1;
  report({
    severity: "warning",
    code: "undecodable-text",
    file,
    ...(line === undefined ? { offset } : { line: field.line ?? line }),
    field: field.tag,
    message: `Character ${position} of this field cannot be read as ${encoding}, or was lost before.`,
    hint: "Correct it in the source, or name the right encoding with --encoding.",
  });
}
