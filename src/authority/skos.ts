import { Failure } from "../diagnostics/diagnostic.ts";
import { headingKey } from "../filing/heading-key.ts";
import { type Concept, type Label, termOf } from "./concept.ts";
import { readRdf, type Statement, TYPE } from "./rdf.ts";

const SKOS = "http://www.w3.org/2004/02/skos/core#";
const SKOS_XL = "http://www.w3.org/2008/05/skos-xl#";

/** These have labels too, but are no descriptors. */
const NOT_CONCEPTS = ["ConceptScheme", "Collection", "OrderedCollection"].map((name) => SKOS + name);

/** Reads the concepts of a thesaurus in SKOS RDF/XML, with plain labels or those of SKOS-XL. */
export async function readSkos(file: string, language: string): Promise<Concept[]> {
  const about = new Map<string, Statement[]>();
  await readRdf(file, (statement) => {
    const { subject, predicate } = statement;
    if (predicate !== TYPE && !predicate.startsWith(SKOS) && !predicate.startsWith(SKOS_XL)) return;
    if (!about.get(subject)?.push(statement)) about.set(subject, [statement]);
  });
  const stated = (subject: string | undefined, predicate: string): Statement[] =>
    about.get(subject ?? "")?.filter((statement) => statement.predicate === predicate) ?? [];
  const labels = (subject: string, kind: string): Label[] =>
    stated(subject, SKOS + kind)
      .concat(stated(subject, SKOS_XL + kind).flatMap(({ resource }) => stated(resource, `${SKOS_XL}literalForm`)))
      .map(({ text = "", language }) => ({ text: text.replace(/\s+/g, " ").trim(), language }))
      .filter(({ text }) => text);

  const concepts = new Map<string, Concept>();
  for (const subject of about.keys()) {
    const preferred = labels(subject, "prefLabel");
    if (preferred.length === 0 || stated(subject, TYPE).some(({ resource }) => NOT_CONCEPTS.includes(resource ?? "")))
      continue;
    const [nonPreferred, hidden] = [labels(subject, "altLabel"), labels(subject, "hiddenLabel")];
    concepts.set(subject, { place: { file }, preferred, nonPreferred, hidden, related: [] });
  }
  if (concepts.size === 0) {
    throw new Failure("This file has no SKOS concepts.", "Give the thesaurus as SKOS in RDF/XML, or as a table.", {
      file,
    });
  }

  // Two concepts stay two, even where the term of one is an alternative label of the other.
  const terms = new Set(Array.from(concepts.values(), (concept) => headingKey(termOf(concept, language) ?? "")));
  for (const [subject, concept] of concepts) {
    concept.nonPreferred = concept.nonPreferred.filter(({ text }) => !terms.has(headingKey(text)));
    concept.related = stated(subject, `${SKOS}related`).flatMap(({ resource }) => {
      const related = concepts.get(resource ?? "");
      return (related && termOf(related, language)) ?? [];
    });
  }
  return [...concepts.values()];
}
