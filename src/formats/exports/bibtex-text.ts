import { type EmphasisStyle, emphasisIn, styledStretches } from "../../record/emphasis.ts";
import type { DevsisRecord } from "../../record/record.ts";
import { printedTitle } from "../../record/titles.ts";
import { joined } from "./citation.ts";
import type { Names, Person } from "./names.ts";

/** BibTeX counts a brace even after a backslash, so braces are spelled out too. */
const SPELLED_OUT: Record<string, string> = {
  "\\": "textbackslash",
  "{": "textbraceleft",
  "}": "textbraceright",
  "~": "textasciitilde",
  "^": "textasciicircum",
  "`": "textasciigrave",
};
const EMPHASIS: Record<EmphasisStyle, string> = { i: "textit", sub: "textsubscript", sup: "textsuperscript" };

/** Text that TeX prints as it stands. Letters of any script are left in UTF-8. */
export function tex(text: string): string;
export function tex(text: string | undefined): string | undefined;
export function tex(text: string | undefined): string | undefined {
  return text
    ?.replace(/[\p{Cc}\u2028\u2029]+/gu, " ")
    .replace(/[\\{}~^`&%$#_]/g, (sign) => (SPELLED_OUT[sign] ? `{\\${SPELLED_OUT[sign]}}` : `\\${sign}`))
    .replace(/([-'])(?=\1)/g, "$1{}");
}

/** Braces keep a style from making small letters of the capitals, which in a catalogue's title are all meant. */
const withCapitalsKept = (text: string): string =>
  tex(text).replace(/(?<![\p{L}\p{M}])[\p{L}\p{M}]*\p{Lu}[\p{L}\p{M}]*/gu, "{$&}");

/** A text of a field with its emphasis. `write` gives each stretch of it. */
export function styled(
  record: DevsisRecord,
  tag: string,
  text: string | undefined,
  write = withCapitalsKept,
): string | undefined {
  if (text === undefined) return undefined;
  const printed = printedTitle(text);
  return styledStretches(printed, emphasisIn(record, tag, printed))
    .map((stretch) =>
      stretch.styles.reduceRight((inner, style) => `\\${EMPHASIS[style]}{${inner}}`, write(stretch.text)),
    )
    .join("");
}

function bibtexPerson({ family, suffix, given }: Person): string {
  if (!given) return `{${tex(joined([family, suffix], ", "))}}`;
  const parts = [family, suffix, given].flatMap((part) => tex(part) ?? []);
  return parts.map((part) => (/,|(?:^| )and(?: |$)/i.test(part) ? `{${part}}` : part)).join(", ");
}

/** Persons and bodies as one list. One that is cut short ends in "others". */
export function bibtexNames(lists: Names[], cutShort: boolean): string | undefined {
  const names = lists.flatMap(({ persons, bodies }) => [
    ...persons.map(bibtexPerson),
    ...bodies.map((body) => `{${tex(body)}}`),
  ]);
  return names.length > 0 ? names.concat(cutShort ? "others" : []).join(" and ") : undefined;
}

/** Publishers or places. These fields are lists too, divided at "and", so a name that has the word is braced. */
export function bibtexList(texts: (string | undefined)[]): string {
  const items = [...new Set(texts.flatMap((text) => tex(text) ?? []))];
  return items.map((item) => (/ and /i.test(item) ? `{${item}}` : item)).join(" and ");
}
