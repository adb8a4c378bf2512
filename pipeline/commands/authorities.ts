import { extname } from "node:path";
import { loadAuthorities } from "../../src/authority/authorities.ts";
import { authorityList } from "../../src/authority/draw-up.ts";
import { type AuthorityList, LIST_NAMES, type ListName } from "../../src/authority/list.ts";
import { applyPolicy } from "../../src/checks/policy.ts";
import { Failure } from "../../src/diagnostics/diagnostic.ts";
import { counted } from "../../src/diagnostics/wording.ts";
import { withoutEmptyFolders } from "../../src/formats/files.ts";
import { volumeDate } from "../../src/record/days.ts";
import { openRegister } from "../../src/register/register.ts";
import { namesOf, oneOf, outputPath, type Shape, text, yesOrNo } from "../../src/settings/kinds.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { readDatabase } from "../database.ts";
import { checkedOptions, checkedSettings, RUN_OPTIONS, type RunOptions } from "../options.ts";
import { type RecordsOutcome, UNWATCHED } from "../outcome.ts";
import { outputFile } from "../outputs/destination.ts";
import type { OutputResult } from "../outputs/output.ts";
import { tallyOf } from "../selecting.ts";
import { applyAuthorities } from "../stages/apply-authorities.ts";
import { select } from "../stages/select.ts";

const FORMS = ["pdf", "csv", "xlsx"] as const;
type Form = (typeof FORMS)[number];

/** Which authority lists to print, and where. */
export interface AuthoritiesOptions extends RunOptions {
  /** By default all that have a heading. */
  lists?: ListName[];
  /** Whether to leave out the headings of the authority files that no record has. */
  used?: boolean;
  /** By default what `out` ends in, or else `pdf`. */
  to?: Form;
  out?: string;
  /** YYYY-MM-DD. */
  date?: string;
}

/** What `authorities` did. */
export interface AuthoritiesResult extends RecordsOutcome {
  lists: AuthorityList[];
}

const AUTHORITIES_OPTIONS = {
  ...RUN_OPTIONS,
  lists: namesOf(oneOf(LIST_NAMES)),
  used: yesOrNo,
  to: oneOf(FORMS),
  out: outputPath,
  date: text,
} satisfies Shape<AuthoritiesOptions>;

async function writeLists(
  lists: AuthorityList[],
  settings: Settings,
  to: { form: Form; out: string; date: string },
): Promise<OutputResult> {
  if (to.form === "pdf") return (await import("../outputs/authority-lists/pdf.ts")).writeListsPdf(lists, settings, to);
  return (await import("../outputs/authority-lists/table.ts")).writeListsTable(lists, to.form, to.out);
}

function summaryOf({ name, hasFile, onlyUsed, headings }: AuthorityList): string {
  const proper = headings.filter(({ see, uses }) => see.length === 0 || uses > 0);
  const unlisted = proper.filter(({ inFile }) => !inFile).length;
  const remarks = [counted(proper.length, "heading") + (onlyUsed ? " in use" : "")];
  if (name === "proposals") remarks.push(`${unlisted} to review`);
  else if (hasFile && unlisted > 0) remarks.push(`${unlisted} not in the authority file`);
  return `${name[0].toUpperCase()}${name.slice(1)}: ${remarks.join(", ")}`;
}

/** Prints the authority lists, with their use in all the records of the files and the register. */
export async function authorities(settings: Settings, options: AuthoritiesOptions = {}): Promise<AuthoritiesResult> {
  settings = checkedSettings(settings);
  options = checkedOptions(options, AUTHORITIES_OPTIONS);
  const { progress = UNWATCHED } = options;
  const date = volumeDate(options.date);
  const form = options.to ?? FORMS.find((one) => extname(options.out ?? "").toLowerCase() === `.${one}`) ?? "pdf";
  const out = await outputFile(settings, { out: options.out, name: `authority-lists.${form}` });
  const register = openRegister(settings.register);
  const { authorities: files, diagnostics } = await loadAuthorities(settings);

  const paths = withoutEmptyFolders(settings.records);
  const database = await readDatabase({ ...settings, records: paths }, register, { progress });
  const selected = select(database, () => undefined);
  const { chosen } = selected;
  const records = applyAuthorities(chosen, files, (found) => void diagnostics.push(found)).map(({ record }) => record);
  const listing = { language: settings.language, unfiledPrefixes: settings.unfiledPrefixes, onlyUsed: options.used };
  const lists = [...new Set(options.lists?.length ? options.lists : LIST_NAMES)]
    .map((name) => authorityList(name, records, files, listing))
    .filter(({ headings }) => headings.length > 0);
  if (lists.length === 0) {
    const hint = "Name records, or authority files with --persons, --institutions, --serials or --thesaurus.";
    throw new Failure("These lists would have no headings.", hint);
  }

  await progress.stage(form === "pdf" ? "Typesetting" : "Writing");
  const output = await writeLists(lists, settings, { form, out, date });
  return {
    diagnostics: applyPolicy([diagnostics, database.diagnostics, output.diagnostics].flat(), settings),
    sources: database.sources,
    tally: tallyOf(database, selected, "counted"),
    notes: lists.map(summaryOf),
    written: output.written,
    lists,
  };
}
