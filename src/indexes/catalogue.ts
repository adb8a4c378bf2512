import type { IndexDefinition } from "./definition.ts";
import { meetingIndex, projectIndex, reportIndex, serialIndex, statisticsIndex, titleIndex } from "./further.ts";
import { authorIndex, geographicIndex, type IndexContext, institutionIndex, subjectIndex } from "./standard.ts";

/** The built-in indexes by name. */
export const INDEXES: ReadonlyMap<string, (context: IndexContext) => IndexDefinition> = new Map([
  ["author", authorIndex],
  ["institution", institutionIndex],
  ["subject", subjectIndex],
  ["geographic", geographicIndex],
  ["title", titleIndex],
  ["meeting", meetingIndex],
  ["serial", serialIndex],
  ["report", reportIndex],
  ["project", projectIndex],
  ["statistics", statisticsIndex],
]);
