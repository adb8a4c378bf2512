import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { loadSettings } from "../../pipeline/settings.ts";
import { applyPolicy } from "../../src/checks/policy.ts";
import { scratchFolder } from "../fixtures/records.ts";

const found = (code, severity, field, record = "54-82-00001") => ({
  code,
  severity,
  field,
  record,
  message: "",
  hint: "",
});
const severities = (diagnostics, settings) =>
  applyPolicy(diagnostics, { checks: {}, waivers: {}, strict: false, ...settings }).map(
    ({ field, severity }) => `${field} ${severity}`,
  );

it("lets the setting for a subfield win over that for its field, and that over the whole check's", () => {
  const diagnostics = ["B223", "B226", "C150"].map((tag) => found("invalid-code", "warning", tag));
  const checks = { "invalid-code": "off", "invalid-code:B220": "error", "invalid-code:B226": "warning" };
  expect(severities(diagnostics, { checks })).toEqual(["B223 error", "B226 warning"]);
});

it("waives a finding for one record only", () => {
  const diagnostics = [
    found("invalid-isbn", "warning", "B660", "SN-82-00001"),
    found("invalid-isbn", "warning", "B660"),
  ];
  expect(severities(diagnostics, { waivers: { "sn-82-00001": ["invalid-isbn"] } })).toEqual(["B660 warning"]);
});

it("makes errors of the warnings that remain under strict", () => {
  const diagnostics = [found("doubled-word", "warning", "C310"), found("invalid-id", "warning", "A110")];
  expect(severities(diagnostics, { strict: true, checks: { "invalid-id": "off" } })).toEqual(["C310 error"]);
});

it("keeps a loss in sight as a warning when it is off or waived", () => {
  const diagnostics = [
    found("duplicate-id", "error", "A110"),
    found("missing-title", "error", "B230"),
    found("undated-record", "warning", "D120"),
    found("missing-glyph", "error", "C310"),
  ];
  const codes = diagnostics.map(({ code }) => code);
  const kept = ["A110 warning", "B230 warning", "D120 warning"];
  expect(severities(diagnostics, { checks: Object.fromEntries(codes.map((code) => [code, "off"])) })).toEqual(kept);
  expect(severities(diagnostics, { waivers: { "54-82-00001": codes } })).toEqual(kept);
});

it.each([
  ["checks:\n  # dobled-word\n  dobled-word: off\n", 3, 'Did you mean "doubled-word"?'],
  ["waivers:\n  A: [loose-line, invalid_isbn]\n", 2, 'Did you mean "invalid-isbn"?'],
  ["checks:\n  missing-field:origin: off\n", 2, 'Write it like "missing-field:A160".'],
])("refuses %j with its line and the nearest valid name", async (text, line, hint) => {
  const file = join(scratchFolder(), "devindex.yaml");
  writeFileSync(file, text);
  await expect(loadSettings(file)).rejects.toMatchObject({ hint, place: { file, line } });
});

it("takes a record named like a property of objects for any other", () => {
  const diagnostics = [found("invalid-id", "warning", "A110", "constructor")];
  expect(severities(diagnostics, { waivers: { other: ["invalid-id"] } })).toEqual(["A110 warning"]);
});

it("lets a strict publication keep a note beside its records", () => {
  const diagnostics = [found("skipped-file", "warning", "A110"), found("doubled-word", "warning", "B230")];
  expect(severities(diagnostics, { strict: true })).toEqual(["A110 warning", "B230 error"]);
});
