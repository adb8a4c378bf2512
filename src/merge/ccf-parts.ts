// Each titled part of a CCF record is an entry of its own, and shares the fate of the record that it came in.
import { compareText } from "../collections/order.ts";
import { fingerprint, titlesAlike } from "../record/comparison.ts";
import type { DevsisRecord } from "../record/record.ts";
import { asksDeletion } from "./amendment.ts";
import { withFields } from "./change.ts";
import type { Applied, MergedRecord } from "./merged-record.ts";

/** A part has its record's A110 with this added once, or twice if two parts have one title. */
const PART_SUFFIX = /-[A-Z\d]{5}$/;
const SUFFIX_LENGTH = 6;

/** The keys of the records that one with this key could be a part of, the outermost first. */
export function wholesOf(key: string): string[] {
  const stem = key.slice(0, -SUFFIX_LENGTH);
  return key.at(-SUFFIX_LENGTH) === "-" && PART_SUFFIX.test(key) ? [...wholesOf(stem).slice(-1), stem] : [];
}

const appliedTo = ({ published, amendments }: MergedRecord): Applied[] =>
  (published?.amendments ?? []).concat(amendments);

const hasAmendedAccess = (merged: MergedRecord): boolean =>
  appliedTo(merged).some(({ fields }) => fields.includes("A190"));

/** An A110 alone could look like a part's by chance. */
function cites(part: DevsisRecord, { submitted, published, record }: MergedRecord): boolean {
  const host = part.hostTitle ?? part.serialTitle;
  const versions = [submitted, published?.record ?? record];
  return host !== undefined && versions.some((version) => titlesAlike({ ...part, titles: [host] }, version));
}

/** Passes on to parts what has happened to their records. It is shown the records in the order of their keys. */
export class CcfParts {
  /** The amended records so far, with the replacement that stands if the files have it. */
  readonly #wholes = new Map<string, { whole: MergedRecord; replacement?: DevsisRecord }>();

  /** `inFiles` is all that the files have under the record's key. A record's key comes before those of its parts. */
  follow(merged: MergedRecord, inFiles: readonly DevsisRecord[]): void {
    if (this.#wholes.size > 0) this.#followWhole(merged, inFiles);
    if (merged.amendments.length === 0 && !merged.published?.amendments.length) return;
    const replacements = appliedTo(merged)
      .filter(({ whole }) => whole)
      .sort((a, b) => compareText(a.date ?? "~", b.date ?? "~"));
    const latest = replacements.at(-1);
    const replacement = latest && inFiles.find((one) => fingerprint(one) === latest.fingerprint);
    this.#wholes.set(merged.key, { whole: merged, replacement });
  }

  #followWhole(part: MergedRecord, inFiles: readonly DevsisRecord[]): void {
    const candidates = wholesOf(part.key).flatMap((key) => this.#wholes.get(key) ?? []);
    const { whole, replacement } = candidates.find((one) => cites(part.record, one.whole)) ?? {};
    if (!whole) return;

    // A part prints its record's title, so it takes the access code that an amendment gave that record.
    if (hasAmendedAccess(whole) && !hasAmendedAccess(part) && part.submitted.access === whole.submitted.access) {
      part.record = withFields(part.record, whole.record, ["A190"]);
      part.suppressedByDecision = whole.suppressedByDecision;
    }
    if (!replacement) return;
    const { source, offset } = replacement.origin;
    const isInReplacement = inFiles.some(({ origin }) => origin.source === source && origin.offset === offset);
    if (asksDeletion(replacement) || !isInReplacement) part.deleted = true;
  }
}
