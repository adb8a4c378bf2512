import type { SourceRecord } from "../formats/source-record.ts";
import { rewrittenField } from "./rewrite.ts";

/** In a row of `<descriptors>` the brackets are no filing form, and stay. */
const FILING_FORM = /(?<!> ?)<([^<>=]{1,40})=[^<>]{1,40}>(?! ?<)/g;

/** CDS/ISIS prints `B<ü=ue>del` as Büdel and files it as Buedel. */
export function withoutFilingForms(record: SourceRecord): SourceRecord {
  const printedForm = (text: string): string => text.replace(FILING_FORM, "$1");
  const fields = record.fields.map((field) => (field.value.includes("=") ? rewrittenField(field, printedForm) : field));
  return { ...record, fields };
}
