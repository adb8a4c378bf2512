import { memoised } from "../collections/memoised.ts";
import { hasBodyWord } from "./name-signs.ts";

const NO_FUNDER =
  /^(?:none|no|nil|not applicable|unfunded|self[- ]funded)\.?$|\b(?:no (?:\p{L}+ ){0,2}(?:funding|grants?|support)|not (?:funded|receive))\b/iu;
const SENTENCE = /\b(?:was|were|is|are|has|have|received?|thanks?|acknowledges?)\b/;
const GRANT_NUMBER = /^(?!.*\p{Ll}{3}).*\d{4}/u;

/** What a field of funders holds, if not a name: a statement that there is `none`, or an `other` text. */
export const fundingStatement = memoised((text: string): "none" | "other" | undefined => {
  if (NO_FUNDER.test(text)) return "none";
  return SENTENCE.test(text) || GRANT_NUMBER.test(text) ? "other" : undefined;
});

const JOINT = /(?<=\p{Ll}{3}|\p{Lu}{2}|\))(?=\p{Lu}\p{Ll}{2})/gu;
/** Model-made: words with which Web of Science's standard names often start. */
const STARTS_STANDARD_NAME =
  /^(?:Australian|Canadian|Chinese|European|French|German|Spanish|Swedish|Swiss|National|United|Ministry|Junta|Instituto) /;
/** So much text after a joint is another name, and not the rest of one such as GlaxoSmithKline. */
const LENGTH_OF_NAME = 25;

/** A funder without the standard names that Web of Science's exports of about 2020 run on after it, with no space. */
export function withoutRunOnNames(text: string): string {
  for (const { index } of text.matchAll(JOINT)) {
    const [name, rest] = [text.slice(0, index), text.slice(index)];
    const endsAsBody = name.includes(" ") && hasBodyWord(name.slice(name.lastIndexOf(" ") + 1));
    const startsName = rest.startsWith(name) || STARTS_STANDARD_NAME.test(rest);
    const isLong = rest.length >= LENGTH_OF_NAME && / |\p{Lu}{3}/u.test(name) && /^\p{Lu}\p{Ll}+,? /u.test(rest);
    if (endsAsBody || startsName || isLong) return name;
  }
  return text.replace(/:$/, "");
}
