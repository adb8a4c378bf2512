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

/** The terms of a thesaurus in all its languages, each with the headings that it stands for. */
export class Translations {
  readonly terms: PackedGroups;

  constructor(terms = new PackedGroups()) {
    this.terms = terms;
  }

  add({ preferred, nonPreferred, hidden }: Concept, heading: string): void {
    for (const { text } of preferred) this.terms.add(headingKey(text), PREFERRED + heading);
    for (const { text } of nonPreferred.concat(hidden)) this.terms.add(headingKey(text), OTHER + heading);
  }

  /** The headings that have a term as a preferred one or, if none has, as any other. */
  headingsFor(key: string): string[] {
    const marked = this.terms.get(key);
    const asPreferred = marked.filter((heading) => heading.startsWith(PREFERRED));
    return (asPreferred.length > 0 ? asPreferred : marked).map((heading) => heading.slice(PREFERRED.length));
  }
}
