import { applyPolicy } from "../../src/checks/policy.ts";
import type { Ruling } from "../../src/decisions/decision.ts";
import { decisionsFolder, removeDecisions } from "../../src/decisions/decision-files.ts";
import { occurrencesAt } from "../../src/decisions/field-values.ts";
import { type Diagnostic, Failure } from "../../src/diagnostics/diagnostic.ts";
import { counted } from "../../src/diagnostics/wording.ts";
import { withoutEmptyFolders } from "../../src/formats/files.ts";
import { withYearInStep } from "../../src/merge/change.ts";
import { clashesIn } from "../../src/merge/correct-field.ts";
import type { MergedRecord } from "../../src/merge/merged-record.ts";
import { withTypedField } from "../../src/merge/typed-field.ts";
import { idKey } from "../../src/record/comparison.ts";
import { fieldNamed } from "../../src/record/field-names.ts";
import { fieldOf } from "../../src/record/fields.ts";
import { openRegister } from "../../src/register/register.ts";
import { listOf, type Shape, text, yesOrNo } from "../../src/settings/kinds.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { noRecords, readDatabase } from "../database.ts";
import { fieldCorrection, findRecord, recordNamed, storeDecisions, subjectFor } from "../decide.ts";
import { fieldInWords } from "../issue-notes.ts";
import { checkedOptions, checkedSettings, RUN_OPTIONS, type RunOptions } from "../options.ts";
import type { Outcome, Written } from "../outcome.ts";
import { checkRecords } from "../stages/check.ts";
import type { Database } from "../stages/merge.ts";
import { heldBack, nameOf, type Plan, planIdentity } from "./amend-identity.ts";

/** A record, and exactly one thing to decide about it. */
export interface AmendOptions extends RunOptions {
  /** Its A110 or its permanent number. */
  record: string;
  /** Each as `FIELD=VALUE`. No value empties the field. */
  set?: string[];
  /** `FIELD=1` or `FIELD=2`: the first or the second of two values that clash. */
  choose?: string;
  delete?: boolean;
  /** An access code. The record is then kept out of all output, whatever `suppressAccess` says. */
  suppress?: string;
  /** Lifts a suppression, or a deletion that no issue has listed. */
  restore?: boolean;
  sameAs?: string;
  distinctFrom?: string;
  /** Takes back the latest decision on the record, unless it is published. */
  undo?: boolean;
  /** Why, for whoever reads the decisions later. */
  reason?: string;
}

/** What `amend` did. Its findings are about the values that it set. */
export interface AmendResult extends Outcome {
  notes: string[];
  written: Written[];
  /** The keys of the decisions that it stored or took back. */
  decisions: string[];
}

const AMEND_OPTIONS = {
  ...RUN_OPTIONS,
  record: text,
  set: listOf(text),
  choose: text,
  delete: yesOrNo,
  suppress: text,
  restore: yesOrNo,
  sameAs: text,
  distinctFrom: text,
  undo: yesOrNo,
  reason: text,
} satisfies Shape<AmendOptions>;

const ACTIONS = ["set", "choose", "delete", "suppress", "restore", "sameAs", "distinctFrom", "undo"] as const;

function planFields(
  merged: MergedRecord,
  typed: string[],
): { rulings: Ruling[]; notes: string[]; found: Diagnostic[] } {
  let { record } = merged;
  const tags = new Set<string>();
  for (const one of typed) {
    const changed = withTypedField(record, one);
    record = changed.record;
    for (const tag of changed.tags) tags.add(tag);
  }
  record = withYearInStep(merged.record, record);
  if (record.year !== merged.record.year) tags.add("B630");
  const rulings = Array.from(tags, (tag) => fieldCorrection(merged, tag, occurrencesAt(record, tag))).filter(
    ({ field, was, to, settles }) => was !== to || settles || merged.record.origin.unreviewed?.includes(field),
  );
  const fields = rulings.map(({ field }) => fieldInWords(field)).join(", ");
  const notes = [rulings.length > 0 ? `${nameOf(merged)}: ${fields} set.` : `${nameOf(merged)} reads so already.`];
  // What a profile excuses in its source's records is no excuse for a typed value.
  const typedIn = { ...record, origin: { source: { ...record.origin.source, skippedChecks: undefined } } };
  const { diagnostics } = checkRecords(merged.suppressed ? [] : [typedIn], { language: "en" });
  return { rulings, notes, found: diagnostics.filter(({ field = "" }) => tags.has(fieldOf(field)?.tag ?? field)) };
}

/** What `--set` would be given for one side of a clash. */
function chosenValue(merged: MergedRecord, choice: string): string {
  const [name, side] = choice.split("=");
  const clash = clashesIn(merged).find(({ field }) => field === (fieldNamed(name)?.field.tag ?? name));
  const value = clash?.values[Number(side) - 1];
  if (clash && value) return `${clash.field}=${value.text}`;
  throw new Failure(`"${choice}" is no answer to a clash in this record.`, "`devindex check` shows the open ones.");
}

function planForRecord(database: Database, options: AmendOptions): Plan & { found?: Diagnostic[] } {
  if (heldBack(database, options.record)) {
    const hint = "Answer that question first, or name the published record by its number. `devindex check` shows it.";
    throw new Failure(`There is a question whether ${options.record} is one document or two.`, hint);
  }
  const merged = recordNamed(database, options.record);
  const [name, subject] = [nameOf(merged), subjectFor(merged, database)];
  const decided = (ruling: Ruling, note: string): Plan => ({ rulings: [{ ...ruling, subject }], notes: [note] });
  const unchanged = (note: string): Plan => ({ rulings: [], notes: [note] });

  if (options.suppress)
    return decided({ action: "suppress", code: options.suppress }, `${name} is kept out of all output.`);
  if (options.delete && merged.deleted) return unchanged(`${name} is deleted already.`);
  if (merged.number && merged.published?.deleted) {
    const hint = `To publish it again, under a new number, use \`devindex amend ${name} --distinct-from ${name}\`.`;
    throw new Failure(`The deletion of ${name} has been published, and is final.`, hint);
  }
  if (options.delete) {
    const when = merged.number ? "The next issue lists the deletion." : "It will get no number.";
    return decided({ action: "delete" }, `${name} is deleted. ${when}`);
  }
  if (options.restore) {
    if (!merged.suppressed && !merged.deleted) return unchanged(`${name} is neither suppressed nor deleted.`);
    return decided({ action: "restore" }, `${name} may be printed again.`);
  }
  if (merged.deleted) throw new Failure(`${name} is deleted.`, "Bring it back first, with --restore.");
  const { rulings, notes, found } = planFields(
    merged,
    options.choose ? [chosenValue(merged, options.choose)] : (options.set ?? []),
  );
  return { rulings: rulings.map((ruling) => ({ ...ruling, subject })), notes, found };
}

/** One call of `amend` may have stored several decisions, which have one time. */
async function undoLatest(settings: Settings, database: Database, name: string): Promise<AmendResult> {
  const merged = findRecord(database, name);
  const keys = [idKey(name), merged?.key];
  const published = new Set(
    database.mergedRecords.flatMap((one) => one.published?.amendments ?? []).map(({ fingerprint }) => fingerprint),
  );
  const own = database.decisions.filter(
    (one) => one.action !== "keep" && [one.subject.id, one.subject.sentAs ?? ""].some((id) => keys.includes(idKey(id))),
  );
  const latest = own.at(-1);
  if (!latest) throw new Failure(`There is no decision on "${name}" to undo.`, "Check the identifier or the number.");
  if (published.has(latest.key))
    throw new Failure(
      `The latest decision on ${name} has been published.`,
      "Make a new one that reverses it.",
      latest.place,
    );
  const undone = database.decisions.filter(
    (one) => one.made === latest.made && (own.includes(one) || one.action === "keep"),
  );
  const decisions = undone.map(({ key }) => key);
  const files = await removeDecisions(decisionsFolder(settings), decisions);
  const notes = [`Took back ${counted(undone.filter((one) => own.includes(one)).length, "decision")} on ${name}.`];
  return { diagnostics: [], notes, written: files.map((file) => ({ file })), decisions };
}

/** Stores an editor's decision on one record. It changes neither the record's source nor the register. */
export async function amend(settings: Settings, options: AmendOptions): Promise<AmendResult> {
  settings = checkedSettings(settings);
  options = checkedOptions(options, AMEND_OPTIONS, ["record"]);
  if (ACTIONS.filter((action) => [options[action] || []].flat().length > 0).length !== 1) {
    const hint = "Give one of --set, --choose, --delete, --suppress, --restore, --same-as, --distinct-from and --undo.";
    throw new Failure("`amend` decides one thing at a time.", hint);
  }
  const register = openRegister(settings.register);
  if (settings.records.length + register.issues.length === 0) throw noRecords();
  const database = await readDatabase(
    { ...settings, records: withoutEmptyFolders(settings.records) },
    register,
    options,
  );
  return amendWithin(settings, database, options);
}

/** The same, on a database that has been read already. The options are not checked. */
export async function amendWithin(settings: Settings, database: Database, options: AmendOptions): Promise<AmendResult> {
  if (options.undo) return undoLatest(settings, database, options.record);

  const other = options.sameAs ?? options.distinctFrom;
  const plan: Plan & { found?: Diagnostic[] } = other
    ? planIdentity(database, options.sameAs ? "same-as" : "distinct-from", options.record, other)
    : planForRecord(database, options);
  const { rulings, notes, found = [] } = plan;
  if (rulings.length === 0) return { diagnostics: [], notes, written: [], decisions: [] };
  const reasoned = rulings.map((ruling) => ({ ...ruling, reason: options.reason }));
  const { file, keys } = await storeDecisions(settings, database, reasoned);
  // The decision is stored, so what the checks say of it is advice and not a failure.
  const advice = applyPolicy(found, settings).map(
    (one): Diagnostic => ({ ...one, severity: "warning", file, line: undefined }),
  );
  return { diagnostics: advice, notes, written: [{ file }], decisions: keys };
}
