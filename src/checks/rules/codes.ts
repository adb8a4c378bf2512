import { languageTag } from "../../codes/languages.ts";
import { isCountry, isPlace } from "../../codes/places.ts";
import { PURPOSES } from "../../codes/purposes.ts";
import { ROLES } from "../../codes/roles.ts";
import { SECTORS } from "../../codes/sectors.ts";
import type { DevsisRecord } from "../../record/record.ts";
import { codesIn } from "../../record/values.ts";
import { quoted, type Raise } from "../finding.ts";

interface CodeList {
  noun: string;
  has(code: string): boolean;
  hint: string;
}

function listOf(noun: string, codes: readonly string[]): CodeList {
  return { noun, has: (code) => codes.includes(code), hint: `Use one of ${codes.join(", ")}.` };
}

const COUNTRY: CodeList = { noun: "a country code", has: isCountry, hint: "Use its ISO 3166 code, such as GB or SN." };
const AREA: CodeList = {
  noun: "a geographic code",
  has: isPlace,
  hint: "Use a country's ISO 3166 code, a region's (XA, XE, XL, XN, XP, XW), or XZ for the world.",
};
const LANGUAGE: CodeList = {
  noun: "a language code",
  has: (code) => languageTag(code) !== undefined,
  hint: "Use its ISO 639 code, such as En, Fr or Es.",
};
const ROLE = listOf("a role code", ROLES);
const STATUS: CodeList = {
  noun: "a record status, so the record is taken as new",
  has: (code) => /^[NCD]$/.test(code),
  hint: "Use C to change a record and D to delete it. A new record needs none.",
};
const PURPOSE = listOf("a purpose code", PURPOSES);
const SECTOR = listOf("a sector code", SECTORS);
const RECORD_TYPE = listOf("an AGRIS record type", [..."BCDFGHJPRT"]);
const LITERARY_INDICATOR = listOf("an AGRIS literary indicator", [..."EKLNRUVWYZ"]);

/** Every code is in its list, in either letter case. */
export function checkCodes(record: DevsisRecord, raise: Raise): void {
  const one = (tag: string, code: string | undefined, list: CodeList): void => {
    if (code === undefined || list.has(code.toUpperCase())) return;
    raise("invalid-code", tag, `${quoted(code)} is not ${list.noun}.`, list.hint, code);
  };
  const each = (tag: string, codes: string | undefined, list: CodeList): void => {
    for (const code of codesIn(codes)) one(tag, code, list);
  };
  one("A150", record.status, STATUS);
  one("A160", record.countryOfOrigin, COUNTRY);
  one("A170", record.recordType, RECORD_TYPE);
  for (const letter of codesIn(record.literaryIndicators).join("")) one("A180", letter, LITERARY_INDICATOR);
  for (const { country, role } of record.institutions ?? []) {
    one("B223", country, COUNTRY);
    one("B226", role, ROLE);
  }
  for (const { country } of record.hostInstitutions ?? []) one("B323", country, COUNTRY);
  each("B540", record.languages, LANGUAGE);
  one("B550", record.analysisLanguage, LANGUAGE);
  each("B560", record.summaryLanguages, LANGUAGE);
  for (const { country } of record.publishers ?? []) one("B613", country, COUNTRY);
  for (const { country } of record.meetings ?? []) one("B713", country, COUNTRY);
  one("B733", record.patent?.country, COUNTRY);
  for (const { code } of record.primaryAreas ?? []) one("C101", code, AREA);
  for (const { code } of record.secondaryAreas ?? []) one("C111", code, AREA);
  one("C130", record.purpose, PURPOSE);
  each("C150", record.sectors, SECTOR);
  for (const { areas } of record.tables ?? []) each("C513", areas, AREA);
}
