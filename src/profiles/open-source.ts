import type { Report } from "../diagnostics/diagnostic.ts";
import { openFile } from "../formats/open.ts";
import type { SourceRecord } from "../formats/source-record.ts";
import type { ReadSettings } from "../settings/subjects/reading.ts";
import type { Sample } from "./detect.ts";

const SAMPLE_SIZE = 100;

/** An open file whose first records have been read, to tell its profile by. */
export interface SampledFile extends Sample {
  encoding(): string;
  /** Every record, the sampled ones included. */
  batches: AsyncIterable<SourceRecord[]>;
  unreadable(): number;
}

/** Opens a file and looks at its first records. Standard input cannot be read twice, so they are kept. */
export async function openSampled(
  path: string,
  { format, encoding }: ReadSettings,
  report: Report,
): Promise<SampledFile> {
  const opened = await openFile(path, { format, encoding }, report);
  const rest = opened.batches[Symbol.asyncIterator]();
  let first: SourceRecord[] = [];
  while (first.length < SAMPLE_SIZE) {
    const next = await rest.next();
    if (next.done) break;
    first = first.concat(next.value);
  }
  async function* batches(): AsyncGenerator<SourceRecord[]> {
    yield first.splice(0);
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  return {
    file: path === "-" ? "standard input" : path,
    format: opened.format,
    records: first.slice(0, SAMPLE_SIZE),
    encoding: () => opened.encoding,
    batches: batches(),
    unreadable: () => opened.unreadable(),
  };
}
