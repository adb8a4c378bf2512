// An editor's answer to one mark on a galley, as a decision. Its reason holds the mark's key, so that it is asked once.
import { hash } from "node:crypto";
import type { Ruling, StoredDecision } from "../src/decisions/decision.ts";
import type { ProofCorrection } from "../src/proof/amendments.ts";
import { type Decided, recordNamed, storeDecisions, subjectFor } from "./decide.ts";
import { fieldInWords } from "./issue-notes.ts";
import type { IdentitySettings } from "./stages/identify.ts";
import type { Database } from "./stages/merge.ts";

/** A mark that asks for no definite change. */
export interface ProofRemark {
  record: string;
  remark: string;
}

const KEY_LENGTH = 12;
const KEY_IN_REASON = /^Proof mark ([\da-f]+) /;

/** What a mark is known by. Two proofreaders who make the same correction make one mark. */
export function markKey(mark: ProofCorrection | ProofRemark): string {
  const said = "remark" in mark ? [mark.remark] : [mark.field, mark.was, mark.to];
  return hash("sha256", [mark.record, ...said].join("\n"), "hex").slice(0, KEY_LENGTH);
}

/** The keys of the marks that have been accepted, rejected or dealt with. */
export function answeredMarks(decisions: readonly StoredDecision[]): Set<string> {
  return new Set(decisions.flatMap(({ reason = "" }) => KEY_IN_REASON.exec(reason)?.[1] ?? []));
}

function rulingOn(mark: ProofCorrection | ProofRemark, accept: boolean): Ruling & { reason: string } {
  const name = `Proof mark ${markKey(mark)}`;
  if ("remark" in mark) return { action: "keep", reason: `${name} is dealt with. ${mark.remark}` };
  const { field, was, to } = mark;
  if (accept) return { action: "set", field, was, to, reason: `${name} is accepted.` };
  return { action: "keep", reason: `${name} is rejected: ${fieldInWords(field)} as "${to}".` };
}

/** Accepts or rejects some marks. An accepted one changes only the words that the proofreader changed. */
export function answerMarks(
  settings: IdentitySettings,
  database: Database,
  marks: (ProofCorrection | ProofRemark)[],
  accept: boolean,
): Promise<Decided> {
  const rulings = marks.map((mark) => ({
    ...rulingOn(mark, accept),
    subject: subjectFor(recordNamed(database, mark.record), database),
  }));
  return storeDecisions(settings, database, rulings);
}
