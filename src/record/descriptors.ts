/** A term from the thesaurus. Only primary ones reach the indexes. */
export interface Descriptor {
  term: string;
  primary: boolean;
}

/**
 * A slash closes a descriptor only before the end of the list or the slash that opens the next one, so that
 * `/HIV/AIDS/` is one term. Between two terms the manual has a comma, a dash or a space.
 */
const BETWEEN = /\/(\*?)(?:[\s,;.،\-–—]+\/|\/)/;
const DASHES_AND_STOPS = /[\s,;.،\-–—]/;

/** Reads a list of terms between slashes, the primary ones starred; one typed without slashes is split at its commas. */
export function parseDescriptors(text: string | undefined): Descriptor[] {
  if (!text) return [];
  let end = text.length;
  while (end > 0 && DASHES_AND_STOPS.test(text[end - 1])) end--;
  const list = text.slice(0, end).trimStart();
  const descriptors: Descriptor[] = [];
  if (!list.startsWith("/")) {
    for (const part of list.split(/[,;،]/)) add(part, descriptors);
    return descriptors;
  }

  const parts = list
    .slice(1)
    .replace(/\/(\*?)$/, "$1")
    .split(BETWEEN);
  for (let at = 0; at < parts.length; at += 2) add(parts[at] + (parts[at + 1] ?? ""), descriptors);
  return descriptors;
}

function add(text: string, descriptors: Descriptor[]): void {
  const trimmed = text.trim();
  const primary = trimmed.endsWith("*");
  const term = primary ? trimmed.slice(0, -1).trimEnd() : trimmed;
  if (term) descriptors.push({ term, primary });
}

/** Writes descriptors in the manual's notation. */
export function formatDescriptors(descriptors: readonly Descriptor[]): string | undefined {
  if (descriptors.length === 0) return undefined;
  return `${descriptors.map(({ term, primary }) => `/${term}${primary ? "*" : ""}/`).join(", ")}.`;
}

/** The terms that head a record in the subject index. */
export function primaryTerms(text: string | undefined): string[] {
  return parseDescriptors(text)
    .filter(({ primary }) => primary)
    .map(({ term }) => term);
}

const BEFORE_SUBDIVISION = " – ";

/** A term with its qualifiers or subdivisions as one descriptor: `Malaria – diagnosis`. */
export function joinSubdivisions(parts: readonly string[]): string {
  return parts.join(BEFORE_SUBDIVISION);
}

/** The main term of a descriptor, then its qualifiers or subdivisions. */
export function splitSubdivisions(term: string): string[] {
  return term.split(BEFORE_SUBDIVISION);
}
