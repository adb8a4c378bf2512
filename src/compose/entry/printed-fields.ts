import { type EmphasisStyle, emphasisIn } from "../../record/emphasis.ts";
import { analysisLanguage, proseLanguage, titleLanguage } from "../../record/language.ts";
import { splitRole } from "../../record/persons.ts";
import type { DevsisRecord } from "../../record/record.ts";
import { printedName, printedTitle } from "../../record/titles.ts";
import type { Words } from "../../words/words.ts";
import { type StyledSpan, Value, value } from "../value.ts";
import type { EntryContext, PrintedEntry } from "./context.ts";
import { leadsWithOriginal, wordsForCitation } from "./script.ts";

/** The theme's character style for each kind of emphasis. */
export const EMPHASIS_STYLES: Record<EmphasisStyle, string> = { i: "emphasis", sub: "subscript", sup: "superscript" };

/** The titles that sentence case applies to. Those of serials and meetings are names. */
const DOCUMENT_TITLES = ["B230", "B240", "B250", "B260", "B270", "B330", "B350"];
/** The abstract and the notes, which are long enough to show a language of their own. */
const RUNNING_TEXTS = ["C310", "B820"];
const SHORT_NAME = 20;
/** The subfield that holds a text in its own script. */
export const ORIGINAL_TEXT = "E312";

function spansIn(record: DevsisRecord, tag: string, text: string): StyledSpan[] | undefined {
  if (!record.emphasis) return undefined;
  const spans = emphasisIn(record, tag, text).map((span) => ({ ...span, style: EMPHASIS_STYLES[span.style] }));
  return spans.length > 0 ? spans : undefined;
}

/** A title of a record, with its emphasis and perhaps in sentence case. */
export function printedTitleOf(
  record: DevsisRecord,
  stored: string,
  { tag, occurrence = 0, language = titleLanguage(record, stored) }: Value["facts"] & { tag: string },
  { sentenceCase }: Pick<EntryContext, "sentenceCase">,
): Value {
  const typed = printedTitle(stored);
  const text = sentenceCase && DOCUMENT_TITLES.includes(tag) ? sentenceCase.of(typed) : typed;
  return new Value(text, { tag, occurrence, language, unhyphenated: true, spans: spansIn(record, tag, typed) });
}

type Text = string | undefined;

/** Makes values of the fields of one entry, each as its kind of text is set. */
export class PrintedFields {
  readonly entry: PrintedEntry;
  readonly record: DevsisRecord;
  readonly context: EntryContext;
  /** The words of the entry's own labels. */
  readonly words: Words;
  /** Whether each romanized text gives its place to the one in its own script. */
  readonly inOriginalScript: boolean;
  readonly #analysisLanguage: string | undefined;

  constructor(entry: PrintedEntry, context: EntryContext) {
    this.entry = entry;
    this.record = entry.record;
    this.context = context;
    // A CSL style is given the fields themselves.
    this.inOriginalScript = typeof context.citationStyle === "string" && leadsWithOriginal(entry.record, context);
    this.words = this.inOriginalScript ? context.words : wordsForCitation(entry.record, context);
    this.#analysisLanguage = analysisLanguage(entry.record);
  }

  /** What stands in the place of a romanized text. */
  original(text: string): Value | undefined {
    if (!this.inOriginalScript) return undefined;
    const pairs = this.record.originalScript ?? [];
    const occurrence = pairs.findIndex(({ romanized }) => romanized === text);
    return value(printedName(splitRole(pairs[occurrence]?.text ?? "").name), {
      tag: ORIGINAL_TEXT,
      occurrence,
      language: this.words.language,
    });
  }

  title(text: Text, tag: string, occurrence = 0, language?: string): Value | undefined {
    if (!text) return undefined;
    return this.original(text) ?? printedTitleOf(this.record, text, { tag, occurrence, language }, this.context);
  }

  /** A name is in no language, so no patterns hyphenate it. */
  name(text: Text, tag: string, occurrence = 0): Value | undefined {
    if (!text) return undefined;
    return this.original(text) ?? new Value(printedName(text), { tag, occurrence });
  }

  /** A person's name stays on one line if it is short. */
  person(text: string, tag: string, occurrence = 0): Value {
    return new Value(printedName(text), { tag, occurrence, tied: text.length <= SHORT_NAME });
  }

  /** A date, or pages. */
  extent(text: Text, tag: string, occurrence = 0): Value | undefined {
    if (!text) return undefined;
    return this.original(text) ?? new Value(text, { tag, occurrence, ranges: true });
  }

  code(text: Text, tag: string, occurrence = 0): Value | undefined {
    return text ? new Value(text, { tag, occurrence, literal: true }) : undefined;
  }

  /** Text in the language of analysis. */
  prose(text: Text, tag: string, occurrence = 0): Value | undefined {
    if (!text) return undefined;
    const spans = spansIn(this.record, tag, text);
    const language = RUNNING_TEXTS.includes(tag) ? proseLanguage(text, this.#analysisLanguage) : this.#analysisLanguage;
    return this.original(text) ?? new Value(text, { tag, occurrence, language, spans });
  }

  /** The name that some words give to a code. */
  spelled(text: Text, tag: string, { language } = this.words): Value | undefined {
    return value(text, { tag, language, unhyphenated: true });
  }

  /** "Roma IT", from the second and third subfields of a field. */
  place({ city, country }: { city?: string; country?: string }, field: string, occurrence = 0): Value | undefined {
    const text = [city, country?.toUpperCase()].filter(Boolean).join(" ");
    const original = city ? this.original(city) : undefined;
    return original ?? this.name(text, subfieldTag(field, city ? 2 : 3), occurrence);
  }
}

/** B222 for the second subfield of B220. */
export function subfieldTag(field: string, nth: number): string {
  return field.slice(0, -1) + nth;
}
