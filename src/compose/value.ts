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

let printed: Value[] = [];

/**
 * Text from a record, as a template sees it. A template prints only a numbered placeholder for it, even between
 * triple braces, so no record can ever be read as markup; and the text keeps its origin as far as the page.
 */
export class Value {
  readonly text: string;
  readonly facts: ValueFacts;
  /** In the annotated entry, the number of its note. */
  callout: number | undefined;

  constructor(text: string, facts: ValueFacts) {
    this.text = text;
    this.facts = facts;
  }

  toHTML(): string {
    return `<#${printed.push(this) - 1}>`;
  }

  toString(): string {
    return this.toHTML();
  }
}

const NO_FACTS: ValueFacts = {};

/** A value, or nothing for no text, so that `{{#if}}` can test it. */
export function value(text: string | undefined, facts: ValueFacts = NO_FACTS): Value | undefined {
  return text ? new Value(text, facts) : undefined;
}

/** Runs a template, and returns its markup with the values that its placeholders stand for. */
export function collectValues(template: () => string): { markup: string; values: Value[] } {
  printed = [];
  return { markup: template(), values: printed };
}
