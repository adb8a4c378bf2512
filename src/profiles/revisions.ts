// A MARC record says whether it is a corrected one, and when it was last changed.
import type { SourceRecord } from "../formats/source-record.ts";
import { plainWords } from "../likeness/spelling.ts";
import { titleLikeness } from "../likeness/title-likeness.ts";
import type { DevsisRecord } from "../record/record.ts";

export interface Revision {
  corrected: boolean;
  changed?: string;
}

/** Leader/05 of a record that is corrected, or catalogued more fully than it was. */
const CORRECTED = ["c", "a", "p"];

export function revisionOf({ leader = "", fields }: SourceRecord): Revision {
  const time = fields.find(({ tag }) => tag === "5")?.value ?? "";
  return { corrected: CORRECTED.includes(leader[5]), changed: /^(?:19|20)\d{12}/.exec(time)?.[0] };
}

type Version = { record: DevsisRecord; revision?: Revision };

/** Whether a record gives way to a corrected one with its identifier. If they share neither title nor author, they may be two documents. */
export function isReplacedBy({ record, revision }: Version, corrected: Version): boolean {
  const [ours, theirs] = [revision?.changed, corrected.revision?.changed];
  const isEarlier = ours && theirs && ours !== theirs ? ours < theirs : revision?.corrected === false;
  const likeness = titleLikeness(plainWords(record.titles?.[0]), plainWords(corrected.record.titles?.[0]));
  // One file's records may share an identifier by mistake, and an author may have many of them.
  const isInUpdate = record.origin.source.file !== corrected.record.origin.source.file;
  const shareAuthor = record.authors !== undefined && record.authors[0] === corrected.record.authors?.[0];
  return isEarlier && (["equal", "slip", "extended", "close"].includes(likeness) || (isInUpdate && shareAuthor));
}
