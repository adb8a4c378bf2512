import { bodyName } from "../../record/bodies.ts";
import { parseDescriptors } from "../../record/descriptors.ts";
import { namedPersons } from "../../record/persons.ts";
import type { DevsisRecord } from "../../record/record.ts";
import type { HeadingInUse } from "./headings.ts";

/** Of a prolific heading, this many records are enough to show its company. */
const RECORDS_COMPARED = 20;

/** The kinds of company that a heading keeps, the most telling first. */
const COMPANY: ((record: DevsisRecord) => string[])[] = [
  ({ authors }) => namedPersons(authors),
  ({ institutions = [] }) => institutions.flatMap((body) => bodyName(body) ?? []),
  ({ descriptors }) => parseDescriptors(descriptors).map(({ term }) => term),
];

/** An author, a body or a subject that records of both headings have, besides the headings themselves. */
export function companyInCommon(a: HeadingInUse, b: HeadingInUse): string | undefined {
  const own = [a.first.typed, b.first.typed];
  for (const companyOf of COMPANY) {
    const [ours, theirs] = [a, b].map(({ records }) => records.slice(0, RECORDS_COMPARED).flatMap(companyOf));
    const known = new Set(theirs);
    const shared = ours.find((name) => known.has(name) && !own.includes(name));
    if (shared) return shared;
  }
  return undefined;
}
