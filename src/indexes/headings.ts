// The headings that the definitions of indexes are made of.
import { headingKey } from "../filing/heading-key.ts";
import { joinSubdivisions, splitSubdivisions } from "../record/descriptors.ts";
import { titleLanguage } from "../record/language.ts";
import { namedPersons } from "../record/persons.ts";
import type { DevsisRecord } from "../record/record.ts";
import { printedName } from "../record/titles.ts";
import type { Vocabulary } from "../volume/volume.ts";
import type { Heading, HeadingKind } from "./definition.ts";

/** The rank of subheadings that come after those in alphabetical order. */
export const LAST_RANK = 100;

/** A heading for each text that is given. */
export function headingsOf(kind: HeadingKind, tag: string, texts: (string | undefined)[]): Heading[] {
  return texts.flatMap((text) => (text ? { text, kind, tag } : []));
}

/** Each heading with each subheading, or alone if there are none. */
export function subdivided(headings: Heading[], subheadings: Heading[] = []): Heading[][] {
  return headings.flatMap((heading) => extended([heading], subheadings));
}

/** A path with each subheading, or alone if there are none. */
export function extended(path: Heading[], subheadings: Heading[]): Heading[][] {
  return subheadings.length > 0 ? subheadings.map((subheading) => [...path, subheading]) : [path];
}

/** Leads each form that an authority file knows to its accepted heading. */
export function preferring(vocabulary: Vocabulary | undefined): (text: string) => string {
  const preferred = new Map(vocabulary?.preferred);
  if (preferred.size === 0) return (text) => text;
  return (text) => preferred.get(headingKey(text)) ?? preferred.get(headingKey(printedName(text))) ?? text;
}

/** Some texts of a field, and after each its form in its own script if the record has one. */
export function inBothScripts(record: DevsisRecord, tag: string, texts: (string | undefined)[] = []): string[] {
  const given = texts.filter((text) => text !== undefined);
  const twins = record.originalScript?.filter((one) => one.tag === tag);
  if (!twins) return given;
  return given.flatMap((text) => [text, ...twins.flatMap((twin) => (twin.romanized === text && twin.text) || [])]);
}

/** The persons of a field, as authors and editors alike, and in both scripts. "et al." is nobody. */
export function personHeadings(record: DevsisRecord, tag: string, names: string[] | undefined): Heading[] {
  return headingsOf("person", tag, namedPersons(inBothScripts(record, tag, names)));
}

export function titleHeadings(record: DevsisRecord, tag: string, texts: (string | undefined)[] | undefined): Heading[] {
  const titles = inBothScripts(record, tag, texts);
  return titles.map((text) => ({ text, kind: "title", tag, language: titleLanguage(record, text) }));
}

/** A descriptor files under its term, and its subdivisions together make a subheading. */
export function descriptorPath(descriptor: string, tag: string, preferred = (term: string) => term): Heading[] {
  const [term, ...subdivisions] = splitSubdivisions(preferred(descriptor));
  if (subdivisions.length === 0) return [{ text: term, kind: "descriptor", tag }];
  return [
    { text: preferred(term), kind: "descriptor", tag },
    { text: joinSubdivisions(subdivisions), kind: "descriptor", tag, rank: LAST_RANK },
  ];
}
