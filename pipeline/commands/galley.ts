import { dirname } from "node:path";
import { applyPolicy, policyOf } from "../../src/checks/policy.ts";
import { Failure } from "../../src/diagnostics/diagnostic.ts";
import { counted } from "../../src/diagnostics/wording.ts";
import { OutsideNames } from "../../src/proof/places.ts";
import { EarlierGalley } from "../../src/proof/revise.ts";
import { idKey } from "../../src/record/comparison.ts";
import { inputPath, outputPath, text, yesOrNo } from "../../src/settings/kinds.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { isEmpty, nothingToPrint } from "../issue-summary.ts";
import { checkedOptions, checkedSettings, ISSUE_OPTIONS, type IssueOptions } from "../options.ts";
import { type RecordsOutcome, UNWATCHED } from "../outcome.ts";
import { outputFile, safeName } from "../outputs/destination.ts";
import { writeVolume } from "../outputs/table.ts";
import { nextIssue } from "../volumes.ts";

/** What `galley` takes, besides the settings. */
export interface GalleyOptions extends IssueOptions {
  out?: string;
  /** Only the records of this participating centre: the start of their A110. */
  centre?: string;
  /** An earlier galley, against which to mark what has changed. */
  since?: string;
  /** With `since`, whether to leave out what has not changed. */
  changedOnly?: boolean;
}

/** What `galley` did. The pages that it counts are sheets. */
export interface GalleyResult extends RecordsOutcome {}

const MOST_CENTRES_NAMED = 40;

const centreOf = (id = ""): string => idKey(id).split("-")[0];

/** Sets the next issue for proofreading. It stores nothing. */
export async function galley(settings: Settings, options: GalleyOptions = {}): Promise<GalleyResult> {
  settings = checkedSettings(settings);
  options = checkedOptions(options, {
    ...ISSUE_OPTIONS,
    out: outputPath,
    centre: text,
    since: inputPath,
    changedOnly: yesOrNo,
  });
  const { progress = UNWATCHED, since, changedOnly } = options;
  if (changedOnly && !since)
    throw new Failure("--changed-only needs a galley to compare with.", "Add --since OLD.pdf.");
  const centre = options.centre && idKey(options.centre);
  const name = `${since ? "revise" : "galley"}${centre ? `-${safeName(centre)}` : ""}.pdf`;
  const out = await outputFile(settings, { out: options.out, name, otherInputs: since ? [since] : [] });
  const before = since ? await (await import("../../src/proof/read-galley.ts")).readGalley(since, false) : undefined;

  const issue = await nextIssue(settings, options);
  const { database, tally } = issue;
  const { sources } = database;
  const isOurs = (id: string | undefined): boolean => !centre || centreOf(id) === centre;
  const volume = {
    ...issue.volume,
    entries: issue.volume.entries.filter(({ record }) => isOurs(record.id)),
    corrections: issue.volume.corrections?.filter(({ record }) => isOurs(record.id)),
  };
  const findings = applyPolicy(issue.diagnostics, settings).filter(({ record }) => isOurs(record));
  if (isEmpty(issue.volume)) return nothingToPrint({ diagnostics: findings, sources, tally });
  if (isEmpty(volume)) {
    const centres = [...new Set(issue.volume.entries.map(({ record }) => centreOf(record.id)))]
      .sort()
      .slice(0, MOST_CENTRES_NAMED);
    throw new Failure(`The next issue has no record of centre ${centre}.`, `Its centres are: ${centres.join(", ")}.`);
  }

  await progress.stage("Typesetting");
  const files = [...sources, ...issue.diagnostics].flatMap(({ file }) => file ?? []);
  const severityOf = policyOf(settings);
  const hidden = [...database.hidden, ...database.mergedRecords.flatMap((one) => (one.suppressed ? one.record : []))];
  const suppressed = new Set(hidden.map(({ id = "" }) => idKey(id)));
  const printed = await writeVolume("galley", volume, settings, {
    out,
    centre,
    changedOnly,
    findings,
    suggestions: issue.suggestions.filter(({ diagnostic }) => severityOf(diagnostic)),
    graded: (diagnostics) => applyPolicy(diagnostics, settings),
    beforeAuthorities: (record) => issue.mergedOf({ record }).record,
    names: new OutsideNames(dirname(settings.settingsFile ?? "./settings"), files),
    earlier: before && new EarlierGalley(before.data, centre, (id) => isOurs(id) && !suppressed.has(idKey(id))),
    progress: progress.advance,
  });
  const others = issue.volume.entries.length - volume.entries.length;
  const { added, changed, removed } = printed;
  const sinceThen = `Since ${since}: ${counted(changed, "record")} changed, ${added} added, ${removed} removed`;
  return {
    diagnostics: printed.diagnostics,
    sources,
    tally: {
      ...tally,
      used: volume.entries.length,
      leftOut: { ...tally.leftOut, ...(others > 0 && { "of other centres": others }) },
    },
    notes: [...(since ? [sinceThen] : []), ...issue.notes],
    written: printed.written,
  };
}
