import type { Link } from "../typeset/text.ts";

/** Where a value comes from and how it may be set. */
export interface ValueFacts {
  /** The field or subfield of the record, and which occurrence of the field, from 0. */
  tag?: string;
  occurrence?: number;
  language?: string;
  literal?: boolean;
  link?: Link;
}

/** Text from a record or a setting, with where it comes from. Templates print it but cannot see inside it. */
export class Value {
  readonly text: string;
  readonly facts: ValueFacts;
  /** In the annotated entry, the number of its note. */
  callout: number | undefined;

  constructor(text: string, facts: ValueFacts) {
    this.text = text;
    this.facts = facts;
  }

  /** Its first `length` characters, with a sign that there were more. */
  cutAt(length: number, sign: string): Value {
    return new Value(this.text.slice(0, length) + sign, this.facts);
  }
}

const NO_FACTS: ValueFacts = {};

/** A value, or nothing for no text, so that `{{#if}}` can test it. */
export function value(text: string | undefined, facts: ValueFacts = NO_FACTS): Value | undefined {
  return text ? new Value(text, facts) : undefined;
}
