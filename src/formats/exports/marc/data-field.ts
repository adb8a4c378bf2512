import type { RecordFields } from "../../../record/record.ts";
import { inOwnScript } from "../citation.ts";

/** A subfield's code and text. One without text is not written. */
export type MarcSubfield = [code: string, text: string | undefined];

/** A MARC field from 010 on. One that has no lettered subfield is not written. */
export interface DataField {
  tag: string;
  indicators: string;
  subfields: MarcSubfield[];
  /** Its subfields in the original script, which become a linked field 880. */
  original?: MarcSubfield[];
}

export const dataField = (tag: string, indicators: string, ...subfields: MarcSubfield[]): DataField => ({
  tag,
  indicators,
  subfields,
});

/** Gives a field the original script of those subfields that have it. `tags` are their DEVSIS tags, by code. */
export function withOriginal(field: DataField, record: RecordFields, tags: Record<string, string>): DataField {
  const original = field.subfields.map(
    ([code, text]): MarcSubfield => [code, text && inOwnScript(record, tags[code], text)],
  );
  return { ...field, original };
}

/** Subfields with the ISBD sign that comes before each, by code, put at the end of the one before it. */
export function punctuated(subfields: MarcSubfield[], signs: Record<string, string>, finalStop = true): MarcSubfield[] {
  const given = subfields.filter(([, text]) => text);
  const ending = finalStop ? "." : "";
  return given.map(([code, text = ""], at) => {
    const [nextCode] = given[at + 1] ?? [];
    const sign = nextCode ? (signs[nextCode] ?? "") : ending;
    return [code, text.endsWith(sign) ? text : text + sign];
  });
}
