// What the register knows of a record is worked out from its lines, oldest first.
import type { Applied, Published } from "../merge/merged-record.ts";
import { differingFields } from "../record/comparison.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { IssueHead, RegisterLine } from "./issue.ts";

/** What readers have been told of a record once a line is stored. One that came with its number they know as it came. */
function announcedAfter(line: RegisterLine, earlier: Published | undefined): DevsisRecord | undefined {
  const { kind, number, record, submitted = record, unlisted } = line;
  if (kind === "deleted" || !number) return undefined;
  if (kind !== "noted" || unlisted) return record;
  return earlier?.number ? earlier.announced : submitted;
}

function supersededAfter(
  { record, submitted = record, sent }: RegisterLine,
  earlier: Published,
): Published["superseded"] {
  const isEdited = sent?.digest !== earlier.sent?.digest || differingFields(earlier.submitted, submitted).length > 0;
  if (!isEdited) return earlier.superseded;
  return [...(earlier.superseded ?? []), { submitted: earlier.submitted, sent: earlier.sent }];
}

const NONE: readonly Applied[] = [];

/** A record once one more of its lines is stored. */
export function publishedAfter(line: RegisterLine, issue: IssueHead, earlier: Published | undefined): Published {
  const {
    kind,
    number,
    record,
    printed = record,
    submitted = record,
    source,
    sent,
    suppressed,
    amendments = NONE,
  } = line;
  return {
    number,
    issue: kind === "entry" ? issue.label : earlier?.issue,
    arrangeBy: kind === "entry" ? issue.arrangeBy : earlier?.arrangeBy,
    submitted,
    record,
    announced: announcedAfter(line, earlier),
    printed: kind === "noted" ? earlier?.printed : printed,
    sent,
    source,
    superseded: earlier && supersededAfter(line, earlier),
    deleted: kind === "deleted" || line.deleted === true,
    suppressed,
    amendments: earlier ? earlier.amendments.concat(amendments) : amendments,
  };
}
