// The parts of two citations, other than their titles, that can show them to be of two documents.
import { BETWEEN, type DocumentCitation } from "../record/citation.ts";
import { areWithin, isSlip, plainWords } from "./spelling.ts";
import { titleWords } from "./title-likeness.ts";

/** The ways in which two citations may disagree. One that says nothing disagrees with none. */
export type Disagreement = keyof typeof DISAGREEMENTS;

export type CitationPair = [DocumentCitation, DocumentCitation];

const upTo = (text: string | undefined, sign: string): string | undefined =>
  text?.includes(sign) ? text.slice(0, text.indexOf(sign)) : text;
const first = (list: string | undefined): string | undefined => upTo(list, BETWEEN);
export const foldedLetters = (text: string | undefined): string => plainWords(text).join("");
const numbersIn = (text: string | undefined): number[] => text?.match(/\d+/g)?.map(Number) ?? [];
export const hasNearly = (words: string[], wanted: string): boolean => words.some((word) => isSlip(word, wanted));

function differ(a: string | number | undefined, b: string | number | undefined): boolean {
  return Boolean(a) && Boolean(b) && a !== b;
}

function surnameWords(name: string | undefined): string[] {
  const words = plainWords(upTo(name, ","));
  return words.length > 1 ? words.filter((word) => word.length > 2) : words;
}

/** The word that a document's first author or body is looked up by. */
export function creatorKey({ authors, bodies }: DocumentCitation): string {
  return authors ? (surnameWords(first(authors)).at(-1) ?? "") : foldedLetters(first(bodies));
}

/** Whether the first author of one is among the other's, in whichever field a reader put the name. */
function leadsIn(one: DocumentCitation, other: DocumentCitation): boolean {
  const names = plainWords(`${other.authors ?? ""} ${other.bodies ?? ""}`);
  if (one.authors) return surnameWords(first(one.authors)).some((word) => hasNearly(names, word));
  const body = plainWords(first(one.bodies));
  return body.length > 0 && body.every((word) => hasNearly(names, word));
}

export function haveOneAuthor([a, b]: CitationPair): boolean {
  return (a.authors !== undefined && a.authors === b.authors) || leadsIn(a, b) || leadsIn(b, a);
}

function areNamesakes([a, b]: CitationPair): boolean {
  if (!differ(a.authors, b.authors)) return false;
  const [x, y] = [a, b].map(({ authors }) => first(authors)?.split(",") ?? []);
  const [ours, theirs] = [plainWords(x[1])[0] ?? "", plainWords(y[1])[0] ?? ""];
  const isMistyped = Math.min(ours.length, theirs.length) > 1 && areWithin(1, ours, theirs);
  return (
    a.authors?.includes(BETWEEN) !== true &&
    foldedLetters(x[0]) === foldedLetters(y[0]) &&
    differ(foldedLetters(x[1])[0], foldedLetters(y[1])[0]) &&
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
  return reports?.split(BETWEEN).map(foldedLetters) ?? [];
}

export const haveOneReport = ([a, b]: CitationPair): boolean =>
  reportKeys(a).some((key) => reportKeys(b).includes(key));
const isExtract = ({ pages = "" }: DocumentCitation): boolean => /^pp?\./i.test(pages);

/** Cataloguers count a few pages more or less. */
const EXTENT_TOLERANCE = 0.05;

function differInExtent([a, b]: CitationPair): boolean {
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
function differInVolume([a, b]: CitationPair): boolean {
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
function differInDay([a, b]: CitationPair): boolean {
  if (!differ(a.date, b.date)) return false;
  const [months, days] = [/\p{L}{3}/u, /^\d\d?(?= )/].map((part) =>
    [a, b].map(({ date }) => part.exec(date ?? "")?.[0]),
  );
  return differ(foldedLetters(months[0]), foldedLetters(months[1])) || differ(Number(days[0]), Number(days[1]));
}

export const DISAGREEMENTS = {
  author: ([a, b]: CitationPair) =>
    Boolean((a.authors && b.authors) || (!a.authors && !b.authors && a.bodies && b.bodies)) && !haveOneAuthor([a, b]),
  forename: areNamesakes,
  year: ([a, b]: CitationPair) => differ(a.year, b.year),
  day: differInDay,
  edition: ([a, b]: CitationPair) => a.edition !== b.edition && editionOf(a) !== editionOf(b),
  host: ([a, b]: CitationPair) => differInName(a.host, b.host),
  volume: differInVolume,
  publisher: ([a, b]: CitationPair) => differInName(a.publisher, b.publisher),
  firstPage: ([a, b]: CitationPair) =>
    isExtract(a) && isExtract(b) && differ(numbersIn(a.pages)[0], numbersIn(b.pages)[0]),
  extent: differInExtent,
  language: ([a, b]: CitationPair) =>
    differ(a.language, b.language) && !plainWords(a.language).some((code) => plainWords(b.language).includes(code)),
  doi: ([a, b]: CitationPair) => differ(doiKey(a), doiKey(b)),
  isbn: ([a, b]: CitationPair) => differ(isbnKey(a), isbnKey(b)),
  report: ([a, b]: CitationPair) => Boolean(a.reports && b.reports) && !haveOneReport([a, b]),
};
