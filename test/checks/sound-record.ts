import { record } from "../fixtures/records.ts";

/** The nth of a series of records that break no rule and resemble no other, with some fields replaced. */
export const soundRecord = (n, fields = {}) =>
  record(
    {
      id: `54-82-${String(n).padStart(5, "0")}`,
      levels: { unit: "M" },
      countryOfOrigin: "CA",
      titles: [`Report on the village wells of district ${n}`],
      languages: "En",
      date: "Mar 1981",
      year: "1981",
      collation: { pagination: "40p." },
      primaryAreas: [{ code: "SN" }],
      purpose: "A10",
      descriptors: "/Water supply*/, /Senegal/.",
      ...fields,
    },
    n * 20,
  );
