const NO_FUNDER =
  /^(?:none|no|nil|not applicable|unfunded|self[- ]funded)\.?$|\b(?:no (?:\p{L}+ ){0,2}(?:funding|grants?|support)|not (?:funded|receive))\b/iu;
const SENTENCE = /\b(?:was|were|is|are|has|have|received?|thanks?|acknowledges?)\b/;
const GRANT_NUMBER = /^(?!.*\p{Ll}{3}).*\d{4}/u;

/** What a field of funders holds, if not a name: a statement that there is `none`, or an `other` text. */
export function fundingStatement(text: string): "none" | "other" | undefined {
  if (NO_FUNDER.test(text)) return "none";
  return SENTENCE.test(text) || GRANT_NUMBER.test(text) ? "other" : undefined;
}
