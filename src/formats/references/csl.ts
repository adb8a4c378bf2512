import { FIRST_SEASON } from "../../values/date-parts.ts";
import { jsonObjects } from "../json/objects.ts";
import type { Reading } from "../reader.ts";
import type { SourceField, SourceRecord } from "../source-record.ts";
import { nameField } from "./names.ts";

const textOf = (value: unknown): string | undefined =>
  typeof value === "string" || typeof value === "number" ? String(value).trim() || undefined : undefined;

/** CSL numbers the seasons 1 to 4, or writes them as the months 13 to 16. */
const FIRST_SEASON_AS_MONTH = 13;

function isoParts(parts: unknown[], season: number): string {
  const [year, month, day] = parts.map(textOf);
  const asMonth = Number(month) - FIRST_SEASON_AS_MONTH;
  const seasonAt = month ? asMonth : season - 1;
  if (year && seasonAt >= 0 && seasonAt < 4) return `${year}-${FIRST_SEASON + seasonAt}`;
  return [year, month, day].flatMap((part) => part?.padStart(2, "0") ?? []).join("-");
}

/** A date as ISO 8601 writes it, with a slash between the ends of a range and ~ after an approximate one. */
function dateOf(date: Record<string, unknown>): string | undefined {
  const ends = Array.isArray(date["date-parts"]) ? date["date-parts"].filter(Array.isArray) : [];
  const written = ends.map((parts) => isoParts(parts, Number(date.season))).join("/");
  if (!written) return textOf(date.literal) ?? textOf(date.raw);
  if (/^\d{4}$/.test(written) && /^\p{L}/u.test(textOf(date.season) ?? "")) return `${date.season} ${written}`;
  return date.circa && date.circa !== "false" && ends.length === 1 ? `${written}~` : written;
}

function fieldsOf(tag: string, value: unknown): SourceField[] {
  if (Array.isArray(value)) return value.flatMap((one) => fieldsOf(tag, one));
  if (typeof value !== "object" || !value) return textOf(value) ? [{ tag, value: textOf(value) as string }] : [];
  const object = value as Record<string, unknown>;
  if ("date-parts" in object || "raw" in object || /^(issued|accessed|submitted|.*-date)$/.test(tag))
    return fieldsOf(tag, dateOf(object));
  const whole = object.literal ?? object.name ?? (object.isInstitution ? object.family : undefined);
  const [family, given, literal] = [object.family, object.given, whole].map(textOf);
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
    ...fieldsOf(`${tag}/affiliation`, object.affiliation),
  ];
}

/** CSL-JSON, with a field for each variable and each name. */
export function* readCsl(texts: Iterable<string>, reading: Reading): Generator<SourceRecord> {
  for (const { value, line } of jsonObjects(texts, reading))
    yield { line, fields: Object.entries(value).flatMap(([tag, one]) => fieldsOf(tag, one)) };
}
