/** Ends a list of authors that the source cut short. It prints, but is nobody's name. */
export const ET_AL = "et al.";

/** What a person in a list of authors may be instead of an author. */
export type PersonRole = "editor" | "compiler";

const MARKS: Record<PersonRole, string> = { editor: "(ed.)", compiler: "(comp.)" };
const MARK = / \((?:([eé]ds?)|comps?)\.?\)$/i;

/** A name with the mark of its role: `Doe, Jane (ed.)`. */
export function withRole(name: string, role: PersonRole): string {
  return `${name} ${MARKS[role]}`;
}

/** Parts a name from the mark of its role. */
export function splitRole(marked: string): { name: string; role?: PersonRole } {
  const found = MARK.exec(marked);
  return found ? { name: marked.slice(0, found.index), role: found[1] ? "editor" : "compiler" } : { name: marked };
}

/** The names in a list of authors, without the marks of roles and of those left unnamed. */
export function namedPersons(authors: readonly string[] = []): string[] {
  return authors.filter((name) => !/^\[?et al\.?\]?$/i.test(name)).map((name) => splitRole(name).name);
}
