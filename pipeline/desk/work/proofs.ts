// The marks on the galleys in the folder of proofs that no decision has answered yet.
import { basename } from "node:path";
import { isLive } from "../../../src/merge/merged-record.ts";
import type { ProofCorrection } from "../../../src/proof/correction.ts";
import { fieldOf } from "../../../src/record/fields.ts";
import { answeredMarks, isMade, markKey, marksToAnswer, type ProofRemark } from "../../proof-rulings.ts";
import { filesAt, PROOFS_FOLDER, stampOf } from "../own-files.ts";
import { troubleOf } from "../refusal.ts";
import type { ProofItem } from "../views.ts";
import type { Contents, Proofs } from "./reading.ts";
import { changeIn, lineFor } from "./wording.ts";

type ProofMark = ProofCorrection | ProofRemark;

/** By each file's stamp: a galley takes longer to read than the records do, and every decision has them read again. */
const readAlready = new Map<string, ProofMark[]>();

async function marksIn(file: string, stamp: string): Promise<ProofMark[]> {
  if (!readAlready.has(stamp)) readAlready.set(stamp, await marksToAnswer(file));
  return readAlready.get(stamp) as ProofMark[];
}

function shown(mark: ProofMark): Pick<ProofItem, "field" | "stretches" | "remark"> {
  if ("to" in mark) return { field: mark.field, stretches: changeIn(mark.field, mark.was, mark.to) };
  const { field, words, comments, author, sheet, obstacle } = mark;
  return { field: fieldOf(field ?? "")?.tag, remark: { words, comments, author, sheet, obstacle } };
}

export async function readProofs({ issue, recordWith }: Pick<Contents, "issue" | "recordWith">): Promise<Proofs> {
  const answered = answeredMarks(issue.database.decisions);
  const proofs: Proofs = { copies: [], marks: new Map() };

  const take = (mark: ProofMark, copy: string): void => {
    const [id, merged] = [markKey(mark), recordWith(mark.record)];
    if (answered.has(id) || (merged && "to" in mark && (!isLive(merged) || isMade(mark, merged)))) return;
    const item = { id, copy, ...shown(mark), citation: merged ? lineFor(merged.record) : mark.record };
    proofs.marks.set(id, merged ? { item: { ...item, record: mark.record }, mark } : { item });
  };

  for (const file of filesAt(PROOFS_FOLDER)) {
    const stamp = stampOf(file);
    try {
      const marks = await marksIn(file, stamp);
      for (const mark of marks) take(mark, basename(file));
      proofs.copies.push({ file, stamp, marks: marks.length });
    } catch (error) {
      proofs.copies.push({ file, stamp, marks: 0, trouble: troubleOf(error) });
    }
  }
  return proofs;
}
