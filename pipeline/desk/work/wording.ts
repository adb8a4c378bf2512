// The library's findings and values, put as the desk shows them: without tags and without notation.
import { differencesBetween } from "../../../src/collections/differences.ts";
import { fromNotation } from "../../../src/decisions/field-values.ts";
import { type Diagnostic, describePlace } from "../../../src/diagnostics/diagnostic.ts";
import { citationFrom, citationInWords } from "../../../src/record/citation.ts";
import { parseDescriptors } from "../../../src/record/descriptors.ts";
import { lookUp } from "../../../src/record/fields.ts";
import type { DevsisRecord } from "../../../src/record/record.ts";
import type { Occurrence } from "../../../src/record/values.ts";
import type { Finding, Stretch } from "../views.ts";

/** A quotation, which is a record's own text; a tag in brackets after its name; or a tag, perhaps before its name. */
const QUOTATION_OR_TAG = /"[^"]*"| \([A-E]\d{3}\)|\b([A-E]\d{3})\b(?: \([^()]*\))?/g;

const LONGEST_LINE = 200;
const WORDS_AROUND = 15;

function nameOfTag(tag: string): string | undefined {
  if (tag === "A110") return "identifier";
  const named = lookUp(tag);
  return named?.subfield
    ? `‘${named.field.name}: ${named.subfield.name.toLowerCase()}’`
    : named && `‘${named.field.name}’`;
}

/** A message with the names of fields in place of their tags. */
export function withFieldsNamed(message: string): string {
  return message.replace(QUOTATION_OR_TAG, (found, tag: string | undefined) => {
    if (tag) return nameOfTag(tag) ?? found;
    return found.startsWith('"') ? found : "";
  });
}

/** The desk has buttons where a hint gives a command. */
export function findingOf(diagnostic: Diagnostic): Finding {
  const { severity, code, message, hint, record, field, sourceFields, excerpt } = diagnostic;
  return {
    ...{ severity, code, record, sourceFields, excerpt },
    field: field && (lookUp(field)?.field.tag ?? field),
    message: withFieldsNamed(message),
    hint: hint.includes("`devindex amend") ? "" : withFieldsNamed(hint),
    place: describePlace(diagnostic) || undefined,
  };
}

/** A record in one line of a list. */
export function lineFor(record: DevsisRecord): string {
  const line = citationInWords(citationFrom(record));
  return line.length > LONGEST_LINE ? `${line.slice(0, LONGEST_LINE).replace(/\W*\s\S*$/, "")}…` : line;
}

function plainText(notation: string, tag: string): string {
  const plain = (one: Occurrence): string => (typeof one === "string" ? one : Object.values(one).join(", "));
  const text = fromNotation(notation, tag).map(plain).join("; ");
  if (tag !== "C210" && tag !== "C220") return text;
  return parseDescriptors(text)
    .map(({ term, primary }) => (primary ? `${term}*` : term))
    .join(", ");
}

/** Of a long stretch that is unchanged, only the words next to a change are shown. */
function abridged(stretch: Stretch, at: number, all: Stretch[]): Stretch {
  const words = stretch.text.split(" ");
  if (stretch.change || words.length <= 2 * WORDS_AROUND) return stretch;
  const [start, end] = [
    at > 0 ? words.slice(0, WORDS_AROUND) : [],
    at < all.length - 1 ? words.slice(-WORDS_AROUND) : [],
  ];
  return { text: [...start, "…", ...end].join(" ") };
}

/** A field's text with the words that a change removes and adds. Both values are in worksheet notation. */
export function changeIn(tag: string, was: string, to: string): Stretch[] {
  return changeBetween(plainText(was, tag), plainText(to, tag)).map(abridged);
}

export function changeBetween(was: string, to: string): Stretch[] {
  const [old, now] = [was, to].map((text) => text.match(/[\p{L}\p{M}\p{N}]+|./gsu) ?? []);
  const stretches: Stretch[] = [];
  let done = 0;
  for (const { start, end, newStart, newEnd } of differencesBetween(old, now)) {
    stretches.push(
      { text: old.slice(done, start).join("") },
      { text: old.slice(start, end).join(""), change: "removed" },
      { text: now.slice(newStart, newEnd).join(""), change: "added" },
    );
    done = end;
  }
  return [...stretches, { text: old.slice(done).join("") }].filter(({ text }) => text);
}
