import { type RawRecord, subfielded } from "../raw-record.ts";
import type { SourceField, SourceRecord } from "../source-record.ts";
import { declaresUnicodeSubfields, indicatorLengthOf, SUBFIELD_MARK } from "./leader.ts";

/** Tags 001 to 009 have neither indicators nor subfields. */
const isControlField = (tag: string): boolean => /^\d$/.test(tag);

/** Decodes a record's fields, and takes off their indicators and subfields as its leader says. */
export function decodeIso({ fields, leader = "", offset }: RawRecord, decode: (bytes: Buffer) => string): SourceRecord {
  const indicatorLength = indicatorLengthOf(leader);
  const caretIsData = declaresUnicodeSubfields(leader) || fields.some(({ bytes }) => bytes.includes(SUBFIELD_MARK));
  const decoded = fields.map(({ tag, bytes, attributes }): SourceField => {
    const length = isControlField(tag) || bytes[0] === SUBFIELD_MARK ? 0 : indicatorLength;
    const field = subfielded(tag, decode(bytes.subarray(length)), !caretIsData);
    if (length > 0) field.indicators = bytes.toString("latin1", 0, length);
    if (attributes) field.attributes = attributes;
    return field;
  });
  return { fields: decoded, leader, offset };
}
