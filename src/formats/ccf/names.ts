import { ROLE } from "../../codes/roles.ts";
import { bodyName, splitAuthorityCode } from "../../record/bodies.ts";
import { readImprintDate } from "../../record/imprint-date.ts";
import type { Institution, Meeting } from "../../record/record.ts";
import { printedName } from "../../record/titles.ts";
import { personsIn } from "../exports/names.ts";
import { ROLE_CODES } from "./codes.ts";
import { type Datafield, each, UNKNOWN } from "./datafield.ts";
import { formalDate } from "./dates.ts";

/** Fields 300. */
export function personFields(names: readonly string[] | undefined): Datafield[] {
  return each(personsIn(names), ({ family, given, fuller, suffix, dates, role }) => [
    "300",
    "00",
    { A: family, B: fuller ? `${given} (${fuller})` : given, C: suffix, D: dates, E: role && ROLE_CODES[role] },
  ]);
}

/** Field 310, or 330 for an affiliation. */
export function institutionField(body: Institution): Datafield {
  const name = { A: printedName(bodyName(body) ?? UNKNOWN), B: body.subBody, D: body.city, E: body.country };
  if (body.role === ROLE.affiliation) return ["330", "00", name];
  return ["310", "00", { ...name, F: ROLE_CODES[body.role ?? ""], Z: body.code && splitAuthorityCode(body.code).code }];
}

/** 16th, 2d, 3e, 1re, 3o, 4a, 2º. */
const ORDINAL = String.raw`\d{1,3}(?:st|nd|rd|th|d|e|er|re|ère|ème|\.?[oaºª°]|\.)`;
/** The manual has the number after the name and a comma. Other catalogues have it first. */
const NUMBERED = [
  new RegExp(`^(?<name>.+), (?<number>${ORDINAL}|\\d{1,3})$`),
  new RegExp(`^(?<number>${ORDINAL}) (?<name>.+)$`),
];

/** Field 320. */
export function meetingField({ name = UNKNOWN, city = UNKNOWN, country, date }: Meeting): Datafield {
  const numbered = NUMBERED.map((form) => form.exec(name)?.groups).find(Boolean);
  const read = readImprintDate(date);
  const dates = { H: read?.isWhole ? formalDate(read) : undefined, I: date ?? UNKNOWN };
  return ["320", "00", { A: numbered?.name ?? name, E: country, G: city, ...dates, J: numbered?.number }];
}
