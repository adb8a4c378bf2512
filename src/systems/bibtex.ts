import type { SourceRecord } from "../formats/source-record.ts";

/** The types of entry that are a part of a book. */
const PART = /^(?:inbook|incollection|inproceedings|conference)$/;

/** Scopus calls a chapter `@book`, with its true type in a field. There and in a paper it has the book under `journal`. */
export function withBookInPlace(record: SourceRecord): SourceRecord {
  const textOf = (name: string): string | undefined => record.fields.find(({ tag }) => tag === name)?.value;
  if (!textOf("journal") || textOf("booktitle")) return record;
  const isChapter = /^book chapter$/i.test(textOf("type") ?? textOf("document_type") ?? "");
  const type = isChapter && textOf("entrytype") === "book" ? "incollection" : (textOf("entrytype") ?? "");
  if (!PART.test(type)) return record;
  // Proceedings that come in numbered volumes are cited as a journal is.
  const isInSerial = type === "conference" && textOf("volume") !== undefined;
  const fields = record.fields.map((field) => {
    if (field.tag === "entrytype") return { ...field, value: isInSerial ? "article" : type };
    return field.tag === "journal" && !isInSerial ? { ...field, tag: "booktitle" } : field;
  });
  return { ...record, fields };
}
