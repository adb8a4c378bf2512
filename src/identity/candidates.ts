// Comparing every record with every document would take too long, so only those that share a key are compared.
import { BETWEEN } from "../record/citation.ts";
import { creatorKey, doiKey, isbnKey, reportKeys } from "./disagreements.ts";
import type { Arrival, KnownDocument } from "./documents.ts";
import { FoldedCitation } from "./folded-citation.ts";
import type { Identifier } from "./identifier-kinds.ts";
import { keyOf, type Sign } from "./signatures.ts";
import { hashOfText, mixed, sketchOf } from "./sketch.ts";

/** How many pairs one key may bring: of any two citations, and of those that a whole export has changed. */
export const MOST_PAIRS = { usual: 400, rough: 4000 };

/** The keys of a citation. Slips in the title, and one other edit, leave at least one of them unchanged. */
function citationKeys({ citation, sketch: { whole, start, end } }: FoldedCitation): number[] {
  const { year, volume, pages, otherTitles, doi, isbn, handle, reports } = citation;
  const creator = creatorKey(citation);
  const creatorAndYear = mixed(hashOfText(creator), hashOfText(year));
  const keys = [
    // This may be all that a record and its namesakes have.
    keyOf("sure", mixed(mixed(mixed(whole, creatorAndYear), hashOfText(volume)), hashOfText(pages))),
    keyOf("loose", whole),
    keyOf("close", creatorAndYear),
  ];
  for (const part of start === end ? [start] : [start, end]) {
    keys.push(keyOf("near", mixed(part, hashOfText(year))), keyOf("close", mixed(part, creatorAndYear)));
    if (creator) keys.push(keyOf("near", mixed(part, hashOfText(creator))));
  }
  // A parallel title may take the first one's place.
  if (otherTitles) for (const title of otherTitles.split(BETWEEN)) keys.push(keyOf("loose", sketchOf(title).whole));
  if (doi || isbn || handle || reports) {
    const numbers = [doiKey(citation), isbnKey(citation), handle, ...reportKeys(citation)];
    for (const number of numbers) if (number) keys.push(keyOf("loose", hashOfText(`#${number}`)));
  }
  return keys;
}

/** The keys of identifiers and digests. A catalogue's own number outlasts a change of the code in front of it. */
function exactKeys(identifiers: readonly Identifier[], others: readonly string[]): number[] {
  const [{ kind, serial }] = identifiers;
  const texts = new Set([...identifiers.map(({ key }) => key), ...others]);
  if (kind === "local" || kind === "agency") texts.add(`#${serial}`);
  return Array.from(texts, (text) => keyOf("sure", hashOfText(text)));
}

export function signCitation(folded: FoldedCitation, sign: Sign): void {
  sign(folded.sketch, citationKeys(folded));
}

export function signArrival(arrival: Arrival, sign: Sign): void {
  const { identifier, key, record, citation, sketch } = arrival;
  const exact = exactKeys([identifier], [key, record.origin.sent?.digest ?? key]);
  sign(sketch, citation.title ? citationKeys(arrival).concat(exact) : exact);
}

/** Raise this whenever `signDocument` comes to give other numbers: a register's stored ones are then made anew. */
export const SIGNATURE_VERSION = 1;

export function signDocument({ citations, identifiers, digests }: KnownDocument, sign: Sign): void {
  const all = citations.map((citation) => new FoldedCitation(citation));
  for (const folded of all) {
    if (folded === all[0]) sign(folded.sketch, citationKeys(folded).concat(exactKeys(identifiers, digests)));
    else if (citationKeys(folded).join() !== citationKeys(all[0]).join()) signCitation(folded, sign);
  }
}

const ROUGH = { words: 3, letters: 5, opening: 26 };

/** Looser keys, which outlast several slips. They serve only among the few records that a whole export has changed. */
export function signRoughly({ citation, sketch, words, letters }: FoldedCitation, sign: Sign): void {
  const { year, publisher, abstract } = citation;
  const longest = words.toSorted((a, b) => b.length - a.length).slice(0, ROUGH.words);
  const ends = [`${letters.slice(0, ROUGH.letters)}-`, `-${letters.slice(-ROUGH.letters)}`];
  const others = [creatorKey(citation), publisher, letters.replace(/\D/g, "")];
  const inAnyYear = [
    letters.slice(0, ROUGH.opening),
    letters.slice(-ROUGH.opening),
    words.slice(1, -1).join(" "),
    others.join(""),
  ];
  const keysOf = (parts: (string | undefined)[], also: number): number[] =>
    Array.from(new Set(parts.filter(Boolean)), (part) => keyOf("close", mixed(hashOfText(part), also)));
  const keys = [
    keyOf("close", sketch.start),
    keyOf("close", sketch.end),
    ...keysOf(inAnyYear, 0),
    ...keysOf([...longest, ...ends, ...others], hashOfText(year)),
  ];
  // A short title with a slip in it may have nothing else.
  if (words.length <= ROUGH.words) keys.push(keyOf("close", hashOfText(`${year} ${words.length}`)));
  if (abstract) keys.push(keyOf("loose", hashOfText(abstract)));
  sign(sketch, [keyOf("loose", sketch.whole), ...keys]);
}
