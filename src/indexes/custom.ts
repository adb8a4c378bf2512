import { bodyHeading } from "../record/bodies.ts";
import { parseDescriptors } from "../record/descriptors.ts";
import { lookUp } from "../record/fields.ts";
import type { Body, DevsisRecord } from "../record/record.ts";
import { codesIn, occurrencesOf, textsOf } from "../record/values.ts";
import type { CustomIndex } from "../settings/subjects/indexes.ts";
import { areaName, nameIn, placeName } from "../words/names.ts";
import type { Words } from "../words/words.ts";
import type { Heading, HeadingKind, IndexDefinition } from "./definition.ts";
import { headingsOf, personHeadings, subdivided, titleHeadings } from "./headings.ts";
import type { IndexContext } from "./standard.ts";

/** An index that an editor defined by naming fields. */
export function customIndex(name: string, custom: CustomIndex, { words }: IndexContext): IndexDefinition {
  const from = (record: DevsisRecord, tags: string[] = [], asTitles = false): Heading[] =>
    tags.flatMap((tag) =>
      asTitles ? titleHeadings(record, tag, textsOf(record, tag)) : fieldHeadings(record, tag, words),
    );
  return {
    name,
    titles: custom.titles ? "full" : undefined,
    paths: ({ record }) =>
      subdivided(from(record, custom.heading, custom.fileAsTitles), from(record, custom.subheading)),
  };
}

/** The headings in a field, as a reader would look for them: lists taken apart, and codes spelled out. */
function fieldHeadings(record: DevsisRecord, name: string, words: Words): Heading[] {
  const found = lookUp(name);
  if (!found) return headingsOf("words", name, textsOf(record, name));
  const { field, subfield } = found;
  const { tag, key } = subfield ?? field;
  const texts = textsOf(record, tag);
  const codes = texts.flatMap(codesIn);
  const as = (kind: HeadingKind, list: (string | undefined)[]): Heading[] => headingsOf(kind, tag, list);

  if (field.key === "primaryAreas" || field.key === "secondaryAreas") {
    const names = (record[field.key] ?? []).map((area) => areaName(area, words));
    return as("place", names);
  }
  switch (key) {
    case "country":
    case "countryOfOrigin":
    case "areas": {
      const names = codes.map((code) => placeName(code, words));
      return as("place", names);
    }
    case "descriptors":
    case "proposedDescriptors":
    case "naturalRegions": {
      const terms = texts.flatMap(parseDescriptors).map(({ term }) => term);
      return as("descriptor", terms);
    }
    case "authors":
    case "hostAuthors":
      return personHeadings(record, tag, texts);
    case "purpose":
    case "sectors": {
      const names = codes.map((code) => nameIn(key === "purpose" ? words.purposes : words.sectors, code) ?? code);
      return as("words", names);
    }
    case "localSectors":
    case "agrisCategories":
    case "languages":
    case "summaryLanguages":
      return as("code", codes);
  }
  const { subfields } = field;
  if (subfield || !subfields) return as("words", texts);
  const occurrences = occurrencesOf(record, field) as (Body & Record<string, string>)[];
  if (subfields.some((one) => one.key === "city")) return as("body", occurrences.map(bodyHeading));
  const joined = occurrences.map((one) => subfields.flatMap(({ key }) => one[key] || []).join(", "));
  return as("words", joined);
}
