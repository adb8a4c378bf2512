import { Failure, type Report } from "../diagnostics/diagnostic.ts";
import { headingKey } from "../filing/heading-key.ts";
import { openInput } from "../formats/input.ts";
import type { Label } from "../formats/rdf/skos.ts";
import { looksLikeRdf } from "../formats/rdf/statements.ts";
import { type Concept, type Thesaurus, Translations, toAuthority } from "./concept.ts";
import { AuthorityHeadings } from "./headings.ts";
import { type AuthorityFile, type AuthorityRow, type Columns, readRows, reportRow } from "./rows.ts";
import { readSkosThesaurus } from "./skos.ts";

/** `fr` holds the French term, and `variants_fr` the French non-preferred ones. */
const LANGUAGE_COLUMN = /^(?:(variants|used_for|uf)[_-]|term[_-])?([a-z]{2}(?:-[a-z]{2,4})?)$/;
/** Broader, narrower and top term, scope note, and names for a row's number. */
const NOT_LANGUAGES = new Set(["bt", "nt", "tt", "sn", "id", "no", "nr"]);

const isLanguageColumn = (head: string): boolean => LANGUAGE_COLUMN.test(head) && !NOT_LANGUAGES.has(head);

export const THESAURUS_COLUMNS: Columns = {
  known: {
    term: ["descriptor", "name", "preferred", "preferred_term", "pref_label"],
    variants: ["variant", "used_for", "use_for", "uf", "non_preferred", "alt_label"],
    code: ["notation"],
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
    const labels = row.list(column).map((text) => ({ text, language }));
    if (!variants) preferred.push(...labels.splice(0, 1));
    nonPreferred.push(...labels);
  }
  return { preferred, nonPreferred };
}

async function readConceptTable(file: AuthorityFile, report: Report): Promise<Concept[]> {
  const rows = await readRows(file, THESAURUS_COLUMNS, report);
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
    if (preferred.length === 0) {
      reportRow(row, report, "This row has no term, and is not used.", "Enter the preferred term.");
    } else if (same && preferred.length === 1 && headingKey(same.preferred[0].text) === headingKey(preferred[0].text)) {
      // A further row for a term, as a suggestion of `check` is, adds to the first.
      same.nonPreferred = same.nonPreferred.concat(nonPreferred);
      same.related = same.related.concat(row.list("see_also"));
    } else {
      const [code, related] = [row.text("code"), row.list("see_also")];
      add({ place: row.place, code, preferred, nonPreferred, hidden: [], related });
    }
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

async function readThesaurusTable(file: AuthorityFile, language: string, report: Report): Promise<Thesaurus> {
  const translations = new Translations();
  const authorities = (await readConceptTable(file, report)).map((concept) => {
    const authority = toAuthority(concept, language);
    translations.add(concept, authority.heading);
    return authority;
  });
  return { authorities, translations };
}

const FORMS = "Give it as a table with a column `term`, or as SKOS in RDF/XML, Turtle or N-Triples, zipped or not.";

/** Other XML, or JSON-LD, would be taken for a table of one column. */
function refuseMarkup(file: string): void {
  const start = openInput(file).read(0, 256).toString("latin1").replaceAll("\0", "");
  if (/^[\s\xef\xbb\xbf\xfe\xff]*[<{[]/.test(start)) {
    throw new Failure("This file has no SKOS concepts in a form that can be read.", FORMS, { file });
  }
}

/** Reads a thesaurus, as a table or in SKOS, for an issue in one language. */
export async function readThesaurus(
  named: AuthorityFile,
  language: string,
  report: Report,
): Promise<AuthorityHeadings> {
  const { file } = named;
  const isSkos = await looksLikeRdf(file);
  if (!isSkos) refuseMarkup(file);
  const { authorities, translations } = isSkos
    ? await readSkosThesaurus(file, language)
    : await readThesaurusTable(named, language, report);
  if (authorities.length === 0) {
    const cause = isSkos ? "it has no SKOS concepts with a preferred label" : "it has no row with one";
    const hint = `${FORMS} To go without, take \`thesaurus\` out of the settings.`;
    throw new Failure(`This thesaurus yields no term: ${cause}.`, hint, { file });
  }
  return new AuthorityHeadings(authorities, report, (key) => translations.headingsFor(key));
}
