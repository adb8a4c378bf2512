// Comparing every record with every document would take too long, so only those that share a key are compared.
import { addTo } from "../collections/groups.ts";
import type { DocumentCitation } from "../record/citation.ts";
import { creatorKey, doiKey, isbnKey, reportKeys } from "./citation-likeness.ts";
import { titleWords } from "./title-likeness.ts";

/** An edit at one end of a title leaves this many letters at the other as they were. */
const END_LENGTH = 14;

/** A key that would bring more pairs than this, such as the title "Annual report", says too little. */
const MOST_PAIRS = 400;

/** Starts the keys that are always followed up, since they are all that a record and its namesakes may have. */
const SURE = "!";

/** The keys of a citation. One edit leaves at least one of them unchanged. */
export function citationKeys(citation: DocumentCitation): string[] {
  const title = titleWords(citation.title).join("");
  const [start, end] = [title.slice(0, END_LENGTH), title.slice(-END_LENGTH)];
  const { year = "", volume = "", pages = "", handle } = citation;
  const creator = creatorKey(citation);
  const [doi, isbn] = [doiKey(citation), isbnKey(citation)];
  const keys = [
    `${SURE}${title} ${year} ${creator} ${volume} ${pages}`,
    `title ${title}`,
    `start ${start}`,
    `end ${end}`,
    `start ${start} ${year} ${creator}`,
    `end ${end} ${year} ${creator}`,
    `author ${creator} ${year}`,
  ];
  if (doi) keys.push(`doi ${doi}`);
  if (isbn) keys.push(`isbn ${isbn}`);
  if (handle) keys.push(`handle ${handle}`);
  for (const report of reportKeys(citation)) keys.push(`report ${report}`);
  return keys;
}

const ROUGH = { words: 3, letters: 5, opening: 26 };

/** Looser keys, which outlast several slips. They serve only among the few records that a whole export has changed. */
export function roughKeys(citation: DocumentCitation): string[] {
  const { title, year, publisher, abstract } = citation;
  const words = titleWords(title);
  const longest = words.toSorted((a, b) => b.length - a.length).slice(0, ROUGH.words);
  const letters = words.join("");
  const ends = [`${letters.slice(0, ROUGH.letters)}-`, `-${letters.slice(-ROUGH.letters)}`];
  const others = [letters.slice(0, ROUGH.opening), creatorKey(citation), publisher, letters.replace(/\D/g, "")];
  return [
    `title ${letters}`,
    `middle ${words.slice(1, -1).join("") || letters}`,
    `abstract ${abstract?.slice(0, ROUGH.opening) ?? letters}`,
    ...[...longest, ...ends, ...others.filter(Boolean)].map((part) => `${part} ${year}`),
  ];
}

/** The keys of identifiers and digests. */
export function exactKeys(texts: readonly string[]): string[] {
  return texts.map((text) => SURE + text);
}

/** For each of a few items, those of many others that share a key with it. */
export function sharingKeys<Item, Other>(
  items: readonly Item[],
  keysOfItem: (item: Item) => string[],
  others: Iterable<Other>,
  keysOfOther: (other: Other) => string[],
): Map<Item, Set<Other>> {
  const candidates = new Map(items.map((item) => [item, new Set<Other>()]));
  if (items.length === 0) return candidates;
  const itemsByKey = new Map<string, Item[]>();
  for (const item of items) for (const key of keysOfItem(item)) addTo(itemsByKey, key, item);
  const othersByKey = new Map<string, Other[]>();
  for (const other of others) {
    for (const key of keysOfOther(other)) if (itemsByKey.has(key)) addTo(othersByKey, key, other);
  }
  for (const [key, sharing] of othersByKey) {
    const asking = itemsByKey.get(key) as Item[];
    if (asking.length * sharing.length > MOST_PAIRS && !key.startsWith(SURE)) continue;
    for (const item of asking) for (const other of sharing) candidates.get(item)?.add(other);
  }
  return candidates;
}
