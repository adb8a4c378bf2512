// Which of the records that the files have under one A110 stands for the document.
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { diagnosticFor } from "../record/diagnostics.ts";
import type { DevsisRecord } from "../record/record.ts";
import { leaveOut, type MergeReport, OLDER, type Published, REPEATS } from "./merged-record.ts";
import { distinctVersions, idClash, isInEarlierFile, isSuperseded, isVersion, whereIs } from "./versions.ts";

/** What decides whether a record may be taken, and whether a finding may mention it. */
export interface Admission {
  isSuppressed(record: DevsisRecord): boolean;
  numberFault(record: DevsisRecord): Diagnostic | undefined;
}

function warnOfOlder(version: DevsisRecord, published: Published, report: MergeReport): void {
  const name = published.number ?? version.id;
  report.diagnostics.push(
    diagnosticFor(version, "warning", "older-version", {
      message: `This is an older version of ${name}, which has been corrected since (${whereIs(published.record)}). The correction stands.`,
      hint: `Use the centre's latest file. To take the correction back, use \`devindex amend ${name} --set FIELD=VALUE\`.`,
    }),
  );
}

/** An earlier export may stay among the files beside a later one. Two versions in one file are a fault of that file. */
function withoutOlder(versions: DevsisRecord[], published: Published, report: MergeReport): DevsisRecord[] {
  if (new Set(versions.map(({ origin }) => origin.source)).size < versions.length) return versions;
  const notOlder = versions.filter((version) => !isSuperseded(version, published));
  const standing = notOlder.length > 1 ? notOlder.find((version) => isVersion(version, published)) : undefined;
  const unseen = notOlder.filter((version) => !standing || !isVersion(version, published));
  const newer = unseen.filter((version) => !standing || !isInEarlierFile(version, standing));
  const newest = newer.length === 0 && standing ? [standing] : newer;
  leaveOut(report.leftOut, OLDER, versions.length - newest.length);
  // The register has not seen these, so they are not left out without a word.
  for (const version of unseen) if (!newer.includes(version)) warnOfOlder(version, published, report);
  if (newest.length === 0 && !published.deleted) warnOfOlder(versions[0], published, report);
  return newest;
}

/** The one record that the files submit, unless they have several that differ, only older ones, or a faulty A100. */
export function chooseSubmitted(
  records: DevsisRecord[],
  published: Published | undefined,
  admission: Admission,
  report: MergeReport,
): DevsisRecord | undefined {
  if (records.length === 0) return undefined;
  const distinct = distinctVersions(records);
  leaveOut(report.leftOut, REPEATS, records.length - distinct.length);
  const versions = published ? withoutOlder(distinct, published, report) : distinct;
  const [first, second] = versions;
  if (second) {
    leaveOut(report.leftOut, "sharing an A110 with a different record", versions.length);
    const open = versions.filter((version) => !admission.isSuppressed(version));
    for (const version of open.length === versions.length ? open.slice(1) : open) {
      report.diagnostics.push(idClash(version, version === first ? second : first));
    }
    return undefined;
  }
  const fault = first && admission.numberFault(first);
  if (!fault) return first;
  leaveOut(report.leftOut, "with a faulty A100");
  if (!admission.isSuppressed(first)) report.diagnostics.push(fault);
  return undefined;
}
