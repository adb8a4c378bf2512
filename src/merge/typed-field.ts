// What an editor types after `amend --set`.
import { fromNotation, occurrencesAt } from "../decisions/field-values.ts";
import { Failure } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { regulariseCodes } from "../formats/devsis/codes.ts";
import { NO_DATA } from "../formats/devsis/notation.ts";
import { assemble } from "../formats/devsis/read.ts";
import { formatDescriptors, parseDescriptors } from "../record/descriptors.ts";
import { FIELD_NAMES, fieldNamed } from "../record/field-names.ts";
import type { DevsisRecord } from "../record/record.ts";
import { withAmendedFields, withFields } from "./change.ts";

const UNSETTABLE: Record<string, [cause: string, remedy: string]> = {
  A100: ["A permanent number never changes.", "To say that two records are one document, use --same-as."],
  A110: ["A record's identifier (A110) never changes.", "To say that two records are one document, use --same-as."],
  A150: ["A150 is for worksheets.", "To delete the record, use --delete."],
};

/** Turns the way that people write a list into the worksheet's. */
function inNotation(tag: string, value: string): string {
  if (value === "") return NO_DATA;
  if ((tag === "B210" || tag === "B310") && !value.includes("##")) return value.replaceAll(";", " ## ");
  if (tag !== "C210" || value.startsWith("/")) return value;
  const descriptors = parseDescriptors(value);
  const isAnyStarred = descriptors.some(({ primary }) => primary);
  return formatDescriptors(descriptors.map((one) => ({ ...one, primary: one.primary || !isAnyStarred }))) ?? NO_DATA;
}

/** A record with one `FIELD=VALUE` set, and the tags of the whole fields concerned. A new year goes into the date too. */
export function withTypedField(record: DevsisRecord, typed: string): { record: DevsisRecord; tags: string[] } {
  const [, name, given] = /^([^=]+)=(.*)$/s.exec(typed) ?? [];
  if (name === undefined)
    throw new Failure(`"${typed}" names no field.`, 'Write the field, "=" and the value: --set "year=1982".');
  const named = fieldNamed(name);
  const tag = named?.field.tag ?? /^D\d{3}$/.exec(name.trim().toUpperCase())?.[0];
  if (!tag) throw new Failure(`There is no field "${name}".`, `Did you mean "${nearest(name, FIELD_NAMES)}"?`);
  if (Object.hasOwn(UNSETTABLE, tag)) throw new Failure(...UNSETTABLE[tag]);

  const value = inNotation(tag, given.replace(/\s+/g, " ").trim());
  const amendment = assemble(
    [
      { tag: "A150", value: "C" },
      { tag: named?.subfield?.tag ?? tag, value },
    ],
    true,
    { source: record.origin.source },
  );
  regulariseCodes(amendment);
  if (named && !named.field.listed && fromNotation(value, tag).length > 1)
    throw new Failure(`${named.field.name} (${tag}) has only one value.`, 'Leave out the "##".');
  const changed = named?.subfield ? withAmendedFields(record, amendment, [tag]) : withFields(record, amendment, [tag]);
  if (occurrencesAt(changed, "B230").length === 0)
    throw new Failure("A record cannot be without a title.", "To take the record out, use --delete.");

  const { year, date } = record;
  if (tag !== "B630" || !year || !changed.year || !date?.includes(year)) return { record: changed, tags: [tag] };
  return { record: { ...changed, date: date.replaceAll(year, changed.year) }, tags: [tag, "B620"] };
}
