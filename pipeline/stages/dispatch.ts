import type { Authorities } from "../../src/authority/authorities.ts";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { asItIs } from "../../src/exchange/changes.ts";
import type { Dispatcher } from "../../src/exchange/dispatch.ts";
import type { Outgoing } from "../../src/formats/outgoing.ts";
import type { Target } from "../../src/formats/write.ts";
import { REFUSED } from "../../src/merge/amendments.ts";
import { Links } from "../../src/merge/links.ts";
import { type LeftOut, leaveOut, type MergedRecord, together } from "../../src/merge/merged-record.ts";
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
  /** Says which amendments to records that are not at hand are passed on. Without it, none is. */
  forwards?: (amendment: DevsisRecord) => boolean;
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

/** Chooses the records that go out, expands their authority codes, and marks those that are changes or deletions. */
export function dispatch(database: Database, { dispatcher, target, authorities, forwards }: Dispatching): Dispatched {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const canMark = target.marks !== "nothing";
  const outcomes = new Map(database.mergedRecords.map((merged) => [merged, dispatcher(merged)]));

  const deletions = new Map<MergedRecord, Outgoing>();
  for (const [merged, outcome] of outcomes) {
    if (!outcome.deletion) continue;
    if (canMark) deletions.set(merged, outcome.deletion);
    else
      report(
        notExported(
          outcome.deletion,
          `${target.description} cannot say that this record is deleted.`,
          "Tell the receiver, or convert to ccf, marc or a DEVSIS form.",
        ),
      );
  }
  const others = { ...database, mergedRecords: database.mergedRecords.filter((merged) => !deletions.has(merged)) };
  const selected = select(others, (merged) => outcomes.get(merged)?.leftOut, new Links(database));
  const records = applyAuthorities(selected.chosen, authorities, report).map(({ merged, record }): Outgoing => {
    const mark = outcomes.get(merged)?.mark;
    if (canMark && mark) return mark(record);
    return { ...(merged.number && { number: merged.number }), ...record };
  });

  const passedOn = [...withoutRecords(database)].filter(([amendment]) => canMark && forwards?.(amendment));
  const amendments = applyAuthorities(
    passedOn.map(([amendment]) => ({ record: asItIs(amendment) })),
    authorities,
    report,
  );
  for (const { record } of amendments) {
    if (target.marks !== "whole" || record.status !== "C" || record.origin.source.replacesWhole) continue;
    const message = "This amendment has only some fields, but another system will take it for the whole record.";
    report(notExported(record, message, "Convert it where the register has the record, or to a DEVSIS form."));
  }
  const answered = new Set(passedOn.map(([, refusal]) => refusal));
  const { [REFUSED]: refused = 0, ...leftOut } = together(database.leftOut, selected.leftOut);
  leaveOut(leftOut, REFUSED, refused - passedOn.length);

  const sent = [...selected.chosen.map(({ merged }) => merged), ...deletions.keys()];
  return {
    records: [...records, ...deletions.values(), ...amendments.map(({ record }) => record)],
    fromRegister: sent.filter(({ inFiles }) => !inFiles).length,
    leftOut,
    diagnostics: database.diagnostics.filter((found) => !answered.has(found)).concat(diagnostics),
  };
}
