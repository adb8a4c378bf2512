import { BETWEEN, type DocumentCitation } from "../record/citation.ts";
import type { FoldedCitation } from "./folded-citation.ts";
import {
  areNearlySpelt,
  areOneWordLonger,
  isRecurring,
  isSlip,
  plainWords,
  shareMostWords,
  type TitleLikeness,
  titleLikeness,
  titleWords,
  unsharedWords,
} from "./title-likeness.ts";

/** The ways in which two citations may disagree. One that says nothing disagrees with none. */
export type Disagreement = keyof typeof DISAGREEMENTS;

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

type Pair = [DocumentCitation, DocumentCitation];

const upTo = (text: string | undefined, sign: string): string | undefined =>
  text?.includes(sign) ? text.slice(0, text.indexOf(sign)) : text;
const first = (list: string | undefined): string | undefined => upTo(list, BETWEEN);
const letters = (text: string | undefined): string => plainWords(text).join("");
const numbersIn = (text: string | undefined): number[] => text?.match(/\d+/g)?.map(Number) ?? [];
const hasWord = (words: string[], wanted: string): boolean => words.some((word) => isSlip(word, wanted));

function differ(a: string | number | undefined, b: string | number | undefined): boolean {
  return Boolean(a) && Boolean(b) && a !== b;
}

function surnameWords(name: string | undefined): string[] {
  const words = plainWords(upTo(name, ","));
  return words.length > 1 ? words.filter((word) => word.length > 2) : words;
}

/** The word that a document's first author or body is looked up by. */
export function creatorKey({ authors, bodies }: DocumentCitation): string {
  return authors ? (surnameWords(first(authors)).at(-1) ?? "") : letters(first(bodies));
}

/** Whether the first author of one is among the other's, in whichever field a reader put the name. */
function leadsIn(one: DocumentCitation, other: DocumentCitation): boolean {
  const names = plainWords(`${other.authors ?? ""} ${other.bodies ?? ""}`);
  if (one.authors) return surnameWords(first(one.authors)).some((word) => hasWord(names, word));
  const body = plainWords(first(one.bodies));
  return body.length > 0 && body.every((word) => hasWord(names, word));
}

function shareAuthor([a, b]: Pair): boolean {
  return (a.authors !== undefined && a.authors === b.authors) || leadsIn(a, b) || leadsIn(b, a);
}

function areNamesakes([a, b]: Pair): boolean {
  if (!differ(a.authors, b.authors)) return false;
  const [x, y] = [a, b].map(({ authors }) => first(authors)?.split(",") ?? []);
  const [ours, theirs] = [plainWords(x[1])[0] ?? "", plainWords(y[1])[0] ?? ""];
  const isMistyped = Math.min(ours.length, theirs.length) > 1 && isSlip(ours, theirs);
  return (
    a.authors?.includes(BETWEEN) !== true &&
    letters(x[0]) === letters(y[0]) &&
    differ(letters(x[1])[0], letters(y[1])[0]) &&
    !isMistyped
  );
}

/** The nine digits that an ISBN has in both its lengths. */
export function isbnKey({ isbn }: DocumentCitation): string | undefined {
  return isbn && /(?:97[89])?(\d{9})[\dX]/i.exec(isbn.replaceAll("-", ""))?.[1];
}

export function doiKey({ doi }: DocumentCitation): string | undefined {
  return doi?.toLowerCase().replace(/\\|[.;,]$/g, "");
}

export function reportKeys({ reports }: DocumentCitation): string[] {
  return reports?.split(BETWEEN).map(letters) ?? [];
}

const shareReport = ([a, b]: Pair): boolean => reportKeys(a).some((key) => reportKeys(b).includes(key));
const isExtract = ({ pages = "" }: DocumentCitation): boolean => /^pp?\./i.test(pages);

/** Cataloguers count a few pages more or less. */
const EXTENT_TOLERANCE = 0.05;

function differInExtent([a, b]: Pair): boolean {
  if (!differ(a.pages, b.pages)) return false;
  const [x, y] = [a, b].map((one) => (isExtract(one) ? 0 : Math.max(0, ...numbersIn(one.pages))));
  return differ(x, y) && Math.abs(x - y) > Math.max(x, y) * EXTENT_TOLERANCE;
}

/** A serial's or publisher's name may be abbreviated, so it is enough that the shorter one's words begin words of the other. */
function differInName(a: string | undefined, b: string | undefined): boolean {
  if (!differ(a, b)) return false;
  const [short, long] = [titleWords(a), titleWords(b)].sort((x, y) => x.join("").length - y.join("").length);
  return !short.every((word) => long.some((other) => other.startsWith(word) || isSlip(word, other)));
}

/** "v.4" may be "v.4(2)", but "v.4(2)" is not "v.4(3)". */
function differInVolume([a, b]: Pair): boolean {
  const theirs = numbersIn(b.volume);
  return numbersIn(a.volume).some((number, at) => differ(number, theirs[at]));
}

/** A document with no statement of edition is the first. */
function editionOf({ edition }: DocumentCitation): string {
  const [number] = numbersIn(edition);
  const word = plainWords(edition)[0] ?? "first";
  return String(number ?? (["first", "second", "third", "fourth", "fifth"].indexOf(word) + 1 || word));
}

/** "Mar 1981" may be "1981" or "mars 1981", but not "Jun 1981". */
function differInDay([a, b]: Pair): boolean {
  if (!differ(a.date, b.date)) return false;
  const [months, days] = [/\p{L}{3}/u, /^\d\d?(?= )/].map((part) =>
    [a, b].map(({ date }) => part.exec(date ?? "")?.[0]),
  );
  return differ(letters(months[0]), letters(months[1])) || differ(Number(days[0]), Number(days[1]));
}

const DISAGREEMENTS = {
  author: ([a, b]: Pair) =>
    Boolean((a.authors && b.authors) || (!a.authors && !b.authors && a.bodies && b.bodies)) && !shareAuthor([a, b]),
  forename: areNamesakes,
  year: ([a, b]: Pair) => differ(a.year, b.year),
  day: differInDay,
  edition: ([a, b]: Pair) => a.edition !== b.edition && editionOf(a) !== editionOf(b),
  host: ([a, b]: Pair) => differInName(a.host, b.host),
  volume: differInVolume,
  publisher: ([a, b]: Pair) => differInName(a.publisher, b.publisher),
  firstPage: ([a, b]: Pair) => isExtract(a) && isExtract(b) && differ(numbersIn(a.pages)[0], numbersIn(b.pages)[0]),
  extent: differInExtent,
  language: ([a, b]: Pair) =>
    differ(a.language, b.language) && !plainWords(a.language).some((code) => plainWords(b.language).includes(code)),
  doi: ([a, b]: Pair) => differ(doiKey(a), doiKey(b)),
  isbn: ([a, b]: Pair) => differ(isbnKey(a), isbnKey(b)),
  report: ([a, b]: Pair) => Boolean(a.reports && b.reports) && !shareReport([a, b]),
};

/** In texts with no more words than this between them, a word with a slip counts as shared. */
const MOST_SPELLCHECKED = 40;

/** The part of the longer text's words that the other has too, from 0 to 1. */
function sharedWords(a: string | undefined, b: string | undefined): number {
  if (a === b) return 1;
  if (!a || !b) return 0;
  const [ours, theirs] = [new Set(plainWords(a)), new Set(plainWords(b))];
  const isShort = ours.size + theirs.size <= MOST_SPELLCHECKED;
  const shared = [...ours].filter((word) => theirs.has(word) || (isShort && hasWord([...theirs], word)));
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
  const lost = [...short].filter((word) => !long.has(word) && !hasWord([...long], word));
  // Monthly reports may have one abstract but for its dates.
  const isRedated = lost.some((word) => /^\d/.test(word));
  const isSame = !isRedated && lost.length <= short.size * (1 - SAME_ABSTRACT);
  // One word may be lost just by where the abstracts were cut.
  return { abstract: isSame ? "same" : "other", reworded: isSame && lost.length > 1 };
}

function isWithin({ words, letters: title }: FoldedCitation, other: FoldedCitation): boolean {
  const holdsIt = (candidate: string): boolean =>
    words.length > LONGEST_COMMONPLACE ? candidate.includes(title) : candidate.startsWith(title);
  const otherTitles = other.citation.otherTitles?.split(BETWEEN).map(letters) ?? [];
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
const TELLTALES = ["authors", "publisher", "abstract"] as const;

export function compareCitations(one: FoldedCitation, other: FoldedCitation): CitationLikeness {
  const pair: Pair = [one.citation, other.citation];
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
    sameAuthor: shareAuthor(pair),
    byPersons: Boolean(a.authors && b.authors),
    datedTitle: ours.some((word) => /^(19|20)\d\d$/.test(word)),
    disagreements,
    changes: disagreements.length + inOnlyOne.length + changes.filter(Boolean).length,
    sameLink,
    sameNumber: sameLink || Boolean(isbnKey(a) && isbnKey(a) === isbnKey(b)) || shareReport(pair),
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
