import { groupByKind } from "../checks/report.ts";
import { type Diagnostic, describePlace, type Place } from "../diagnostics/diagnostic.ts";
import { shortened } from "../diagnostics/wording.ts";
import { printedTitle } from "../record/titles.ts";
import type { Entry } from "../volume/volume.ts";
import { findingParagraph } from "./notes.ts";
import type { Proof, ProofResult } from "./proof.ts";
import { plainParagraph, type SheetMaker } from "./sheets.ts";

const LONGEST_TITLE = 200;

/** What the first sheet tells. */
export interface Summary extends Pick<ProofResult, "added" | "changed"> {
  title: string;
  /** Pairs of a label and its value. */
  facts: [string, string][];
  findings: Diagnostic[];
  /** The A110s of the entries and corrections in the galley. */
  ids: ReadonlySet<string>;
}

/** Sets the sheet that sums a galley up. The lists of a revise, and findings that have no line, may run on. */
export function firstSheet(summary: Summary, { words, names, earlier }: Proof, maker: SheetMaker): void {
  const { galley: say, punctuation } = words;
  const add = (...parts: Parameters<typeof plainParagraph>): void => maker.addWide(plainParagraph(...parts));
  const row = (label: string, value: string, styles = ""): void => {
    maker.addWide({ ...plainParagraph("galleyRow", [label, styles]), tail: plainParagraph("", [value, styles]).runs });
  };
  const { findings, ids } = summary;
  const count = (severity: string): string => String(findings.filter((one) => one.severity === severity).length);

  add("galleyTitle", earlier ? say.revise : say.title);
  add("galleyHeading", summary.title);
  for (const [label, value] of summary.facts) row(label, value);
  add("galleyHeading", say.findings);
  row(say.errors, count("error"), "bold");
  row(say.warnings, count("warning"), "bold");
  for (const kind of groupByKind(findings))
    row(`${say[kind[0].severity]}${punctuation.colon}${kind[0].code}`, String(kind.length));
  add("galleyText", say.howToMark);
  if (earlier) add("galleyText", say.howToRevise);
  add("galleyHeading", say.signOff);
  maker.addForm([say.readBy, say.verdict, say.signature].map((label) => plainParagraph("galleyRow", label)));

  const list = (heading: string, items: { id?: string; title: string }[]): void => {
    add("galleyHeading", `${heading}${punctuation.colon}${items.length}`);
    for (const { id = "", title } of items) add("galleyItem", [id, "bold"], "  ", shortened(title, LONGEST_TITLE));
  };
  const named = (entries: Entry[]): { id?: string; title: string }[] =>
    entries.map(({ record }) => ({ id: record.id, title: printedTitle(record.titles?.[0] ?? "") }));
  if (earlier) {
    list(say.added, named(summary.added));
    list(
      say.removed,
      [...earlier.records.values()].filter(({ id }) => !ids.has(id)),
    );
    list(say.changed, named(summary.changed));
  }
  const elsewhere = findings.filter(({ record }) => !record || !ids.has(record));
  if (elsewhere.length > 0) add("galleyHeading", say.elsewhere);
  for (const finding of elsewhere) {
    const place = finding.file ? describePlace(names.place(finding as Place)) : "";
    maker.addWide(findingParagraph(finding, words, names, [finding.record, place].filter(Boolean).join(" · ")));
  }
  maker.endSheet();
}
