// The ways to find a record's fields, from the strictest to the most forgiving.
import { isUtf8 } from "node:buffer";
import { plainTag, type RawField } from "../raw-record.ts";
import { foldingOf, isLineEnd, unfold, withoutLineEnds } from "./folding.ts";
import {
  type DirectoryLayout,
  directoryLayout,
  LEADER_LENGTH,
  RECORD_TERMINATOR,
  statedLength,
  TAG_LENGTH,
} from "./leader.ts";

interface DirectoryEntry {
  tag: string;
  /** With the field's terminator. */
  length: number;
  /** Counted from the start of the record. */
  start: number;
  attributes?: Record<string, string>;
}

interface Directory extends DirectoryLayout {
  entries: DirectoryEntry[];
  /** The byte that ends the directory, and so every field. */
  terminator: number;
}

/** The directory, by the leader's entry map. Nothing if it is not sound. */
function directoryOf(record: Buffer): Directory | undefined {
  const layout = directoryLayout(record.toString("latin1", 0, LEADER_LENGTH));
  if (!layout || layout.base > record.length) return undefined;
  const { base, lengthDigits, ownPart, entryLength } = layout;
  const text = record.toString("latin1", LEADER_LENGTH, base - 1);
  const entries: DirectoryEntry[] = [];
  for (let at = 0; at < text.length; at += entryLength) {
    const ownAt = at + entryLength - ownPart;
    const numbers = text.slice(at + TAG_LENGTH, ownAt);
    if (!/^\d+$/.test(numbers)) return undefined;
    entries.push({
      tag: plainTag(text.slice(at, at + TAG_LENGTH)),
      length: Number(numbers.slice(0, lengthDigits)),
      start: base + Number(numbers.slice(lengthDigits)),
      // The CCF keeps a field's segment and occurrence in its own part of the entry.
      attributes: ownPart === 2 ? { segment: text[ownAt], occurrence: text[ownAt + 1] } : undefined,
    });
  }
  return { ...layout, entries, terminator: record[base - 1] };
}

/** The fields of a record whose directory leads to a terminator at the end of each, and leaves nothing over. */
export function fieldsByDirectory(record: Buffer): RawField[] | undefined {
  const directory = directoryOf(record);
  if (!directory) return undefined;
  const { entries, base, terminator, lengthDigits } = directory;
  const longest = 10 ** lengthDigits - 1;
  const fields: RawField[] = [];
  let pieces: Buffer[] = [];
  let reached = base;
  for (const { tag, length, start, attributes } of entries) {
    const end = start + (length || longest);
    reached = Math.max(reached, end);
    // A length of zero marks a field too long for one entry, which goes on in the next.
    pieces.push(record.subarray(start, length ? end - 1 : end));
    if (length === 0) continue;
    if (record[end - 1] !== terminator) return undefined;
    fields.push({ tag, bytes: pieces.length === 1 ? pieces[0] : Buffer.concat(pieces), attributes });
    pieces = [];
  }
  const closed = record[reached] === RECORD_TERMINATOR || record[reached] === terminator;
  return closed && reached === record.length - 1 ? fields : undefined;
}

/** The fields of a record whose lengths count characters, as they do once a program has recoded it to UTF-8. */
export function fieldsByCharacters(record: Buffer): RawField[] | undefined {
  const directory = directoryOf(record);
  if (!directory || !isUtf8(record)) return undefined;
  const characters = [...record.toString()];
  const terminator = String.fromCharCode(directory.terminator);
  const endsRight = ({ start, length }: DirectoryEntry): boolean => characters[start + length - 1] === terminator;
  if (characters.length !== statedLength(record) || !directory.entries.every(endsRight)) return undefined;
  return directory.entries.map(({ tag, start, length, attributes }) => ({
    tag,
    bytes: Buffer.from(characters.slice(start, start + length - 1).join("")),
    attributes,
  }));
}

/** The fields of a record whose lengths are wrong, if it has just as many terminators as entries. */
export function fieldsByTerminators(record: Buffer): RawField[] | undefined {
  const directory = directoryOf(record);
  if (!directory) return undefined;
  const { entries, base, terminator } = directory;
  const texts = record.toString("latin1", base).split(String.fromCharCode(terminator));
  const leftOver = texts.splice(entries.length);
  if (leftOver.length === 0 || [...leftOver.join("")].some((char) => char > " ")) return undefined;
  const inOrder = [...entries].sort((a, b) => a.start - b.start);
  return inOrder.map(({ tag, attributes }, at) => ({ tag, bytes: Buffer.from(texts[at], "latin1"), attributes }));
}

/** Of a record that is all there but partly overwritten: the fields that still start and end where they should. */
export function salvageFields(stretch: Buffer): { fields: RawField[]; damagedTags: string[] } | undefined {
  const length = statedLength(stretch);
  const { entries = [], base = 0 } = directoryOf(withoutLineEnds(stretch)) ?? {};
  const { record, passed } = unfold(stretch, length || 0, foldingOf(stretch));
  if (record.length !== length || !stretch.subarray(passed).every(isLineEnd)) return undefined;
  const terminator = record[base - 1];
  const isSound = (entry: DirectoryEntry): boolean =>
    entry.length > 0 && record[entry.start - 1] === terminator && record[entry.start + entry.length - 1] === terminator;
  const sound = entries.filter(isSound);
  const damaged = entries.filter((entry) => !isSound(entry));
  if (sound.length <= damaged.length) return undefined;
  return {
    fields: sound.map((entry) => ({
      tag: entry.tag,
      bytes: record.subarray(entry.start, entry.start + entry.length - 1),
      attributes: entry.attributes,
    })),
    damagedTags: [...new Set(damaged.map(({ tag }) => tag))],
  };
}
