import { isCountry, liesWithin, REGIONS } from "../codes/places.ts";
import { addTo } from "../collections/groups.ts";
import { memoised } from "../collections/memoised.ts";
import { Failure, type Place } from "../diagnostics/diagnostic.ts";
import { headingKey } from "../filing/heading-key.ts";
import { NUMBERED_SCHEMES, type NumberedScheme } from "../record/arrangements.ts";
import { parseDescriptors } from "../record/descriptors.ts";
import type { RecordFields } from "../record/record.ts";
import type { Words } from "../words/words.ts";
import { classKeysOf, isNumbered, NOTATIONS } from "./notations.ts";
import { type ClassRange, compareRanges, holdsClass, readRange } from "./ranges.ts";
import { areasOf, collectionsOf, namesInPath, PATH_SIGN, placeCodes, plainLetters } from "./record-values.ts";

const TERM_KINDS = ["local", "collection", "keyword", "place"] as const;
type TermKind = (typeof TERM_KINDS)[number];

const TERMS_OF: Record<TermKind, (record: RecordFields) => string[]> = {
  local: ({ localCategory }) => (localCategory === undefined ? [] : [localCategory]),
  collection: collectionsOf,
  keyword: keywordsOf,
  place: placesOf,
};

const OTHER_NAMES = new Map([
  ["ddc", "dewey"],
  ["descriptor", "keyword"],
  ["group", "collection"],
  ["country", "place"],
  ["region", "place"],
]);

/** What the terms of rules are understood by. */
export interface RuleLanguage {
  /** The languages in which a place may be named. */
  languages?: Words[];
  /** Leads a keyword to the thesaurus's term for it. */
  preferred?: (term: string) => string | undefined;
}

/** Parts `dewey:633` into its kind, under our name for it, and the rest. */
export function partRule(text: string): { kind: string; value: string } {
  const [, typed = "", value = text] = /^([a-z]+)\s*:(.*)$/is.exec(text) ?? [];
  const kind = typed.toLowerCase();
  return { kind: OTHER_NAMES.get(kind) ?? kind, value: value.trim() };
}

/** A collection and those above it, the deepest first. Each may be named by the end of its path, or by more of it. */
function collectionNames(path: string): string[] {
  const names = namesInPath(path);
  return names
    .flatMap((_, at) => Array.from({ length: at + 1 }, (__, start) => names.slice(at - start, at + 1).join(PATH_SIGN)))
    .reverse();
}

/** Rules such as `dewey:633-635` or `keyword:rice`, each of which leads to a heading or a code. */
export class Rules<Target> {
  readonly #ranges = new Map<NumberedScheme, { range: ClassRange; target: Target }[]>();
  readonly #terms = new Map<string, Target[]>();
  readonly #kinds = new Set<string>();
  /** The regions that have rules, a subregion before its continent. */
  readonly #regions: string[] = [];
  readonly #language: RuleLanguage;

  constructor(language: RuleLanguage = {}) {
    this.#language = language;
  }

  /** Adds a rule as an editor types it. One that cannot be understood ends the run. */
  add(rule: string, target: Target, place?: Place): void {
    const { kind, value } = partRule(rule);
    if (isNumbered(kind)) {
      const range = readRange(value, kind);
      const hint = `Write a class or a range from low to high, like ${NOTATIONS[kind].example}, and ## between two rules.`;
      if (!range) throw new Failure(`"${value}" is not a class or a range of ${kind}.`, hint, place);
      addTo(this.#ranges, kind, { range, target });
    } else if (TERM_KINDS.includes(kind as TermKind) && value) {
      for (const term of this.#termsFor(kind as TermKind, value)) addTo(this.#terms, this.#key(kind, term), target);
    } else {
      const kinds = [...NUMBERED_SCHEMES, ...TERM_KINDS].join(", ");
      throw new Failure(`"${rule}" is not a rule.`, `Write kind:value, where the kind is one of ${kinds}.`, place);
    }
    this.#kinds.add(kind);
  }

  /**
   * Where a record's classes, collections, keywords and places lead, in that order. Each of them follows only the
   * narrowest rule that fits it: 633 follows 633-635 and not 630-639, and Kenya follows Kenya and not Africa.
   */
  targetsOf(record: RecordFields): Target[] {
    const targets = [
      ...this.#kindsInUse(NUMBERED_SCHEMES).flatMap((scheme) =>
        classKeysOf(record, scheme).flatMap(this.#narrowest(scheme)),
      ),
      ...this.#kindsInUse(TERM_KINDS).flatMap((kind) =>
        TERMS_OF[kind](record).flatMap((term) => this.#firstFitting(kind, this.#namesOver(kind, term))),
      ),
    ];
    return [...new Set(targets)];
  }

  #kindsInUse<Kind extends string>(kinds: readonly Kind[]): Kind[] {
    return kinds.filter((kind) => this.#kinds.has(kind));
  }

  /** What a rule may call one of a record's terms, the narrowest first. */
  #namesOver(kind: TermKind, term: string): string[] {
    if (kind === "collection") return collectionNames(term);
    if (kind === "keyword") return [this.#language.preferred?.(term) ?? term];
    if (kind === "place") return [term, ...this.#regions.filter((region) => liesWithin(term, region))];
    return [term];
  }

  /** Accents do not count, since many catalogues write their descriptors in capitals without them. */
  #key(kind: string, term: string): string {
    return `${kind}:${plainLetters(headingKey(term))}`;
  }

  #termsFor(kind: TermKind, value: string): string[] {
    if (kind === "collection") return [namesInPath(value.replace(/\s*>\s*/g, PATH_SIGN)).join(PATH_SIGN)];
    if (kind === "keyword") return [this.#language.preferred?.(value) ?? value];
    if (kind === "local") return [value];
    const codes = placeCodes(value, this.#language.languages ?? []);
    for (const code of codes.filter((code) => !isCountry(code))) {
      if (REGIONS.includes(code)) this.#regions.push(code);
      else this.#regions.unshift(code);
    }
    return [...new Set([value, ...codes])];
  }

  #firstFitting(kind: TermKind, terms: string[]): Target[] {
    return terms.map((term) => this.#terms.get(this.#key(kind, term))).find(Boolean) ?? [];
  }

  readonly #narrowest = memoised((scheme: NumberedScheme) =>
    memoised((key: string): Target[] => {
      const fitting = (this.#ranges.get(scheme) ?? []).filter(({ range }) => holdsClass(range, key));
      const narrowest = fitting
        .map(({ range }) => range)
        .sort(compareRanges)
        .at(-1) as ClassRange;
      return fitting.filter(({ range }) => compareRanges(range, narrowest) === 0).map(({ target }) => target);
    }),
  );
}

/** The primary descriptors first. */
function keywordsOf({ descriptors, proposedDescriptors }: RecordFields): string[] {
  const all = [...parseDescriptors(descriptors), ...parseDescriptors(proposedDescriptors)];
  return all.sort((a, b) => Number(b.primary) - Number(a.primary)).map(({ term }) => term);
}

function placesOf(record: RecordFields): string[] {
  return [...areasOf(record), ...parseDescriptors(record.naturalRegions).map(({ term }) => term)];
}
