import { groupBy } from "../../collections/groups.ts";
import { bodyHeading, bodyName } from "../../record/bodies.ts";
import type { Descriptor } from "../../record/descriptors.ts";
import { namedPersons } from "../../record/persons.ts";
import type { Body, DevsisRecord, Institution } from "../../record/record.ts";
import { sharedNames } from "../../values/addresses/shared-names.ts";
import type { Vocabularies } from "../../volume/volume.ts";
import { finding, isSkipped, quoted } from "../finding.ts";
import type { Suggestion } from "../suggestion.ts";
import { likeDescriptors } from "./descriptors.ts";
import { type HeadingInUse, HeadingsInUse, type Likeness } from "./headings.ts";
import { companyInCommon } from "./in-common.ts";
import { likeInstitutions } from "./institutions.ts";
import { fold } from "./likeness.ts";
import { likePersons } from "./persons.ts";

const KINDS = {
  persons: { find: likePersons, code: "similar-persons", file: "persons file" },
  institutions: { find: likeInstitutions, code: "similar-institutions", file: "institutions file" },
  descriptors: { find: likeDescriptors, code: "similar-descriptors", file: "thesaurus" },
} as const;

function accents(text: string): number {
  return text.normalize("NFD").replace(/[ -~]/g, "").length;
}

/** The one to keep first: the established form, else the fuller, the accented, the commoner, the better punctuated. */
function ranked({ headings, better }: Likeness): HeadingInUse[] {
  const sameLetters = fold(headings[0].text) === fold(headings[1].text);
  const merits = (heading: HeadingInUse): number[] => [
    Number(heading.established),
    Number(heading === better),
    sameLetters ? accents(heading.text) : 0,
    heading.records.length,
    Number(heading.text.includes(", ")),
    -heading.text.length,
  ];
  const [a, b] = headings.map(merits);
  const lead = a.map((merit, at) => merit - b[at]).find(Boolean) ?? 0;
  return lead >= 0 ? headings : headings.toReversed();
}

/** Each variant with the one heading that it would file under. No form is both kept and given up. */
function variantsOf(likenesses: Likeness[]): Map<HeadingInUse, { preferred: HeadingInUse; reason: string }> {
  const variants = new Map<HeadingInUse, { preferred: HeadingInUse; reason: string }>();
  const kept = (heading: HeadingInUse): HeadingInUse => {
    let last = heading;
    for (let step = variants.get(last); step; step = variants.get(last)) last = step.preferred;
    return last;
  };
  for (const likeness of likenesses) {
    const [preferred, variant] = ranked(likeness);
    // To list both in an authority file is the editor's way of saying that they are two.
    if (variant.established || variants.has(variant) || kept(preferred) === variant) continue;
    variants.set(variant, { preferred, reason: likeness.reason });
  }
  for (const choice of variants.values()) {
    const preferred = kept(choice.preferred);
    if (preferred !== choice.preferred) Object.assign(choice, { preferred, reason: "both are like a third form" });
  }
  return variants;
}

const withCount = ({ text, records }: HeadingInUse): string => `${quoted(text)} (${records.length}×)`;

/** The suggestions for one index. The variants of one heading share one finding. */
function suggest(vocabulary: Suggestion["vocabulary"], headings: HeadingInUse[]): Suggestion[][] {
  const { find, code, file } = KINDS[vocabulary];
  const hint = `If they are one, correct the record or list the variant in the ${file}; if not, list both there.`;
  const variants = [...variantsOf(find(headings))].filter(([{ first }]) => !isSkipped(first.record, code, first.field));

  return Array.from(
    groupBy(variants, ([, { preferred }]) => preferred),
    ([preferred, cluster]) => {
      const forms = cluster.map(([variant]) => withCount(variant)).join(", ");
      const reasons = [...new Set(cluster.map(([, { reason }]) => reason))].join("; ");
      const { record, field, typed } = cluster[0][0].first;
      const diagnostic = finding(
        record,
        code,
        field,
        `${forms} may be ${withCount(preferred)}: ${reasons}.`,
        hint,
        typed,
      );
      return cluster.map(([variant, { reason }]) => ({
        vocabulary,
        preferred: preferred.text,
        variant: variant.text,
        body: preferred.first.body,
        reason,
        records: { preferred: preferred.records, variant: variant.records },
        inCommon: companyInCommon(variant, preferred),
        diagnostic,
      }));
    },
  );
}

/** Takes the records one by one, then finds the index headings that are probably one. It merges none of them. */
export class SimilarHeadings {
  private readonly persons: HeadingsInUse;
  private readonly institutions: HeadingsInUse;
  private readonly descriptors: HeadingsInUse;
  private readonly shared: (one: Institution) => Institution;

  /** `records` are all that will be added. Forms that the index joins by itself need no suggestion. */
  constructor(records: readonly DevsisRecord[], vocabularies: Vocabularies = {}) {
    this.shared = sharedNames(records);
    this.persons = new HeadingsInUse(vocabularies.persons);
    this.institutions = new HeadingsInUse(vocabularies.institutions);
    this.descriptors = new HeadingsInUse(vocabularies.descriptors);
  }

  add(record: DevsisRecord, descriptors: Descriptor[]): void {
    for (const typed of namedPersons(record.authors)) this.persons.add(typed, { record, field: "B210", typed });
    for (const typed of namedPersons(record.hostAuthors)) this.persons.add(typed, { record, field: "B310", typed });
    for (const body of record.institutions ?? []) this.addBody(record, "B220", body, this.shared(body));
    for (const body of record.hostInstitutions ?? []) this.addBody(record, "B320", body);
    for (const { term, primary } of descriptors) {
      if (primary) this.descriptors.add(term, { record, field: "C210", typed: term });
    }
  }

  private addBody(record: DevsisRecord, field: string, body: Body, indexed = body): void {
    const typed = bodyName(body);
    if (typed) this.institutions.add(bodyHeading(indexed), { record, field, typed, body: indexed });
  }

  /** Those with nothing in common but their names come last. `isDescriptor` tells the terms of the thesaurus, which are never given up for another. */
  suggestions(isDescriptor?: (term: string) => boolean): Suggestion[] {
    const terms = this.descriptors.all();
    for (const term of terms) term.established ||= isDescriptor?.(term.text) ?? false;
    const clusters = [
      ...suggest("persons", this.persons.all()),
      ...suggest("institutions", this.institutions.all()),
      ...suggest("descriptors", terms),
    ];
    const isBorneOut = (cluster: Suggestion[]): boolean => cluster.some(({ inCommon }) => inCommon);
    return [...clusters.filter(isBorneOut), ...clusters.filter((cluster) => !isBorneOut(cluster))].flat();
  }
}
