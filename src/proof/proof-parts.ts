import { PageFindings } from "../compose/page-findings.ts";
import type { ComposedBlock } from "../compose/part.ts";
import { annotateEntry, annotateIndexLine } from "./annotate.ts";
import { blockText } from "./block-text.ts";
import type { GalleyBlock } from "./galley-data.ts";
import type { Proof, ProofBlock, ProofResult } from "./proof.ts";
import { proofLines } from "./proof-lines.ts";
import type { GalleySheet, SheetMaker } from "./sheets.ts";

/** The lines of an index go below its title and letters, and an entry is below every heading. */
const DEPTH = { indexLine: 2, entry: 9 };

function depthOf({ role, level }: ComposedBlock): number {
  if (role === "heading") return (level ?? 1) - 1;
  return role === "item" ? DEPTH.indexLine + (level ?? 0) : DEPTH.entry;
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
    const above: { prepared: ProofBlock; key: string; printed: boolean }[] = [];
    for (const blocks of [part.opening, part.blocks]) {
      for (const composed of blocks) {
        const prepared: ProofBlock = {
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
          for (const line of proofLines(one.prepared, width, proof, findings, outcome, keep !== undefined))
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
