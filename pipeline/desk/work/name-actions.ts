// Like names are settled in the authority files: merged forms share a row, and forms that are kept apart have one each.
import { join } from "node:path";
import { type AuthorityKind, addHeadings, type NewHeading } from "../../../src/authority/add-rows.ts";
import type { Suggestion } from "../../../src/checks/suggestion.ts";
import { groupBy } from "../../../src/collections/groups.ts";
import { type FileEdit, revertEdit } from "../../../src/files/edit-file.ts";
import { headingKey } from "../../../src/filing/heading-key.ts";
import { bodyHeading, bodyName } from "../../../src/record/bodies.ts";
import type { DevsisRecord } from "../../../src/record/record.ts";
import { editSettings, type SettingChange } from "../../../src/settings/edit.ts";
import { loadSettings } from "../../settings.ts";
import { refuseLinkOut } from "../own-files.ts";
import { DeskRefusal } from "../refusal.ts";
import type { Action } from "../requests.ts";
import { type Intention, touchOf } from "./done.ts";
import { type DeskReading, openItems } from "./reading.ts";

const FILE_OF = { persons: "persons", institutions: "institutions", descriptors: "thesaurus" } as const;

/** The records behind each form of a cluster, the suggested one first. */
function formsOf(cluster: Suggestion[]): Map<string, DevsisRecord[]> {
  const [{ preferred, records }] = cluster;
  return new Map([
    [preferred, records.preferred],
    ...cluster.map((one) => [one.variant, one.records.variant] as const),
  ]);
}

/** An institution's heading is parted into its name, city and country again. */
function rowFor(heading: string, records: DevsisRecord[], variants: string[]): NewHeading {
  const bodies = records.flatMap(({ institutions = [], hostInstitutions = [] }) => [
    ...institutions,
    ...hostInstitutions,
  ]);
  const body = bodies.find((one) => bodyHeading(one) === heading);
  return body
    ? { name: bodyName(body) as string, city: body.city, country: body.country, variants }
    : { name: heading, variants };
}

function rowsFor(cluster: Suggestion[], action: Action): NewHeading[] {
  const forms = formsOf(cluster);
  const [suggested, ...others] = forms.keys();
  const { keep, merge } =
    action.do === "names" ? action : { keep: suggested, merge: action.do === "mergeAll" ? others : [] };
  if (![keep, ...merge].every((form) => forms.has(form)) || merge.includes(keep)) throw new DeskRefusal("malformed");
  const isBody = cluster[0].vocabulary === "institutions";
  const headings = [...forms].filter(([form]) => !merge.includes(form));
  return headings.map(([form, records]) => rowFor(form, isBody ? records : [], form === keep ? merge : []));
}

/** A thesaurus that holds only some merged terms must not make every other descriptor an unknown one. */
function settingsFor(kind: AuthorityKind, file: string): SettingChange[] {
  const named: SettingChange = { name: kind, value: file };
  return kind === "thesaurus" ? [named, { name: "checks", entries: [["unknown-descriptor", "off"]] }] : [named];
}

/** Writes to each file once, and names in the settings any file that they lack. It writes all or nothing. */
async function establish(settingsFile: string, rows: Map<AuthorityKind, NewHeading[]>): Promise<FileEdit[]> {
  const settings = await loadSettings(settingsFile);
  const edits: FileEdit[] = [];
  const changes: SettingChange[] = [];
  try {
    for (const [kind, headings] of rows) {
      const file = settings[kind] ?? join("authority", `${kind}.csv`);
      refuseLinkOut(file, file);
      edits.push(await addHeadings(kind, { file, encoding: settings.encoding }, headings));
      if (!settings[kind]) changes.push(...settingsFor(kind, `authority/${kind}.csv`));
    }
    if (changes.length > 0) edits.push(await editSettings(settingsFile, () => changes));
    return edits;
  } catch (error) {
    for (const edit of edits) await revertEdit(edit);
    throw error;
  }
}

export function settleNames(reading: DeskReading, action: Action): Intention {
  const items = "items" in action ? action.items : [(action as Action & { do: "names" }).item];
  const clusters = openItems(reading, items, "cluster");
  const byFile = groupBy(clusters, ([{ vocabulary }]) => FILE_OF[vocabulary]);
  const rows = new Map(Array.from(byFile, ([kind, own]) => [kind, own.flatMap((one) => rowsFor(one, action))]));
  return {
    settled: items,
    touched: clusters.flatMap((cluster) => Array.from(formsOf(cluster).keys(), (form) => touchOf(headingKey(form)))),
    write: async () => ({ edits: await establish(reading.settingsFile, rows) }),
  };
}
