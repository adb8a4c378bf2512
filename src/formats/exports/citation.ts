import { languageTag } from "../../codes/languages.ts";
import { ROLE } from "../../codes/roles.ts";
import type { Report } from "../../diagnostics/diagnostic.ts";
import { bodyName } from "../../record/bodies.ts";
import { parseDescriptors } from "../../record/descriptors.ts";
import { FIELDS } from "../../record/fields.ts";
import type { Body, DevsisRecord } from "../../record/record.ts";
import { codesIn, textsOf } from "../../record/values.ts";
import { areaName } from "../../words/names.ts";
import type { Words } from "../../words/words.ts";

/** The kinds of document that reference managers tell apart. */
export type Kind = "article" | "chapter" | "paper" | "thesis" | "patent" | "report" | "serial" | "book";

export function kindOf({
  levels,
  hostTitle,
  serialTitle,
  publishers,
  meetings,
  degree,
  patent,
  reportNumbers,
}: DevsisRecord): Kind {
  if (patent) return "patent";
  if (degree) return "thesis";
  const part = levels?.unit ? levels.unit === "A" : Boolean(hostTitle || (serialTitle && !publishers));
  if (part) return !hostTitle && serialTitle ? "article" : meetings ? "paper" : "chapter";
  return levels?.unit === "S" ? "serial" : reportNumbers ? "report" : "book";
}

/** A body by name and sub-body. */
export function fullName(body: Body): string {
  return [bodyName(body), body.subBody].filter(Boolean).join(". ");
}

/** The names of the institutions that have a role. One without a role counts as a corporate author. */
export function inRole({ institutions = [] }: DevsisRecord, role: string): string[] {
  return institutions
    .filter((one) => (one.role ?? ROLE.corporateAuthor) === role)
    .map(fullName)
    .filter(Boolean);
}

/** The volume and the issue in `v.29(20)` or `no.12`; anything else is all volume. */
export function volumeAndIssue(text = ""): { volume?: string; issue?: string } {
  const [, volume, issue] = /^v\.([^()]+)(?:\(([^()]+)\))?$/.exec(text) ?? /^()no\.(.+)$/.exec(text) ?? ["", text];
  return { volume: volume || undefined, issue };
}

/** The pages of a part, as `4-7`, or else the extent of a whole. */
export function pagesOf({ collation }: DevsisRecord): { range?: string; extent?: string } {
  const text = collation?.pagination;
  return text?.startsWith("p.") ? { range: text.slice(2).trim() } : { extent: text?.replace(/^(\d+) ?p\.$/, "$1") };
}

/** The descriptors, then any areas that are not among them. */
export function keywordsOf(record: DevsisRecord, words: Words): string[] {
  const areas = [...(record.primaryAreas ?? []), ...(record.secondaryAreas ?? [])].flatMap(
    (area) => areaName(area, words) ?? [],
  );
  return [...new Set([...parseDescriptors(record.descriptors).map(({ term }) => term), ...areas])];
}

/** The languages of the text as BCP 47 tags. */
export function languagesOf(record: DevsisRecord): string[] {
  return codesIn(record.languages).map((code) => languageTag(code) ?? code);
}

/** Says which of the fields that the records have are not written. `held` are tags; `partly` says what else is lost. */
export function reportLosses(
  records: readonly DevsisRecord[],
  format: string,
  held: string,
  partly: string,
  report: Report,
): void {
  const tags = FIELDS.flatMap((field) =>
    held.includes(field.tag)
      ? []
      : (field.subfields?.some(({ tag }) => held.includes(tag)) ? field.subfields : [field]).map(({ tag }) => tag),
  );
  const lost = tags.filter((tag) => !held.includes(tag) && records.some((record) => textsOf(record, tag).length > 0));
  const local = new Set(records.flatMap(({ extra }) => Object.keys(extra ?? {})));
  const fields = [...lost, ...local].join(", ");
  report({
    severity: "warning",
    code: "not-exported",
    message: `${format} cannot hold ${fields ? `${fields}; nor ` : ""}${partly}.`,
    hint: "To keep everything, convert to json, xml, csv, worksheet or iso2709.",
  });
}
