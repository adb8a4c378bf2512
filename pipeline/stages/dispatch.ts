import { type Authorities, established } from "../../src/authority/authorities.ts";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { asItIs } from "../../src/exchange/changes.ts";
import { type Dispatcher, UNWANTED } from "../../src/exchange/dispatch.ts";
import type { Outgoing } from "../../src/formats/outgoing.ts";
import type { Target } from "../../src/formats/write.ts";
import { REFUSED } from "../../src/merge/amendments.ts";
import { Links } from "../../src/merge/links.ts";
import { type LeftOut, leaveOut, type MergedRecord, SUPPRESSED, together } from "../../src/merge/merged-record.ts";
import { suppressor } from "../../src/merge/suppression.ts";
import { recordKey } from "../../src/record/comparison.ts";
import { diagnosticFor, placeOf } from "../../src/record/diagnostics.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import { applyAuthorities } from "./apply-authorities.ts";
import type { Database } from "./merge.ts";
import { select } from "./select.ts";

/** What is to be written, with the database's findings and counts as they are once that is known. */
export interface Dispatched {
  records: Outgoing[];
  /** How many of them the files do not hold. */
  fromRegister: number;
  leftOut: LeftOut;
  diagnostics: Diagnostic[];
}

/** How records are to go out. */
export interface Dispatching {
  dispatcher: Dispatcher;
  target: Target;
  authorities: Authorities;
  /** Whether amendments to records that are not at hand are passed on. */
  forwards: boolean;
  suppressAccess: readonly string[];
}

function notExported(record: DevsisRecord, message: string, hint: string): Diagnostic {
  return diagnosticFor(record, "warning", "not-exported", { field: "A150", message, hint });
}

/** The amendments that merging refused for want of their records, each with the finding that says so. */
function withoutRecords({ amendments, diagnostics, mergedRecords }: Database): Map<DevsisRecord, Diagnostic> {
  const placeKey = ({ file, line, offset, record }: Partial<Diagnostic>): string => [file, line, offset, record].join();
  const refusals = diagnostics.filter(({ code }) => code === "amendment-without-record");
  const byPlace = new Map(refusals.map((refusal) => [placeKey(refusal), refusal]));
  const known = new Set(refusals.length > 0 ? mergedRecords.map(({ key }) => key) : []);
  const found = new Map<DevsisRecord, Diagnostic>();
  for (const amendment of amendments) {
    const refusal = byPlace.get(placeKey({ ...placeOf(amendment, "A110"), record: amendment.id }));
    if (refusal && amendment.id && !known.has(recordKey(amendment))) found.set(amendment, refusal);
  }
  return found;
}

/** Passes on the amendments whose records are not at hand, which are then no longer errors. */
function forwardAmendments(
  database: Database,
  { target, authorities, forwards, suppressAccess }: Dispatching,
): Dispatched {
  const refusals =
    forwards && target.marks !== "nothing" ? withoutRecords(database) : new Map<DevsisRecord, Diagnostic>();
  const answered = new Set(refusals.values());
  const diagnostics = database.diagnostics.filter((found) => !answered.has(found));
  const isSuppressed = suppressor(suppressAccess);
  const open = [...refusals.keys()].filter((amendment) => !isSuppressed(amendment));
  const records = open.map((amendment) =>
    established(asItIs(amendment), authorities, (found) => diagnostics.push(found)),
  );
  for (const record of target.marks === "whole" ? records : []) {
    if (record.status !== "C" || record.origin.source.replacesWhole) continue;
    const message = "This amendment has only some fields, but another system will take it for the whole record.";
    diagnostics.push(
      notExported(record, message, "Convert it where the register has the record, or to a DEVSIS form."),
    );
  }
  const { [REFUSED]: refused = 0, ...leftOut } = database.leftOut;
  leaveOut(leftOut, REFUSED, refused - refusals.size);
  leaveOut(leftOut, SUPPRESSED, refusals.size - open.length);
  return { records, fromRegister: 0, leftOut, diagnostics };
}

/** Chooses the records that go out, gives them their established names, and marks the changes and deletions. */
export function dispatch(database: Database, dispatching: Dispatching): Dispatched {
  const { dispatcher, target, authorities } = dispatching;
  const forwarded = forwardAmendments(database, dispatching);
  const { diagnostics } = forwarded;
  const canMark = target.marks !== "nothing";
  const outcomes = new Map(database.mergedRecords.map((merged) => [merged, dispatcher(merged)]));

  const deletions = new Map<MergedRecord, Outgoing>();
  for (const [merged, { deletion }] of outcomes) {
    if (deletion && canMark) {
      deletions.set(merged, deletion);
    } else if (deletion) {
      const message = `${target.description} cannot say that this record is deleted.`;
      diagnostics.push(notExported(deletion, message, "Tell the receiver, or convert to ccf, marc or a DEVSIS form."));
    }
  }
  const others = { ...database, mergedRecords: database.mergedRecords.filter((merged) => !deletions.has(merged)) };
  const objection = (merged: MergedRecord): string | undefined => {
    const { leftOut, deletion } = outcomes.get(merged) ?? {};
    return deletion ? UNWANTED : leftOut;
  };
  const { chosen, leftOut } = select(others, objection, new Links(database));
  const named = applyAuthorities(chosen, authorities, (found) => diagnostics.push(found));
  const records = named.map(({ merged, record }): Outgoing => {
    const mark = outcomes.get(merged)?.mark;
    if (canMark && mark) return mark(record);
    return { ...(merged.number && { number: merged.number }), ...record };
  });

  const sent = [...chosen.map(({ merged }) => merged), ...deletions.keys()];
  return {
    records: [...records, ...deletions.values(), ...forwarded.records],
    fromRegister: sent.filter(({ inFiles }) => !inFiles).length,
    leftOut: together(forwarded.leftOut, leftOut),
    diagnostics,
  };
}
