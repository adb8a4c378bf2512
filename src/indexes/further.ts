import { bodyHeading } from "../record/bodies.ts";
import { parseDescriptors } from "../record/descriptors.ts";
import { codesIn } from "../record/values.ts";
import { placeName } from "../words/names.ts";
import type { IndexDefinition } from "./definition.ts";
import {
  descriptorPath,
  extended,
  headingsOf,
  inBothScripts,
  preferring,
  subdivided,
  titleHeadings,
} from "./headings.ts";
import type { IndexContext } from "./standard.ts";

const joined = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(", ");

/** Every title, the parallel ones included. */
export function titleIndex(): IndexDefinition {
  return { name: "title", paths: ({ record }) => subdivided(titleHeadings(record, "B230", record.titles)) };
}

/** Meetings by name, then place and date. */
export function meetingIndex(): IndexDefinition {
  return {
    name: "meeting",
    paths: ({ record }) =>
      (record.meetings ?? []).flatMap(({ name, city, country, date }) =>
        subdivided(
          headingsOf("words", "B711", inBothScripts(record, "B711", [name])),
          headingsOf("words", "B710", [joined(bodyHeading({ city, country }), date)]),
        ),
      ),
  };
}

/** Periodicals and series, then volume and part. */
export function serialIndex(): IndexDefinition {
  return {
    name: "serial",
    paths: ({ record }) =>
      subdivided(
        titleHeadings(record, "B410", [record.serialTitle]),
        headingsOf("code", "B420", [record.serialVolume]),
      ),
  };
}

/** Report numbers and symbols. */
export function reportIndex(): IndexDefinition {
  return {
    name: "report",
    paths: ({ record }) => subdivided(headingsOf("code", "B650", record.reportNumbers ?? [])),
  };
}

/** Projects by name and by number. */
export function projectIndex(): IndexDefinition {
  return {
    name: "project",
    paths: ({ record }) =>
      (record.projects ?? []).flatMap(({ name, number }) =>
        subdivided([...headingsOf("words", "B741", [name]), ...headingsOf("code", "B742", [number])]),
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
        const names = codesIn(areas).map((code) => placeName(code, words));
        const table = headingsOf("words", "C510", [joined(dates, identification)]);
        return parseDescriptors(descriptors)
          .flatMap(({ term }) => extended(descriptorPath(term, "C512", preferred), headingsOf("place", "C513", names)))
          .map((path) => [...path, ...table]);
      }),
  };
}
