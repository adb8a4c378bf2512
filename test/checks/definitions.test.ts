import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { CHECKS } from "../../src/checks/definitions.ts";
import { FINDINGS } from "../../src/checks/findings/all.ts";
import { packagePath } from "../../src/files/package.ts";

const INTRODUCTION =
  "# Findings\n\nEvery finding, by its code. [Checks](checks.md) says how to change a severity or waive a finding.\n";

function table(definitions) {
  const rows = Object.entries(definitions).map(([code, [severity, meaning]]) => [`\`${code}\``, severity, meaning]);
  return `| Code | Severity | Meaning |\n|---|---|---|\n${rows.map((row) => `| ${row.join(" | ")} |\n`).join("")}`;
}

it("keeps the manual's table of checks current (vitest -u rewrites it)", async () => {
  const tables = Object.entries(FINDINGS).map(([name, definitions]) => `\n## ${name}\n\n${table(definitions)}`);
  await expect(INTRODUCTION + tables.join("")).toMatchFileSnapshot(packagePath("docs", "findings.md"));
});

const source = ["src", "pipeline"]
  .flatMap((top) => readdirSync(packagePath(top), { recursive: true }).map((name) => packagePath(top, name)))
  .filter((file) => file.endsWith(".ts") && !/definitions\.ts$|checks.findings/.test(file))
  .map((file) => readFileSync(file, "utf8"))
  .join("\n");

const defined = Object.values(FINDINGS).flatMap(Object.keys);

/** A code stands after `code:` or a severity, or first in the call of a function that reports. */
const RAISED =
  /(?:\bcode: |"(?:error|warning)",\s+|\b(?:warn|fault|raise|report|error|warning)\(\s*)"([a-z]+(?:-[a-z0-9]+)+)"/g;

it("lists every code that the source raises", () => {
  const raised = new Set(Array.from(source.matchAll(RAISED), ([, code]) => code));
  expect(raised.size).toBeGreaterThan(Object.keys(CHECKS).length);
  expect([...raised].filter((code) => !defined.includes(code))).toEqual([]);
});

it("lists no code twice, and none that the source does not have", () => {
  expect(new Set(defined).size).toBe(defined.length);
  expect(defined.filter((code) => !source.includes(`"${code}"`))).toEqual([]);
});
