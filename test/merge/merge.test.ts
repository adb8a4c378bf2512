import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { mergeRecords } from "../../src/merge/merge.ts";
import { withoutFindingsOn } from "../../src/merge/suppression.ts";
import { fingerprint } from "../../src/record/comparison.ts";
import { record } from "../fixtures/records.ts";

const base = { id: "01-82-00001", titles: ["Wells of Kenya"], authors: ["Okello, P."], year: "1981" };
const change = (fields, line = 20) => record({ id: base.id, status: "C", titles: base.titles, ...fields }, line);
const amended = (original, ...changes) =>
  mergeRecords([record({ ...base, ...original }), ...changes]).mergedRecords[0].record;
const codes = ({ diagnostics }) => diagnostics.map(({ severity, code }) => `${severity} ${code}`);

describe("records with one A110", () => {
  it("are one record if they repeat exactly, however their accents are coded", () => {
    const merged = mergeRecords(
      ["Café", "Cafe\u0301"].map((title, at) => record({ ...base, titles: [title] }, at + 1)),
    );
    expect(merged.mergedRecords).toHaveLength(1);
    expect(merged).toMatchObject({ leftOut: { "exact repeats": 1 }, diagnostics: [] });
  });

  it("keep the number that one of the repeats carries", () => {
    expect(mergeRecords([record(base), record({ ...base, number: "17" }, 9)]).mergedRecords[0].number).toBe("000017");
  });

  it("are an error that names both places if they differ, and neither is taken", () => {
    const { mergedRecords, diagnostics } = mergeRecords([record({ ...base, year: "1980" }, 30), record(base, 1)]);
    expect(mergedRecords).toEqual([]);
    expect(diagnostics).toMatchObject([{ severity: "error", code: "duplicate-id", file: "test.txt", line: 30 }]);
    expect(diagnostics[0].message).toMatch(/test\.txt:1 .* B630/);
  });

  it("are not confused with different records that have no A110", () => {
    expect(mergeRecords([record({ titles: ["A"] }), record({ titles: ["B"] })]).mergedRecords).toHaveLength(2);
  });
});

describe("an amendment", () => {
  it("changes only the fields that it gives, and empties those given as * *", () => {
    const result = amended({ edition: "2nd" }, change({ year: "1982", emptied: ["B670"], extra: { D900: ["x"] } }));
    expect(result).toEqual({ ...base, year: "1982", extra: { D900: ["x"] }, origin: expect.anything() });
    expect(result.origin.amended.B630).toEqual({ file: "test.txt", line: 20 });
  });

  it("changes one subfield and keeps the others", () => {
    const original = {
      publishers: [{ name: "A", city: "B", country: "KE" }],
      institutions: [{ name: "FAO", role: "B" }],
    };
    const fields = { publishers: [{ name: "Z" }], emptied: ["B613"], institutions: [{ role: "F" }] };
    const { publishers, institutions } = amended(original, change(fields));
    expect([publishers, institutions]).toEqual([[{ name: "Z", city: "B" }], [{ name: "FAO", role: "F" }]]);
  });

  it("replaces all the occurrences of a repeatable field", () => {
    const original = { institutions: [{ name: "FAO", city: "Roma" }] };
    expect(amended(original, change({ institutions: [{ name: "ILO" }] })).institutions).toEqual([{ name: "ILO" }]);
  });

  it.each([
    [["Existing: Wells of Kenya Amended : Wells of Uganda"]],
    [["existing: wells of kenya.", "Amended: Wells of Uganda"]],
  ])("changes the title when B230 is %j, and keeps a parallel title", (titles) => {
    expect(amended({ titles: ["Wells of Kenya", "Puits"] }, change({ titles })).titles).toEqual([
      "Wells of Uganda",
      "Puits",
    ]);
  });

  it.each([
    ["a wrong title", { titles: ["Wells of Kenya and Uganda"] }, "amendment-title"],
    ["no title", { titles: undefined }, "amendment-title"],
    ["an unknown A110", { id: "01-82-00002" }, "amendment-without-record"],
  ])("with %s is an error and changes nothing", (_, fields, code) => {
    for (const status of ["C", "D"]) {
      const merged = mergeRecords([record(base), change({ ...fields, status, year: "1999" })]);
      expect(codes(merged)).toEqual([`error ${code}`]);
      expect(merged.mergedRecords).toMatchObject([{ deleted: false, record: { year: "1981" } }]);
    }
  });

  it("applies in the order of D140, under the title that the record had by then", () => {
    const result = amended(
      {},
      change({ titles: ["Boreholes"], year: "1983", dateChanged: "1982-09-01" }),
      change({ titles: ["Existing: Wells of Kenya Amended: Boreholes"], year: "1982", dateChanged: "1982-03-01" }),
    );
    expect(result).toMatchObject({ titles: ["Boreholes"], year: "1983", dateChanged: "1982-09-01" });
  });

  it("is flagged when another of the same day changes the same field", () => {
    const sameDay = ["1982", "1983"].map((year, at) => change({ year, dateChanged: "1982-03-01" }, 20 + at));
    expect(codes(mergeRecords([record(base), ...sameDay]))).toEqual(["warning amendment-order"]);
  });

  it("cannot change a deleted record", () => {
    const deletion = change({ status: "d", dateChanged: "1982-03-01" });
    const merged = mergeRecords([record(base), deletion, change({ year: "1999", dateChanged: "1982-04-01" })]);
    expect([merged.mergedRecords[0].deleted, ...codes(merged)]).toEqual([true, "error amendment-without-record"]);
  });
});

describe("suppression", () => {
  const options = { suppressAccess: ["int"] };

  it("follows the access code that the amendments leave", () => {
    expect(mergeRecords([record(base), change({ access: "INT" })], options).mergedRecords[0].suppressed).toBe(true);
    const released = mergeRecords([record({ ...base, access: "INT" }), change({ emptied: ["A190"] })], options);
    expect(released.mergedRecords[0].suppressed).toBe(false);
  });

  it("keeps a suppressed title out of the findings", () => {
    const secret = record({ ...base, access: "INT" });
    const merged = mergeRecords([secret, change({ titles: ["Wrong"] })], options);
    const loading = [{ record: base.id }, { file: "test.txt", line: 1 }, { file: "test.txt", line: 2 }];
    expect(merged.diagnostics).toEqual([]);
    expect(withoutFindingsOn(merged.hidden, loading)).toEqual([loading[2]]);
  });

  it("still reports an open record that is lost to a suppressed one with its A110", () => {
    const merged = mergeRecords([record({ ...base, titles: ["Secret"], access: "INT" }), record(base, 9)], options);
    expect(merged.diagnostics).toMatchObject([{ code: "duplicate-id", line: 9 }]);
    expect(JSON.stringify(merged.diagnostics)).not.toContain("Secret");
  });
});

it("gives the same database in any order of input, and accounts for every record", () => {
  const maybe = (...values) => fc.constantFrom(undefined, ...values);
  const fields = fc.record({
    id: fc.constantFrom("A", "B", "C", "D"),
    status: maybe("C", "C", "D", undefined),
    titles: fc.constantFrom(["One"], ["One"], ["Two"], ["Existing: One Amended: Two"]),
    year: maybe("1980", "1981"),
    number: maybe(undefined, undefined, "1", "2"),
    access: maybe(undefined, undefined, "X"),
    dateChanged: maybe("1982-01-01", "1982-02-01"),
  });
  const orders = fc
    .array(fields, { maxLength: 10 })
    .map((all) => all.map((one, at) => record(JSON.parse(JSON.stringify(one)), at + 1)))
    .chain((all) => fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })));
  fc.assert(
    fc.property(orders, ([records, shuffled]) => {
      const [one, other] = [records, shuffled].map((all) => mergeRecords(all, { suppressAccess: ["X"] }));
      expect({ ...other, hidden: new Set(other.hidden) }).toEqual({ ...one, hidden: new Set(one.hidden) });
      const leftOut = Object.values(one.leftOut).reduce((a, b) => a + b, 0);
      expect(leftOut + one.mergedRecords.length).toBe(records.length);
    }),
    { seed: 1982, numRuns: 500 },
  );
});

it("keeps the fingerprints that registers have stored", () => {
  expect(fingerprint(change({ publishers: [{ name: "Z" }], emptied: ["B613"], extra: { D900: ["x"] } }))).toBe(
    "c9814cf08943d1d5cd6f6f673257cbd9",
  );
});
