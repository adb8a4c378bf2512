import { createHash } from "node:crypto";
import { PageFindings } from "../compose/page-findings.ts";
import type { ComposedBlock, Part } from "../compose/part.ts";
import { type Diagnostic, describePlace } from "../diagnostics/diagnostic.ts";
import { placeOf } from "../record/diagnostics.ts";
import type { Setting } from "../typeset/lines.ts";
import { setInBlock } from "../typeset/one-line.ts";
import type { Paragraph } from "../typeset/text.ts";
import type { Entry } from "../volume/volume.ts";
import type { Words } from "../words/words.ts";
import { type BlockText, blockText, piecesOf } from "./block-text.ts";
import type { GalleyBlock } from "./galley-data.ts";
import { findingParagraph, type Note, shortened, stretchOf } from "./notes.ts";
import type { OutsideNames } from "./places.ts";
import { changesIn, type EarlierGalley } from "./revise.ts";
import { ACROSS, type GalleySheet, type ProofLine, plainParagraph, type SheetMaker } from "./sheets.ts";

/** What the sheets of a galley are made from. */
export interface Proof {
  parts: { part: Part; width: number }[];
  setting: Setting;
  words: Words;
  names: OutsideNames;
  /** The record that an entry number belongs to. */
  idOf(number: string): string | undefined;
  findingsOn(id: string): readonly Diagnostic[];
  headingNotes(index: string, heading: string): Paragraph[];
  /** Gives what the typesetter finds the publication's severities. */
  graded(diagnostics: Diagnostic[]): Diagnostic[];
  earlier?: EarlierGalley;
  changedOnly?: boolean;
}

/** What setting the parts showed. */
export interface ProofResult {
  diagnostics: Diagnostic[];
  added: Entry[];
  changed: Entry[];
}

/** A block on its way to the sheets. */
interface Prepared extends BlockText {
  composed: ComposedBlock;
  number: number;
  notes: Note[];
  /** Whether all its lines have a change bar. */
  isNew: boolean;
  changes: { start: number; end: number }[];
}

/** Headings have two levels, the lines of an index go below those, and an entry is below everything. */
const DEPTH = { indexLine: 2, entry: 9 };
/** The least space above an entry, in points, which leaves room for its source in the margin. */
const ENTRY_SPACE = 7;
const DIGEST_LENGTH = 12;

function depthOf({ role, level }: ComposedBlock): number {
  if (role === "heading") return (level ?? 1) - 1;
  return role === "item" ? DEPTH.indexLine + (level ?? 0) : DEPTH.entry;
}

/** How many lines must have room on the sheet for a block to start there. A heading needs some of what follows it. */
function linesToKeep({ role }: ComposedBlock, lines: number): number {
  return role === "heading" ? lines + 3 : Math.min(lines, 2);
}

/** Sets the parts of an issue as sheets. `keep` is shown every block, printed or not, in the order of their numbers. */
export function* proofParts(
  proof: Proof,
  maker: SheetMaker,
  keep?: (block: GalleyBlock, composed: ComposedBlock) => void,
): Generator<GalleySheet, ProofResult> {
  const findings = new PageFindings();
  const outcome: ProofResult = { diagnostics: [], added: [], changed: [] };
  let number = 0;
  for (const { part, width } of proof.parts) {
    /** The headings above the current block, by depth; those not yet printed are waiting for a change beneath them. */
    const above: { prepared: Prepared; key: string; printed: boolean }[] = [];
    for (const blocks of [part.opening, part.blocks]) {
      for (const composed of blocks) {
        const prepared: Prepared = {
          ...blockText(composed, part.name, proof.idOf),
          composed,
          number: number++,
          notes: [],
          isNew: false,
          changes: [],
        };
        const depth = depthOf(composed);
        above.splice(depth);
        let key = "";
        if (composed.role === "item") key = annotateIndexLine(prepared, above[depth - 1]?.key ?? "", proof);
        else if (composed.role === "entry") annotateEntry(prepared, proof, outcome);
        keep?.(prepared.block, composed);

        above[depth] = { prepared, key, printed: false };
        if (proof.changedOnly && !prepared.isNew && prepared.changes.length === 0) continue;
        for (const one of above) {
          if (!one || one.printed) continue;
          one.printed = true;
          for (const line of linesOf(one.prepared, width, proof, findings, outcome, keep !== undefined))
            maker.addLine(line);
        }
        yield* maker.take();
      }
    }
    maker.endSheet();
    yield* maker.take();
  }
  return outcome;
}

/** Flags a doubtful heading and marks a line that is new. Returns what names the line, apart from its numbers. */
function annotateIndexLine(prepared: Prepared, parentKey: string, proof: Proof): string {
  const { block, composed } = prepared;
  const numbers = block.spans.filter(([, , tag]) => tag === "#");
  const [from] = numbers[0] ?? [block.text.length];
  const [, to] = numbers.at(-1) ?? [0, block.text.length];
  const key = `${parentKey}\n${block.text.slice(0, from)}${block.text.slice(to)}`;
  const own = numbers.length > 0 ? block.ids.toSorted().join() : "";
  block.digest = createHash("sha1").update(`${block.part}${key}\n${own}`).digest("base64url").slice(0, DIGEST_LENGTH);
  prepared.isNew = proof.earlier?.lacks(block) ?? false;
  if (composed.guide)
    prepared.notes = proof
      .headingNotes(block.part, composed.guide)
      .map((paragraph) => ({ paragraph, start: 0, end: 0 }));
  return key;
}

function annotateEntry(prepared: Prepared, proof: Proof, outcome: ProofResult): void {
  const { block, composed, notes } = prepared;
  const { words, earlier } = proof;
  const [entry] = composed.entries as Entry[];
  const note = (label: string, text: string, start: number): void => {
    notes.push({ paragraph: plainParagraph("galleyNote", [label, "notice"], " ", shortened(text)), start, end: start });
  };
  const before = earlier?.entry(block.ids[0]);
  if (earlier && !before) {
    prepared.isNew = true;
    outcome.added.push(entry);
    note(words.galley.new, "", 0);
  } else if (before) {
    const changes = changesIn(before, block);
    for (const { start, end, was } of changes)
      if (was) note(end > start ? words.galley.was : words.galley.takenOut, was, start);
    const heading = earlier?.records.get(block.ids[0])?.heading;
    if (heading !== entry.heading) {
      note(words.galley.wasUnder, heading ?? words.labels.unclassified, 0);
      changes.push({ start: 0, end: 0, was: "" });
    }
    prepared.changes = changes;
    if (changes.length > 0) outcome.changed.push(entry);
  }
  addFindings(prepared, proof.findingsOn(block.ids[0]), proof);
}

function addFindings({ block, notes }: Prepared, findings: readonly Diagnostic[], { words, names }: Proof): void {
  for (const finding of findings)
    notes.push({ paragraph: findingParagraph(finding, words, names), ...stretchOf(finding, block) });
}

/** Breaks a block into the lines that the issue has, and gives each note to the line that it concerns. */
function linesOf(
  prepared: Prepared,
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
      source:
        at === 0 && record
          ? plainParagraph(
              "galleySource",
              [record.id ?? "", "bold"],
              "  ",
              describePlace(proof.names.place(placeOf(record))),
            )
          : undefined,
      notes: notes.filter(({ start }) => start >= from && start < to).map(({ paragraph }) => paragraph),
      changed: prepared.isNew || changes.some(touches),
      underlines: underlines.filter(touches),
    };
  });
}
