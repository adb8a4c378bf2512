import { type Field, lookUp, type Subfield } from "../../record/fields.ts";
import type { Occurrence } from "../../record/values.ts";
import { escapeText, unescapeText } from "./escapes.ts";

/** The subfields of one occurrence by key; "" for one given as `* *`. */
export type Parts = Record<string, string>;

/** The manual's sign for no data. */
export const NO_DATA = "* *";

export const isNoData = (text: string): boolean => text.length <= 4 && /^\*\s{0,2}\*$/.test(text);

const SPACED_DELIMITER = /(?<=^|\s)#\s?#(?=\s|$)/;
const DELIMITER = /##|(?<=^|\s)#\s#(?=\s|$)/;
const AUTHORITY_CODE = /^(?:\d{3,}|[A-Z]{0,4}-?\d{3,}(?= ?\())(?: ?\(.*\))?$/s;
const EXPLICIT = /^([A-CE]\d\d[1-9]): (.*)$/s;

const isBody = ({ key }: Field): boolean => key === "institutions" || key === "hostInstitutions";
const isArea = ({ key }: Field): boolean => key === "primaryAreas" || key === "secondaryAreas";

/** Cuts a field's text at `##`. In a title, a number or a field that does not repeat, only a `##` between spaces counts. */
export function splitOccurrences(text: string, field: Field | undefined): string[] {
  if (!text.includes("#") || field?.key === "abstract") return [text];
  const tight = field?.repeatable && field.key !== "titles" && field.key !== "reportNumbers";
  return text.split(tight ? DELIMITER : SPACED_DELIMITER).map((one) => one.trim());
}

/** Reads one occurrence of a subfielded field. `surplus` is set if it had more parts than the field has subfields. */
export function readParts(text: string, field: Field): { parts: Parts; surplus?: boolean } {
  const subfields = field.subfields as readonly Subfield[];
  const levels = field.key === "levels" && /^([AMCS])[\s/,]*((?:[MCS][\s,]*){0,2}|-)$/i.exec(text);
  if (levels) {
    const host = levels[2].replace(/[\s,-]/g, "");
    return { parts: host ? { unit: levels[1], host } : { unit: levels[1] } };
  }
  const texts = text.split(isBody(field) ? /(?<=^|\s)\/|\/(?=\s|$)/ : /(?<=^|\s)\/(?=\s|$)/).map((one) => one.trim());
  while (texts.length > 1 && texts.at(-1) === "") texts.pop();
  const parts: Parts = {};
  const put = (key: string, one: string): void => {
    if (one) parts[key] = isNoData(one) ? "" : unescapeText(one);
  };

  if (EXPLICIT.test(texts[0]) && texts.every((one) => lookUp(EXPLICIT.exec(one)?.[1] ?? "")?.field === field)) {
    for (const one of texts) put(lookUp(one.slice(0, 4))?.subfield?.key as string, one.slice(6).trim());
    return { parts };
  }
  let keys = subfields.map(({ key }) => key);
  if (isBody(field)) keys = bodyKeys(texts, field);
  else if (
    isArea(field) &&
    texts.length === 1 &&
    !/^(?:[A-Za-z]{2}|[A-Z]{4}|\d{3})(?:[\s,;]+(?:\w\w|[A-Z\d]{3,4}))*$/.test(text)
  )
    keys = ["nameEn"];
  else if (field.key === "related" && texts.length === 2 && /-/.test(texts[1])) keys = ["relator", "id"];

  const excess = texts.length - keys.length;
  if (excess > 0) {
    const at = keys[0] === "name" ? 0 : keys.length - 1;
    texts.splice(at, excess + 1, texts.slice(at, at + excess + 1).join(" / "));
  }
  texts.forEach((one, at) => {
    put(keys[at], one);
  });
  // The manual's own example gives B320 a role, though its bodies are corporate authors by definition.
  if (field.key === "hostInstitutions" && "role" in parts) {
    const { role, ...body } = parts;
    return { parts: body, surplus: excess > 0 || !/^B?$/i.test(role) };
  }
  return { parts, surplus: excess > 0 };
}

/** An institution starts with its authority code, or with its name, city and country; then come sub-body and role. */
function bodyKeys(texts: string[], field: Field): string[] {
  const identity = AUTHORITY_CODE.test(texts[0]) ? ["code"] : ["name", "city", "country"];
  const endsInRole = texts.length > 1 && /^[A-Z]$/i.test(texts[texts.length - 1]);
  const own = field.key === "institutions";
  if (identity[0] === "name" && own && texts.length === 7)
    return [...identity, "code", "subBody", "role", "roleExpanded"];
  const before = [...identity, "subBody"];
  if (endsInRole) return [...before.slice(0, texts.length - 1), "role"];
  return own ? [...before, "role", "roleExpanded"] : before;
}

const SPECIAL = /[^\S ]|[\p{Cc}\p{Cs}]|^ | $|#(?=\s?#)|(?<=^|\s)#$|^#(?=\s)|^\*(?=\s{0,2}\*$)/gu;
const SPECIAL_IN_PART = new RegExp(`${SPECIAL.source}|(?<=^|\\s)/(?=\\s|$)`, "gu");
const SPECIAL_IN_BODY = new RegExp(`${SPECIAL.source}|(?<=^|\\s)/|/(?=\\s|$)`, "gu");

/** Writes an occurrence as the manual does or, if that would not read back the same, with each subfield's tag. */
export function writeOccurrence(occurrence: Occurrence, field?: Field): string {
  if (typeof occurrence === "string" || !field?.subfields) return escapeText(String(occurrence), SPECIAL);
  const text = (key: string): string => {
    const value = occurrence[key];
    return value ? escapeText(value, isBody(field) ? SPECIAL_IN_BODY : SPECIAL_IN_PART) : NO_DATA;
  };
  const given = field.subfields.filter(({ key }) => occurrence[key]);
  const identity = occurrence.code ? ["code"] : ["name", "city", "country"];
  const keys = isBody(field) ? [...identity, "subBody", "role", "roleExpanded"] : field.subfields.map(({ key }) => key);
  const short = keys
    .slice(0, keys.findLastIndex((key) => occurrence[key]) + 1)
    .map(text)
    .join(" / ");
  const { parts } = readParts(short, field);
  const same = field.subfields.every(({ key }) => (parts[key] || undefined) === (occurrence[key] || undefined));
  return same ? short : given.map(({ key, tag }) => `${tag}: ${text(key)}`).join(" / ");
}
