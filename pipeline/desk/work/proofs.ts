// The marks on the galleys in the folder of proofs that no decision has answered yet.
import { basename } from "node:path";
import { isLive } from "../../../src/merge/merged-record.ts";
import type { ProofCorrection } from "../../../src/proof/amendments.ts";
import type { Settings } from "../../../src/settings/settings.ts";
import { type MarksResult, marks } from "../../commands/marks.ts";
import { answeredMarks, markKey } from "../../proof-rulings.ts";
import { filesAt, PROOFS_FOLDER, stampOf } from "../own-files.ts";
import { troubleOf } from "../refusal.ts";
import { notationAt } from "./field-values.ts";
import type { Contents, Proofs } from "./reading.ts";
import { changeIn, findingOf, lineFor } from "./wording.ts";

type Marked = Pick<MarksResult, "corrections" | "diagnostics">;

/** By each file's stamp: a galley takes longer to read than the records do, and every decision has them read again. */
const readAlready = new Map<string, Marked>();

async function marksIn(file: string, settings: Settings): Promise<Marked> {
  const stamp = stampOf(file);
  if (!readAlready.has(stamp)) {
    const { corrections, diagnostics } = await marks(settings, { file, to: "worksheet" });
    readAlready.set(stamp, { corrections, diagnostics });
  }
  return readAlready.get(stamp) as Marked;
}

/** The year follows the date, so a change to both is one correction. */
function withoutYears(corrections: ProofCorrection[]): ProofCorrection[] {
  const redated = new Set(corrections.flatMap(({ record, field }) => (field === "B620" ? record : [])));
  return corrections.filter(({ record, field }) => field !== "B630" || !redated.has(record));
}

export async function readProofs(read: Pick<Contents, "settings" | "issue" | "recordWith">): Promise<Proofs> {
  const { settings, issue, recordWith } = read;
  const answered = answeredMarks(issue.database.decisions);
  const proofs: Proofs = { copies: [], marks: new Map() };

  const take = ({ corrections, diagnostics }: Marked, copy: string): void => {
    for (const mark of withoutYears(corrections)) {
      const { record, field, was, to } = mark;
      const [id, merged] = [markKey(mark), recordWith(record)];
      if (answered.has(id) || (merged && (!isLive(merged) || notationAt(merged.record, field) === to))) continue;
      const item = { id, copy, field, stretches: changeIn(field, was, to) };
      if (merged) proofs.marks.set(id, { item: { ...item, record, citation: lineFor(merged.record) }, mark });
      else proofs.marks.set(id, { item: { ...item, citation: record } });
    }
    for (const { record = "", field, message: remark } of diagnostics.map(findingOf)) {
      const [id, merged] = [markKey({ record, remark }), recordWith(record)];
      if (answered.has(id)) continue;
      const item = { id, copy, field, remark, citation: merged ? lineFor(merged.record) : "" };
      proofs.marks.set(id, merged ? { item: { ...item, record }, mark: { record, remark } } : { item });
    }
  };

  for (const file of filesAt(PROOFS_FOLDER)) {
    const copy = { file, stamp: stampOf(file), marks: 0 };
    try {
      const marked = await marksIn(file, settings);
      take(marked, basename(file));
      const remarks = marked.diagnostics.filter(({ code }) => code === "unamended-mark");
      proofs.copies.push({ ...copy, marks: withoutYears(marked.corrections).length + remarks.length });
    } catch (error) {
      proofs.copies.push({ ...copy, trouble: troubleOf(error) });
    }
  }
  return proofs;
}
