// What a tab may ask of the desk. work/request-schemas.ts holds each request to these types.
import type {
  BookView,
  FieldValue,
  FileColumn,
  FoundRecord,
  ItemDetail,
  Overview,
  ProofsView,
  PublishPlan,
  QueueRow,
  RecordsFile,
  RecordView,
} from "./views.ts";

/** The answer to each question. Those about one thing take its name: a file, an item, a record or some words. */
export interface Answers {
  overview: Overview;
  files: RecordsFile[];
  columns: FileColumn[];
  queue: QueueRow[];
  item: ItemDetail | null;
  search: FoundRecord[];
  record: RecordView | null;
  book: BookView;
  proofs: ProofsView;
  plan: PublishPlan | null;
}

/** Whatever changes the publication. Each says what it was decided on, and is refused if that has changed. */
export type Action =
  /** Of two unpublished records that are one document the second stays, unless `keepFirst`. */
  | { do: "answer"; item: string; answer: number; keepFirst?: boolean }
  /** `merge` are the forms that are to file under `keep`. The cluster's other forms are kept apart. */
  | { do: "names"; item: string; keep: string; merge: string[] }
  | { do: "mergeAll" | "keepApart" | "waive" | "acceptClasses" | "declineClasses"; items: string[] }
  | { do: "chooseClass"; item: string; code: string }
  | { do: "switchOff"; item: string }
  | { do: "correct"; record: string; field: string; was: string; values: FieldValue[]; item?: string }
  | { do: "delete" | "suppress" | "restore"; record: string; standing: string }
  | { do: "acceptMarks" | "rejectMarks"; items: string[] }
  | { do: "set"; setting: string; was?: string | string[]; value?: string | string[] }
  | { do: "assign"; column: string; was?: string; meaning?: string }
  | { do: "nameEncoding"; file: string; was?: string; encoding?: string }
  | { do: "setAside"; file: string; stamp: string };

/** What an action did. `undo` names it, for taking it back. */
export interface Acted {
  undo: number;
  settled: string[];
}

/** Long work, which writes to the output folder. */
export type JobRequest =
  | { job: "book" | "galley" | "revise" }
  | { job: "page"; record: string }
  | { job: "bibliography"; criteria: Record<string, string[]> }
  | { job: "publish"; label: string; date: string; state: string }
  | { job: "reprint"; label: string; html?: boolean }
  | { job: "cumulation"; labels: string[] };

/** The jobs that only show pages. They start by themselves after a change, and give way to any other. */
export const isPreview = (job: string): boolean => job === "book" || job === "page";
