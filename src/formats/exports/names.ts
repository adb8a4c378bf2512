import { ROLE } from "../../codes/roles.ts";
import { bodyName } from "../../record/bodies.ts";
import { namedPersons, type PersonRole, splitRole } from "../../record/persons.ts";
import type { Body, Institution, RecordFields } from "../../record/record.ts";
import { printedName } from "../../record/titles.ts";

/** A person's name in the parts that other formats keep apart. */
export interface Person {
  /** As the record has it, without the mark of a role. */
  heading: string;
  /** The whole of a name that has no comma. */
  family: string;
  given?: string;
  suffix?: string;
  /** What tells namesakes apart: the forenames behind initials, and the years of life. */
  fuller?: string;
  dates?: string;
  role?: PersonRole;
}

/** After a comma or in parentheses: `1920-1980`, `1931-`, `b. 1902`. */
const LIFE_DATES = /(?:, \(?| \()((?:(?:b|d|fl|ca|n|m)\. ?|active |approximately |-)?\d{3,4}\??(?:-.{0,20}?)?)\)?\.?$/;
const FULLER_FORM = / \(([^()]+)\)$/;
const SUFFIX = /,? (Jr\.?|Sr\.?|II|III|IV)$/;

function personOf(marked: string): Person {
  const { name: heading, role } = splitRole(marked);
  let rest = printedName(heading);
  const take = (ending: RegExp): string | undefined => {
    const found = ending.exec(rest);
    rest = rest.slice(0, found?.index);
    return found?.[1];
  };
  const dates = take(LIFE_DATES);
  const fuller = rest.includes(",") ? take(FULLER_FORM) : undefined;
  const generation = rest.includes(",") ? take(SUFFIX) : undefined;
  const [family, given, ...additions] = rest.split(/[,،] ?/);
  const suffix = [...additions, generation].filter(Boolean).join(", ") || undefined;
  return { heading, family, given: given || undefined, suffix, fuller, dates, role };
}

const isSomebody = (name: string): boolean => namedPersons([name]).length > 0;

/** The persons in a list of authors. "et al." is none. */
export function personsIn(names: readonly string[] = []): Person[] {
  return names.filter(isSomebody).map(personOf);
}

/** Whether a list of authors leaves some unnamed. */
export function isCutShort(names: readonly string[] = []): boolean {
  return !names.every(isSomebody);
}

/** `Harris, F.S., Jr.` */
export function invertedName({ family, given, suffix }: Person): string {
  return [family, given, suffix].filter(Boolean).join(", ");
}

/** A body by name and sub-body. */
export function fullName(body: Body): string {
  return printedName([bodyName(body), body.subBody].filter(Boolean).join(". ").replaceAll(".. ", ". "));
}

/**
 * A body's role. One that has none is the author, unless a person is: a catalogue may name an owner, a sponsor or a
 * publisher without saying so.
 */
export function roleOf({ role }: Institution, { authors }: RecordFields): string | undefined {
  return role?.toUpperCase() ?? (authors ? undefined : ROLE.corporateAuthor);
}

/** The names of the institutions that have a role or, without `role`, of those whose role is not known. */
export function inRole(record: RecordFields, role: string | undefined): string[] {
  return (record.institutions ?? [])
    .filter((one) => roleOf(one, record) === role)
    .map(fullName)
    .filter(Boolean);
}

/** Those who stand in one place of a citation. */
export interface Names {
  persons: Person[];
  bodies: string[];
}

/** Whom a citation names: the document's authors and editors, and those of the book that it is in. `others` have no known role. */
export function creditsOf(record: RecordFields): Record<"authors" | "editors" | "ofHost" | "others", Names> {
  const persons = personsIn(record.authors);
  const bodies = [...inRole(record, ROLE.corporateAuthor), ...inRole(record, ROLE.patentHolder)];
  // The editor of a part would be taken for that of the book or the periodical that it is in.
  const isOfPart = record.levels?.unit === "A" || /article|chapter/.test(record.documentType ?? "");
  const isEditor = ({ role }: Person): boolean => role !== undefined && !isOfPart;
  return {
    authors: { persons: persons.filter((person) => !isEditor(person)), bodies },
    editors: { persons: persons.filter(isEditor), bodies: [] },
    others: { persons: [], bodies: inRole(record, undefined) },
    ofHost: { persons: personsIn(record.hostAuthors), bodies: (record.hostInstitutions ?? []).map(fullName) },
  };
}
