import type { Suggestion } from "../checks/suggestion.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { shortened } from "../diagnostics/wording.ts";
import { headingKey } from "../filing/heading-key.ts";
import { fieldOf } from "../record/fields.ts";
import type { Paragraph } from "../typeset/text.ts";
import type { Words } from "../words/words.ts";
import type { GalleyBlock } from "./galley-data.ts";
import type { OutsideNames } from "./places.ts";
import { plainParagraph } from "./sheets.ts";

/** A note for the margin, and the stretch of its block's text that it concerns. */
export interface Note {
  paragraph: Paragraph;
  start: number;
  end: number;
}

const LONGEST_NOTE = 400;
const INDEX_OF = { persons: "author", institutions: "institution", descriptors: "subject" };

/** A note of the galley's own: a label, and what it is about. */
export function noticeParagraph(label: string, text: string): Paragraph {
  return plainParagraph("galleyNote", [label, "notice"], " ", shortened(text, LONGEST_NOTE));
}

/** A finding as the margin or the first sheet gives it. Errors are told from warnings by weight, not by colour. */
export function findingParagraph(
  { severity, code, field, message }: Diagnostic,
  words: Words,
  names: OutsideNames,
  place = "",
): Paragraph {
  const head = [words.galley[severity], code, field, place].filter(Boolean).join(" · ");
  return plainParagraph("galleyNote", [head, severity === "error" ? "bold" : "notice"], " ", [
    shortened(names.text(message), LONGEST_NOTE),
    severity === "error" ? "bold" : "",
  ]);
}

/** The words that a finding is about; failing that, the start of its field; failing that, the start of its entry. */
export function stretchOf(
  { field, excerpt }: Diagnostic,
  { text, spans }: GalleyBlock,
): { start: number; end: number } {
  const parent = (tag: string): string => fieldOf(tag)?.tag ?? tag;
  const own = spans.filter(([, , tag]) => field && parent(tag) === parent(field));
  const searched = own.length > 0 ? own : [[0, text.length]];
  const find = (words: string): { start: number; end: number } | undefined => {
    for (const [start, end] of searched) {
      const at = text.slice(start, end).indexOf(words);
      if (at >= 0) return { start: start + at, end: start + at + words.length };
    }
    // A heading is made of several values, such as a name and a city.
    const whole = own.length > 0 ? text.indexOf(words, own[0][0]) : -1;
    return whole < 0 ? undefined : { start: whole, end: whole + words.length };
  };
  const [start] = own.find(([, , tag]) => tag === field) ?? own[0] ?? [0];
  return (excerpt ? find(excerpt) : undefined) ?? { start, end: start };
}

/** The notes for doubtful headings, by index and heading. */
export function headingNotes(
  suggestions: readonly Suggestion[],
  findings: readonly Diagnostic[],
  words: Words,
): (index: string, heading: string) => Paragraph[] {
  const notes = new Map<string, Map<string, Paragraph>>();
  const add = (index: string, heading: string, label: string, text: string): void => {
    const key = `${index} ${headingKey(heading)}`;
    const own = notes.get(key) ?? new Map<string, Paragraph>();
    notes.set(key, own.set(text, noticeParagraph(label, text)));
  };
  for (const { vocabulary, preferred, variant } of suggestions) {
    add(INDEX_OF[vocabulary], preferred, words.galley.perhapsSame, variant);
    add(INDEX_OF[vocabulary], variant, words.galley.perhapsSame, preferred);
  }
  for (const { code, excerpt, message } of findings) {
    if (code === "undivided-locators" && excerpt) add("*", excerpt, code, message);
    else if (code === "unknown-descriptor" && excerpt) add("subject", excerpt, code, message);
  }
  return (index, heading) =>
    [index, "*"].flatMap((name) => [...(notes.get(`${name} ${headingKey(heading)}`)?.values() ?? [])]);
}
