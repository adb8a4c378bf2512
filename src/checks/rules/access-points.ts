import { headingKey } from "../../filing/heading-key.ts";
import { bodyHeading, bodyName, splitAuthorityCode } from "../../record/bodies.ts";
import { type Descriptor, parseDescriptors, splitSubdivisions } from "../../record/descriptors.ts";
import { namedPersons } from "../../record/persons.ts";
import type { Area, Body, DevsisRecord } from "../../record/record.ts";
import { codesIn } from "../../record/values.ts";
import { isPlaceName } from "../../values/places.ts";
import type { CheckCode } from "../definitions.ts";
import { quoted, type Raise } from "../finding.ts";

/** No field has more values than the manual allows. */
export function checkMaxima(record: DevsisRecord, raise: Raise): void {
  const atMost = (most: number, values: string[] | undefined, code: CheckCode, tag: string, noun: string): void => {
    if (!values || values.length <= most) return;
    const message = `There are ${values.length} ${noun}, and the most allowed is ${most}.`;
    raise(code, tag, message, `Keep the ${most} that matter most, or else the first ${most}.`, values[most]);
  };
  atMost(5, namedPersons(record.authors), "too-many-authors", "B210", "authors");
  atMost(5, namedPersons(record.hostAuthors), "too-many-authors", "B310", "authors");
  atMost(3, record.reportNumbers, "too-many-report-numbers", "B650", "report numbers");
  atMost(4, codesIn(record.agrisCategories), "too-many-values", "C120", "AGRIS categories");
  atMost(3, codesIn(record.sectors), "too-many-sectors", "C150", "sectors");
  atMost(3, codesIn(record.localSectors), "too-many-sectors", "C160", "local sectors");
  atMost(5, record.divisions, "too-many-values", "C410", "administrative divisions");
  const regions = parseDescriptors(record.naturalRegions).map(({ term }) => term);
  atMost(5, regions, "too-many-values", "C430", "natural regions");
}

const MOST_PRIMARY = 3;

/** One to three descriptors are primary, besides any accepted proposal, and none of those is a place. */
export function checkDescriptors(descriptors: Descriptor[], raise: Raise, proposed?: string): void {
  if (descriptors.length === 0) return;
  const primary = descriptors.filter((descriptor) => descriptor.primary).map(({ term }) => term);
  const proposals = parseDescriptors(proposed).map(({ term }) => term);
  if (primary.length === 0) {
    const message = "No descriptor is primary, so the record is not in the subject index.";
    raise("no-primary-descriptor", "C210", message, "Star one to three, as in /Credit*/.", descriptors[0].term);
  } else if (primary.filter((term) => !proposals.includes(term)).length > MOST_PRIMARY) {
    const message = `There are ${primary.length} primary descriptors, and the most allowed is ${MOST_PRIMARY}.`;
    const hint = `Leave the star on the ${MOST_PRIMARY} that matter most.`;
    raise("too-many-descriptors", "C210", message, hint, primary[MOST_PRIMARY]);
  }
  for (const term of primary) {
    if (!isPlaceName(term)) continue;
    const hint = "Remove its star, and enter the place as a primary area (C101).";
    raise("place-as-descriptor", "C210", `The primary descriptor ${quoted(term)} is a place.`, hint, term);
  }
}

/** Every descriptor is in the thesaurus. Places, which have codes of their own, need not be. */
export function checkAgainstThesaurus(descriptors: Descriptor[], knows: (term: string) => boolean, raise: Raise): void {
  for (const { term } of descriptors) {
    if (knows(term) || knows(splitSubdivisions(term)[0]) || isPlaceName(term)) continue;
    const hint = "Use a term from the thesaurus, add this one to it, or enter it as a proposed descriptor (C220).";
    raise("unknown-descriptor", "C210", `${quoted(term)} is not in the thesaurus.`, hint, term);
  }
}

/** The later values that are among the earlier ones. */
function repeats<Value>(earlier: Value[] | undefined, later: Value[] | undefined, keys: (value: Value) => string[]) {
  if (!earlier || !later) return [];
  const seen = new Set(earlier.flatMap(keys));
  return later.filter((value) => keys(value).some((key) => seen.has(key)));
}

function areaKeys({ code, nameEn }: Area): string[] {
  const name = code ?? nameEn;
  return name ? [headingKey(name)] : [];
}

function bodyKeys(body: Body): string[] {
  const names = [bodyName(body) && bodyHeading(body), body.code && splitAuthorityCode(body.code).code];
  return names.flatMap((name) => (name ? headingKey(name) : []));
}

/** No area, author or institution is entered in both of its fields. */
export function checkOverlaps(record: DevsisRecord, raise: Raise): void {
  for (const { code, nameEn } of repeats(record.primaryAreas, record.secondaryAreas, areaKeys)) {
    const message = `${quoted(code ?? nameEn ?? "")} is both a primary and a secondary area.`;
    raise("repeated-area", "C110", message, "Remove it from the secondary areas (C110).");
  }
  for (const name of repeats(namedPersons(record.authors), record.hostAuthors, (author) => [headingKey(author)])) {
    const message = `${quoted(name)} is already among the authors (B210).`;
    raise("repeated-host-author", "B310", message, "Remove it from the authors of the host (B310).", name);
  }
  for (const body of repeats<Body>(record.institutions, record.hostInstitutions, bodyKeys)) {
    const name = bodyName(body) ?? "";
    const message = `${quoted(name)} is already among the institutions (B220).`;
    raise("repeated-host-institution", "B320", message, "Remove it from the institutions of the host (B320).", name);
  }
}
