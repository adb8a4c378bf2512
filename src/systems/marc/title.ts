import type { SourceField, SourceSubfield } from "../../formats/source-record.ts";
import { withSubfields } from "../rewrite.ts";

const TITLE_TAGS = ["242", "245", "246"];
/** The sign that ISBD puts before other title information, the number of a part, and the name of a part. */
const SIGN_BEFORE: Record<string, string> = { b: " :", n: ".", p: "." };
const ENDS_IN_SIGN = /[:=;.,?!،؛؟/–—-]\s*$/;
const STARTS_WITH_SIGN = /^\s*[:=;,.]/;
const SIGN_AFTER_MEDIUM = /[:=;]\s*$/;

/**
 * A title whose parts are set off from each other. Many catalogues leave the signs out, and others put one after the
 * medium, "[microform] :", which is not printed.
 */
export function withTitlePunctuation(field: SourceField): SourceField {
  if (!TITLE_TAGS.includes(field.tag) || !field.subfields) return field;
  const subfields = field.subfields.map((subfield) => ({ ...subfield }));
  let before: SourceSubfield | undefined;
  for (const subfield of subfields) {
    const { code, value } = subfield;
    const sign = code === "h" ? SIGN_AFTER_MEDIUM.exec(value)?.[0].trim() : undefined;
    if (before && sign && !SIGN_AFTER_MEDIUM.test(before.value)) before.value = `${before.value.trimEnd()} ${sign}`;
    if (!"abnp".includes(code)) continue;
    const isBare = before && !ENDS_IN_SIGN.test(before.value) && !STARTS_WITH_SIGN.test(value);
    if (before && isBare && value.trim()) before.value = before.value.trimEnd() + (SIGN_BEFORE[code] ?? "");
    before = subfield;
  }
  return withSubfields(field, subfields);
}
