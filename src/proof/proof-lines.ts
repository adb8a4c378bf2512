import type { PageFindings } from "../compose/page-findings.ts";
import type { ComposedBlock } from "../compose/part.ts";
import { describePlace } from "../diagnostics/diagnostic.ts";
import { placeOf } from "../record/diagnostics.ts";
import type { DevsisRecord } from "../record/record.ts";
import { setInBlock } from "../typeset/one-line.ts";
import type { Paragraph } from "../typeset/text.ts";
import { addFindings } from "./annotate.ts";
import { piecesOf } from "./block-text.ts";
import type { Proof, ProofBlock, ProofResult } from "./proof.ts";
import { ACROSS, type ProofLine, plainParagraph } from "./sheets.ts";

/** The least space above an entry, in points, which leaves room for its source in the margin. */
const ENTRY_SPACE = 7;

/** How many lines must have room on the sheet for a block to start there. A heading needs some of what follows it. */
function linesToKeep({ role }: ComposedBlock, lines: number): number {
  return role === "heading" ? lines + 3 : Math.min(lines, 2);
}

function sourceOf(record: DevsisRecord, { names }: Proof): Paragraph {
  return plainParagraph("galleySource", [record.id ?? "", "bold"], "  ", describePlace(names.place(placeOf(record))));
}

/**
 * Breaks a block into the lines that the issue has, and gives each note to the line that it concerns.
 * Only `measured` lines say where their characters stand.
 */
export function proofLines(
  prepared: ProofBlock,
  width: number,
  proof: Proof,
  findings: PageFindings,
  outcome: ProofResult,
  measured: boolean,
): ProofLine[] {
  const { composed, starts, notes, changes } = prepared;
  const known = findings.diagnostics.length;
  const paragraphs = composed.paragraphs.map((paragraph) =>
    setInBlock(composed, paragraph, width, proof.setting, (blemish) => findings.report(blemish, composed)),
  );
  if (findings.diagnostics.length > known) {
    const found = proof.graded(findings.diagnostics.slice(known));
    for (const finding of found) outcome.diagnostics.push(finding);
    addFindings(prepared, found, proof);
  }

  const lines = paragraphs.flatMap((own) =>
    own.map((line, at) => ({ line, space: at === 0 ? line.style.spaceBefore : 0 })),
  );
  const ends = lines.map(({ line }) =>
    line.fragments.reduce((end, one) => Math.max(end, (starts.get(one.run) ?? 0) + one.end), 0),
  );
  const record = composed.role === "entry" ? composed.entries?.[0].record : undefined;
  const underlines = [
    ...notes.map(({ start, end }) => ({ start, end, dotted: true })),
    ...changes.map(({ start, end }) => ({ start, end, dotted: false })),
  ];
  return lines.map(({ line, space }, at): ProofLine => {
    const [from, to] = [ends[at - 1] ?? 0, at === lines.length - 1 ? Infinity : ends[at]];
    const touches = ({ start, end }: { start: number; end: number }): boolean =>
      start < to && (end > from + 1 || start >= from);
    return {
      line,
      block: composed,
      blockNumber: prepared.number,
      pieces: measured ? piecesOf(line, ACROSS.text, starts) : [],
      space: at === 0 && record ? Math.max(space, ENTRY_SPACE) : space,
      keep: at > 0 ? 1 : linesToKeep(composed, lines.length),
      source: at === 0 && record ? sourceOf(record, proof) : undefined,
      notes: notes.filter(({ start }) => start >= from && start < to).map(({ paragraph }) => paragraph),
      changed: prepared.isNew || changes.some(touches),
      underlines: underlines.filter(touches),
    };
  });
}
