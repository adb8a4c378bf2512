import { compareText } from "../collections/order.ts";
import { PackedGroups } from "../collections/packed-groups.ts";
import type { Place } from "../diagnostics/diagnostic.ts";
import { headingKey } from "../filing/heading-key.ts";
import type { Label } from "../formats/rdf/skos.ts";
import type { Authority } from "./headings.ts";

/** One idea of a thesaurus, whatever it is called in each language. */
export interface Concept {
  place: Place;
  code?: string;
  preferred: Label[];
  nonPreferred: Label[];
  /** Forms that lead to the concept and are never printed, such as misspellings. */
  hidden: Label[];
  /** Any term of each related concept. */
  related: string[];
}

/** A thesaurus as an issue in one language sees it. */
export interface Thesaurus {
  authorities: Authority[];
  translations: Translations;
}

const mainLanguage = (tag: string | undefined): string | undefined => tag?.toLowerCase().split("-")[0];

/** A concept's term in a language; failing that, the one without a language, the English one, or any. */
function termOf({ preferred }: Concept, language: string): Label {
  const inLanguage = (wanted: string | undefined): Label | undefined =>
    preferred.find((label) => mainLanguage(label.language) === wanted);
  return (
    inLanguage(mainLanguage(language)) ??
    inLanguage(undefined) ??
    inLanguage("en") ??
    preferred.toSorted((a, b) => compareText(a.language ?? "", b.language ?? ""))[0]
  );
}

/** A concept as an issue in one language sees it. Only non-preferred terms in the heading's language get references. */
export function toAuthority(concept: Concept, language: string): Authority {
  const term = termOf(concept, language);
  const unmarked = concept.preferred.filter((label) => label.language === undefined);
  // A term that states no language is in that of the other terms that state none.
  const unmarkedAreOwn = unmarked.length === 0 || unmarked.some(({ text }) => text === term.text);
  const isOwn = (label: Label): boolean =>
    label.language === undefined
      ? unmarkedAreOwn
      : mainLanguage(label.language) === mainLanguage(term.language ?? language);
  return {
    heading: term.text,
    code: concept.code,
    place: concept.place,
    variants: concept.nonPreferred.filter(isOwn).map(({ text }) => text),
    seeAlso: concept.related,
  };
}

const [PREFERRED, OTHER] = ["+", "-"];

/** An issue looks up a few thousand terms, and each look-up unpacks one bucket. */
const BUCKETS = 8192;

/** Translations in a form that can be stored. */
export interface PackedTranslations {
  headings: string[];
  terms: Uint8Array[][];
}

/** The terms of a thesaurus in all its languages, each with the headings that it stands for. */
export class Translations {
  private readonly headings: string[];
  /** Under each term, the places in `headings`, each after the mark of a preferred term or another. */
  private readonly terms: PackedGroups;

  constructor(packed?: PackedTranslations) {
    this.headings = packed?.headings ?? [];
    this.terms = new PackedGroups(packed?.terms ?? BUCKETS);
  }

  add({ preferred, nonPreferred, hidden }: Concept, heading: string): void {
    const place = this.headings.push(heading) - 1;
    for (const { text } of preferred) this.terms.add(headingKey(text), PREFERRED + place);
    for (const { text } of nonPreferred.concat(hidden)) this.terms.add(headingKey(text), OTHER + place);
  }

  /** The headings that have a term as a preferred one or, if none has, as any other. */
  headingsFor(key: string): string[] {
    const marked = this.terms.get(key);
    const asPreferred = marked.filter((place) => place.startsWith(PREFERRED));
    return (asPreferred.length > 0 ? asPreferred : marked).map((place) => this.headings[Number(place.slice(1))]);
  }

  packed(): PackedTranslations {
    return { headings: this.headings, terms: this.terms.packed() };
  }
}
