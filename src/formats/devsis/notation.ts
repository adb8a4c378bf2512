import { type Field, lookUp } from "../../record/fields.ts";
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

/** Where a body's parts are divided. A name may have a slash within a word, as in FAO/WHO. */
const BETWEEN_BODY_PARTS = /(?<=^|\s)\/|\/(?=\s|$)/;
const BETWEEN_PARTS = /(?<=^|\s)\/(?=\s|$)/;
const ROLE_THEN_MORE = /^(\s*[A-F])\s+(\S.*)$/s;

/** The manual's own worksheets start each further institution on a new line, without `##`. A role ends one all the same. */
function splitAfterRoles(text: string): string[] {
  if (EXPLICIT.test(text) || !/\/\s*[A-F]\s+[^\s/]/.test(text)) return [text];
  const bodies: string[][] = [[]];
  for (const part of text.split(BETWEEN_BODY_PARTS)) {
    const parts = bodies[bodies.length - 1];
    const [, role, next] = ROLE_THEN_MORE.exec(part) ?? [];
    const placeOfRole = AUTHORITY_CODE.test(parts[0]?.trim() ?? "")
      ? ["code", "subBody"].length
      : ["name", "city", "country", "subBody"].length;
    const endsBody = next && parts.length > 0 && (parts.length === placeOfRole || AUTHORITY_CODE.test(next.trim()));
    parts.push(endsBody ? role : part);
    if (endsBody) bodies.push([next]);
  }
  return bodies.map((parts) => parts.join("/").trim());
}

/** Cuts a field's text at `##`. In a title, a number or a field that does not repeat, only a `##` between spaces counts. */
export function splitOccurrences(text: string, field: Field | undefined): string[] {
  if (field?.key === "abstract") return [text];
  const tight = field?.repeatable && field.key !== "titles" && field.key !== "reportNumbers";
  const texts = text.includes("#") ? text.split(tight ? DELIMITER : SPACED_DELIMITER).map((one) => one.trim()) : [text];
  return field?.key === "institutions" ? texts.flatMap(splitAfterRoles) : texts;
}

/** Reads one occurrence of a subfielded field. `surplus` is set if it had more parts than the field has subfields. */
export function readParts(text: string, field: Field): { parts: Parts; surplus?: boolean } {
  const levels = field.key === "levels" && /^([AMCS])[\s/,]*((?:[MCS][\s,]*){0,2}|-)$/i.exec(text);
  if (levels) {
    const host = levels[2].replace(/[\s,-]/g, "");
    return { parts: host ? { unit: levels[1], host } : { unit: levels[1] } };
  }
  const texts = text.split(isBody(field) ? BETWEEN_BODY_PARTS : BETWEEN_PARTS).map((one) => one.trim());
  while (texts.length > 1 && texts.at(-1) === "") texts.pop();
  const parts: Parts = {};
  const put = (key: string, one: string): void => {
    if (one) parts[key] = isNoData(one) ? "" : unescapeText(one);
  };

  if (EXPLICIT.test(texts[0]) && texts.every((one) => lookUp(EXPLICIT.exec(one)?.[1] ?? "")?.field === field)) {
    for (const one of texts) put(lookUp(one.slice(0, 4))?.subfield?.key as string, one.slice(6).trim());
    return { parts };
  }
  const keys = keysFor(texts, field);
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

const AREA_CODES = /^(?:[A-Za-z]{2}|[A-Z]{4}|\d{3})(?:[\s,;]+(?:\w\w|[A-Z\d]{3,4}))*$/;

/** The subfields that the parts of an occurrence stand for, in order. */
function keysFor(texts: string[], field: Field): string[] {
  if (isBody(field)) return bodyKeys(texts, field);
  if (isArea(field) && texts.length === 1 && !AREA_CODES.test(texts[0])) return ["nameEn"];
  if (field.key === "related" && texts.length === 2 && texts[1].includes("-")) return ["relator", "id"];
  return (field.subfields ?? []).map(({ key }) => key);
}

/** The parts of an institution whose authority code has been expanded. */
const NAME_AND_CODE = ["name", "city", "country", "code", "subBody"];

/** An institution starts with its authority code, its name, city and country, or both; then come sub-body and role. */
function bodyKeys(texts: string[], field: Field): string[] {
  const identity = AUTHORITY_CODE.test(texts[0]) ? ["code"] : ["name", "city", "country"];
  const endsInRole = texts.length > 1 && /^[A-Z]$/i.test(texts[texts.length - 1]);
  const own = field.key === "institutions";
  if (identity[0] === "name") {
    const hasEveryPart = own && texts.length === field.subfields?.length;
    const isExpanded =
      texts.length === NAME_AND_CODE.length + Number(endsInRole) &&
      own === endsInRole &&
      AUTHORITY_CODE.test(texts[NAME_AND_CODE.indexOf("code")]);
    if (hasEveryPart || isExpanded) return own ? [...NAME_AND_CODE, "role", "roleExpanded"] : NAME_AND_CODE;
  }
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
  const isExpanded = isBody(field) && occurrence.name && occurrence.code;
  const identity = occurrence.code ? ["code", "subBody"] : ["name", "city", "country", "subBody"];
  const ofBody = [...(isExpanded ? NAME_AND_CODE : identity), "role", "roleExpanded"];
  const keys = isBody(field) ? ofBody : field.subfields.map(({ key }) => key);
  const count = Math.max(keys.findLastIndex((key) => occurrence[key]) + 1, isExpanded ? NAME_AND_CODE.length : 0);
  const short = keys.slice(0, count).map(text).join(" / ");
  const { parts } = readParts(short, field);
  const same = field.subfields.every(({ key }) => (parts[key] || undefined) === (occurrence[key] || undefined));
  return same && splitOccurrences(short, field).length === 1
    ? short
    : given.map(({ key, tag }) => `${tag}: ${text(key)}`).join(" / ");
}
