import { isCountry, liesWithin, REGIONS, regionOf } from "../codes/places.ts";
import { ROLES } from "../codes/roles.ts";
import { memoised } from "../collections/memoised.ts";
import { bodyHeading, bodyName } from "../record/bodies.ts";
import { primaryTerms } from "../record/descriptors.ts";
import type { Area, Body, DevsisRecord, Institution } from "../record/record.ts";
import type { IndexSettings } from "../settings/subjects/indexes.ts";
import { directionOf } from "../typeset/bidi.ts";
import { sharedNames } from "../values/addresses/shared-names.ts";
import type { CrossReference, Volume } from "../volume/volume.ts";
import { areaName, placeName, roleName } from "../words/names.ts";
import type { Words } from "../words/words.ts";
import type { Heading, IndexDefinition } from "./definition.ts";
import {
  descriptorPath,
  extended,
  inBothScripts,
  LAST_RANK,
  personHeadings,
  preferring,
  subdivided,
} from "./headings.ts";

/** What the definitions of a volume's indexes draw on. */
export interface IndexContext {
  volume: Volume;
  words: Words;
  groupByRegion: boolean;
  subjectTitles?: IndexSettings["subjectTitles"];
}

/** The authors of documents, and under a subheading those of the books and collections that contain them. */
export function authorIndex({ volume, words }: IndexContext): IndexDefinition {
  const persons = volume.vocabularies?.persons;
  const accepted = preferring(persons);
  const named = (record: DevsisRecord, tag: string, names?: string[]): Heading[] =>
    personHeadings(record, tag, names).map((heading) => ({ ...heading, text: accepted(heading.text) }));
  const host: Heading = { text: words.labels.hostAuthor, kind: "role" };
  return {
    name: "author",
    references: { kind: "person", list: persons?.references ?? [] },
    paths: ({ record }) => [
      ...subdivided(named(record, "B210", record.authors)),
      ...subdivided(named(record, "B310", record.hostAuthors), [host]),
    ],
  };
}

/** Institutions by name and place, then sub-body, then role. */
export function institutionIndex({ volume, words }: IndexContext): IndexDefinition {
  const institutions = volume.vocabularies?.institutions;
  const established = preferring(institutions);
  const shared = sharedNames(volume.entries.map(({ record }) => record));
  const headingOf = (body: Body): string => {
    const [own, accepted] = [bodyHeading(body), established(bodyHeading(body))];
    return accepted === own ? established(bodyHeading(shared(body))) : accepted;
  };
  const path = (body: Body, tag: string, role: Heading[]): Heading[][] => {
    const name = bodyName(body) ? headingOf(body) : body.subBody;
    if (!name) return [];
    const subBody = body.subBody && name !== body.subBody ? [body.subBody] : [];
    const subheadings = subBody.map((text): Heading => ({ text, kind: "subBody", tag, rank: LAST_RANK }));
    return [[{ text: name, kind: "body", tag }, ...subheadings, ...role]];
  };
  const roleOf = (one: Institution): Heading[] => {
    const text = roleName(one, words);
    return text ? [{ text, kind: "role", rank: ROLES.indexOf(one.role?.toUpperCase() ?? "") }] : [];
  };
  const host: Heading[] = [{ text: words.labels.hostInstitution, kind: "role", rank: ROLES.length }];
  return {
    name: "institution",
    references: { kind: "body", list: institutions?.references ?? [] },
    paths: ({ record }) => [
      ...withTwins(record, "B22", record.institutions).flatMap((one) => path(one, "B220", roleOf(one))),
      ...withTwins(record, "B32", record.hostInstitutions).flatMap((one) => path(one, "B320", host)),
    ],
  };
}

/** Some bodies, and after each the same in its own script if the record names it so. `stem` starts its subfields' tags. */
function withTwins<One extends Body>(record: DevsisRecord, stem: string, bodies: One[] = []): One[] {
  if (!record.originalScript) return bodies;
  return bodies.flatMap((body) => {
    const [, name] = inBothScripts(record, `${stem}1`, [body.name]);
    const [, city = body.city] = inBothScripts(record, `${stem}2`, [body.city]);
    const [, subBody = body.subBody] = inBothScripts(record, `${stem}5`, [body.subBody]);
    return name ? [body, { ...body, name, city, subBody }] : [body];
  });
}

/**
 * The primary descriptors of a record, each as its term and any subdivision. Its form in its own script is indexed too
 * where that is the script, since the entry then prints it.
 */
function descriptorPaths(volume: Volume, { direction }: Words): (record: DevsisRecord) => Heading[][] {
  const preferred = preferring(volume.vocabularies?.descriptors);
  const pathOf = memoised((form: string) => descriptorPath(form, "C210", preferred));
  return (record) => {
    const terms = primaryTerms(record.descriptors);
    if (!record.originalScript) return terms.map(pathOf);
    const isIndexed = (form: string): boolean => terms.includes(form) || directionOf(form) === direction;
    const forms = inBothScripts(record, "C210", terms).filter(isIndexed);
    return forms.map(pathOf);
  };
}

/**
 * An archive with 120 subjects and 40 places would fill a hundred pages, and hardly treats each subject in each place.
 * Past this many pairs a record stands once under each heading, with no subheading.
 */
const MOST_PAIRS = 250;

function hasTooManyPairs({ primaryAreas = [] }: DevsisRecord, descriptors: Heading[][]): boolean {
  return descriptors.length * primaryAreas.length > MOST_PAIRS;
}

function placeHeading(area: Area, tag: string, words: Words): Heading[] {
  const text = areaName(area, words);
  return text ? [{ text, kind: "place", tag }] : [];
}

/** A place may be a descriptor too, as in "Chicago (Ill.) – History". It does not subdivide itself. */
function withoutRepeatedHeading(path: Heading[]): Heading[] {
  return path.filter(({ text }, at) => at === 0 || text !== path[0].text);
}

/** Primary descriptors, subdivided by primary area, with the title of each record. */
export function subjectIndex({ volume, words, subjectTitles = "full" }: IndexContext): IndexDefinition {
  const descriptors = descriptorPaths(volume, words);
  return {
    name: "subject",
    titles: subjectTitles === "none" ? undefined : subjectTitles,
    references: { kind: "descriptor", list: volume.vocabularies?.descriptors?.references ?? [] },
    paths: ({ record }) => {
      const places = record.primaryAreas?.flatMap((area) => placeHeading(area, "C100", words)) ?? [];
      const terms = descriptors(record);
      return hasTooManyPairs(record, terms)
        ? terms
        : terms.flatMap((path) => extended(path, places).map(withoutRepeatedHeading));
    },
  };
}

/** Places: primary ones subdivided by primary descriptor, secondary ones under a last subheading of their own. */
export function geographicIndex({ volume, words, groupByRegion }: IndexContext): IndexDefinition {
  const descriptors = descriptorPaths(volume, words);
  const secondary: Heading = { text: words.labels.secondaryArea, kind: "role", rank: LAST_RANK };
  const paths = (area: Area, tag: string, below: Heading[][]): Heading[][] => {
    const own = placeHeading(area, tag, words).flatMap((place) =>
      below.length > 0 ? below.map((subheadings) => withoutRepeatedHeading([place, ...subheadings])) : [[place]],
    );
    const region = groupByRegion ? regionOf(area.code?.toUpperCase() ?? "") : undefined;
    if (!region) return own;
    const above: Heading = { text: placeName(region, words), kind: "place", tag };
    return own.map(([place, ...rest]) => [above, { ...place, rank: LAST_RANK + 1 }, ...rest]);
  };
  return {
    name: "geographic",
    references: { kind: "place", list: groupByRegion ? [] : regionReferences(volume, words) },
    paths: ({ record }) => {
      const all = descriptors(record);
      const terms = hasTooManyPairs(record, all) ? [] : all;
      return [
        ...(record.primaryAreas ?? []).flatMap((area) => paths(area, "C100", terms)),
        ...(record.secondaryAreas ?? []).flatMap((area) => paths(area, "C110", [[secondary]])),
      ];
    },
  };
}

/** From each of the six regions, and each smaller one that occurs, to the places within it that occur. */
function regionReferences({ entries }: Volume, words: Words): CrossReference[] {
  const codes = new Set<string>();
  for (const { record } of entries) {
    for (const { code } of [...(record.primaryAreas ?? []), ...(record.secondaryAreas ?? [])]) {
      if (code) codes.add(code.toUpperCase());
    }
  }
  const regions = new Set([...REGIONS, ...[...codes].filter((code) => !isCountry(code))]);
  return [...regions].flatMap((region) =>
    [...codes]
      .filter((code) => code !== region && liesWithin(code, region))
      .map((code): CrossReference => ({ kind: "seeAlso", from: placeName(region, words), to: placeName(code, words) })),
  );
}
