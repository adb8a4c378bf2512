import { jsonObjects } from "../json.ts";
import type { Reading } from "../reader.ts";
import type { SourceField, SourceRecord } from "../source-record.ts";
import { nameField } from "./names.ts";

const textOf = (value: unknown): string | undefined =>
  typeof value === "string" || typeof value === "number" ? String(value).trim() || undefined : undefined;

/** A date as YYYY-MM-DD or a part of that, with a slash between the ends of a range. */
function dateOf(date: Record<string, unknown>): string | undefined {
  const ends = Array.isArray(date["date-parts"]) ? date["date-parts"].filter(Array.isArray) : [];
  const written = ends
    .map((parts) => parts.flatMap((part) => textOf(part)?.padStart(2, "0") ?? []).join("-"))
    .join("/");
  return written || (textOf(date.literal) ?? textOf(date.raw));
}

function fieldsOf(tag: string, value: unknown): SourceField[] {
  if (Array.isArray(value)) return value.flatMap((one) => fieldsOf(tag, one));
  if (typeof value !== "object" || !value) return textOf(value) ? [{ tag, value: textOf(value) as string }] : [];
  const object = value as Record<string, unknown>;
  if ("date-parts" in object || "raw" in object || /^(issued|accessed|submitted|.*-date)$/.test(tag))
    return fieldsOf(tag, dateOf(object));
  const [family, given, literal] = [object.family, object.given, object.literal ?? object.name].map(textOf);
  if (!family && !given && !literal)
    return Object.entries(object).flatMap(([key, inner]) => fieldsOf(`${tag}/${key}`, inner));
  // A particle that does not drop is part of the family name: "La Fontaine, Jean de".
  const kept = textOf(object["non-dropping-particle"])?.replace(/[^'’-]$/, "$& ") ?? "";
  return [
    nameField(tag, {
      family: family && kept + family,
      given,
      particle: textOf(object["dropping-particle"]),
      suffix: textOf(object.suffix),
      literal,
    }),
  ];
}

/** CSL-JSON, with a field for each variable and each name. */
export function* readCsl(texts: Iterable<string>, reading: Reading): Generator<SourceRecord> {
  for (const { value, line } of jsonObjects(texts, reading))
    yield { line, fields: Object.entries(value).flatMap(([tag, one]) => fieldsOf(tag, one)) };
}
