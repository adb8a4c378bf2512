import { expect, it } from "vitest";
import { jsonReport, terminalReport } from "../../src/checks/report.ts";

const warning = (line, fields = {}) => ({
  severity: "warning",
  code: "missing-field",
  file: "a.txt",
  line,
  record: `R${line}`,
  field: "A160",
  message: "It is missing.",
  hint: "Add it.",
  ...fields,
});

it("shows 5,000 findings as a few cases of each kind and field, errors first", () => {
  const many = Array.from({ length: 4998 }, (_, at) => warning(at + 1));
  const error = {
    severity: "error",
    code: "damaged",
    file: "b.iso",
    offset: 512,
    message: "Cut.",
    hint: "Export again.",
  };
  expect(terminalReport([...many, warning(9000, { field: "B540" }), error])).toBe(`error: damaged (1)
  b.iso, byte 512: Cut.
    hint: Export again.

warning: missing-field (4999)
  a.txt:1  R1  A160: It is missing.
  a.txt:2  R2  A160: It is missing.
  a.txt:3  R3  A160: It is missing.
  a.txt:4  R4  A160: It is missing.
  a.txt:9000  R9000  B540: It is missing.
    hint: Add it.
  ... and 4994 more

1 error, 4999 warnings. To list them all, add --json; devindex check --out FILE.csv makes a table.
`);
});

it("says nothing when there is nothing to say", () => {
  expect(terminalReport([])).toBe("");
});

it("lets no control character of a record reach the terminal", () => {
  const report = terminalReport([warning(1, { record: "\u001b[2J", message: "a\nb\u009b\u202e" })]);
  expect(report).toContain("<U+001B>[2J  A160: a b<U+009B><U+202E>");
});

it("gives programs a line in text files and an offset in binary ones", () => {
  const [text, binary] = jsonReport([
    warning(3, { excerpt: "x" }),
    warning(undefined, { offset: 0, record: undefined }),
  ]);
  expect(Object.keys(text)).toEqual(["severity", "code", "file", "line", "record", "field", "message", "hint"]);
  expect(binary).toMatchObject({ offset: 0, record: null });
  expect(binary).not.toHaveProperty("line");
});
