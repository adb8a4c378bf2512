import { chooseArrangement, describeChoice, unsupplied } from "../../src/classes/choice.ts";
import { outlineFindings, unclassifiedFindings } from "../../src/classes/findings.ts";
import { type Placement, rollUp } from "../../src/classes/roll-up.ts";
import { schemesFrom } from "../../src/classes/schemes.ts";
import { derivedSectors } from "../../src/classes/sectors.ts";
import { ROLE } from "../../src/codes/roles.ts";
import { type Diagnostic, Failure, type Report } from "../../src/diagnostics/diagnostic.ts";
import { Filing, nameKey, titleKey } from "../../src/filing/filing.ts";
import type { Arrangement } from "../../src/record/arrangements.ts";
import { bodyHeading, bodyName } from "../../src/record/bodies.ts";
import { titleLanguage } from "../../src/record/language.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import type { Classification, MainHeading, Selection } from "../../src/volume/volume.ts";
import type { Classing } from "../classing.ts";

/** Chooses the arrangement of an issue, or of the bibliography with this `selection`, and puts its records in order. */
export function arrange<Item extends { record: DevsisRecord }>(
  items: readonly Item[],
  classing: Classing,
  report: Report,
  selection?: Selection,
): { ordered: (Item & Placement)[]; arrangeBy: Arrangement; classification: Classification; notes: string[] } {
  const { stated, kept, schemes, outline } = classing;
  const hasLostOutline = !stated && kept === "outline";
  if (hasLostOutline && !selection) {
    const hint = "Name it with --scheme or the setting `scheme`, or choose another arrangement with --arrange-by.";
    throw new Failure("The last issue was arranged by an outline, and now there is none.", hint);
  }
  const records = items.map(({ record }) => record);
  const choice = chooseArrangement(records, schemes, { stated, kept: hasLostOutline ? undefined : kept });
  const { arrangeBy } = choice;
  const { ordered, headings, diagnostics } = resequence(items, { ...classing, arrangeBy });
  // A bibliography may select by the outline, and be arranged in another way.
  const ofOutline =
    outline && !(selection && arrangeBy !== "outline") ? outlineFindings(records, outline, arrangeBy) : [];
  for (const found of [unsupplied(choice), ofOutline, diagnostics].flat()) report(found);

  const usesConcordances = classing.concordances && (arrangeBy === "sector" || selection?.sectors !== undefined);
  const unreviewed = records.filter(
    (record) => record.origin.unreviewed?.length || (usesConcordances && derivedSectors(record).length > 0),
  );
  const classification = { headings, unreviewed: unreviewed.length || undefined };
  return { ordered, arrangeBy, classification, notes: describeChoice(choice) };
}

type Order = Pick<Classing, "words"> & Partial<Classing> & { arrangeBy: Arrangement };

/**
 * Puts records in the order of the main index: by heading; then by first personal author, else corporate author,
 * else title; then by title, year and A110. The order in which they come makes no difference.
 */
export function resequence<Item extends { record: DevsisRecord }>(
  items: readonly Item[],
  order: Order,
): { ordered: (Item & Placement)[]; headings: MainHeading[]; diagnostics: Diagnostic[] } {
  const { arrangeBy, words, schemes = schemesFrom({ words }), depth } = order;
  const records = items.map(({ record }) => record);
  const { headings, placements } = rollUp(records, schemes(arrangeBy), depth);
  const positions = new Map<string | undefined, number>(headings.map(({ key }, position) => [key, position]));

  const filing = new Filing(words.language);
  const ordered = items
    .map((item, at) => ({
      placed: { ...item, ...placements[at] },
      position: positions.get(placements[at].heading) ?? headings.length,
      ...filingKeys(item.record, order),
    }))
    .sort(
      (a, b) =>
        a.position - b.position ||
        filing.compare(a.lead, b.lead) ||
        filing.compare(a.title, b.title) ||
        filing.compare(a.year, b.year) ||
        filing.breakTie(a.lead, b.lead) ||
        filing.breakTie(a.title, b.title) ||
        filing.breakTie(a.id, b.id),
    )
    .map(({ placed }) => placed);

  const unclassified = headings.length > 0 ? ordered.filter(({ heading }) => heading === undefined) : [];
  const diagnostics = unclassifiedFindings(
    unclassified.map(({ record }) => record),
    arrangeBy,
    words.labels.unclassified,
  );
  return { ordered, headings, diagnostics };
}

/** What a record files by within its heading, worked out once. */
function filingKeys(record: DevsisRecord, { words, unfiledPrefixes }: Order) {
  const [first = ""] = record.titles ?? [];
  const title = titleKey(first, titleLanguage(record, first) ?? words.language);
  const corporate = record.institutions?.find(
    (one) => bodyName(one) && (one.role?.toUpperCase() ?? ROLE.corporateAuthor) === ROLE.corporateAuthor,
  );
  const name = record.filingHeading ?? record.authors?.[0] ?? (corporate && bodyHeading(corporate));
  return { lead: name ? nameKey(name, unfiledPrefixes) : title, title, year: record.year ?? "", id: record.id ?? "" };
}
