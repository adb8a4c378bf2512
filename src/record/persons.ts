/** Ends a list of authors that the source cut short. It prints, but is nobody's name. */
export const ET_AL = "et al.";

/** The names in a list of authors, without the mark of those left unnamed. */
export function namedPersons(authors: readonly string[] = []): string[] {
  return authors.filter((name) => !/^\[?et al\.?\]?$/i.test(name));
}
