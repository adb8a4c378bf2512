import type { SourceField, SourceSubfield } from "../../formats/source-record.ts";
import { withSubfields } from "../rewrite.ts";

/** Which fields hold a title, the sign that ISBD puts before each of its parts, and which subfield is the medium. */
export interface TitleFields {
  tags: readonly string[];
  signBefore: Record<string, string>;
  medium: string;
}

const ENDS_IN_SIGN = /[:=;.,?!،؛؟/–—-]\s*$/;
const STARTS_WITH_SIGN = /^\s*[:=;,.]/;
const SIGN_AFTER_MEDIUM = /[:=;]\s*$/;

/**
 * A title whose parts are set off from each other. Many catalogues leave the signs out, and others put one after the
 * medium, "[microform] :", which is not printed.
 */
export function withTitlePunctuation(field: SourceField, { tags, signBefore, medium }: TitleFields): SourceField {
  if (!tags.includes(field.tag) || !field.subfields) return field;
  const subfields = field.subfields.map((subfield) => ({ ...subfield }));
  let before: SourceSubfield | undefined;
  for (const subfield of subfields) {
    const { code, value } = subfield;
    const sign = code === medium ? SIGN_AFTER_MEDIUM.exec(value)?.[0].trim() : undefined;
    if (before && sign && !SIGN_AFTER_MEDIUM.test(before.value)) before.value = `${before.value.trimEnd()} ${sign}`;
    if (!Object.hasOwn(signBefore, code) || !value.trim()) continue;
    if (before && !ENDS_IN_SIGN.test(before.value) && !STARTS_WITH_SIGN.test(value)) {
      before.value = before.value.trimEnd() + signBefore[code];
    }
    before = subfield;
  }
  return withSubfields(field, subfields);
}
