import { FIELDS, type Field } from "../../record/fields.ts";

/** The tag under which local fields travel, each with its own tag in subfield t and its text in subfield v. */
export const LOCAL_TAG = "999";

/** A field's tag in ISO 2709, as in the manual's Annex 10, 5(g): B230 is 230, C210 is 021 and D120 is 902. E110 is 911. */
export function isoTag({ tag }: Field): string {
  if (tag[0] === "C") return `0${tag.slice(1, 3)}`;
  if (tag[0] === "E") return `9${tag.slice(1, 3)}`;
  return tag[0] === "D" ? `90${tag[2]}` : tag.slice(1);
}

const byTag = new Map(FIELDS.map((field) => [String(Number(isoTag(field))), field]));

/** The field behind an ISO 2709 tag without its leading zeros. */
export function fieldOfIsoTag(tag: string): Field | undefined {
  return byTag.get(tag);
}
