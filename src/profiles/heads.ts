// The `heads` setting, which says in one line what a column or field holds.
import { Failure } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { fieldNamed } from "../record/field-names.ts";
import type { MappingSettings } from "../settings/subjects/mapping.ts";
import { PLAIN_HEADS, plainHead } from "../values/heads.ts";
import type { MappingRule, ProfileDefinition } from "./definition.ts";
import { literal } from "./pattern.ts";
import { readProfile } from "./read-profile.ts";
import { fieldKey } from "./selector.ts";

/** A plain name such as `author`, or a tag for a field that has no such name. */
function meaningOf(name: string): string | undefined {
  const named = fieldNamed(name);
  return plainHead(name) ?? (named?.subfield ?? named?.field)?.tag;
}

/** The meaning of each head that the setting names, by its key. */
function headsOf({ heads = {} }: MappingSettings): Map<string, string> {
  const pairs = Object.entries(heads).map(([head, name]): [string, string] => {
    const meaning = meaningOf(name);
    if (meaning) return [fieldKey(head), meaning];
    // "author: Who" can only be meant the other way round.
    const reversed = plainHead(head);
    if (reversed) return [fieldKey(name), reversed];
    const meant = nearest(name, PLAIN_HEADS);
    const hint = `${meant ? `Did you mean "${meant}"? ` : ""}The names are ${PLAIN_HEADS.join(", ")}.`;
    throw new Failure(`The setting heads gives "${head}" to "${name}", which is no field.`, hint);
  });
  return new Map(pairs);
}

/** The plain name of what a column holds, by the `heads` setting, by its head, or as a head of Dublin Core. */
export function fieldOfHead(cell: string, settings: MappingSettings): string | undefined {
  const dublinCore = /^dc(?:terms)?[.:](?:contributor\.)?(\w+)/i.exec(cell)?.[1];
  return headsOf(settings).get(fieldKey(cell)) ?? plainHead(dublinCore ?? cell);
}

/** The rules of the plain sheet, each with the one column that it takes, for a head of that meaning in any other source. */
async function rulesFor(meaning: string, key: string): Promise<[tag: string, rule: MappingRule][]> {
  const named = plainHead(meaning) ? undefined : fieldNamed(meaning);
  if (named?.subfield) {
    const emptied = { [(named.field.subfields ?? [])[0].tag]: [] };
    return [[named.field.tag, { from: [key], subfields: { ...emptied, [named.subfield.tag]: [{}] } }]];
  }
  if (named) return [[named.field.tag, { from: [key] }]];
  const { fields } = await readProfile("sheet");
  return Object.entries(fields).flatMap(([tag, rules]) => {
    const rule = rules.find(({ from }) => from?.includes(meaning));
    return rule ? [[tag, { ...rule, from: [key], fallback: false }]] : [];
  });
}

/** A profile that also reads the heads which the settings name. They come before its own rules. */
export async function withHeads(profile: ProfileDefinition, settings: MappingSettings): Promise<ProfileDefinition> {
  const heads = headsOf(settings);
  if (heads.size === 0 || profile.native) return profile;
  const rename: Record<string, string> = {};
  const fields = { ...profile.fields };
  const notForPrint = [...(profile.notForPrint ?? [])];
  for (const [at, [head, meaning]] of [...heads].entries()) {
    const isOfSheet = profile.plainHeads && plainHead(meaning);
    const key = isOfSheet ? meaning : `head ${at}`;
    rename[`/^${literal(head)}$/`] = key;
    if (meaning === "ignore") notForPrint.push({ from: [key] });
    else if (!isOfSheet)
      for (const [tag, rule] of await rulesFor(meaning, key)) fields[tag] = [rule, ...(fields[tag] ?? [])];
  }
  return { ...profile, fields, notForPrint, rename: { ...rename, ...profile.rename } };
}
