import { volumeDate } from "../../../src/record/days.ts";
import type { DevsisRecord } from "../../../src/record/record.ts";
import { changesOf } from "../../issue-notes.ts";
import type { PublishPlan } from "../views.ts";
import { notationAt } from "./field-values.ts";
import type { Contents, DeskReading } from "./reading.ts";
import { changeIn, lineFor } from "./wording.ts";

function correctionsOf({ issue }: Contents): PublishPlan["corrections"] {
  return (issue.volume.corrections ?? []).map((correction) => {
    const { kind, number, record, fields = [] } = correction;
    const merged = issue.mergedOf(correction);
    const before: DevsisRecord = merged.published?.announced ?? merged.submitted;
    const changes = fields.map((field) => ({
      field,
      stretches: changeIn(field, notationAt(before, field), notationAt(merged.record, field)),
    }));
    return { number, deleted: kind === "deleted", citation: lineFor(record), changes };
  });
}

/** What publishing would fix, and the issues that are published already. */
export function planOf({ state, issues, contents }: DeskReading): PublishPlan {
  const changes = contents && changesOf(contents.issue, contents.settings.suppressAccess);
  return {
    state,
    today: volumeDate(),
    entries: contents?.issue.volume.entries.map(({ number, record }) => [number, lineFor(record)]) ?? [],
    corrections: contents ? correctionsOf(contents) : [],
    withdrawn: changes?.withdrawn.length ?? 0,
    reread: changes?.reread.records ?? 0,
    lacking: changes?.lacking ?? [],
    issues: issues.map(({ label, date, first, last, count }) => ({ label, date, first, last, count })),
  };
}
