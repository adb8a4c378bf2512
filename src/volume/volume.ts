import type { Arrangement } from "../record/arrangements.ts";
import type { DevsisRecord } from "../record/record.ts";

/** A reference from one entry to a related record. */
export interface EntryLink {
  /** T for another language version; anything else for another relationship. */
  relator?: string;
  /** The other record's number as it is to be printed. It becomes a link if an entry of this volume has it. */
  number: string;
}

/** A record in its place in a volume. */
export interface Entry {
  /** The number printed before the entry and as its locator: six digits, or 1, 2, 3... in a bibliography. */
  number: string;
  /** The record, with its institutions in their established form. */
  record: DevsisRecord;
  /** The key of its heading in the main index; none for an unclassified record. */
  heading?: string;
  /** The keys of the headings that refer to it with "see also". */
  alsoUnder?: string[];
  /** In a bibliography, the record's number in the Devindex, if it is published. */
  publishedNumber?: string;
  links?: EntryLink[];
}

/** A published record that has since been changed or deleted. */
export interface Correction {
  kind: "changed" | "deleted";
  /** The number that it was published under. */
  number: string;
  /** The record as it now stands or, if deleted, as it last stood. */
  record: DevsisRecord;
  /** The tags of the fields that changed. */
  fields?: string[];
  links?: EntryLink[];
}

/** A reference between two headings of an index. It is printed only if `to` is a heading in the volume. */
export interface CrossReference {
  kind: "see" | "seeAlso";
  from: string;
  to: string;
}

/** What an authority file says about the headings of one index, with chains already resolved. */
export interface Vocabulary {
  /** Pairs of the `headingKey` of a form that a record may have, and the heading that it files under. */
  preferred: [key: string, heading: string][];
  references: CrossReference[];
}

/** What the authority files say about a volume. An institution's heading is its `bodyHeading`. */
export interface Vocabularies {
  persons?: Vocabulary;
  institutions?: Vocabulary;
  descriptors?: Vocabulary;
}

/** The numbers that a published issue holds. */
export interface IssueSpan {
  label: string;
  date: string;
  first?: string;
  last?: string;
  count: number;
}

/** What a bibliography was selected by. Sectors, places, purposes and languages are codes, named in print. */
export interface Selection {
  sectors?: string[];
  places?: string[];
  purposes?: string[];
  descriptors?: string[];
  languages?: string[];
  years?: string[];
  issues?: string[];
  /** Headings, in words. */
  classes?: string[];
  origins?: string[];
  divisions?: string[];
  naturalRegions?: string[];
  otherSystems?: string[];
}

/** A heading of the main index. */
export interface MainHeading {
  /** What entries know it by: its code, or the path of a collection. */
  key: string;
  /** 1 to 3. It stands under the last heading before it that has a lower level. */
  level: number;
  /** Printed before the caption. */
  code?: string;
  /** By language; `und` serves any other. Purposes, sectors and countries have none: the volume's words name them. */
  captions?: Record<string, string>;
}

/** How a volume is classed. The register stores it, so that a reprint needs no outline, captions or depth. */
export interface Classification {
  /** In the order of printing. */
  headings: MainHeading[];
  /** How many entries owe their place to a code that a program assigned and nobody reviewed. */
  unreviewed?: number;
}

/** The names of places, by code, and of languages, by BCP 47 tag, under the language that they are in. */
export type StoredNames = Record<string, { places: Record<string, string>; languages: Record<string, string> }>;

/** All that a printed volume says, as plain data. With the print settings it fixes every byte of the PDF. */
export interface Volume {
  /** A cumulation has indexes and a table of issues, but no main index. */
  kind: "issue" | "bibliography" | "cumulation";
  /** The issue's label, such as 1982-Q1. */
  label?: string;
  /** YYYY-MM-DD. */
  date: string;
  /** Whether the numbers may still change. */
  provisional: boolean;
  arrangeBy: Arrangement;
  /** An issue of register format 1 has none: its entries' codes are its headings. */
  classification?: Classification;
  /** In the order of the main index. */
  entries: Entry[];
  corrections?: Correction[];
  vocabularies?: Vocabularies;
  /** For a reprint, the names that the first printing took from Node, which differ between its versions. */
  names?: StoredNames;
  selection?: Selection;
  /** For a cumulation, the issues that it covers. */
  issues?: IssueSpan[];
}
