import { MARC_LANGUAGES } from "./marc-languages.ts";

/** The codes of the manual's Annex 3 that mean something else, or nothing, in today's ISO 639. */
const ANNEX_3: Readonly<Record<string, string>> = { be: "bn", ch: "zh", gr: "el", in: "id", sh: "sh", sn: "sl" };

/** Languages whose two-letter ISO 639 code the manual gives to another, and which so need their three letters. */
const DISPLACED: Readonly<Record<string, string>> = { be: "bel", ch: "cha", sn: "sna" };

/** Codes of the CCF's list that MARC has retired, each with the nearest one that it has kept. */
const RETIRED: Readonly<Record<string, string>> = { ajm: "spa", esk: "ypk" };
/** Groups of languages that ICU would take for one of their members. */
const GROUPS = ["esk", "him"];
const UNDETERMINED = "und";

const tags = new Map<string, string | undefined>();
let englishNames: Intl.DisplayNames | undefined;

/**
 * The BCP 47 tag for a language code of a record, in either case: the manual's own first (`Be` is Bengali), then
 * the two- and three-letter codes of ISO 639. Undefined for a code that is none of these.
 */
export function languageTag(code: string): string | undefined {
  if (tags.has(code)) return tags.get(code);
  const lower = code.toLowerCase();
  if (!/^[a-z]{2,3}$/.test(lower)) return undefined;
  const tag = ANNEX_3[lower] ?? currentTag(lower);
  tags.set(code, tag);
  return tag;
}

function currentTag(code: string): string | undefined {
  englishNames ??= new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  const tag = GROUPS.includes(code) ? code : Intl.getCanonicalLocales(code)[0].split("-")[0];
  // ICU has no names for the groups of languages, such as `ber`; the words files have.
  const isKnown = englishNames.of(tag) !== undefined || MARC_LANGUAGES.includes(tag) || tag in RETIRED;
  return isKnown && tag !== UNDETERMINED ? tag : undefined;
}

/** The code to put in a record for an ISO 639 code from another system: `Fr` for `fre`, `Bel` for `be`. */
export function languageCode(iso639: string): string | undefined {
  const lower = iso639.toLowerCase();
  const tag = /^[a-z]{2,3}$/.test(lower) ? currentTag(lower) : undefined;
  if (!tag) return undefined;
  const code = DISPLACED[tag] ?? tag;
  return code[0].toUpperCase() + code.slice(1);
}

let marcCodes: Map<string | undefined, string> | undefined;

/** The three-letter code that MARC has for a BCP 47 tag, if it has one. */
export function marcLanguage(tag: string): string | undefined {
  // Of two codes for one tag, such as `aka` and `twi`, the first is the language itself.
  marcCodes ??= new Map(MARC_LANGUAGES.toReversed().map((code) => [currentTag(code), code]));
  return marcCodes.get(tag) ?? (tag === "sh" ? "hrv" : RETIRED[tag]);
}
