// What the desk shows, as plain data. The browser's code shares this file and requests.ts, so they import nothing else.

/** Why something was not done. The desk's own reasons have a `code`, by which its words give them in each language. */
export interface Trouble {
  code?: string;
  message: string;
  hint?: string;
  file?: string;
  place?: string;
}

/** How far some long work has come. `stage` is the library's name for it. */
export interface Advance {
  stage: string;
  done?: number;
  total?: number;
}

/** A finding, with its fields named in words. */
export interface Finding {
  severity: "error" | "warning";
  code: string;
  message: string;
  hint: string;
  record?: string;
  field?: string;
  place?: string;
  sourceFields?: string[];
  excerpt?: string;
}

/** A file in the output folder. */
export interface Product {
  file: string;
  pages?: number;
  parts?: { name: string; title: string; pages: number }[];
}

/** What a job made, and the first of the findings that only it could make. */
export interface JobResult {
  products: Product[];
  findings: Finding[];
  errors: number;
}

/** The latest job of a kind. `state` is that of the publication's files when it started. */
export interface Job {
  id: number;
  state: string;
  /** The record whose page it sets. */
  record?: string;
  advance?: Advance;
  result?: JobResult;
  trouble?: Trouble;
}

/** What a tab asks for all the time. It asks for all else only when one of these numbers has moved. */
export interface Status {
  folder: string;
  started: boolean;
  /** A digest of the state of the publication's files. */
  state: string;
  /** Counts the readings of the publication; 0 until the first is done. */
  reading: number;
  /** Counts the changes made at this desk. */
  changes: number;
  /** There while the files have changed since the last reading. */
  rereading?: Advance;
  jobs: Record<string, Job | undefined>;
}

export interface Overview {
  /** The name of the reading that this is of. */
  reading: string;
  title: string;
  /** What stopped the reading. */
  trouble?: Trouble;
  files: number;
  /** How many records the files hold, and how many of them are not in the next issue, by the library's reason. */
  tally?: { read: number; leftOut: Record<string, number> };
  entries: number;
  corrections: number;
  issues: number;
  /** Without the suggested classes, which are an offer and no fault. */
  toReview: number;
  errors: number;
  marks: number;
  /** The items of the queue and the marks that have been settled since the reading. */
  settled: string[];
}

/** A paragraph of an entry. Its styles have the names that the themes use. */
export interface EntryParagraph {
  style: string;
  direction: "ltr" | "rtl";
  label?: string;
  runs: { text: string; styles: string }[];
}

export interface RecordsFile {
  file: string;
  /** The one that the settings name for it. */
  encoding?: string;
  /** Tells one version of the file from another. */
  stamp: string;
  /** One for each sheet of a workbook, or each file of an archive; none for a file that holds no records. */
  sources: { name: string; format: string; profile: string; encoding: string }[];
  counts: { fresh: number; published: number; keptOut: number; amendments: number };
  unread: { field: string; records: number; sample: string }[];
  findings: Finding[];
  samples: EntryParagraph[][];
}

/** A column or field of a file. `assigned` is what the settings say that it holds. */
export interface FileColumn {
  field: string;
  records: number;
  sample: string;
  goesTo: string[];
  notForPrint?: boolean;
  assigned?: string;
}

export type ItemKind = "identity" | "names" | "class" | "finding";

/** A line of the queue. Its `id` is a digest of what it asks, so an item that has changed is another item. */
export interface QueueRow {
  id: string;
  kind: ItemKind;
  code: string;
  text: string;
  error?: boolean;
  field?: string;
  /** Of a suggestion, that it is sure; of like names, that their records have something else in common. */
  sure?: boolean;
}

/** Words that two versions of a text share, or that only one of them has. */
export interface Stretch {
  text: string;
  change?: "removed" | "added";
}

export interface CitedRecord {
  id: string;
  number?: string;
  place: string;
  /** By the name of each part; none if the record is suppressed. */
  citation?: Record<string, string | undefined>;
}

export interface NameForm {
  heading: string;
  /** The heading with what the first form lacks marked as added, since two forms may look the same. */
  stretches: Stretch[];
  count: number;
  inCommon?: string;
  titles: { record: string; title: string; year?: string }[];
}

export type ItemDetail =
  | { kind: "identity"; doubt: string; records: [CitedRecord, CitedRecord] }
  | { kind: "clash"; record: RecordView; field: string; values: { stretches: Stretch[]; place: string }[] }
  | { kind: "names"; forms: NameForm[] }
  | { kind: "class"; record: RecordView; tag: string; suggestions: Suggested[]; codes: [code: string, label: string][] }
  | {
      kind: "finding";
      finding: Finding;
      record?: RecordView;
      field?: string;
      canWaive: boolean;
      canSwitchOff: boolean;
    };

interface Suggested {
  code: string;
  label: string;
  reason: string;
}

/** One value of a field: a text, or texts by the keys of its subfields. */
export type FieldValue = string | Record<string, string | undefined>;

export type RecordState = "fresh" | "published" | "deleted" | "suppressed";

export interface FoundRecord {
  id: string;
  number?: string;
  text: string;
  standing: RecordState;
}

export interface RecordView extends Omit<FoundRecord, "text"> {
  place: string;
  entry: EntryParagraph[];
  /** The filled fields. `was` goes back with a correction, to show what it was made against. */
  fields: { tag: string; was: string; values: FieldValue[] }[];
}

/** What a field is made of. */
export interface FieldShape {
  tag: string;
  repeats: boolean;
  parts?: string[];
}

export interface BookView {
  /** The settings that the desk offers, as the file states them. */
  stated: Record<string, string | string[] | undefined>;
  defaults: Record<string, string | string[] | undefined>;
  choices: Record<string, string[]>;
  /** The sectors that records have, each with their number. */
  sectors: [code: string, records: number][];
}

/** A mark on a galley: a correction, shown as a change in its field's text, or a remark. */
export interface ProofItem {
  id: string;
  copy: string;
  record?: string;
  citation: string;
  field?: string;
  stretches?: Stretch[];
  remark?: { words: string; comments: string[]; author: string; sheet: number; obstacle?: string };
}

export interface ProofsView {
  copies: { file: string; stamp: string; marks: number; trouble?: Trouble }[];
  items: ProofItem[];
}

/** What publishing would fix for good. */
export interface PublishPlan {
  /** The state of the files that this was worked out from. Publishing is refused in any other. */
  state: string;
  today: string;
  entries: [number: string, citation: string][];
  corrections: { number: string; deleted: boolean; citation: string; changes: FieldChange[] }[];
  withdrawn: number;
  reread: number;
  lacking: { file: string; count: number }[];
  issues: { label: string; date: string; first?: string; last?: string; count: number }[];
}

export interface FieldChange {
  field: string;
  stretches: Stretch[];
}

/** The desk's words in one language, with the names that the book has in it. Each section is a table by key. */
export interface DeskWords {
  language: string;
  direction: "ltr" | "rtl";
  sections: Record<string, Record<string, string>>;
  fields: FieldShape[];
}
