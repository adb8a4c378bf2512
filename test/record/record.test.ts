import { expect, test } from "vitest";
import { bodyHeading } from "../../src/record/bodies.ts";
import { formatDescriptors, parseDescriptors, primaryTerms } from "../../src/record/descriptors.ts";
import { FIELDS, lookUp } from "../../src/record/fields.ts";
import { printedTitle } from "../../src/record/titles.ts";

test("fields and subfields are found by tag or mnemonic in either case", () => {
  expect(lookUp("instro")).toMatchObject({ field: { tag: "B220" }, subfield: { tag: "B226", key: "role" } });
  expect(lookUp("c117").subfield.mnemonic).toBe("SREGSP");
  const names = FIELDS.flatMap((field) => [field, ...(field.subfields ?? [])]).flatMap((f) => f.mnemonic || []);
  expect(new Set(names).size).toBe(names.length);
});

test("a descriptor list may hold a dash, and a descriptor a slash", () => {
  const list = "/Women*/, /HIV/AIDS*/ - /age/,/Cuba/.";
  expect(parseDescriptors(list).map(({ term }) => term)).toEqual(["Women", "HIV/AIDS", "age", "Cuba"]);
  expect(primaryTerms(list)).toEqual(["Women", "HIV/AIDS"]);
  expect(primaryTerms("/credit/*, /debt/*")).toEqual(["credit", "debt"]);
  expect(formatDescriptors(parseDescriptors("credit*, U.S. aid"))).toBe("/credit*/, /U.S. aid/.");
  expect(parseDescriptors("/Washington, D.C./.")).toEqual([{ term: "Washington, D.C.", primary: false }]);
});

test("a body is headed by its name, else by the name typed beside its code", () => {
  expect(bodyHeading({ name: "FAO", city: "Roma", country: "it" })).toBe("FAO, Roma IT");
  expect(bodyHeading({ code: "001776 (WHO (Africa))" })).toBe("WHO (Africa)");
});

test("the unfiled start of a title prints without its brackets, and other brackets stay", () => {
  expect(printedTitle("<The >economics")).toBe("The economics");
  expect(printedTitle("<L'>eau")).toBe("L'eau");
  expect(printedTitle("<script> tags")).toBe("<script> tags");
});
