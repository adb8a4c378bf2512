import { titleLanguage } from "../../record/language.ts";
import { splitRole } from "../../record/persons.ts";
import { printedName, printedTitle } from "../../record/titles.ts";
import { textsOf } from "../../record/values.ts";
import { Value } from "../value.ts";
import { ORIGINAL_TEXT, type PrintedFields } from "./printed-fields.ts";

/** Where the text of each field or subfield stands. Any other is among the `notes`. */
const PLACES: Record<string, string> = {
  B210: "authors",
  B221: "authors",
  B230: "titles",
  E120: "responsibility",
  B670: "edition",
  B612: "places",
  B611: "publishers",
};
/** The entry has these in figures already, or prints them elsewhere. */
const NOT_REPEATED = ["B620", "B630", "C210", "C220"];

/** The texts of a record in the script that its citation does not use, as a short citation of their own. */
export function otherScript({ record, inOriginalScript }: PrintedFields): Record<string, Value[]> | undefined {
  if (!record.originalScript) return undefined;
  const lists: Record<string, Value[]> = {};
  for (const name of [...Object.values(PLACES), "notes"]) lists[name] = [];
  for (const [at, { tag = "", text, romanized = "" }] of record.originalScript.entries()) {
    if (!text || NOT_REPEATED.includes(tag)) continue;
    const occurrence = inOriginalScript ? textsOf(record, tag).indexOf(romanized) : -1;
    const [shown, facts] =
      occurrence < 0
        ? [text, { tag: ORIGINAL_TEXT, occurrence: at, language: titleLanguage(record, text) }]
        : [romanized, { tag, occurrence }];
    const printed = PLACES[tag] === "authors" ? printedName(splitRole(shown).name) : printedTitle(shown);
    lists[PLACES[tag] ?? "notes"].push(new Value(printed, { ...facts, unhyphenated: true }));
  }
  return lists;
}
