import { dirname } from "node:path";
import { applyPolicy, policyOf } from "../../src/checks/policy.ts";
import { Failure } from "../../src/diagnostics/diagnostic.ts";
import { idKey } from "../../src/merge/identity.ts";
import { OutsideNames } from "../../src/proof/places.ts";
import { EarlierGalley } from "../../src/proof/revise.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { type IssueOptions, isEmpty, nextIssue, nothingNew } from "../next-issue.ts";
import { counted, hasErrors, type Outcome, UNWATCHED } from "../outcome.ts";
import { outputFile, safeName } from "../outputs.ts";
import { printGalley } from "../print-galley.ts";

/** What `galley` takes, besides the settings. */
export interface GalleyOptions extends IssueOptions {
  out?: string;
  /** Only the records of this participating centre: the start of their A110. */
  centre?: string;
  /** An earlier galley, against which to mark what has changed. */
  since?: string;
  changedOnly?: boolean;
}

const centreOf = (id = ""): string => idKey(id).split("-")[0];

/** Sets the next issue for proofreading. It stores nothing. */
export async function galley(settings: Settings, options: GalleyOptions = {}): Promise<Outcome> {
  const { progress = UNWATCHED, since, changedOnly } = options;
  if (changedOnly && !since)
    throw new Failure("--changed-only needs a galley to compare with.", "Add --since OLD.pdf.");
  const centre = options.centre && idKey(options.centre);
  const name = `${since ? "revise" : "galley"}${centre ? `-${safeName(centre)}` : ""}.pdf`;
  const out = await outputFile(settings, { out: options.out, name, otherInputs: since ? [since] : [] });
  const before = since ? await (await import("../../src/proof/read-galley.ts")).readGalley(since, false) : undefined;

  const issue = await nextIssue(settings, options);
  const { sources, tally } = issue;
  const isOurs = (id: string | undefined): boolean => !centre || centreOf(id) === centre;
  const volume = {
    ...issue.volume,
    entries: issue.volume.entries.filter(({ record }) => isOurs(record.id)),
    corrections: issue.volume.corrections?.filter(({ record }) => isOurs(record.id)),
  };
  const findings = applyPolicy(issue.diagnostics, settings).filter(({ record }) => isOurs(record));
  if (isEmpty(issue.volume)) {
    if (hasErrors(findings)) return { diagnostics: findings, sources, tally, notes: ["No record is left to print."] };
    throw nothingNew(tally);
  }
  if (isEmpty(volume)) {
    const centres = [...new Set(issue.volume.entries.map(({ record }) => centreOf(record.id)))].sort().slice(0, 40);
    throw new Failure(`The next issue has no record of centre ${centre}.`, `Its centres are: ${centres.join(", ")}.`);
  }

  await progress.stage("Typesetting");
  const files = [...sources, ...issue.diagnostics].flatMap(({ file }) => file ?? []);
  const severityOf = policyOf(settings);
  const printed = await printGalley(volume, settings, {
    out,
    centre,
    changedOnly,
    findings,
    suggestions: issue.suggestions.filter(({ diagnostic }) => severityOf(diagnostic)),
    graded: (diagnostics) => applyPolicy(diagnostics, settings),
    asGiven: issue.asGiven,
    names: new OutsideNames(dirname(settings.settingsFile ?? "./settings"), files),
    earlier: before && new EarlierGalley(before.data, centre, (id) => isOurs(id) && !issue.isSuppressed(id)),
    progress: progress.advance,
  });
  const others = issue.volume.entries.length - volume.entries.length;
  const { added, changed, removed } = printed;
  return {
    diagnostics: printed.diagnostics,
    sources,
    tally: {
      ...tally,
      used: volume.entries.length,
      leftOut: { ...tally.leftOut, ...(others > 0 && { "of other centres": others }) },
    },
    notes: since ? [`Since ${since}: ${counted(changed, "record")} changed, ${added} added, ${removed} removed`] : [],
    written: [{ file: out, pages: printed.sheets }],
  };
}
