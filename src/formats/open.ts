// From a path to records: folders and wildcards > archives > the kind of file > its encoding > its format's reader.
import { Failure, type Report } from "../diagnostics/diagnostic.ts";
import { type Unpacked, unpacked } from "./archives/unpack.ts";
import { inBatches } from "./batches.ts";
import { encodingOfText, sampleOf } from "./encodings/detect.ts";
import { decodeText } from "./encodings/encoding.ts";
import { encodingGivenFor } from "./encodings/given.ts";
import { asideKind, type FoundFile, findFiles } from "./files.ts";
import type { FormatOptions } from "./format-options.ts";
import { chunksOf, headOf, openInput } from "./input.ts";
import { withItalicMarks, withoutItalics } from "./office/italics.ts";
import { Reading, type Records } from "./reader.ts";
import { binaryFormatOf, checkedFormat, readable, tableFormatOf, textFormatOf } from "./recognise.ts";
import { isProse, kindOfOtherText, Refusal } from "./refusals.ts";
import type { SourceRecord } from "./source-record.ts";
import { TABLE_FORMAT_NAMES } from "./tables/formats.ts";
import { isDevsisHead, ROWS_SEARCHED } from "./tables/heads.ts";

/** A file whose format and encoding are known. Its records are read as they are asked for. */
export interface OpenFile {
  /** Its name in messages: for a file in an archive, `exports.zip/a.ris`. */
  file: string;
  format: string;
  encoding: string;
  /** The records of one batch are all from one sheet. */
  batches: AsyncIterable<SourceRecord[]>;
  /** How many records were lost to damage so far. */
  unreadable(): number;
}

/** Whether a text that has commas is in sentences after all, with no row of heads. */
function isOnlyProse(sample: string, file: string, { isHead = isDevsisHead }: FormatOptions): boolean {
  const isHeadRow = (line: string): boolean => line.split(/[,;|]/).filter((cell) => isHead(cell.trim())).length > 1;
  return !/\.csv$/i.test(file) && isProse(sample) && !sample.split("\n", ROWS_SEARCHED).some(isHeadRow);
}

async function open({ input: packaged, named }: Unpacked, options: FormatOptions, report: Report): Promise<OpenFile> {
  const { file } = packaged;
  const reading = new Reading(file, report);
  const opened = (format: string, encoding: string, records: Records): OpenFile => ({
    file,
    format,
    encoding,
    batches: inBatches(records, encoding, reading),
    unreadable: () => reading.lost,
  });
  const formatName = checkedFormat(options.format);
  const given = await encodingGivenFor(file, options.encoding);
  const empty = new Failure("This file is empty.", "Check that it was saved or copied whole.", { file });
  if (packaged.size === 0) throw empty;
  const input = await readable(packaged, reading);

  const binary = binaryFormatOf(input, formatName);
  if (binary) {
    const { records, encoding } = await binary.read(input, reading, options, given);
    return opened(binary.name, encoding, records);
  }

  const sample = withoutItalics(await sampleOf(input, given));
  if (!sample.trim() && input.size === headOf(input).length) throw empty;
  const format = options.onlyTables ? tableFormatOf(sample, file) : textFormatOf(sample, file, formatName);
  // What the user says of the format of a whole folder does not make records of a note in it.
  const isVouchedFor = options.onlyTables || (formatName !== undefined && named);
  if (!isVouchedFor && (format.name === "csv" || !format.fits(sample)) && isOnlyProse(sample, file, options)) {
    const kind = kindOfOtherText(sample);
    if (formatName === undefined || kind.holdsNoRecords) throw new Refusal(kind, file);
  }
  const encoding = await encodingOfText(input, reading, { given, likely: options.likelyEncoding });
  const texts = decodeText(chunksOf(input), encoding);
  const read = (from: Iterable<string>): Promise<Records> => format.read(from, reading, options, sample);
  if (input === packaged) return opened(format.name, encoding.name, await read(texts));
  // The italics of a word processor's document mean something in what people type, but not in an export pasted there.
  const isTyped = format.name === "worksheet" || TABLE_FORMAT_NAMES.includes(format.name);
  const records = isTyped ? withItalicMarks(await read(texts)) : await read(Array.from(texts, withoutItalics));
  return opened(format.name, encoding.name, records);
}

/** Opens a file, or the files in it if it is an archive. A note or picture that was not named is skipped and reported. */
async function* openEach({ path, named }: FoundFile, options: FormatOptions, report: Report): AsyncGenerator<OpenFile> {
  const skip = (file: string, kind: string): void => {
    const message = `This seems to be ${kind}, and is not read.`;
    const hint = "If it holds records, give it by its own name. If not, move it out of the way.";
    report({ severity: "warning", code: "skipped-file", file, message, hint });
  };
  const isWanted = (file: string): boolean => {
    const kind = asideKind(file);
    if (kind) skip(file, kind);
    return !kind;
  };
  if (!named && !isWanted(path)) return;
  const input = openInput(path);
  for (const one of unpacked({ input, named }, new Reading(input.file, report), isWanted)) {
    try {
      yield await open(one, options, report);
    } catch (error) {
      if (one.named || !(error instanceof Refusal && error.kind.holdsNoRecords)) throw error;
      skip(one.input.file, error.kind.is);
    }
  }
}

function holdsNoFile(place: "folder" | "archive", file: string): Failure {
  return new Failure(`This ${place} holds no file of records.`, "Put the records in it, or name their files.", {
    file,
  });
}

/** Opens in turn every file of records that some paths stand for: files, folders, archives, and `-` for standard input. */
export async function* openFiles(
  paths: readonly string[],
  options: FormatOptions,
  report: Report,
): AsyncGenerator<OpenFile> {
  let count = 0;
  for (const found of findFiles(paths)) {
    const before = count;
    for await (const opened of openEach(found, options, report)) {
      count++;
      yield opened;
    }
    if (found.named && count === before) throw holdsNoFile("archive", found.path);
  }
  if (count === 0 && paths.length > 0) throw holdsNoFile("folder", paths[0]);
}

/** Opens one file of records, detecting whatever the options do not say. Of several in an archive, it opens the first. */
export async function openFile(path: string, options: FormatOptions, report: Report): Promise<OpenFile> {
  let first: OpenFile | undefined;
  for await (const opened of openEach({ path, named: true }, options, report)) {
    first ??= opened;
    if (opened === first) continue;
    const message = `Only one file of an archive is read here, and that is ${first.file}.`;
    const hint = "Unpack the archive, and give this file by its own name.";
    report({ severity: "warning", code: "skipped-file", file: opened.file, message, hint });
  }
  if (!first) throw holdsNoFile("archive", path);
  return first;
}
