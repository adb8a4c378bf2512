import type { CitationLikeness } from "../likeness/citation-likeness.ts";

/** All that is known of a record and a document that it may be. */
export interface Evidence extends CitationLikeness {
  /** How much differs, by the table in weights.ts: in all, and outside the title. */
  weight: number;
  weightBesideTitle: number;
  /** The source's record is, to the letter, one that the document has been sent as. */
  untouched: boolean;
  /** The source's own identifier is one that the document has had. */
  sameId: boolean;
  /** That identifier is of a kind that passes from record to record. */
  looseId: boolean;
  /** One source has given the two different identifiers of its own. */
  keptApart: boolean;
  /** A record of this one's file has the document's identifier. */
  idTaken: boolean;
  /** The record's export holds its source's whole catalogue, so a document that no record of it claims has gone. */
  wholeExport: boolean;
  /** That export is large too. A short list may well hold only this year's report, but a catalogue keeps last year's. */
  catalogue: boolean;
  /** In that export, the titles differ only by words that are misspelt in one of them. */
  misspelt: boolean;
  /** Another record of the export has the title too, or one as like the document's. */
  oneOfASet: boolean;
  /** The record has an abstract that is not the document's. In a set, that may be all that parts two. */
  newAbstract: boolean;
  /** The record's export follows on from the document's. */
  sameSource: boolean;
  /** Nothing at all differs but the identifier. */
  identical: boolean;
  /** In one format, they are of two types or at two addresses, or only one is a numbered volume. */
  otherForm: boolean;
  /** The document was stored in register format 1, perhaps from a poor reading. */
  poorlyRead: boolean;
  /** The document is not yet published, and a decision on it waits for its record. */
  awaited: boolean;
  /** The document is suppressed or deleted, so a record that is wrongly taken for new would print it. */
  keptOut: boolean;
}
