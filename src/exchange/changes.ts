// What to send so that a receiver who has one version of a record ends with another.
import type { Outgoing } from "../formats/outgoing.ts";
import { titleStatement } from "../merge/confirmation.ts";
import { differingFields } from "../record/comparison.ts";
import { FIELDS } from "../record/fields.ts";
import type { DevsisRecord } from "../record/record.ts";
import { occurrencesOf, textsOf } from "../record/values.ts";

/**
 * The fields that a record has lost. An amendment leaves alone what it does not mention, and that holds too for the
 * subfields of a field that does not repeat.
 */
function emptiedSince(before: DevsisRecord, now: DevsisRecord): string[] {
  const isLost = (tag: string): boolean => textsOf(before, tag).length > 0 && textsOf(now, tag).length === 0;
  const lost = FIELDS.filter(({ key }) => key !== "number" && key !== "status").flatMap((field) => {
    if (isLost(field.tag)) return field.tag;
    const isSingle = !field.repeatable && occurrencesOf(now, field).length === 1;
    return isSingle ? (field.subfields ?? []).map(({ tag }) => tag).filter(isLost) : [];
  });
  return lost.concat(Object.keys(before.extra ?? {}).filter(isLost));
}

/** The manual's wording for a change of title, which names the old one so that the right record is changed. */
function retitling({ titles: existing = [] }: DevsisRecord, { titles: amended = [] }: DevsisRecord): string[] {
  const BETWEEN_TITLES = "\0";
  return `Existing: ${existing.join(BETWEEN_TITLES)} Amended: ${amended.join(BETWEEN_TITLES)}`.split(BETWEEN_TITLES);
}

/**
 * A record as a change to an earlier version. It is whole, since the CCF and MARC replace a record. It has no A100,
 * since the receiver may have numbered the record itself.
 */
export function asChange(before: DevsisRecord, now: DevsisRecord): Outgoing {
  const { number: _number, ...change }: Outgoing = { ...now, status: "C" };
  const emptied = emptiedSince(before, now);
  if (emptied.length > 0) change.emptied = emptied;
  if (differingFields(before, now).includes("B230")) change.titleStatement = retitling(before, now);
  return change;
}

/** The deletion of a record. It tells the receiver nothing new: only the identifier, level and title that it has. */
export function asDeletion({ id, levels, titles, origin }: DevsisRecord): Outgoing {
  return { id, status: "D", ...(levels && { levels }), titles, origin };
}

/** An amendment as it came, with its plain title at hand for the formats that have no other. */
export function asItIs(amendment: DevsisRecord): Outgoing {
  const { amended } = titleStatement(amendment);
  return amended ? { ...amendment, titles: amended, titleStatement: amendment.titles } : amendment;
}
