// An issue's file ends with a table made from its records, by which a run finds the few of them that it must read.
import { SIGNATURE_VERSION, signDocument } from "../identity/candidates.ts";
import { fromRegister } from "../identity/documents.ts";
import { signAll } from "../identity/signatures.ts";
import { recordKey } from "../record/comparison.ts";
import type { RegisterLine } from "./issue.ts";

/** What a run must know of a line that it does not read, as bits. */
export const STATE = { deleted: 1, hasAccessCode: 2, alwaysNeeded: 4, unnamed: 8 };

/** Each list has an item for each record's line. */
export interface Lookup {
  version: number;
  keys: string[];
  /** 0 for none. */
  numbers: number[];
  /** Places in `sourceNames`; -1 for none. */
  sources: number[];
  sourceNames: string[];
  states: number[];
  /** The rows of identity/signatures.ts, in base 64. */
  signatures: string;
}

/** Whether a record bears on an issue that has nothing else to do with it: it links, is hidden, or is still to be listed. */
function isAlwaysNeeded({ kind, unlisted, record, suppressed, amendments = [] }: RegisterLine): boolean {
  const passesAccessOn = amendments.some(({ fields }) => fields.includes("A190"));
  return Boolean(record.related || suppressed || passesAccessOn || (kind === "noted" && !unlisted));
}

function stateOf(line: RegisterLine): number {
  const { kind, deleted, record } = line;
  return (
    (kind === "deleted" || deleted ? STATE.deleted : 0) |
    (record.access ? STATE.hasAccessCode : 0) |
    (isAlwaysNeeded(line) ? STATE.alwaysNeeded : 0) |
    (record.id ? 0 : STATE.unnamed)
  );
}

export function lookupFor(lines: readonly RegisterLine[]): Lookup {
  const sourceNames = [...new Set(lines.flatMap(({ source }) => source ?? []))];
  const places = new Map(sourceNames.map((name, at) => [name, at]));
  const { rows } = signAll(lines, ({ record, submitted = record, source, sent }, sign) => {
    if (record.id)
      signDocument(fromRegister(recordKey(record), { record, submitted, source, sent, deleted: false }), sign);
  });
  return {
    version: SIGNATURE_VERSION,
    keys: lines.map(({ record }) => recordKey(record)),
    numbers: lines.map(({ number }) => Number(number ?? 0)),
    sources: lines.map(({ source }) => places.get(source as string) ?? -1),
    sourceNames,
    states: lines.map(stateOf),
    signatures: Buffer.from(rows.buffer).toString("base64"),
  };
}

export function signaturesIn({ signatures }: Lookup): Int32Array {
  // The copy starts at a multiple of four bytes, as the decoded bytes need not.
  return new Int32Array(new Uint8Array(Buffer.from(signatures, "base64")).buffer);
}
