import { hash } from "node:crypto";
import { recordKey } from "../../record/comparison.ts";
import type { DevsisRecord } from "../../record/record.ts";

const ARN = /^[A-Z]{2}\d{4}[A-Z\d]{6}$/;
const PCN = /^([A-Z]{2}|\d\d)-(\d\d)-(\d{5})$/;
/** No network is older, so a smaller year in an A110 is of this century. */
const FIRST_YEAR_OF_INPUT = 70;

/**
 * An AGRIS Record Number (001): two letters for the country, a year, a sub-centre and five digits. It must start with
 * a letter, so an organisation's numeric code, and any other identifier, goes under ISO 3166's private code ZZ.
 */
export function agrisNumber(record: DevsisRecord, taken: ReadonlySet<string>): string {
  const { id = "" } = record;
  if (ARN.test(id) && !taken.has(id)) return id;
  const [, centre = "", shortYear, serial] = PCN.exec(id) ?? [];
  const year = Number(shortYear) + (Number(shortYear) < FIRST_YEAR_OF_INPUT ? 2000 : 1900);
  if (/^[A-Z]/.test(centre) && !taken.has(`${centre}${year}0${serial}`)) return `${centre}${year}0${serial}`;
  for (let attempt = 0; ; attempt++) {
    const digest = hash("sha256", `${recordKey(record)}\n${attempt}`, "buffer");
    const subCentre = (digest[0] % 36).toString(36).toUpperCase();
    const digits = String(digest.readUInt32BE(1) % 1e5).padStart(5, "0");
    const number = `ZZ${centre ? year : "0000"}${subCentre}${digits}`;
    if (!taken.has(number)) return number;
  }
}
