import { BETWEEN, type DocumentCitation } from "../record/citation.ts";
import {
  type CitationPair,
  DISAGREEMENTS,
  type Disagreement,
  doiKey,
  foldedLetters,
  hasNearly,
  haveOneAuthor,
  haveOneReport,
  isbnKey,
} from "./disagreements.ts";
import type { FoldedCitation } from "./folded-citation.ts";
import { areWithin, plainWords } from "./spelling.ts";
import {
  areNearlySpelt,
  areOneWordLonger,
  isRecurring,
  shareMostWords,
  type TitleLikeness,
  titleLikeness,
  unsharedWords,
} from "./title-likeness.ts";

/** What two citations have in common, and what they do not. */
export interface CitationLikeness {
  title: TitleLikeness;
  /** Whether one has the other's title as a parallel or translated one, or within its own. */
  titleWithin: boolean;
  nearlySpelt: boolean;
  /** How many words only one of the titles has, and whether that is just one word put in or left out. */
  wordsApart: number;
  wordAdded: boolean;
  /** Whether the longer title has nearly all the words of the shorter. */
  mostWordsShared: boolean;
  recurring: boolean;
  /** Whether both name their author, and it is the same. */
  sameAuthor: boolean;
  /** Whether both are by persons. What comes out every year is mostly by a body. */
  byPersons: boolean;
  /** Whether the title names a year, so that next year's would have another title. */
  datedTitle: boolean;
  /** Whether one year could be the other misread or mistyped. */
  nearYears: boolean;
  disagreements: Disagreement[];
  /** How many things differ in all: those, the title, and an author, publisher or abstract that only one has.
   * Another author counts twice. */
  changes: number;
  /** Whether the title is short enough for two documents to have it by chance. */
  commonplace: boolean;
  /** Whether they share a DOI or a handle. */
  sameLink: boolean;
  /** Whether they share that, an ISBN or a report number. */
  sameNumber: boolean;
  abstract: "same" | "other" | "none";
  /** Whether abstracts that count as the same still have some words in the place of others. */
  reworded: boolean;
}

/** In texts with no more words than this between them, a word with a slip counts as shared. */
const MOST_SPELLCHECKED = 40;

/** The part of the longer text's words that the other has too, from 0 to 1. */
function sharedWords(a: string | undefined, b: string | undefined): number {
  if (a === b) return 1;
  if (!a || !b) return 0;
  const [ours, theirs] = [new Set(plainWords(a)), new Set(plainWords(b))];
  const isShort = ours.size + theirs.size <= MOST_SPELLCHECKED;
  const shared = [...ours].filter((word) => theirs.has(word) || (isShort && hasNearly([...theirs], word)));
  return shared.length / Math.max(ours.size, theirs.size, 1);
}

/** Two abstracts are one if they share this part of the shorter one's words. */
const SAME_ABSTRACT = 0.8;

function compareAbstracts(
  { abstract: a }: DocumentCitation,
  { abstract: b }: DocumentCitation,
): Pick<CitationLikeness, "abstract" | "reworded"> {
  if (!a || !b) return { abstract: "none", reworded: false };
  if (a === b) return { abstract: "same", reworded: false };
  const [short, long] = [new Set(plainWords(a)), new Set(plainWords(b))].sort((x, y) => x.size - y.size);
  const lost = [...short].filter((word) => !long.has(word) && !hasNearly([...long], word));
  // Monthly reports may have one abstract but for its dates.
  const isRedated = lost.some((word) => /^\d/.test(word));
  const isSame = !isRedated && lost.length <= short.size * (1 - SAME_ABSTRACT);
  // One word may be lost just by where the abstracts were cut.
  return { abstract: isSame ? "same" : "other", reworded: isSame && lost.length > 1 };
}

function isWithin({ words, letters: title }: FoldedCitation, other: FoldedCitation): boolean {
  const holdsIt = (candidate: string): boolean =>
    words.length > LONGEST_COMMONPLACE ? candidate.includes(title) : candidate.startsWith(title);
  const otherTitles = other.citation.otherTitles?.split(BETWEEN).map(foldedLetters) ?? [];
  return title !== "" && (holdsIt(other.letters) || otherTitles.some(holdsIt));
}

function shareLink(a: DocumentCitation, b: DocumentCitation): boolean {
  return Boolean((a.doi && b.doi && doiKey(a) === doiKey(b)) || (a.handle && a.handle === b.handle));
}

/** Whether two citations have a link or a title in common that a rule could take for a sign of one document. */
export function couldBeOne(one: FoldedCitation, other: FoldedCitation): boolean {
  const a = one.citation;
  const b = other.citation;
  if (shareLink(a, b)) return true;
  const isNear = one.sketch.whole === other.sketch.whole || shareMostWords(one.sketch.words, other.sketch.words);
  if ((isNear || a.otherTitles || b.otherTitles) && (isWithin(one, other) || isWithin(other, one))) return true;
  if (!isNear) return false;
  const likeness = titleLikeness(one.words, other.words);
  return !["unlike", "partly", "sibling"].includes(likeness) || areNearlySpelt(one.words, other.words);
}

/** Whether the longer of two titles has nearly all the words of the shorter, and at least half of them. */
export function areFaintlyAlike(
  { sketch: { words: a } }: FoldedCitation,
  { sketch: { words: b } }: FoldedCitation,
): boolean {
  return shareMostWords(a, b) && 2 * a.filter((word) => b.includes(word)).length >= Math.min(a.length, b.length);
}

/** In words. A bare title, such as "Resolution", says so little that any disagreement counts twice. */
const [LONGEST_COMMONPLACE, LONGEST_BARE] = [6, 2];
const NEAR_YEARS = 2;
const TELLTALES = ["authors", "publisher", "abstract"] as const;

export function compareCitations(one: FoldedCitation, other: FoldedCitation): CitationLikeness {
  const pair: CitationPair = [one.citation, other.citation];
  const [a, b] = pair;
  const [ours, theirs] = [one.words, other.words];
  const sameLink = shareLink(a, b);
  const title = titleLikeness(ours, theirs);
  const disagreements = (Object.keys(DISAGREEMENTS) as Disagreement[]).filter((name) => DISAGREEMENTS[name](pair));
  const { abstract, reworded } = compareAbstracts(a, b);
  const inOnlyOne = TELLTALES.filter((name) => Boolean(a[name]) !== Boolean(b[name]));
  const isRetitled = title !== "equal" && title !== "slip";
  const shortest = Math.min(ours.length, theirs.length);
  const changes = [
    isRetitled,
    abstract === "other",
    disagreements.includes("author"),
    shortest <= LONGEST_BARE && disagreements.length > 0,
  ];
  return {
    title,
    titleWithin: isWithin(one, other) || isWithin(other, one),
    nearlySpelt: areNearlySpelt(ours, theirs),
    wordsApart: unsharedWords(one.sketch.words, other.sketch.words),
    wordAdded: areOneWordLonger(one.sketch.words, other.sketch.words),
    mostWordsShared: areFaintlyAlike(one, other),
    recurring: isRecurring(ours) || isRecurring(theirs),
    commonplace: shortest <= LONGEST_COMMONPLACE,
    sameAuthor: haveOneAuthor(pair),
    byPersons: Boolean(a.authors && b.authors),
    datedTitle: ours.some((word) => /^(19|20)\d\d$/.test(word)),
    nearYears: Math.abs(Number(a.year) - Number(b.year)) <= NEAR_YEARS || areWithin(1, a.year ?? "", b.year ?? ""),
    disagreements,
    changes: disagreements.length + inOnlyOne.length + changes.filter(Boolean).length,
    sameLink,
    sameNumber: sameLink || Boolean(isbnKey(a) && isbnKey(a) === isbnKey(b)) || haveOneReport(pair),
    abstract,
    reworded,
  };
}

/** What is added to a record more often than anything else counts for this much of a change. */
const OFTEN_ADDED = { names: ["doi", "remarks", "descriptors"], weight: 0.3 };

/** How far a record's citation is from another: 0 if they are the same, and up to 1 more for each part that differs. */
export function distanceBetween(a: DocumentCitation, b: DocumentCitation): number {
  let distance = 0;
  for (const name of Object.keys(a) as (keyof DocumentCitation)[]) {
    const weight = OFTEN_ADDED.names.includes(name) ? OFTEN_ADDED.weight : 1;
    distance += weight * (1 - sharedWords(a[name], b[name]));
  }
  return distance;
}
