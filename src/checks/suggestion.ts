import { addTo, groupBy } from "../collections/groups.ts";
import { compareText } from "../collections/order.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { bodyName } from "../record/bodies.ts";
import type { Body, DevsisRecord } from "../record/record.ts";

/** Two index headings that are probably one. An institution's heading is its `bodyHeading`. */
export interface Suggestion {
  vocabulary: "persons" | "institutions" | "descriptors";
  /** The heading to keep. */
  preferred: string;
  /** The heading that would file under it. */
  variant: string;
  /** For institutions, the body behind the heading to keep. */
  body?: Body;
  /** What makes it likely. */
  reason: string;
  /** The records that have each of the two. */
  records: { preferred: DevsisRecord[]; variant: DevsisRecord[] };
  /** An author, body or subject that records of both have. Without one, they may be namesakes. */
  inCommon?: string;
  /** The one finding that reports all the variants of the heading to keep, at a record that has the first. */
  diagnostic: Diagnostic;
}

/** Suggestions by the heading that they would keep. */
export function clustersOf(suggestions: readonly Suggestion[]): Suggestion[][] {
  return [...groupBy(suggestions, ({ vocabulary, preferred }) => `${vocabulary} ${preferred}`).values()];
}

const AUTHORITY_FILES = {
  persons: { file: "persons", heads: ["name", "variants"] },
  institutions: { file: "institutions", heads: ["code", "name", "city", "country", "variants"] },
  descriptors: { file: "thesaurus", heads: ["term", "variants"] },
};

/** Suggestions as rows for each authority file that has any, under that file's column heads: one row a heading. */
export function authorityRows(suggestions: readonly Suggestion[]): Map<string, string[][]> {
  const sorted = suggestions.toSorted((a, b) => compareText(a.preferred, b.preferred));
  const tables = new Map<string, string[][]>();
  for (const cluster of clustersOf(sorted)) {
    const [{ vocabulary, preferred, body }] = cluster;
    const { file, heads } = AUTHORITY_FILES[vocabulary];
    const heading = body ? ["", bodyName(body) ?? "", body.city ?? "", body.country ?? ""] : [preferred];
    if (!tables.has(file)) tables.set(file, [[...heads]]);
    addTo(tables, file, [...heading, cluster.map(({ variant }) => variant).join(" ## ")]);
  }
  return tables;
}
