import { headingKey } from "../filing/heading-key.ts";
import { readSkosConcepts } from "../formats/rdf/skos.ts";
import { detached } from "../formats/reader.ts";
import { cachedFor } from "./cache.ts";
import { type PackedTranslations, type Thesaurus, Translations, toAuthority } from "./concept.ts";
import type { Authority } from "./headings.ts";

async function readSkos(
  file: string,
  language: string,
): Promise<{ authorities: Authority[]; terms: PackedTranslations }> {
  const place = { file };
  const translations = new Translations();
  const byAddress = new Map<string, { authority: Authority; position: number }>();
  for (const found of await readSkosConcepts(file)) {
    if (found.preferred.length === 0) continue;
    const concept = { ...found, place };
    const { heading, variants } = toAuthority(concept, language);
    const authority: Authority = {
      heading: detached(heading),
      code: found.notations.map(detached)[0],
      place,
      variants: variants.map(detached),
      seeAlso: found.related.map(detached),
    };
    translations.add(concept, authority.heading);
    byAddress.set(found.uri, { authority, position: found.position });
  }

  const authorities = [...byAddress.values()].sort((a, b) => a.position - b.position).map(({ authority }) => authority);
  const terms = new Set(authorities.map(({ heading }) => headingKey(heading)));
  for (const authority of authorities) {
    // Two concepts stay two, even where the term of one is an alternative label of the other.
    authority.variants = authority.variants.filter((variant) => !terms.has(headingKey(variant)));
    authority.seeAlso = authority.seeAlso?.flatMap((address) => byAddress.get(address)?.authority.heading ?? []);
  }
  return { authorities, terms: translations.packed() };
}

/** Reads a thesaurus in SKOS. A large one is parsed once for each language, and then comes from the cache. */
export async function readSkosThesaurus(file: string, language: string): Promise<Thesaurus> {
  const { authorities, terms } = await cachedFor(file, language, () => readSkos(file, language));
  // The cache may have been made under another name for the file.
  const place = { file };
  for (const authority of authorities) authority.place = place;
  return { authorities, translations: new Translations(terms) };
}
