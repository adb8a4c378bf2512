import { ROLE } from "../../src/codes/roles.ts";
import { groupBy } from "../../src/collections/groups.ts";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { Filing, nameKey, titleKey } from "../../src/filing/filing.ts";
import { compareHeadings, HEADING_FIELDS, headingOfRecord } from "../../src/indexes/arrangement.ts";
import type { Arrangement } from "../../src/record/arrangements.ts";
import { bodyHeading, bodyName } from "../../src/record/bodies.ts";
import { diagnosticFor } from "../../src/record/diagnostics.ts";
import { titleLanguage } from "../../src/record/language.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import type { ArrangementSettings } from "../../src/settings/subjects/classing.ts";
import type { Words } from "../../src/words/words.ts";

/** The settings' arrangement; else the one that all the sources' profiles agree on; else by purpose. */
export function arrangementOf(settings: ArrangementSettings, defaults: (Arrangement | undefined)[]): Arrangement {
  const [agreed, ...others] = new Set(defaults);
  return settings.arrangeBy ?? (others.length === 0 ? agreed : undefined) ?? "purpose";
}

/**
 * Puts records in the order of the main index: by heading; then by first personal author, else corporate author,
 * else title; then by title, year and A110. The order in which they come makes no difference.
 */
export function resequence<Item extends { record: DevsisRecord }>(
  items: readonly Item[],
  { arrangeBy, words }: { arrangeBy: Arrangement; words: Words },
): { ordered: (Item & { heading?: string })[]; diagnostics: Diagnostic[] } {
  const filing = new Filing(words.language);
  const groups = groupBy(
    items.map((item) => ({ item, ...filed(item.record, words.language) })),
    ({ record }) => headingOfRecord(record, arrangeBy, words),
  );

  const headingOrder = compareHeadings(arrangeBy, words, filing);
  const ordered = [...groups]
    .sort(([a], [b]) => headingOrder(a, b))
    .flatMap(([heading, group]) =>
      group
        .sort(
          (a, b) =>
            filing.compare(a.lead, b.lead) ||
            filing.compare(a.title, b.title) ||
            filing.compare(a.record.year ?? "", b.record.year ?? "") ||
            filing.breakTie(a.lead, b.lead) ||
            filing.breakTie(a.title, b.title) ||
            filing.breakTie(a.record.id ?? "", b.record.id ?? ""),
        )
        .map(({ item }) => ({ ...item, heading })),
    );

  const field = HEADING_FIELDS[arrangeBy];
  const unclassified = groups.size > 1 ? (groups.get(undefined) ?? []) : [];
  const diagnostics = unclassified.map(({ record }) =>
    diagnosticFor(record, "warning", "unclassified", {
      field,
      message: `The record has no valid ${field} to head it, and is printed last, under "${words.labels.unclassified}".`,
      hint: `Give it a ${field}, or arrange the index by another field with --arrange-by.`,
    }),
  );
  return { ordered, diagnostics };
}

/** A record with the keys that it files by, worked out once. */
function filed(record: DevsisRecord, language: string): { record: DevsisRecord; lead: string; title: string } {
  const [first = ""] = record.titles ?? [];
  const title = titleKey(first, titleLanguage(record, first) ?? language);
  const corporate = record.institutions?.find(
    (one) => bodyName(one) && (one.role?.toUpperCase() ?? ROLE.corporateAuthor) === ROLE.corporateAuthor,
  );
  const author = record.authors?.[0] ?? (corporate && bodyHeading(corporate));
  return { record, lead: author ? nameKey(author) : title, title };
}
