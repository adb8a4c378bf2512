// An issue's file ends with a table made from its records, by which a run finds the few of them that it must read.
import { SIGNATURE_VERSION, signDocument } from "../identity/candidates.ts";
import { fromRegister } from "../identity/documents.ts";
import { signAll } from "../likeness/signatures.ts";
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
  /** The rows of likeness/signatures.ts. */
  signatures: Int32Array;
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
    signatures: rows,
  };
}

const SIGNATURES_START = ',"signatures":"';

/** A lookup's line of JSON. The signatures come last, in base 64. */
export function lookupLine({ signatures, ...rest }: Lookup): string {
  return JSON.stringify({ lookup: { ...rest, signatures: Buffer.from(signatures.buffer).toString("base64") } });
}

/** Reads such a line. The signatures are most of it, and are taken out first so that they are not copied twice more. */
export function lookupIn(line: Buffer): Lookup | undefined {
  const cut = line.indexOf(SIGNATURES_START);
  const lookup = cut < 0 ? undefined : JSON.parse(`${line.toString("utf8", 0, cut)}}}`).lookup;
  if (lookup?.version !== SIGNATURE_VERSION) return undefined;
  const encoded = line.toString("latin1", cut + SIGNATURES_START.length, line.lastIndexOf('"'));
  const signatures = new Int32Array(Buffer.byteLength(encoded, "base64") / Int32Array.BYTES_PER_ELEMENT);
  Buffer.from(signatures.buffer).write(encoded, "base64");
  return { ...lookup, signatures };
}
