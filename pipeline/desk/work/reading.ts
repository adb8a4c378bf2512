// One reading of the publication: the next issue as the library works it out, and all that is to be decided about it.
import type { Suggestion } from "../../../src/checks/suggestion.ts";
import type { CodeField } from "../../../src/classify/code-fields.ts";
import type { RecordSuggestions } from "../../../src/classify/suggestions.ts";
import type { Composer } from "../../../src/compose/part.ts";
import type { Diagnostic } from "../../../src/diagnostics/diagnostic.ts";
import type { MergedRecord } from "../../../src/merge/merged-record.ts";
import type { Question } from "../../../src/merge/questions.ts";
import type { ProofCorrection } from "../../../src/proof/correction.ts";
import type { CodeFieldName } from "../../../src/record/arrangements.ts";
import type { RegisteredIssue } from "../../../src/register/register.ts";
import type { Settings } from "../../../src/settings/settings.ts";
import type { ProofRemark } from "../../proof-rulings.ts";
import type { NextIssue } from "../../volumes.ts";
import { DeskRefusal } from "../refusal.ts";
import type { ProofItem, ProofsView, QueueRow, Trouble } from "../views.ts";

/** A line of the queue, with the one thing that it stands for. */
export interface Item {
  row: QueueRow;
  question?: Question;
  cluster?: Suggestion[];
  suggested?: RecordSuggestions;
  finding?: Diagnostic;
}

/** The codes that the records of the next issue lack. */
export interface Coding {
  suggested: RecordSuggestions[];
  fieldNamed(name: CodeFieldName): CodeField;
  /** The headings of the outline, if there is one. */
  outline: string[];
  sectors: [code: string, records: number][];
}

export interface Proofs {
  copies: ProofsView["copies"];
  /** The marks that are still to be answered. One that is on no record cannot be. */
  marks: Map<string, { item: ProofItem; mark?: ProofCorrection | ProofRemark }>;
}

/** What there is once the records have been read. */
export interface Contents {
  settings: Settings;
  issue: NextIssue;
  /** At the publication's severities. */
  findings: Diagnostic[];
  coding: Coding;
  composer: Composer;
  recordWith(id: string | undefined): MergedRecord | undefined;
  queue: Map<string, Item>;
  proofs: Proofs;
}

export interface DeskReading {
  id: string;
  settingsFile: string;
  /** The state of the files that it was made from. */
  state: string;
  settings?: Settings;
  issues: RegisteredIssue[];
  /** None if there are no files of records, or `trouble` stopped the reading. */
  contents?: Contents;
  trouble?: Trouble;
  /** The items and marks that have been settled since. */
  settled: Set<string>;
  /** The records, fields and headings that have been decided on since, and so are no longer as it has them. */
  touched: Set<string>;
}

/** The contents of a reading, for a request that was made about them. */
export function contentsOf({ contents }: DeskReading): Contents {
  if (contents) return contents;
  throw new DeskRefusal("changed");
}

/** Some items of the queue, each with what it stands for. One that has gone, or has been settled, refuses them all. */
export function openItems<Kind extends Exclude<keyof Item, "row">>(
  reading: DeskReading,
  ids: string[],
  kind: Kind,
): NonNullable<Item[Kind]>[] {
  return ids.map((id) => {
    const subject = contentsOf(reading).queue.get(id)?.[kind];
    if (!subject || reading.settled.has(id)) throw new DeskRefusal("changed");
    return subject;
  });
}
