import { titleLanguage } from "../../record/language.ts";
import { splitRole } from "../../record/persons.ts";
import type { OriginalScript } from "../../record/record.ts";
import { printedName, printedTitle } from "../../record/titles.ts";
import { textsOf } from "../../record/values.ts";
import { directionOf } from "../../typeset/bidi.ts";
import { Value } from "../value.ts";
import { ORIGINAL_TEXT, type PrintedFields } from "./printed-fields.ts";
import { translations } from "./translations.ts";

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

/** All the notes of a record. */
export function notes(fields: PrintedFields): Value[] {
  return fields.record.notes?.flatMap((note, at) => fields.prose(note, "B820", at) ?? []) ?? [];
}

/** Those of some values that run the same way as the entry, or those that do not and would cut into its lines. */
export function running(way: "with" | "against", { words: { direction } }: PrintedFields, values: Value[]): Value[] {
  const wayOf = ({ text }: Value) => ((directionOf(text) ?? direction) === direction ? "with" : "against");
  return values.filter((value) => wayOf(value) === way);
}

/** Of a text and its romanized form, the one that the citation does not show. */
function counterpart({ record, inOriginalScript }: PrintedFields, pair: OriginalScript, at: number): Value {
  const { tag = "", text = "", romanized = "" } = pair;
  const printed = (typed: string): string =>
    PLACES[tag] === "authors" ? printedName(splitRole(typed).name) : printedTitle(typed);
  const occurrence = inOriginalScript ? textsOf(record, tag).indexOf(romanized) : -1;
  if (occurrence >= 0) return new Value(printed(romanized), { tag, occurrence });
  const language = titleLanguage(record, text);
  return new Value(printed(text), { tag: ORIGINAL_TEXT, occurrence: at, language, unhyphenated: true });
}

/** The texts of a record in the script that its citation does not use, as a short citation of their own. */
export function otherScript(fields: PrintedFields): Record<string, Value[]> | undefined {
  const { record, context } = fields;
  // A CSL style decides for itself what to print.
  const against = (values: Value[]): Value[] =>
    typeof context.citationStyle === "string" ? running("against", fields, values) : [];
  const lists: Record<string, Value[]> = { translations: against(translations(fields, false)), notes: [] };
  const otherNotes = against(notes(fields));
  if (!record.originalScript && otherNotes.length === 0 && lists.translations.length === 0) return undefined;
  for (const name of Object.values(PLACES)) lists[name] = [];
  for (const [at, pair] of record.originalScript?.entries() ?? []) {
    const { tag = "", text } = pair;
    if (text && !NOT_REPEATED.includes(tag)) lists[PLACES[tag] ?? "notes"].push(counterpart(fields, pair, at));
  }
  lists.notes.push(...otherNotes);
  return lists;
}
