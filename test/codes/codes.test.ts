import { expect, test } from "vitest";
import { languageCode, languageTag } from "../../src/codes/languages.ts";
import { liesWithin, PLACES, regionOf } from "../../src/codes/places.ts";
import { PURPOSES, purposeGroup } from "../../src/codes/purposes.ts";
import { ROLES } from "../../src/codes/roles.ts";
import { SECTORS } from "../../src/codes/sectors.ts";

test("every code is ASCII and listed once", () => {
  for (const codes of [PLACES, PURPOSES, SECTORS, ROLES]) {
    expect(codes.filter((code) => !/^[A-Z0-9]+$/.test(code))).toEqual([]);
    expect(new Set(codes).size).toBe(codes.length);
  }
  expect([new Set(PURPOSES.map(purposeGroup)).size, SECTORS.length]).toEqual([6, 16]);
});

test("countries past and present lie in the manual's regions", () => {
  expect(["HV", "BF", "SU", "EG", "IR", "IL", "AQ"].map(regionOf)).toEqual([
    "XA",
    "XA",
    "XE",
    "XA",
    "XP",
    "XW",
    undefined,
  ]);
  expect([liesWithin("JM", "029"), liesWithin("029", "XL"), liesWithin("PE", "029")]).toEqual([true, true, false]);
});

test("the manual's language codes come before today's", () => {
  expect(["Be", "Ch", "Sn", "Gr", "EN", "sw", "fre", "Bel", "Qq"].map(languageTag)).toEqual([
    "bn",
    "zh",
    "sl",
    "el",
    "en",
    "sw",
    "fr",
    "be",
    undefined,
  ]);
  expect(["be", "ben", "ger", "xx"].map(languageCode)).toEqual(["Bel", "Bn", "De", undefined]);
});
