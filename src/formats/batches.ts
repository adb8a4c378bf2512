import type { Reading, Records } from "./reader.ts";
import type { SourceRecord } from "./source-record.ts";

const BATCH = 256;

function reportUndecoded({ fields, sheet, line, offset }: SourceRecord, encoding: string, reading: Reading): void {
  const field = fields.find(({ value }) => value.includes("\ufffd"));
  if (!field) return;
  // Nothing is quoted: no profile has said yet whether this record is private.
  const position = field.value.indexOf("\ufffd") + 1;
  reading.report({
    severity: "warning",
    code: "undecodable-text",
    file: reading.file,
    ...(sheet === undefined ? {} : { sheet }),
    ...(line === undefined ? { offset } : { line: field.line ?? line }),
    field: field.tag,
    message: `Character ${position} of this field cannot be read as ${encoding}, or was lost before.`,
    hint: "Correct it in the source, or name the right encoding with --encoding.",
  });
}

/** A reader's records in batches, each record held to the limits. A new sheet starts a new batch. */
export async function* inBatches(records: Records, encoding: string, reading: Reading): AsyncGenerator<SourceRecord[]> {
  let batch: SourceRecord[] = [];
  for await (const record of records) {
    reading.holdToLimits(record);
    reportUndecoded(record, encoding, reading);
    if (batch.length === BATCH || (batch.length > 0 && record.sheet !== batch[0].sheet)) {
      // Reading is synchronous, so Ctrl-C gets its turn here.
      await new Promise(setImmediate);
      yield batch;
      batch = [];
    }
    batch.push(record);
  }
  if (batch.length > 0) yield batch;
}
