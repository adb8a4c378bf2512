import { bodyName } from "./bodies.ts";
import { namedPersons } from "./persons.ts";
import type { DevsisRecord, RecordFields } from "./record.ts";
import { printedTitle } from "./titles.ts";

/** What tells one document from another. Where there are several of a thing, they have BETWEEN between them. */
export interface DocumentCitation {
  title?: string;
  /** Parallel and translated titles. */
  otherTitles?: string;
  authors?: string;
  bodies?: string;
  year?: string;
  date?: string;
  edition?: string;
  /** The book or serial that it is part of. */
  host?: string;
  volume?: string;
  publisher?: string;
  pages?: string;
  language?: string;
  doi?: string;
  isbn?: string;
  handle?: string;
  reports?: string;
  /** Only its start. This and the descriptors and remarks tell apart documents whose citations are the same. */
  abstract?: string;
  descriptors?: string;
  remarks?: string;
}

export const BETWEEN = " ## ";

const ABSTRACT_KEPT = 400;
/** A book that is one volume of several says so in a note. Its number in a series may be that of them all. */
const VOLUME_NOTE = /^v(?:ol)?\. ?\d+$/i;
const DOI = /\b10\.\d{4,9}\/\S+/;
const HANDLE = /(?:\bhdl:|handle(?:\.net)?\/)(\d[\d.]*\/[^\s;|]+)/;

function joined(texts: readonly (string | undefined)[] | undefined): string | undefined {
  if (!texts || texts.length === 1) return texts?.[0] || undefined;
  return texts.filter(Boolean).join(BETWEEN) || undefined;
}

/** A record's citation. Records that were stored before the DOI had a field have it in their availability. */
export function citationFrom(record: RecordFields): DocumentCitation {
  const { titles = [], availability = "", otherIdentifiers, notes } = record;
  return {
    title: titles[0] && printedTitle(titles[0]),
    otherTitles: titles.length > 1 ? joined([...titles.slice(1), record.titleEn]) : record.titleEn,
    authors: record.authors && joined(namedPersons(record.authors)),
    bodies: joined(record.institutions?.map(bodyName)),
    year: record.year,
    date: record.date === record.year ? undefined : record.date,
    edition: record.edition,
    host: record.hostTitle ?? record.serialTitle,
    volume: record.hostVolume ?? notes?.find((note) => VOLUME_NOTE.test(note)) ?? record.serialVolume,
    publisher: record.publishers?.[0].name,
    pages: record.collation?.pagination,
    language: record.languages,
    doi: record.doi ?? DOI.exec(availability)?.[0],
    isbn: record.isbn,
    handle: HANDLE.exec(otherIdentifiers ? [...otherIdentifiers, availability].join(" ") : availability)?.[1],
    reports: joined(record.reportNumbers),
    abstract: record.abstract?.slice(0, ABSTRACT_KEPT),
    descriptors: record.descriptors,
    remarks: joined([availability, notes?.[0], record.holdings?.[0].callNumber]),
  };
}

// biome-ignore format: one list
const CITED_FIELDS = [
  "number", "id", "access", "titles", "titleEn", "authors", "institutions", "year", "date", "edition", "hostTitle",
  "serialTitle", "hostVolume", "serialVolume", "collation", "languages", "doi", "isbn", "otherIdentifiers",
  "reportNumbers", "descriptors", "availability", "publishers", "holdings", "notes", "documentType",
] as const;

/** A small copy of a record that has the same citation, and shares no text with the file that it was read from. */
export function citedPart(record: DevsisRecord): DevsisRecord {
  const cited = Object.fromEntries(CITED_FIELDS.flatMap((key) => (record[key] ? [[key, record[key]]] : [])));
  const abstract = record.abstract?.slice(0, ABSTRACT_KEPT);
  const { lines: _, ...origin } = record.origin;
  return { ...structuredClone({ ...cited, abstract }), origin };
}

const NAMES_SHOWN = 3;

/** A citation in one line, for a question or a list. */
export function citationInWords(citation: DocumentCitation): string {
  const { title, edition, host, volume, pages, date, year, reports, doi, isbn } = citation;
  const names = (citation.authors ?? citation.bodies)?.split(BETWEEN) ?? [];
  const creators = names.slice(0, NAMES_SHOWN).join("; ") + (names.length > NAMES_SHOWN ? " et al." : "");
  const within = host && `In ${[host, volume].filter(Boolean).join(", ")}`;
  const parts = [
    creators,
    title,
    edition,
    within ?? volume,
    date ?? year,
    pages,
    reports?.split(BETWEEN)[0],
    doi ?? isbn,
  ];
  return parts.flatMap((part) => (part ? part.replace(/\.$/, "") : [])).join(". ");
}
