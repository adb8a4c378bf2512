import { compareText } from "../collections/order.ts";
import type { Place } from "../diagnostics/diagnostic.ts";
import type { Authority } from "./headings.ts";

/** A term, and its language if the thesaurus states one. */
export interface Label {
  text: string;
  language?: string;
}

/** One idea of a thesaurus, whatever it is called in each language. */
export interface Concept {
  place: Place;
  preferred: Label[];
  nonPreferred: Label[];
  /** Forms that lead to the concept and are never printed, such as misspellings. */
  hidden: Label[];
  /** Any term of each related concept. */
  related: string[];
}

const primary = (language: string | undefined): string | undefined => language?.toLowerCase().split("-")[0];

/** A concept's term in a language; failing that, the one without a language, the English one, or any. */
export function termOf({ preferred }: Concept, language: string): string | undefined {
  const among = (wanted: string | undefined): Label | undefined =>
    preferred.find((label) => primary(label.language) === wanted);
  const any = (): Label => preferred.toSorted((a, b) => compareText(a.language ?? "", b.language ?? ""))[0];
  return (among(primary(language)) ?? among(undefined) ?? among("en") ?? any())?.text;
}

/** A concept as an issue in one language sees it. Only non-preferred terms in the heading's language get references. */
export function toAuthority(concept: Concept, language: string): Authority[] {
  const heading = termOf(concept, language);
  if (!heading) return [];
  const own = primary(concept.preferred.find(({ text }) => text === heading)?.language);
  const unmarked = concept.preferred.some((label) => label.language === undefined);
  // A term that states no language is in that of the other terms that state none.
  const isOwn = (label: Label): boolean =>
    label.language === undefined
      ? !unmarked || concept.preferred.some(({ text, language }) => !language && text === heading)
      : primary(label.language) === (own ?? primary(language));
  const texts = (labels: Label[]): string[] => labels.map(({ text }) => text);
  return [
    {
      heading,
      place: concept.place,
      variants: texts(concept.nonPreferred.filter(isOwn)),
      translations: [texts(concept.preferred), texts(concept.nonPreferred.concat(concept.hidden))],
      seeAlso: concept.related,
    },
  ];
}
