import { type Difference, differencesBetween } from "../collections/differences.ts";
import { fromNotation } from "../decisions/field-values.ts";
import { fieldOf } from "../record/fields.ts";
import type { ProofCorrection } from "./correction.ts";

/** Changes with fewer words between them are one correction, as when two words change places. */
const WORDS_BETWEEN = 3;

function joinedIfClose(differences: Difference[]): Difference[] {
  const joined: Difference[] = [];
  for (const difference of differences) {
    const last = joined.at(-1);
    if (last && difference.start - last.end < WORDS_BETWEEN)
      Object.assign(last, { end: difference.end, newEnd: difference.newEnd });
    else joined.push({ ...difference });
  }
  return joined;
}

/** A field with subfields, or with a value more or less, could be left half changed, and so stays whole. */
function oneByOne(correction: ProofCorrection): ProofCorrection[] {
  const { field, was, to } = correction;
  if (fieldOf(field)?.subfields || fromNotation(was, field).length !== fromNotation(to, field).length)
    return [correction];
  const [old, now] = [was.split(" "), to.split(" ")];
  return joinedIfClose(differencesBetween(old, now)).map(({ start, end, newStart, newEnd }) => ({
    ...correction,
    to: old.toSpliced(start, end - start, ...now.slice(newStart, newEnd)).join(" "),
  }));
}

/** Corrections that can be accepted or rejected one at a time. The year follows the date, so has none of its own. */
export function singleCorrections(corrections: ProofCorrection[]): ProofCorrection[] {
  const redated = new Set(corrections.flatMap(({ record, field }) => (field === "B620" ? record : [])));
  return corrections.filter(({ record, field }) => field !== "B630" || !redated.has(record)).flatMap(oneByOne);
}
