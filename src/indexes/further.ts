import { bodyHeading } from "../record/bodies.ts";
import { parseDescriptors } from "../record/descriptors.ts";
import { lookUp } from "../record/fields.ts";
import { titleLanguage } from "../record/language.ts";
import type { Body, DevsisRecord } from "../record/record.ts";
import { codesIn, occurrencesOf, textsOf } from "../record/values.ts";
import type { CustomIndex } from "../settings/subjects/indexes.ts";
import { areaName, placeName } from "../words/names.ts";
import type { Words } from "../words/words.ts";
import type { Heading, HeadingKind, IndexDefinition } from "./definition.ts";
import { type IndexContext, preferring, subdivided } from "./standard.ts";

function headings(kind: HeadingKind, tag: string, texts: (string | undefined)[]): Heading[] {
  return texts.flatMap((text) => (text ? { text, kind, tag } : []));
}

function titleHeadings(record: DevsisRecord, tag: string, texts: (string | undefined)[]): Heading[] {
  return headings("title", tag, texts).map((heading) => ({
    ...heading,
    language: titleLanguage(record, heading.text),
  }));
}

const joined = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(", ");

/** Every title, the parallel ones included. */
export function titleIndex(): IndexDefinition {
  return { name: "title", paths: ({ record }) => subdivided(titleHeadings(record, "B230", record.titles ?? []), []) };
}

/** Meetings by name, then place and date. */
export function meetingIndex(): IndexDefinition {
  return {
    name: "meeting",
    paths: ({ record }) =>
      (record.meetings ?? []).flatMap(({ name, city, country, date }) =>
        subdivided(
          headings("words", "B711", [name]),
          headings("words", "B710", [joined(bodyHeading({ city, country }), date)]),
        ),
      ),
  };
}

/** Periodicals and series, then volume and part. */
export function serialIndex(): IndexDefinition {
  return {
    name: "serial",
    paths: ({ record }) =>
      subdivided(titleHeadings(record, "B410", [record.serialTitle]), headings("code", "B420", [record.serialVolume])),
  };
}

/** Report numbers and symbols. */
export function reportIndex(): IndexDefinition {
  return {
    name: "report",
    paths: ({ record }) => subdivided(headings("code", "B650", record.reportNumbers ?? []), []),
  };
}

/** Projects by name and by number. */
export function projectIndex(): IndexDefinition {
  return {
    name: "project",
    paths: ({ record }) =>
      (record.projects ?? []).flatMap(({ name, number }) =>
        subdivided([...headings("words", "B741", [name]), ...headings("code", "B742", [number])], []),
      ),
  };
}

/** Statistical tables by descriptor, then place, then the years covered and where the table is. */
export function statisticsIndex({ volume, words }: IndexContext): IndexDefinition {
  const preferred = preferring(volume.vocabularies?.descriptors);
  return {
    name: "statistics",
    paths: ({ record }) =>
      (record.tables ?? []).flatMap(({ descriptors, areas, dates, identification }) => {
        const terms = headings(
          "descriptor",
          "C512",
          parseDescriptors(descriptors).map(({ term }) => preferred(term)),
        );
        const places = headings(
          "place",
          "C513",
          codesIn(areas).map((code) => placeName(code, words)),
        );
        const table = headings("words", "C510", [joined(dates, identification)]);
        return subdivided(terms, places).map((path) => [...path, ...table]);
      }),
  };
}

/** An index that an editor defined by naming fields. */
export function customIndex(name: string, custom: CustomIndex, { words }: IndexContext): IndexDefinition {
  const from = (record: DevsisRecord, tags: string[] = [], asTitles = false): Heading[] =>
    tags.flatMap((tag) =>
      asTitles ? titleHeadings(record, tag, textsOf(record, tag)) : fieldHeadings(record, tag, words),
    );
  return {
    name,
    titles: custom.titles,
    paths: ({ record }) =>
      subdivided(from(record, custom.heading, custom.fileAsTitles), from(record, custom.subheading)),
  };
}

/** The headings in a field, as a reader would look for them: lists taken apart, and codes spelled out. */
function fieldHeadings(record: DevsisRecord, name: string, words: Words): Heading[] {
  const found = lookUp(name);
  if (!found) return headings("words", name, textsOf(record, name));
  const { field, subfield } = found;
  const tag = subfield?.tag ?? field.tag;
  const texts = textsOf(record, tag);
  const codes = (): string[] => texts.flatMap(codesIn);
  const named = (names: Record<string, string>): string[] =>
    codes().map((code) => (Object.hasOwn(names, code) ? names[code] : code));

  if (field.key === "primaryAreas" || field.key === "secondaryAreas") {
    return headings(
      "place",
      tag,
      (record[field.key] ?? []).map((area) => areaName(area, words)),
    );
  }
  const key = subfield?.key ?? field.key;
  if (["country", "countryOfOrigin", "areas"].includes(key))
    return headings(
      "place",
      tag,
      codes().map((code) => placeName(code, words)),
    );
  if (["descriptors", "proposedDescriptors", "naturalRegions"].includes(key)) {
    return headings(
      "descriptor",
      tag,
      texts.flatMap(parseDescriptors).map(({ term }) => term),
    );
  }
  if (key === "authors" || key === "hostAuthors") return headings("person", tag, texts);
  if (key === "purpose" || key === "sectors")
    return headings("words", tag, named(key === "purpose" ? words.purposes : words.sectors));
  if (["localSectors", "agrisCategories", "languages", "summaryLanguages"].includes(key))
    return headings("code", tag, codes());
  if (subfield || !field.subfields) return headings("words", tag, texts);
  const occurrences = occurrencesOf(record, field) as Record<string, string>[];
  if (field.subfields.some(({ key }) => key === "city"))
    return headings(
      "body",
      tag,
      occurrences.map((one) => bodyHeading(one as Body)),
    );
  return headings(
    "words",
    tag,
    occurrences.map((one) => joined(...(field.subfields ?? []).map(({ key }) => one[key]))),
  );
}
