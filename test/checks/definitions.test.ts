import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { CHECKS, CROSS_RECORD_CHECKS, RULE_CHECKS, TEXT_CHECKS } from "../../src/checks/definitions.ts";
import { FILE_FINDINGS, PAGE_CHECKS, PUBLICATION_FINDINGS } from "../../src/checks/stage-definitions.ts";
import { packagePath } from "../../src/files/package.ts";

const HEADING = "## Table of checks\n";

const GROUPS = {
  "The manual's rules": RULE_CHECKS,
  "Across records": CROSS_RECORD_CHECKS,
  "In the text": TEXT_CHECKS,
  "On the page": PAGE_CHECKS,
  "Reading files": FILE_FINDINGS,
  "Merging, numbers and authority files": PUBLICATION_FINDINGS,
};

function table(definitions) {
  const rows = Object.entries(definitions).map(([code, [severity, meaning]]) => [`\`${code}\``, severity, meaning]);
  const head = ["Code", "Severity", "Meaning"];
  const widths = head.map((_, at) => Math.max(...[head, ...rows].map((row) => row[at].length)));
  return [head, widths.map((width) => "-".repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |\n`)
    .join("");
}

it("keeps the manual's table of checks current (vitest -u rewrites it)", async () => {
  const file = packagePath("docs", "checks.md");
  const [prose] = readFileSync(file, "utf8").split(HEADING);
  const tables = Object.entries(GROUPS).map(([name, definitions]) => `\n### ${name}\n\n${table(definitions)}`);
  await expect(prose + HEADING + tables.join("")).toMatchFileSnapshot(file);
});

const source = ["src", "pipeline"]
  .flatMap((top) => readdirSync(packagePath(top), { recursive: true }).map((name) => packagePath(top, name)))
  .filter((file) => file.endsWith(".ts") && !file.endsWith("definitions.ts"))
  .map((file) => readFileSync(file, "utf8"))
  .join("\n");

const defined = Object.values(GROUPS).flatMap(Object.keys);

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
