import { groupBy } from "../collections/groups.ts";
import { type Diagnostic, describePlace } from "../diagnostics/diagnostic.ts";
import { printable } from "../diagnostics/printable.ts";
import { counted, shortened } from "../diagnostics/wording.ts";

const CASES_SHOWN = 5;
const SOURCE_FIELDS_SHOWN = 3;
const LONGEST_LINE = 600;
const TO_LIST_ALL = "To list them all, add --json; devindex check --out FILE.csv makes a table.";

/** How many errors and warnings there are, in words: `1 error, 12 warnings`. */
function tally(diagnostics: readonly Diagnostic[]): string {
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  return `${counted(errors, "error")}, ${counted(diagnostics.length - errors, "warning")}`;
}

/** The findings by severity and code: errors first, then the rarest kinds, which a long list would bury. */
export function groupByKind(diagnostics: readonly Diagnostic[]): Diagnostic[][] {
  const kinds = groupBy(diagnostics, ({ severity, code }) => `${severity} ${code}`);
  const rank = ([first]: Diagnostic[]): number => (first.severity === "error" ? 0 : 1);
  return [...kinds.values()].sort((a, b) => rank(a) - rank(b) || a.length - b.length);
}

/** The first few cases, in their order, after giving each field concerned a turn. */
function firstCases(kind: Diagnostic[]): Diagnostic[] {
  const firstOfEachField = [...groupBy(kind, ({ field }) => field).values()].map(([first]) => first);
  const candidates = new Set([...firstOfEachField, ...kind.slice(0, CASES_SHOWN)]);
  const shown = [...candidates].slice(0, CASES_SHOWN);
  return kind.filter((diagnostic) => shown.includes(diagnostic));
}

/** A tag, with the names that the user knows it by if they are few: `B620 (from PY)`. */
function describeField({ field, sourceFields = [] }: Diagnostic): string | undefined {
  const named = sourceFields.length > 0 && sourceFields.length <= SOURCE_FIELDS_SHOWN;
  return named ? `${field} (from ${sourceFields.join(", ")})` : field;
}

function kindLines(kind: Diagnostic[]): string[] {
  const cases = firstCases(kind);
  const lines = [`${kind[0].severity}: ${kind[0].code} (${kind.length})`];
  for (const [at, diagnostic] of cases.entries()) {
    const { record, message, hint } = diagnostic;
    const place = [describePlace(diagnostic), record, describeField(diagnostic)].filter(Boolean).join("  ");
    lines.push(`  ${place ? `${place}: ` : ""}${message}`);
    if (hint && hint !== cases[at + 1]?.hint) lines.push(`    hint: ${hint}`);
  }
  if (kind.length > cases.length) lines.push(`  ... and ${kind.length - cases.length} more`);
  return lines.map((line) => printable(shortened(line, LONGEST_LINE)));
}

/** The findings for a person to read: by kind, with counts and the first few cases. Empty if there are none. */
export function terminalReport(diagnostics: readonly Diagnostic[]): string {
  if (diagnostics.length === 0) return "";
  const kinds = groupByKind(diagnostics);
  const cut = kinds.some((kind) => kind.length > CASES_SHOWN);
  const total = `${tally(diagnostics)}.${cut ? ` ${TO_LIST_ALL}` : ""}`;
  return `${[...kinds.map((kind) => kindLines(kind).join("\n")), total].join("\n\n")}\n`;
}

/** Every finding, for a program to read. Binary files have `offset` for `line`; what does not apply is null. */
export function jsonReport(diagnostics: readonly Diagnostic[]): object[] {
  return diagnostics.map(({ severity, code, file, sheet, line, offset, record, field, message, hint }) => ({
    severity,
    code,
    file: file ?? null,
    ...(sheet === undefined ? {} : { sheet }),
    ...(line === undefined && offset !== undefined ? { offset } : { line: line ?? null }),
    record: record ?? null,
    field: field ?? null,
    message,
    hint,
  }));
}

/** Every finding as a row of a table, under a row of column heads. Sheets, if there are any, come last. */
export function tableReport(diagnostics: readonly Diagnostic[]): string[][] {
  const columns: (keyof Diagnostic)[] = [
    "severity",
    "code",
    "file",
    "line",
    "offset",
    "record",
    "field",
    "message",
    "hint",
  ];
  if (diagnostics.some(({ sheet }) => sheet !== undefined)) columns.push("sheet");
  return [columns, ...diagnostics.map((found) => columns.map((column) => String(found[column] ?? "")))];
}
