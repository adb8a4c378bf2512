import { isNumbered } from "../classes/notations.ts";
import { partRule, Rules } from "../classes/rules.ts";
import { MOST_SECTORS } from "../classes/sectors.ts";
import { addTo } from "../collections/groups.ts";
import { memoised } from "../collections/memoised.ts";
import { headingKey } from "../filing/heading-key.ts";
import { parseDescriptors } from "../record/descriptors.ts";
import type { RecordFields } from "../record/record.ts";
import { codesIn } from "../record/values.ts";
import type { CodeSettings, CodeTable } from "../settings/subjects/classing.ts";
import type { ProfileDefinition } from "./definition.ts";

/** What a record says of its subject: its classes and primary descriptors, and its lesser descriptors. */
interface Subjects {
  record: RecordFields;
  chief: string[];
  lesser: string[];
}

const isEmpty = (table: CodeTable = {}): boolean => Object.keys(table).length === 0;

/** A table's codes for a class or descriptor as it is written, and for ranges such as `dewey:633-635`. */
function compileTable(table: CodeTable = {}) {
  const codes = new Map<string, string[]>();
  let rules: Rules<string> | undefined;
  for (const [code, terms] of Object.entries(table)) {
    for (const term of terms) {
      const { kind } = partRule(term);
      if (isNumbered(kind) || kind === "collection") {
        rules ??= new Rules();
        rules.add(term, code);
      } else addTo(codes, headingKey(term), code);
    }
  }
  return {
    ofTerm: (term: string): string[] | undefined => (codes.size === 0 ? undefined : codes.get(headingKey(term))),
    ofClasses: (record: RecordFields): string[] => rules?.targetsOf(record) ?? [],
  };
}

/** The settings override the profile term by term, and only their terms count among lesser descriptors. */
function coder(ofProfile?: CodeTable, ofSettings?: CodeTable): (subjects: Subjects) => string[] {
  if (isEmpty(ofProfile) && isEmpty(ofSettings)) return () => [];
  const [shipped, own] = [compileTable(ofProfile), compileTable(ofSettings)];
  const ofChiefTerm = memoised((term: string) => own.ofTerm(term) ?? shipped.ofTerm(term) ?? []);
  return ({ record, chief, lesser }) => {
    const byRange = own.ofClasses(record);
    const codes = new Set(byRange.length > 0 ? byRange : shipped.ofClasses(record));
    for (const term of chief) for (const code of ofChiefTerm(term)) codes.add(code);
    if (codes.size === 0) for (const term of lesser) for (const code of own.ofTerm(term) ?? []) codes.add(code);
    return [...codes];
  };
}

/** Makes the step that gives a record the purpose and sectors that it lacks, from its classes and descriptors. */
export function subjectCoder(
  profile: ProfileDefinition,
  settings: CodeSettings,
): (record: RecordFields, classes: string[]) => void {
  const own = profile.native ? undefined : settings;
  const tables = [profile.purposeCodes, profile.sectorCodes, own?.purposeCodes, own?.sectorCodes];
  if (tables.every(isEmpty)) return () => {};
  const purposesOf = coder(profile.purposeCodes, own?.purposeCodes);
  const sectorsOf = coder(profile.sectorCodes, own?.sectorCodes);
  return (record, classes) => {
    const chief = [...classes, ...codesIn(record.agrisCategories), ...codesIn(record.localSectors)];
    if (record.localCategory) chief.unshift(record.localCategory);
    const lesser: string[] = [];
    for (const { term, primary } of parseDescriptors(record.descriptors)) (primary ? chief : lesser).push(term);
    const [purpose] = purposesOf({ record, chief, lesser });
    if (purpose) record.purpose ??= purpose;
    const sectors = sectorsOf({ record, chief, lesser }).slice(0, MOST_SECTORS);
    if (sectors.length > 0) record.sectors ??= sectors.join(" ");
  };
}
