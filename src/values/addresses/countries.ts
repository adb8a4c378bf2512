import { isCountry } from "../../codes/places.ts";
import { AMERICAN_STATES } from "../place-names.ts";
import { placeNamed } from "../places.ts";

/** American addresses often end with their state. Without a ZIP code, DE and WA may be Germany and Western Australia. */
const STATE_CODE =
  /^(?:A[KLRZ]|C[AOT]|DC|FL|GA|HI|I[ADLN]|K[SY]|LA|M[ADEINOST]|N[CDEHJMVY]|O[HKR]|PA|RI|S[CD]|T[NX]|UT|V[AT]|W[IVY])$|^[A-Z]{2}(?: \d{5}(?:-\d{4})?)? USA$|^(?:DE|WA) \d{5}/;
const CANADIAN_CODE = /\b[A-Z]\d[A-Z] ?\d[A-Z]\d\b/;
/** Georgia is the country only after one of its cities. */
const GEORGIAN_CITY = /Tbilisi|Batumi|Kutaisi|Telavi/;

/** The code of the country that the last of several parts of an address names or lies in. */
export function countryAtEnd(parts: string[]): string | undefined {
  if (parts.length < 2) return undefined;
  const last = parts[parts.length - 1];
  const name = last.replace(/\S*\d\S*/g, "").trim();
  if (last === "CA" && parts.some((part) => CANADIAN_CODE.test(part))) return "CA";
  if (STATE_CODE.test(last) || STATE_CODE.test(name) || AMERICAN_STATES.includes(name)) return "US";
  if (name === "Georgia") return parts.some((part) => GEORGIAN_CITY.test(part)) ? "GE" : "US";
  const code = placeNamed(name);
  return code && isCountry(code) ? code : undefined;
}
