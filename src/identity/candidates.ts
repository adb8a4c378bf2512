// Comparing every record with every document would take too long, so only those that share a key are compared.

import { creatorKey, doiKey, isbnKey, reportKeys } from "../likeness/disagreements.ts";
import { FoldedCitation } from "../likeness/folded-citation.ts";
import { keyOf, type Sign } from "../likeness/signatures.ts";
import { hashOfText, mixed, sketchOf } from "../likeness/sketch.ts";
import { LITTLE_WORDS } from "../likeness/spelling.ts";
import { BETWEEN } from "../record/citation.ts";
import type { Arrival, KnownDocument } from "./documents.ts";
import type { Identifier } from "./identifier-kinds.ts";

/** How many pairs one key may bring: of any two citations, and of those that a whole export has changed. */
export const MOST_PAIRS = { usual: 400, rough: 4000 };

/** The keys of a citation. Slips in the title, and one other edit, leave at least one of them unchanged. */
function citationKeys({ citation, sketch: { words, whole, start, end } }: FoldedCitation): number[] {
  const { year, volume, pages, otherTitles, doi, isbn, handle, reports } = citation;
  const creator = creatorKey(citation);
  const creatorAndYear = mixed(hashOfText(creator), hashOfText(year));
  const keys = [
    // This may be all that a record and its namesakes have.
    keyOf("sure", mixed(mixed(mixed(whole, creatorAndYear), hashOfText(volume)), hashOfText(pages))),
    keyOf("loose", whole),
    keyOf("near", creatorAndYear),
    keyOf("close", mixed(creatorAndYear, words.length)),
    keyOf("opening", mixed(start, hashOfText(year))),
    keyOf("near", mixed(end, hashOfText(year))),
  ];
  if (creator)
    keys.push(keyOf("opening", mixed(start, hashOfText(creator))), keyOf("near", mixed(end, hashOfText(creator))));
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
  const { kind, serial } = identifiers[0];
  const texts = identifiers.map(({ key }) => key).concat(others);
  if (kind === "local" || kind === "agency") texts.push(`#${serial}`);
  return texts.filter((text, at) => texts.indexOf(text) === at).map((text) => keyOf("sure", hashOfText(text)));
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
export const SIGNATURE_VERSION = 2;

export function signDocument({ citations, identifiers, digests }: KnownDocument, sign: Sign): void {
  const all = citations.map((citation) => new FoldedCitation(citation));
  for (const folded of all) {
    if (folded === all[0]) sign(folded.sketch, citationKeys(folded).concat(exactKeys(identifiers, digests)));
    else if (citationKeys(folded).join() !== citationKeys(all[0]).join()) signCitation(folded, sign);
  }
}

/** How many of a title's words, and of an abstract's letters, make a key. */
const ROUGH = { words: 4, abstract: 60 };
const LITTLE_HASHES = new Set(Array.from(LITTLE_WORDS, hashOfText));

/** Looser keys, which outlast several slips. They serve only among the few records that a whole export has changed. */
export function signRoughly({ citation, sketch }: FoldedCitation, sign: Sign): void {
  const { title = "", year, publisher, abstract } = citation;
  const { words, whole, start, end } = sketch;
  const others = [creatorKey(citation), publisher, title.replace(/\D+/g, "")].filter(Boolean).map(hashOfText);
  const stretches = [words.slice(0, ROUGH.words), words.slice(-ROUGH.words), words.slice(1, -1), others];
  const inAnyYear = stretches.filter(({ length }) => length > 0).map((stretch) => stretch.reduce(mixed, 1));
  // Two titles that share most words are likely to share those with the least hashes.
  const sample = words
    .filter((word) => !LITTLE_HASHES.has(word))
    .sort((a, b) => a - b)
    .slice(0, ROUGH.words);
  // A short title with slips in it may have nothing but its length.
  if (words.length < ROUGH.words) sample.push(words.length);
  const ofYear = hashOfText(year);
  const inItsYear = sample.concat(others).map((hash) => mixed(hash, ofYear));
  const keys = inAnyYear.concat(inItsYear, start, end).map((hash) => keyOf("close", hash));
  keys.push(keyOf("loose", whole));
  if (abstract) keys.push(keyOf("loose", hashOfText(abstract.slice(0, ROUGH.abstract))));
  sign(sketch, keys);
}
