import type { SourceField } from "../../formats/source-record.ts";
import { rewrittenField } from "../rewrite.ts";

/** The control characters of MARC 21 and of UNIMARC, and the signs that German and Italian catalogues type for them. */
const NON_SORT = /[\u0098\u0088]([^\u009c\u0089]{0,80})[\u009c\u0089]|<<([^<>]{1,200})>>|¬([^¬]{1,80})¬/g;
const STRAY_MARK = /[\u0088\u0089\u0098\u009c]/g;
const ANY_MARK = /[\u0088\u0089\u0098\u009c¬]|<</;
/** The space after a mark is not filed either. */
const MARKED_START = new RegExp(`^ ?(?:${NON_SORT.source})( ?)`);

/**
 * A field without its non-sort marks. Where they start a text that is filed, they become the record's own notation
 * for words that print but do not file: `<Das >Wasser`.
 */
export function withFilingBrackets(field: SourceField, isFiled: boolean): SourceField {
  if (!ANY_MARK.test(field.value)) return field;
  return rewrittenField(field, (text, code) => {
    const bracketed = isFiled && code === "a" ? text.replace(MARKED_START, "<$1$2$3$4>") : text;
    return bracketed.replace(NON_SORT, "$1$2$3").replace(STRAY_MARK, "");
  });
}

const FILING_STAR = /(?<=^|[ '’"(])\*(?=[\p{L}\d])/gu;
const BEFORE_FIRST_STAR = /^(\p{L}{1,5}(?:['’] ?| ))\*(?=[\p{L}\d])/u;

/** Italy's SBN puts a star before the words of a title or a body that file: "La *quarta teoria". */
export function withoutFilingStars(field: SourceField): SourceField {
  if (!/^(?:2[02]|4|5|71)/.test(field.tag) || !field.value.includes("*")) return field;
  return rewrittenField(field, (text) => text.replace(BEFORE_FIRST_STAR, "<<$1>>").replace(FILING_STAR, ""));
}
