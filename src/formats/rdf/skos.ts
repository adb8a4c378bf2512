import { PackedGroups } from "../../collections/packed-groups.ts";
import { detached } from "../reader.ts";
import { readStatements } from "./statements.ts";

/** A term, and its language if the file states one. */
export interface Label {
  text: string;
  language?: string;
}

/** A concept of a thesaurus or a classification. */
export interface SkosConcept {
  uri: string;
  /** Orders the concepts as the file does. */
  position: number;
  preferred: Label[];
  nonPreferred: Label[];
  hidden: Label[];
  notations: string[];
  /** The addresses of the concepts above it, whichever of the two ends states the link. */
  broader: string[];
  related: string[];
}

type Property = Exclude<keyof SkosConcept, "uri" | "position">;

const SKOS = "http://www.w3.org/2004/02/skos/core#";
const SKOS_XL = "http://www.w3.org/2008/05/skos-xl#";
const TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type";
const NARROWER = `${SKOS}narrower`;
const LITERAL_FORM = `${SKOS_XL}literalForm`;

const PROPERTIES = new Map<string, Property>([
  [`${SKOS}prefLabel`, "preferred"],
  [`${SKOS}altLabel`, "nonPreferred"],
  [`${SKOS}hiddenLabel`, "hidden"],
  [`${SKOS}notation`, "notations"],
  [`${SKOS}broader`, "broader"],
  [`${SKOS}related`, "related"],
]);

/** In SKOS-XL a label is a resource of its own, whose text may be stated anywhere else in the file. */
const LABEL_LINKS = new Map<string, Property>([
  [`${SKOS_XL}prefLabel`, "preferred"],
  [`${SKOS_XL}altLabel`, "nonPreferred"],
  [`${SKOS_XL}hiddenLabel`, "hidden"],
]);

/** These have labels too, but are no concepts. */
const NOT_CONCEPTS = new Set(["ConceptScheme", "Collection", "OrderedCollection"].map((name) => SKOS + name));

/** Among the lines about a label, this starts the one with its text; the others start with a concept's position. */
const FORM = "form";

const oneLine = (text = ""): string => text.replace(/[\s\p{Cc}]+/gu, " ").trim();

function toConcept(uri: string, position: number, lines: string[]): SkosConcept {
  const concept: SkosConcept = {
    uri,
    position,
    preferred: [],
    nonPreferred: [],
    hidden: [],
    notations: [],
    broader: [],
    related: [],
  };
  // A file may state each label twice, plainly and in SKOS-XL.
  for (const line of new Set(lines)) {
    const [property, language, text] = line.split("\t") as [Property, string, string];
    if (!text) continue;
    if (property === "notations" || property === "broader" || property === "related") concept[property].push(text);
    else concept[property].push({ text, language: language || undefined });
  }
  return concept;
}

/**
 * Reads the concepts of a SKOS file that have a preferred label or a notation. They come one at a time and in no useful
 * order, since those of a large thesaurus do not all fit in memory. Their texts are slices of larger ones: detach those
 * that are to be kept.
 */
export async function readSkosConcepts(file: string): Promise<Iterable<SkosConcept>> {
  const positions = new Map<string, number>();
  const excluded = new Set<number>();
  const [aboutConcepts, aboutLabels] = [new PackedGroups(), new PackedGroups()];
  const positionOf = (uri: string): number => {
    if (!positions.has(uri)) positions.set(detached(uri), positions.size);
    return positions.get(uri) as number;
  };
  const narrower: [upper: number, lower: string][] = [];

  await readStatements(file, ({ subject, predicate, resource, text, language = "" }) => {
    const [property, link] = [PROPERTIES.get(predicate), LABEL_LINKS.get(predicate)];
    if (property) {
      aboutConcepts.add(String(positionOf(subject)), `${property}\t${language}\t${oneLine(text ?? resource)}`);
    } else if (link && resource) {
      aboutLabels.add(oneLine(resource), `${positionOf(subject)}\t${link}`);
    } else if (predicate === LITERAL_FORM) {
      aboutLabels.add(oneLine(subject), `${FORM}\t${language}\t${oneLine(text)}`);
    } else if (predicate === NARROWER && resource) {
      narrower.push([positionOf(subject), detached(resource)]);
    } else if (predicate === TYPE && NOT_CONCEPTS.has(resource ?? "")) {
      excluded.add(positionOf(subject));
    }
  });

  const uris = [...positions.keys()];
  for (const [upper, lower] of narrower) {
    if (positions.has(lower)) aboutConcepts.add(String(positions.get(lower)), `broader\t\t${oneLine(uris[upper])}`);
  }
  for (const [, lines] of aboutLabels.drain()) {
    const forms = lines.filter((line) => line.startsWith(FORM));
    for (const link of lines.filter((line) => !line.startsWith(FORM))) {
      const [position, property] = link.split("\t");
      for (const form of forms) aboutConcepts.add(position, property + form.slice(FORM.length));
    }
  }
  function* concepts(): Generator<SkosConcept> {
    for (const [key, lines] of aboutConcepts.drain()) {
      const position = Number(key);
      const concept = toConcept(oneLine(uris[position]), position, lines);
      if (concept.preferred.length + concept.notations.length > 0 && !excluded.has(position)) yield concept;
    }
  }
  return concepts();
}
