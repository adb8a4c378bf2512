import { compareText } from "../collections/order.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { bodyName } from "../record/bodies.ts";
import type { Body } from "../record/record.ts";

/** Two index headings that are probably one. An institution's heading is its `bodyHeading`. */
export interface Suggestion {
  vocabulary: "persons" | "institutions" | "descriptors";
  /** The heading to keep. */
  preferred: string;
  /** The heading that would file under it. */
  variant: string;
  /** For institutions, the body behind the heading to keep. */
  body?: Body;
  /** The finding that reports it, at a record that has the variant. */
  diagnostic: Diagnostic;
}

const AUTHORITY_FILES = {
  persons: { file: "persons", heads: ["name", "variants"] },
  institutions: { file: "institutions", heads: ["code", "name", "city", "country", "variants"] },
  descriptors: { file: "thesaurus", heads: ["term", "variants"] },
};

/** Suggestions as rows for each authority file that has any, under that file's column heads: one row a heading. */
export function authorityRows(suggestions: readonly Suggestion[]): Map<string, string[][]> {
  const tables = new Map<string, string[][]>();
  const rows = new Map<string, string[]>();
  for (const { vocabulary, preferred, variant, body } of suggestions.toSorted((a, b) =>
    compareText(a.preferred, b.preferred),
  )) {
    const earlier = rows.get(`${vocabulary} ${preferred}`);
    if (earlier) {
      earlier[earlier.length - 1] += ` ## ${variant}`;
      continue;
    }
    const row = body ? ["", bodyName(body) ?? "", body.city ?? "", body.country ?? "", variant] : [preferred, variant];
    const { file, heads } = AUTHORITY_FILES[vocabulary];
    rows.set(`${vocabulary} ${preferred}`, row);
    if (!tables.has(file)) tables.set(file, [[...heads]]);
    tables.get(file)?.push(row);
  }
  return tables;
}
