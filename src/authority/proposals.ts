import { headingKey } from "../filing/heading-key.ts";
import { formatDescriptors, parseDescriptors } from "../record/descriptors.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { AuthorityHeadings } from "./headings.ts";

/**
 * A record whose proposed descriptors (C220) that the thesaurus now has are descriptors too (C210), as the manual has
 * the centre make them. They are primary: a term is proposed only for an essential concept.
 */
export function withAcceptedDescriptors(record: DevsisRecord, thesaurus: AuthorityHeadings): DevsisRecord {
  const accepted = parseDescriptors(record.proposedDescriptors).filter(({ term }) => thesaurus.preferred(term));
  if (accepted.length === 0) return record;
  const keyOf = (term: string): string => headingKey(thesaurus.preferred(term) ?? term);
  const descriptors = parseDescriptors(record.descriptors);
  for (const { term } of accepted) {
    if (!descriptors.some((one) => keyOf(one.term) === keyOf(term))) descriptors.push({ term, primary: true });
  }
  return { ...record, descriptors: formatDescriptors(descriptors) };
}
