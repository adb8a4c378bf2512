import { hash } from "node:crypto";
import type { Place } from "../diagnostics/diagnostic.ts";
import type { DocumentCitation } from "../record/citation.ts";

/** The record that a decision is about, with enough of it to know it again in a later export. */
export interface DecisionSubject {
  id: string;
  /** The A110 that its source gives it, where that is another. */
  sentAs?: string;
  /** The export that it came in, and the digest of the record there. */
  source?: string;
  digest?: string;
  citation: DocumentCitation;
}

/** A field's new value and the one that it was made against, both in worksheet notation. An empty text is no value. */
export interface FieldCorrection {
  action: "set";
  field: string;
  was: string;
  to: string;
  /** Whether a program chose the value and nobody has looked at it. */
  unreviewed?: boolean;
  /** The clashes between corrections that this answers, by their keys. */
  settles?: string[];
}

/** What was decided. `other` is an A110. `keep` changes nothing, but holds an unpublished record to its A110. */
export type Ruling =
  | FieldCorrection
  | { action: "delete" }
  | { action: "suppress"; code: string }
  | { action: "restore" }
  | { action: "keep" }
  | { action: "same-as"; other: string }
  | { action: "distinct-from"; other: string };

/** An editor's decision on one record. */
export type Decision = Ruling & {
  subject: DecisionSubject;
  /** When it was made, in ISO 8601. Decisions apply in this order. */
  made: string;
  reason?: string;
};

/** A decision as it is read from its file. */
export type StoredDecision = Decision & { key: string; place: Place };

/** What a ruling says, in a word or a value. */
function detailOf(ruling: Ruling): string {
  if (ruling.action === "set") return `${ruling.field}=${ruling.to}`;
  if (ruling.action === "suppress") return ruling.code;
  return "other" in ruling ? ruling.other : "";
}

const KEY_LENGTH = 16;

/** What a decision is known by. Registers store it, so that none applies twice; it must never change. */
export function decisionKey(decision: Decision): string {
  const { subject, action, made } = decision;
  const text = [subject.id, action, detailOf(decision), made].join("\n").normalize("NFC");
  return hash("sha256", text, "hex").slice(0, KEY_LENGTH);
}
