import { titleLanguage } from "../../record/language.ts";
import { splitRole } from "../../record/persons.ts";
import type { OriginalScript } from "../../record/record.ts";
import { printedName, printedTitle } from "../../record/titles.ts";
import { textsOf } from "../../record/values.ts";
import { directionOf } from "../../typeset/bidi.ts";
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

/** The notes that run the same way as the entry, or those that do not and would cut into its lines. */
export function notesRunning(fields: PrintedFields, way: "with" | "against"): Value[] {
  const notes = fields.record.notes?.flatMap((note, at) => fields.prose(note, "B820", at) ?? []) ?? [];
  const { direction } = fields.words;
  return notes.filter(({ text }) => ((directionOf(text) ?? direction) === direction ? "with" : "against") === way);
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
  // A CSL style decides for itself whether to print notes.
  const notes = typeof context.citationStyle === "string" ? notesRunning(fields, "against") : [];
  if (!record.originalScript && notes.length === 0) return undefined;
  const lists: Record<string, Value[]> = {};
  for (const name of [...Object.values(PLACES), "notes"]) lists[name] = [];
  for (const [at, pair] of record.originalScript?.entries() ?? []) {
    const { tag = "", text } = pair;
    if (text && !NOT_REPEATED.includes(tag)) lists[PLACES[tag] ?? "notes"].push(counterpart(fields, pair, at));
  }
  lists.notes.push(...notes);
  return lists;
}
