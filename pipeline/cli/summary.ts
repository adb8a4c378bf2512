import { jsonReport, terminalReport } from "../../src/checks/report.ts";
import { printable } from "../../src/diagnostics/printable.ts";
import { counted, type Outcome, type Tally } from "../outcome.ts";

function describeTally({ read, used, verb, leftOut }: Tally): string[] {
  const reasons = Object.entries(leftOut).filter(([, count]) => count > 0);
  const total = reasons.reduce((sum, [, count]) => sum + count, 0);
  const head = `${counted(read, "record")} read = ${used} ${verb} + ${total} left out`;
  return [head, ...reasons.map(([reason, count]) => `  ${String(count).padStart(String(total).length)} ${reason}`)];
}

/** The findings, then what was read, what became of it and what was written. */
export function terminalSummary(outcome: Outcome, show: { findings: boolean }): string {
  const { diagnostics, sources = [], tally, written = [], notes = [] } = outcome;
  const lines = [
    ...sources.map(({ file, format, profile, encoding }) => `Read ${file}: ${format}, profile ${profile}, ${encoding}`),
    ...(tally ? describeTally(tally) : []),
    ...notes,
    ...written.map(({ file, pages }) => `Wrote ${file}${pages === undefined ? "" : ` (${counted(pages, "page")})`}`),
  ];
  const findings = show.findings && diagnostics.length > 0 ? `${terminalReport(diagnostics).trimEnd()}\n\n` : "";
  return findings + lines.map((line) => `${printable(line)}\n`).join("");
}

/** The same for a program to read. */
export function jsonSummary({ diagnostics, sources = [], tally, written = [], notes = [] }: Outcome): string {
  const report = {
    sources: sources.map(({ file, format, profile, encoding }) => ({ file, format, profile, encoding })),
    records: tally && { read: tally.read, used: tally.used, leftOut: tally.leftOut },
    written,
    notes,
    findings: jsonReport(diagnostics),
  };
  return `${JSON.stringify(report, undefined, 2)}\n`;
}
