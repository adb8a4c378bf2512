import { recordFromJson } from "../formats/devsis/json.ts";
import { formatDescriptors, parseDescriptors } from "../record/descriptors.ts";
import { type Field, lookUp } from "../record/fields.ts";
import type { DevsisRecord } from "../record/record.ts";
import { printedTitle, splitUnfiled } from "../record/titles.ts";
import { type Occurrence, occurrencesOf, setOccurrences } from "../record/values.ts";
import { type Edit, edited, editOf } from "./edits.ts";
import type { GalleyData, GalleyRecord } from "./galley-data.ts";
import type { Mark } from "./marks.ts";

const ORIGIN = { source: { file: "", format: "", profile: "", encoding: "" } };
const NOT_AS_PRINTED =
  "the record does not have these words as they are printed: they come from a code or an authority file";

/** The stored text with the edits that were made to its printed form; nothing if the two do not correspond. */
function amendedText(stored: string, printed: string, edits: Edit[], tag: string): string | undefined {
  if (stored === printed) return edited(stored, edits);
  if (tag === "C210") {
    const descriptors = parseDescriptors(stored);
    if (descriptors.filter(({ term }) => term === printed).length !== 1) return undefined;
    const changed = descriptors.map((one) => (one.term === printed ? { ...one, term: edited(printed, edits) } : one));
    return formatDescriptors(changed.filter(({ term }) => term)) ?? "";
  }
  if (printedTitle(stored) === printed) {
    const [title, unfiled] = [edited(printed, edits), splitUnfiled(stored)?.unfiled ?? ""];
    return title.startsWith(unfiled) ? `<${unfiled}>${title.slice(unfiled.length)}` : title;
  }
  // A city is printed with its country's code after it.
  return /^B\d\d2$/.test(tag) && printed.startsWith(stored) && edits.every(({ end }) => end <= stored.length)
    ? edited(stored, edits)
    : undefined;
}

/** Makes the edits to one printed value in a record's fields, or says why it cannot. */
function amendValue(
  fields: Map<Field, Occurrence[]>,
  source: DevsisRecord,
  printed: string,
  edits: Edit[],
): string | undefined {
  const [, , tag, occurrence] = edits[0].span;
  const { field, subfield } = lookUp(tag) ?? {};
  if (tag === "A100" || tag === "A110") return "a record's numbers cannot be amended";
  if (
    edits.some((a) =>
      edits.some(
        (b) =>
          a !== b && (a.start === b.start ? a.end > a.start === b.end > b.start : a.start < b.end && b.start < a.end),
      ),
    )
  )
    return "it overlaps another mark";
  if (!field) return "it is on a local field";
  const occurrences = fields.get(field) ?? [...occurrencesOf(source, field)];
  const current = occurrences[Number(occurrence)];
  const stored = typeof current === "string" ? current : current?.[subfield?.key ?? ""];
  const text = stored ? amendedText(stored, printed, edits, tag) : undefined;
  if (text === undefined) return NOT_AS_PRINTED;
  if (text === "" && tag === "B230" && occurrence === 0) return "it would leave the record without a title";
  occurrences[Number(occurrence)] = typeof current === "string" ? text : { ...current, [subfield?.key ?? ""]: text };
  fields.set(field, occurrences);
  return undefined;
}

function amendmentOf(
  record: GalleyRecord,
  source: DevsisRecord,
  fields: Map<Field, Occurrence[]>,
  signature: Partial<DevsisRecord>,
): DevsisRecord {
  const amendment: DevsisRecord = { id: record.id, status: "C", titles: source.titles, ...signature, origin: ORIGIN };
  const emptied: string[] = [];
  for (const [field, all] of fields) {
    const occurrences = all.filter((one) => Object.values(typeof one === "string" ? [one] : one).some(Boolean));
    if (field.key === "titles") {
      const [existing, amended] = [source.titles ?? [], occurrences as string[]];
      amendment.titles = [
        `Existing: ${existing[0]}`,
        ...existing.slice(1),
        `Amended: ${amended[0]}`,
        ...amended.slice(1),
      ];
      continue;
    }
    setOccurrences(amendment, field, occurrences);
    if (occurrences.length === 0) emptied.push(field.tag);
    else if (!field.repeatable)
      emptied.push(
        ...(field.subfields ?? []).flatMap(({ key, tag }) =>
          (occurrences[0] as Record<string, string>)[key] === "" ? tag : [],
        ),
      );
  }
  return emptied.length > 0 ? { ...amendment, emptied } : amendment;
}

/** The A150 amendments that marks plainly ask for, one to a record, and for each other mark that asks for one, why not. */
export function amendmentsFrom(
  marks: readonly Mark[],
  data: GalleyData,
  date: string,
): { amendments: DevsisRecord[]; used: Set<Mark>; refused: Map<Mark, string> } {
  const refused = new Map<Mark, string>();
  const used = new Set<Mark>();
  const byRecord = new Map<GalleyRecord, Map<Edit["span"], Edit[]>>();
  for (const mark of marks) {
    const edit = editOf(mark, data.blocks[mark.block]);
    if (typeof edit === "string") refused.set(mark, edit);
    if (typeof edit !== "object") continue;
    const bySpan = byRecord.get(mark.records[0]) ?? new Map<Edit["span"], Edit[]>();
    byRecord.set(mark.records[0], bySpan.set(edit.span, [...(bySpan.get(edit.span) ?? []), edit]));
  }

  const amendments = [...byRecord].flatMap(([record, bySpan]) => {
    const source = recordFromJson(record.fields, ORIGIN);
    const fields = new Map<Field, Occurrence[]>();
    const authors = new Set<string>();
    for (const [[start, end], edits] of bySpan) {
      const reason = amendValue(fields, source, data.blocks[edits[0].mark.block].text.slice(start, end), edits);
      for (const { mark } of edits) {
        if (reason) refused.set(mark, reason);
        else used.add(mark);
        if (!reason && mark.author) authors.add(mark.author);
      }
    }
    return fields.size > 0
      ? amendmentOf(record, source, fields, { documentalist: [...authors].join("; ") || undefined, dateChanged: date })
      : [];
  });
  return { amendments, used, refused };
}
