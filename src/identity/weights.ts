// How much each difference between a document's citation and a record's counts against their being one. The rarer it
// is as a correction, the more: a library adds an abstract far more often than it takes one away.

import type { Disagreement } from "../likeness/disagreements.ts";
import { plainWords } from "../likeness/spelling.ts";
import type { TitleEdit } from "../likeness/title-likeness.ts";
import { BETWEEN, type DocumentCitation } from "../record/citation.ts";
import type { Arrival } from "./documents.ts";
import { isOneFormat, type Pairing } from "./pairings.ts";

type Part = Exclude<keyof DocumentCitation, "title">;

/** A part is `retouched` if it reads otherwise without disagreeing. */
type Weights = { gained: number; lost: number; retouched: number; disagrees?: Partial<Record<Disagreement, number>> };

// biome-ignore format: a table reads best in columns
const PARTS: Record<Part, Weights> = {
  authors:     { gained: 4, lost: 11, retouched: 3, disagrees: { author: 9, forename: 9 } },
  bodies:      { gained: 3, lost: 6,  retouched: 3, disagrees: { author: 0 } },
  year:        { gained: 2, lost: 8,  retouched: 0, disagrees: { year: 6 } },
  date:        { gained: 1, lost: 2,  retouched: 1, disagrees: { day: 6, year: 0 } },
  edition:     { gained: 1, lost: 1,  retouched: 1, disagrees: { edition: 14 } },
  otherTitles: { gained: 2, lost: 3,  retouched: 2 },
  host:        { gained: 3, lost: 7,  retouched: 2, disagrees: { host: 8 } },
  volume:      { gained: 3, lost: 7,  retouched: 2, disagrees: { volume: 14 } },
  publisher:   { gained: 3, lost: 7,  retouched: 2, disagrees: { publisher: 8 } },
  pages:       { gained: 2, lost: 6,  retouched: 7, disagrees: { firstPage: 7, extent: 7 } },
  language:    { gained: 1, lost: 2,  retouched: 1, disagrees: { language: 14 } },
  doi:         { gained: 1, lost: 8,  retouched: 1, disagrees: { doi: 14 } },
  isbn:        { gained: 1, lost: 6,  retouched: 1, disagrees: { isbn: 14 } },
  handle:      { gained: 1, lost: 6,  retouched: 8 },
  reports:     { gained: 2, lost: 6,  retouched: 2, disagrees: { report: 11 } },
  abstract:    { gained: 4, lost: 11, retouched: 2 },
  descriptors: { gained: 1, lost: 1,  retouched: 1 },
  remarks:     { gained: 0, lost: 1,  retouched: 1 },
};

/** What counts besides a part's own weight. */
const MORE = { farYear: 6, fewerAuthors: 4, otherAbstract: 8, rewordedAbstract: 3 };

/** A record may be filled out in many parts at once. All that it gains counts no more than this. */
const MOST_GAINED = 8;

const TITLE = {
  /** Other capitals or punctuation. With anything else, that is the mark of a second cataloguing. */
  restyled: 3,
  /** Other quotation marks or dashes. */
  retyped: 1,
  slip: 2,
  misspelt: 3,
  respelt: 8,
  subtitleAdded: 4,
  subtitleDropped: 6,
  /** A word, and each further one beside it. */
  putInOrOut: 5,
  replaced: 12,
  furtherWord: 3,
};

const PART_NAMES = Object.keys(PARTS) as Part[];

function changeIn(part: Part, { arrival, citation }: Pairing): "gained" | "lost" | "retouched" | undefined {
  const old = citation[part];
  const now = arrival.citation[part];
  if (old === now) return undefined;
  return old && now ? "retouched" : now ? "gained" : "lost";
}

const countOfNames = (names = ""): number => names.split(BETWEEN).length;

/** `usual` has the changes that count for nothing. */
export function weightBesideTitle(pairing: Pairing, usual: ReadonlySet<string>): number {
  const { disagreements, nearYears, abstract, reworded, sameAuthor } = pairing.likeness;
  const sums = { gained: 0, lost: 0, retouched: 0, disagrees: 0 };
  for (const part of PART_NAMES) {
    const change = changeIn(part, pairing);
    if (!change) continue;
    const own = disagreements.flatMap((name) => PARTS[part].disagrees?.[name] ?? []);
    if (own.length > 0) sums.disagrees += Math.max(...own);
    else if (!usual.has(`${part} ${change}`)) sums[change] += PARTS[part][change];
  }
  const hasFewerAuthors = countOfNames(pairing.arrival.citation.authors) < countOfNames(pairing.citation.authors);
  const more = [
    disagreements.includes("author") && !pairing.likeness.byPersons && PARTS.authors.disagrees?.author,
    disagreements.includes("year") && !nearYears && MORE.farYear,
    sameAuthor && hasFewerAuthors && !usual.has("authors retouched") && MORE.fewerAuthors,
    abstract === "other" && MORE.otherAbstract,
    reworded && MORE.rewordedAbstract,
  ];
  const ofParts = Math.min(sums.gained, MOST_GAINED) + sums.lost + sums.retouched + sums.disagrees;
  return more.reduce((sum: number, weight) => sum + (weight || 0), ofParts);
}

const inCapitals = (title: string): boolean =>
  title.replace(/\P{Lu}+/gu, "").length > title.replace(/\P{Ll}+/gu, "").length;
const asPrinted = (title: string): string => title.replace(/['"‘’“”]/g, "").replace(/[-–—]+/g, "-");
const punctuationOf = (title: string): string => asPrinted(title).replace(/[\p{L}\p{M}\p{N}\s]+/gu, "");

function isRestyled({ arrival, citation, likeness }: Pairing): boolean {
  const [old = "", now = ""] = [citation.title, arrival.citation.title];
  if (old === now) return false;
  if (likeness.title === "equal") return asPrinted(old) !== asPrinted(now);
  return (
    inCapitals(old.slice(0, now.length)) !== inCapitals(now.slice(0, old.length)) ||
    (likeness.title === "slip" && punctuationOf(old) !== punctuationOf(now))
  );
}

/** Whether a title's last so many words are set off from the rest. */
function endsInSubtitle(title = "", words: number): boolean {
  return [...title.matchAll(/[:;.,?!=([–—]| -/g)].some(({ index }) => plainWords(title.slice(index)).length === words);
}

export function weightOfTitle(
  pairing: Pairing,
  usual: ReadonlySet<string>,
  isMisspelt: (edit: TitleEdit) => boolean,
): number {
  const { arrival, citation, likeness } = pairing;
  const weightOf = (edit: TitleEdit): number => {
    const { kind, old, now, designates } = edit;
    if (kind === "slip") return TITLE.slip;
    if (isMisspelt(edit)) return TITLE.misspelt;
    if (kind === "respelt") return designates ? TITLE.replaced : TITLE.respelt;
    const further = TITLE.furtherWord * (Math.max(old.length, now.length) - 1);
    if (old.length > 0 && now.length > 0) return TITLE.replaced + further;
    if (designates) return TITLE.replaced;
    if (kind === "tail" && endsInSubtitle(arrival.citation.title, now.length)) return TITLE.subtitleAdded;
    if (kind === "tail" && endsInSubtitle(citation.title, old.length)) return TITLE.subtitleDropped;
    return TITLE.putInOrOut + further;
  };
  const isRetyped = likeness.title === "equal" && arrival.citation.title !== citation.title;
  const style = usual.has("title restyled") ? 0 : isRestyled(pairing) ? TITLE.restyled : isRetyped ? TITLE.retyped : 0;
  return likeness.edits.reduce((sum, edit) => sum + weightOf(edit), style);
}

/** A change is usual in this part of the records that could show it. In one format, it takes this many of them too. */
const USUAL = { share: 1 / 4, fewest: 3 };

/**
 * The changes that come with a file, such as abstracts that its format has no place for, or titles all put in capitals.
 * `plain` are its records beside the documents that they plainly are.
 */
export function usualChanges(arrivals: readonly Arrival[], plain: readonly Pairing[]): Set<string> {
  const usual = new Set<string>();
  const fewest = plain.every(isOneFormat) ? USUAL.fewest : 1;
  const isUsual = (count: number, among: number): boolean => count >= Math.max(fewest, among * USUAL.share);
  const retitled = plain.filter(({ arrival, citation }) => arrival.citation.title !== citation.title);
  if (isUsual(retitled.length, arrivals.length) && isUsual(retitled.filter(isRestyled).length, arrivals.length))
    usual.add("title restyled");
  for (const part of PART_NAMES) {
    const counts = { gained: 0, lost: 0, retouched: 0 };
    for (const pairing of plain) {
      const change = changeIn(part, pairing);
      if (change) counts[change]++;
    }
    for (const [change, count] of Object.entries(counts)) {
      if (count < fewest) continue;
      const having = arrivals.filter(({ citation }) => citation[part]).length;
      if (isUsual(count, having + counts.lost)) usual.add(`${part} ${change}`);
    }
  }
  return usual;
}
