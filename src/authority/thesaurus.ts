import { closeSync, openSync, readSync } from "node:fs";
import type { Report } from "../diagnostics/diagnostic.ts";
import { headingKey } from "../filing/heading-key.ts";
import { type Concept, type Label, toAuthority } from "./concept.ts";
import { AuthorityHeadings } from "./headings.ts";
import { type AuthorityRow, type Columns, readRows, reportRow } from "./rows.ts";

/** `fr` holds the French term, and `variants_fr` the French non-preferred ones. */
const LANGUAGE_COLUMN = /^(?:(variants|used_for|uf)[_-]|term[_-])?([a-z]{2}(?:-[a-z]{2,4})?)$/;
const NOT_LANGUAGES = new Set(["bt", "nt", "tt", "sn", "id", "no", "nr"]);

const isLanguageColumn = (head: string): boolean => LANGUAGE_COLUMN.test(head) && !NOT_LANGUAGES.has(head);

const COLUMNS: Columns = {
  known: {
    term: ["descriptor", "name", "preferred", "preferred_term", "pref_label"],
    variants: ["variant", "used_for", "use_for", "uf", "non_preferred", "alt_label"],
    use: ["see"],
    see_also: ["related", "related_terms", "rt"],
    en: ["english"],
    fr: ["french"],
    es: ["spanish", "sp"],
    ar: ["arabic"],
  },
  accepts: isLanguageColumn,
  suffice: (columns) => columns.includes("term") || columns.some(isLanguageColumn),
  usual: "term,variants,see_also",
};

function labelsOf(row: AuthorityRow): Pick<Concept, "preferred" | "nonPreferred"> {
  const preferred: Label[] = [];
  const nonPreferred: Label[] = row.list("variants").map((text) => ({ text }));
  for (const column of ["term", "en", "fr", "es", "ar", ...row.others.filter(isLanguageColumn)]) {
    const [, variants, language] = LANGUAGE_COLUMN.exec(column) ?? [];
    for (const [at, text] of row.list(column).entries())
      (variants || at > 0 ? nonPreferred : preferred).push({ text, language });
  }
  return { preferred, nonPreferred };
}

async function readConceptTable(file: string, report: Report): Promise<Concept[]> {
  const rows = await readRows(file, COLUMNS, report);
  const concepts: Concept[] = [];
  const byTerm = new Map<string, Concept>();
  const add = (concept: Concept): Concept => {
    concepts.push(concept);
    for (const { text } of concept.preferred) if (!byTerm.has(headingKey(text))) byTerm.set(headingKey(text), concept);
    return concept;
  };
  for (const row of rows.filter((row) => !row.text("use"))) {
    const { preferred, nonPreferred } = labelsOf(row);
    const same = preferred[0] && byTerm.get(headingKey(preferred[0].text));
    if (preferred.length === 0)
      reportRow(row, report, "This row has no term, and is not used.", "Enter the preferred term.");
    else if (same && preferred.length === 1 && headingKey(same.preferred[0].text) === headingKey(preferred[0].text)) {
      // A further row for a term, as a suggestion of `check` is, adds to the first.
      same.nonPreferred = same.nonPreferred.concat(nonPreferred);
      same.related = same.related.concat(row.list("see_also"));
    } else add({ place: row.place, preferred, nonPreferred, hidden: [], related: row.list("see_also") });
  }
  for (const row of rows) {
    for (const text of row.list("use")) {
      const { preferred, nonPreferred } = labelsOf(row);
      const concept =
        byTerm.get(headingKey(text)) ??
        add({ place: row.place, preferred: [{ text }], nonPreferred: [], hidden: [], related: [] });
      for (const label of preferred.concat(nonPreferred)) concept.nonPreferred.push(label);
    }
  }
  return concepts;
}

function looksLikeXml(file: string): boolean {
  try {
    const [start, handle] = [Buffer.alloc(256), openSync(file, "r")];
    try {
      readSync(handle, start);
    } finally {
      closeSync(handle);
    }
    return /^[\s\xef\xbb\xbf\xfe\xff]*</.test(start.toString("latin1").replaceAll("\0", ""));
  } catch {
    // The table reader says why the file cannot be read.
    return false;
  }
}

/** Reads a thesaurus, as a table or in SKOS, for an issue in one language. */
export async function readThesaurus(file: string, language: string, report: Report): Promise<AuthorityHeadings> {
  const concepts = looksLikeXml(file)
    ? await (await import("./skos.ts")).readSkos(file, language)
    : await readConceptTable(file, report);
  return new AuthorityHeadings(
    concepts.flatMap((concept) => toAuthority(concept, language)),
    report,
  );
}
