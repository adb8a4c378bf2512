import { isCountry, liesWithin, REGIONS, regionOf } from "../codes/places.ts";
import { ROLES } from "../codes/roles.ts";
import { headingKey } from "../filing/heading-key.ts";
import { bodyHeading, bodyName } from "../record/bodies.ts";
import { primaryTerms } from "../record/descriptors.ts";
import type { Area, Body, DevsisRecord } from "../record/record.ts";
import type { CrossReference, Vocabulary, Volume } from "../volume/volume.ts";
import { areaName, placeName, roleName } from "../words/names.ts";
import type { Words } from "../words/words.ts";
import type { Heading, IndexDefinition } from "./definition.ts";

/** What the definitions of a volume's indexes draw on. */
export interface IndexContext {
  volume: Volume;
  words: Words;
  groupByRegion: boolean;
}

const LAST = 100;

/** Leads each form that an authority file knows to its accepted heading. */
export function preferring(vocabulary: Vocabulary | undefined): (text: string) => string {
  const preferred = new Map(vocabulary?.preferred);
  return preferred.size === 0 ? (text) => text : (text) => preferred.get(headingKey(text)) ?? text;
}

/** The authors of documents, and under a subheading those of the books and collections that contain them. */
export function authorIndex({ volume, words }: IndexContext): IndexDefinition {
  const persons = volume.vocabularies?.persons;
  const accepted = preferring(persons);
  const person = (name: string, tag: string): Heading => ({ text: accepted(name), kind: "person", tag });
  const host: Heading = { text: words.labels.hostAuthor, kind: "role" };
  return {
    name: "author",
    references: { kind: "person", list: persons?.references ?? [] },
    paths: ({ record: { authors = [], hostAuthors = [] } }) => [
      ...authors.map((name) => [person(name, "B210")]),
      ...hostAuthors.map((name) => [person(name, "B310"), host]),
    ],
  };
}

/** Institutions by name and place, then sub-body, then role. */
export function institutionIndex({ volume, words }: IndexContext): IndexDefinition {
  const institutions = volume.vocabularies?.institutions;
  const established = preferring(institutions);
  const path = (body: Body, tag: string, role: string | undefined, rank: number): Heading[][] => {
    const name = bodyName(body) ? established(bodyHeading(body)) : body.subBody;
    if (!name) return [];
    const headings: Heading[] = [{ text: name, kind: "body", tag }];
    if (body.subBody && name !== body.subBody) headings.push({ text: body.subBody, kind: "subBody", tag, rank: LAST });
    if (role) headings.push({ text: role, kind: "role", rank });
    return [headings];
  };
  return {
    name: "institution",
    references: { kind: "body", list: institutions?.references ?? [] },
    paths: ({ record: { institutions = [], hostInstitutions = [] } }) => [
      ...institutions.flatMap((one) =>
        path(one, "B220", roleName(one, words), ROLES.indexOf(one.role?.toUpperCase() ?? "")),
      ),
      ...hostInstitutions.flatMap((one) => path(one, "B320", words.labels.hostInstitution, ROLES.length)),
    ],
  };
}

function descriptorHeadings(volume: Volume): (record: DevsisRecord) => Heading[] {
  const preferred = preferring(volume.vocabularies?.descriptors);
  return (record) =>
    primaryTerms(record.descriptors).map((term) => ({ text: preferred(term), kind: "descriptor", tag: "C210" }));
}

function placeHeading(area: Area, tag: string, words: Words): Heading[] {
  const text = areaName(area, words);
  return text ? [{ text, kind: "place", tag }] : [];
}

/** Each heading with each subheading, or alone if there are none. */
export function subdivided(headings: Heading[], subheadings: Heading[]): Heading[][] {
  return headings.flatMap((heading) =>
    subheadings.length > 0 ? subheadings.map((sub) => [heading, sub]) : [[heading]],
  );
}

/** Primary descriptors, subdivided by primary area, with the title of each record. */
export function subjectIndex({ volume, words }: IndexContext): IndexDefinition {
  const descriptors = descriptorHeadings(volume);
  return {
    name: "subject",
    titles: true,
    references: { kind: "descriptor", list: volume.vocabularies?.descriptors?.references ?? [] },
    paths: ({ record }) =>
      subdivided(descriptors(record), record.primaryAreas?.flatMap((area) => placeHeading(area, "C100", words)) ?? []),
  };
}

/** Places: primary ones subdivided by primary descriptor, secondary ones under a last subheading of their own. */
export function geographicIndex({ volume, words, groupByRegion }: IndexContext): IndexDefinition {
  const descriptors = descriptorHeadings(volume);
  const secondary: Heading = { text: words.labels.secondaryArea, kind: "role", rank: LAST };
  const paths = (area: Area, tag: string, subheadings: Heading[]): Heading[][] => {
    const own = subdivided(placeHeading(area, tag, words), subheadings);
    const region = groupByRegion ? regionOf(area.code?.toUpperCase() ?? "") : undefined;
    if (!region) return own;
    const above: Heading = { text: placeName(region, words), kind: "place", tag };
    return own.map(([place, ...rest]) => [above, { ...place, rank: LAST + 1 }, ...rest]);
  };
  return {
    name: "geographic",
    references: { kind: "place", list: groupByRegion ? [] : regionReferences(volume, words) },
    paths: ({ record }) => {
      const terms = descriptors(record);
      return [
        ...(record.primaryAreas ?? []).flatMap((area) => paths(area, "C100", terms)),
        ...(record.secondaryAreas ?? []).flatMap((area) => paths(area, "C110", [secondary])),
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
