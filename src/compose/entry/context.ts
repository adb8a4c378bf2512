import type { EntrySettings } from "../../settings/subjects/house-style.ts";
import type { CslStyle } from "../../styles/csl-style.ts";
import type { SentenceCase } from "../../typography/sentence-case.ts";
import type { Entry } from "../../volume/volume.ts";
import type { Words } from "../../words/words.ts";
import type { Templates } from "../templates.ts";
import type { Value } from "../value.ts";

/** A corrected entry has no number: it follows its old one. */
export type PrintedEntry = Omit<Entry, "number"> & { number?: string };

/** What entries are composed with. */
export interface EntryContext {
  words: Words;
  /** For an entry that runs the other way than the volume. */
  oppositeWords: Words;
  templates: Templates;
  entrySettings: EntrySettings;
  citationStyle: "devsis" | "isbd" | CslStyle;
  abstracts: boolean;
  /** Present if titles in capitals are to be printed in sentence case. */
  sentenceCase?: SentenceCase;
  /** An entry number, as a link if that entry is in this volume. */
  locator(number: string): Value;
}
