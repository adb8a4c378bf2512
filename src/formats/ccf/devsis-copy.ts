import { hash } from "node:crypto";
import { lookUp } from "../../record/fields.ts";
import type { Occurrence } from "../../record/values.ts";
import { escapeText } from "../devsis/escapes.ts";
import { isoTag, LOCAL_TAG } from "../devsis/iso-tags.ts";
import { subfieldsOf, type Tagged, taggedFields } from "../devsis/json.ts";
import { type IsoField, SUBFIELD } from "../iso2709/write.ts";
import type { Outgoing } from "../outgoing.ts";
import { plainTag, type RawField } from "../raw-record.ts";
import type { SourceField, SourceRecord } from "../source-record.ts";

/**
 * The CCF has no place for much of a DEVSIS record, so the whole of it follows in local fields of the kind that section
 * 2.7 allows. Subfield 0 has the DEVSIS tag, and 1 to 9 its text or its subfields.
 */
export const COPY = "DEV";

/** Holds a digest of the CCF's own fields, by which to tell whether another system has edited them since. */
const SEAL = "DEW";
const LOCAL = "local";

/** The record as it was read, where its DEVSIS copy is delivered in its place. */
export interface CopiedRecord extends SourceRecord {
  ccf?: SourceRecord;
}

const escaped = (text: string): string => escapeText(text, /[\p{Cc}\p{Cs}]/gu);

function sealOf(fields: readonly { tag: string; text: string }[], status: string): string {
  const own = fields.filter(({ tag }) => tag !== COPY && tag !== SEAL);
  const texts = own.map(({ tag, text }) => plainTag(tag) + text).sort();
  return `00${SUBFIELD}1${hash("sha256", status + texts.join("\x1e")).slice(0, 16)}`;
}

/** One occurrence as the subfields of a copy. A local field's tag may be any text, so it has a subfield of its own. */
function subfieldsOfCopy({ tag, field }: Tagged, occurrence: Occurrence): string[][] {
  if (!field) {
    return [
      ["0", LOCAL],
      ["1", tag],
      ["2", String(occurrence)],
    ];
  }
  if (typeof occurrence === "string") {
    return [
      ["0", tag],
      ["1", occurrence],
    ];
  }
  return [["0", tag], ...subfieldsOf(occurrence, field).map(([own, text]) => [own.slice(-1), text])];
}

/** The local fields to follow the CCF fields of a record with some status. */
export function copyFields(record: Outgoing, ccf: readonly IsoField[], status: string): IsoField[] {
  const copy = taggedFields(record).flatMap((tagged) =>
    tagged.occurrences.map((occurrence): IsoField => {
      const subfields = subfieldsOfCopy(tagged, occurrence).map(([code, text]) => SUBFIELD + code + escaped(text));
      return { tag: COPY, text: `00${subfields.join("")}` };
    }),
  );
  return [...copy, { tag: SEAL, text: sealOf(ccf, status) }];
}

/** Whether a record has a DEVSIS copy that still says what its CCF fields say. */
export function hasTrueCopy(fields: readonly RawField[], status: string): boolean {
  const seal = fields.find(({ tag }) => tag === SEAL);
  if (!seal || !fields.some(({ tag }) => tag === COPY)) return false;
  const texts = fields.map(({ tag, bytes }) => ({ tag, text: bytes.toString("utf8") }));
  return seal.bytes.toString("latin1") === sealOf(texts, status);
}

/** A field of the copy under its DEVSIS tag. */
export function copiedField({ subfields: [tag, ...subfields] = [] }: SourceField): SourceField {
  return { tag: tag?.value ?? COPY, value: subfields.map(({ value }) => value).join(" "), subfields };
}

/** A record's copy, in the form that DEVSIS records have in ISO 2709. */
export function asDevsis(record: SourceRecord): CopiedRecord {
  const fields = record.fields
    .filter(({ tag }) => tag === COPY)
    .map(copiedField)
    .map(({ tag, value, subfields = [] }): SourceField => {
      const field = lookUp(tag)?.field;
      if (field) return { tag: plainTag(isoTag(field)), value, subfields: field.subfields && subfields };
      return { tag: LOCAL_TAG, value, subfields: subfields.map((one, at) => ({ ...one, code: at ? "v" : "t" })) };
    });
  return { fields, offset: record.offset, ccf: record };
}
