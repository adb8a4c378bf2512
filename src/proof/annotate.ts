// The notes and change marks of a block, before it is broken into lines.

import { createHash } from "node:crypto";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Entry } from "../volume/volume.ts";
import { findingParagraph, noticeParagraph, stretchOf } from "./notes.ts";
import type { Proof, ProofBlock, ProofResult } from "./proof.ts";
import { changesIn } from "./revise.ts";

const DIGEST_LENGTH = 12;

/** Flags a doubtful heading and marks a line that is new. Returns what names the line, apart from its numbers. */
export function annotateIndexLine(prepared: ProofBlock, parentKey: string, proof: Proof): string {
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

/** Marks what differs from the earlier galley, and sets the findings beside their words. */
export function annotateEntry(prepared: ProofBlock, proof: Proof, outcome: ProofResult): void {
  const { block, composed, notes } = prepared;
  const { words, earlier } = proof;
  const [entry] = composed.entries as Entry[];
  const note = (label: string, text: string, start: number): void => {
    notes.push({ paragraph: noticeParagraph(label, text), start, end: start });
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

export function addFindings(
  { block, notes }: ProofBlock,
  findings: readonly Diagnostic[],
  { words, names }: Proof,
): void {
  for (const finding of findings)
    notes.push({ paragraph: findingParagraph(finding, words, names), ...stretchOf(finding, block) });
}
