import { chooseEncoding } from "../encodings/detect.ts";
import { type Encoding, UTF_8 } from "../encodings/encoding.ts";
import { decodeIso } from "../iso2709/decode.ts";
import { SUBFIELD } from "../iso2709/write.ts";
import type { RawRecord } from "../raw-record.ts";
import { Reading } from "../reader.ts";
import type { SourceRecord } from "../source-record.ts";
import { CharacterFault, decodeShifted, hasShifts, type NamedSets, UNICODE } from "./character-sets.ts";
import { asDevsis, COPY, hasTrueCopy } from "./devsis-copy.ts";
import { STATUS_POSITION, Versions } from "./versions.ts";

/** The manual prints the subfield mark as `@`, and a file typed from it may have that very sign. */
function withSubfieldMarks(record: RawRecord): RawRecord {
  if (record.fields.some(({ bytes }) => bytes.includes(SUBFIELD))) return record;
  const marked = (bytes: Buffer): Buffer => {
    const text = bytes.toString("latin1");
    return /^(?:\d\d)?@[A-Z]/.test(text) ? Buffer.from(text.replace(/@(?=[A-Z])/g, SUBFIELD), "latin1") : bytes;
  };
  return { ...record, fields: record.fields.map((field) => ({ ...field, bytes: marked(field.bytes) })) };
}

/** How a record says that it is coded: in Unicode, in the sets of its field 030, or not at all. */
function codingOf({ fields }: RawRecord, given: boolean): typeof UNICODE | NamedSets | undefined {
  const subfields = fields.find(({ tag }) => tag === "30")?.bytes.toString("latin1") ?? "";
  const pairs = subfields
    .split(SUBFIELD)
    .slice(1)
    .map((one) => [one.slice(0, 1).toUpperCase(), one.slice(1).trim()]);
  if (pairs.some(([, number]) => number === UNICODE)) return UNICODE;
  const namesSets = pairs.some(([code, number]) => /[A-E]/.test(code) && !/^[12]?$/.test(number));
  const shifted = (namesSets && !given) || fields.some(({ bytes }) => hasShifts(bytes));
  return shifted ? Object.fromEntries(pairs) : undefined;
}

/**
 * Reads the records of a file in the Common Communication Format. A first, silent reading finds what concerns the
 * whole file: the records that replace others, and the encoding of those that name none.
 */
export async function readCcf(
  raw: (reading: Reading) => Iterable<RawRecord>,
  reading: Reading,
  given?: Encoding,
): Promise<{ records: Iterable<SourceRecord>; encoding: string }> {
  function* all(own: Reading): Generator<RawRecord> {
    for (const record of raw(own)) yield withSubfieldMarks(record);
  }
  const silent = (): Iterable<RawRecord> => all(new Reading(reading.file, () => {}));
  const versions = new Versions();
  let [anyCopied, anyShifted] = [false, false];
  /** The place of the first record that has no true copy. */
  let uncopied: number | undefined;
  for (const record of silent()) {
    versions.note(record);
    if (uncopied === undefined && !hasTrueCopy(record.fields, record.leader?.[STATUS_POSITION] ?? ""))
      uncopied = record.offset;
    anyCopied ||= record.fields.some(({ tag }) => tag === COPY);
    anyShifted ||= typeof codingOf(record, given !== undefined) === "object";
  }
  const allCopied = uncopied === undefined;
  if (anyCopied && !allCopied) {
    reading.repair(
      { offset: uncopied },
      "This record was edited or added since devindex wrote the file, so all its records are read from their CCF fields.",
      "Proofread them: the CCF holds less detail than DEVSIS. Keep edited records in a file of their own.",
    );
  }
  function* undeclared(): Generator<Buffer> {
    for (const record of silent()) if (!codingOf(record, false)) for (const { bytes } of record.fields) yield bytes;
  }
  const encoding = allCopied ? UTF_8 : await chooseEncoding(undeclared(), reading, { given });

  function* records(): Generator<SourceRecord> {
    for (const record of all(reading)) {
      const { inForce, leader, replaced } = versions.resolve(record);
      const coding = codingOf(inForce, given !== undefined);
      const unshifted = coding === UNICODE ? UTF_8 : encoding;
      const decode = (bytes: Buffer): string =>
        typeof coding === "object" ? decodeShifted(bytes, coding) : unshifted.decode(bytes);
      try {
        const decoded = { ...decodeIso(inForce, decode), leader, offset: record.offset };
        if (replaced) decoded.fields.push({ tag: "replaced", value: "yes" });
        yield allCopied ? asDevsis(decoded) : decoded;
      } catch (fault) {
        if (!(fault instanceof CharacterFault)) throw fault;
        const id = record.fields.find(({ tag }) => tag === "1")?.bytes.toString("latin1", 0, 40);
        reading.lose(
          { offset: record.offset },
          `The CCF record${id ? ` ${id}` : ""} is left out. ${fault.message}`,
          "Export it in the sets 2, 37, 53, 54 and 55, or in UTF-8. If it is in a code page, name that with --encoding.",
        );
      }
    }
  }
  return { records: records(), encoding: anyShifted ? "iso-2022" : encoding.name };
}
