import { gunzipSync, gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { Allowance } from "../../src/formats/archives/zip.ts";
import { Reading } from "../../src/formats/reader.ts";
import { LIMITS } from "../../src/limits.ts";
import { readSource, saved } from "../fixtures/formats.ts";
import { odsOf } from "../fixtures/office.mjs";
import { FIELDS_AS, NESTED_AS } from "../fixtures/sized.mjs";

/** What is at a limit is read, and what is one past it is refused by the limit's name. */
async function expectExactly(limit, fileOf, name) {
  const { records, diagnostics } = await readSource(saved(fileOf(limit)));
  expect([records.length, diagnostics]).toEqual([1, []]);
  await expect(readSource(saved(fileOf(limit + 1)))).rejects.toThrow(new RegExp(`limit of [\\d,]+ ${name}`));
}

// test/bench/readers.mjs tries every limit in every format; that is too slow for here.
describe.each(["worksheet", "ris"])("in %s", (format) => {
  test("a field may have 1,000,000 characters, whatever their size", () =>
    expectExactly(
      LIMITS.field,
      (length) => FIELDS_AS[format](["𠀀".padEnd(length + 1, "x")]),
      "characters in a field",
    ));

  test("a field may stand 10,000 times", () =>
    expectExactly(LIMITS.repeats, (count) => FIELDS_AS[format](Array(count).fill("x")), "repeats"));
});

test("a record may have 4 MiB of text, counted in bytes", () => {
  const wide = Array(2).fill("é".repeat(LIMITS.field));
  // The two other fields of the record have a byte each.
  const fileOf = (size) => FIELDS_AS.worksheet([...wide, "x".repeat(size - 4 * LIMITS.field - 2)]);
  return expectExactly(LIMITS.record, fileOf, "bytes in a record");
});

test.each(Object.keys(NESTED_AS))("%s may have 64 levels", (format) =>
  expectExactly(LIMITS.nesting, NESTED_AS[format], "levels of nesting"),
);

test("archives may lie four deep", () => {
  const packed = (depth) => (depth === 0 ? FIELDS_AS.worksheet([]) : gzipSync(packed(depth - 1)));
  return expectExactly(LIMITS.archiveNesting, packed, "archives within");
});

test("unpacking stops at the last byte allowed", () => {
  const unpack = (size) => {
    const allowance = new Allowance("archive", new Reading("a.gz", () => {}));
    allowance.spend(LIMITS.archive - 100);
    return allowance.unpack(gzipSync(Buffer.alloc(size)), gunzipSync).length;
  };
  expect(unpack(100)).toBe(100);
  for (const size of [101, 100_000]) expect(() => unpack(size)).toThrow("that an archive may unpack to");
});

test("a row that a spreadsheet repeats counts each time", async () => {
  const row =
    '<table-row number-rows-repeated="1000000"><table-cell number-columns-repeated="999"><p>x</p></table-cell></table-row>';
  await expect(readSource(saved(odsOf({ A: [{ xml: row }] })))).rejects.toThrow("that a workbook may unpack to");
});
