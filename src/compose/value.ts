import type { Link } from "../typeset/text.ts";
import { storedOffsets } from "../typography/alignment.ts";
import { withPrintersMarks } from "../typography/marks.ts";

/** A stretch of a value's text in one of the theme's character styles. */
export interface StyledSpan {
  start: number;
  end: number;
  style: string;
}

/** Where a value comes from and how it may be set. */
export interface ValueFacts {
  /** The field or subfield of the record, and which occurrence of the field, from 0. */
  tag?: string;
  occurrence?: number;
  language?: string;
  /** A number or code, which is printed exactly as it is. */
  literal?: boolean;
  /** A date or a count of pages, in which a hyphen marks a range. */
  ranges?: boolean;
  /** A title or a name. */
  unhyphenated?: boolean;
  /** No line ends within it. */
  tied?: boolean;
  /** It has its printer's marks already. */
  finished?: boolean;
  /** It ends the item before it, as "et al." does, so only a space stands between them. */
  appended?: boolean;
  /** It is what a CSL style put between two fields. */
  connective?: boolean;
  spans?: readonly StyledSpan[];
  link?: Link;
}

/** Text from a record or a setting, with where it comes from. Templates print it but cannot see inside it. */
export class Value {
  readonly text: string;
  readonly facts: ValueFacts;
  #withMarks: Value | undefined;

  constructor(text: string, facts: ValueFacts) {
    this.text = text;
    this.facts = facts;
  }

  get connective(): boolean {
    return this.facts.connective === true;
  }

  /** Its first `length` characters, with a sign that there were more. */
  cutAt(length: number, sign: string): Value {
    const spans = this.facts.spans
      ?.filter(({ start }) => start < length)
      .map((span) => ({ ...span, end: Math.min(span.end, length) }));
    return new Value(this.text.slice(0, length) + sign, { ...this.facts, spans });
  }

  /** The same words with other marks, spaces or capitals. Its styles stay on their letters. */
  printedAs(text: string): Value {
    if (text === this.text) return this;
    if (!this.facts.spans) return new Value(text, this.facts);
    const offsets = storedOffsets(this.text, text);
    const moved = (offset: number): number => offsets?.findIndex((stored) => stored >= offset) ?? 0;
    const spans = this.facts.spans.map(({ start, end, style }) => ({ start: moved(start), end: moved(end), style }));
    return new Value(text, { ...this.facts, spans });
  }

  /** With a printer's quotes and dashes. Text that is from no record and names no language is in the volume's. */
  withMarks(volumeLanguage: string): Value {
    const { literal, finished, ranges, tag, language = tag ? undefined : volumeLanguage } = this.facts;
    if (literal || finished) return this;
    this.#withMarks ??= this.printedAs(withPrintersMarks(this.text, language, ranges));
    return this.#withMarks;
  }
}

const NO_FACTS: ValueFacts = {};

/** A value, or nothing for no text, so that `{{#if}}` can test it. */
export function value(text: string | undefined, facts: ValueFacts = NO_FACTS): Value | undefined {
  return text ? new Value(text, facts) : undefined;
}
