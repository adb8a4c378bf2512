import { headingKey } from "../filing/heading-key.ts";
import { parseDescriptors } from "../record/descriptors.ts";
import type { RecordFields } from "../record/record.ts";
import { codesIn } from "../record/values.ts";
import type { CodeSettings, CodeTable } from "../settings/subjects/classing.ts";
import type { ProfileDefinition } from "./definition.ts";

const MOST_SECTORS = 3;

/** The codes that a table gives a class or descriptor. */
function lookUpIn(table: CodeTable = {}): (term: string) => string[] | undefined {
  const codes = new Map<string, string[]>();
  for (const [code, terms] of Object.entries(table)) {
    for (const key of terms.map(headingKey)) codes.set(key, [...(codes.get(key) ?? []), code]);
  }
  return (term) => (codes.size === 0 ? undefined : codes.get(headingKey(term)));
}

/** The settings override the profile term by term, and only their terms count among lesser descriptors. */
function coder(ofProfile?: CodeTable, ofSettings?: CodeTable): (chief: string[], lesser: string[]) => string[] {
  const [shipped, own] = [lookUpIn(ofProfile), lookUpIn(ofSettings)];
  return (chief, lesser) => {
    const codes = chief.flatMap((term) => own(term) ?? shipped(term) ?? []);
    return [...new Set(codes.length > 0 ? codes : lesser.flatMap((term) => own(term) ?? []))];
  };
}

/** Makes the step that gives a record the purpose and sectors that it lacks, from its classes and descriptors. */
export function subjectCoder(
  profile: ProfileDefinition,
  settings: CodeSettings,
): (record: RecordFields, classes: string[]) => void {
  const own = profile.native ? undefined : settings;
  const tables = [profile.purposeCodes, profile.sectorCodes, own?.purposeCodes, own?.sectorCodes];
  if (tables.every((table) => Object.keys(table ?? {}).length === 0)) return () => {};
  const purposesOf = coder(profile.purposeCodes, own?.purposeCodes);
  const sectorsOf = coder(profile.sectorCodes, own?.sectorCodes);
  return (record, classes) => {
    const chief = [...classes, ...codesIn(record.agrisCategories), ...codesIn(record.localSectors)];
    if (record.localCategory) chief.unshift(record.localCategory);
    const lesser: string[] = [];
    for (const { term, primary } of parseDescriptors(record.descriptors)) (primary ? chief : lesser).push(term);
    const [purpose] = purposesOf(chief, lesser);
    if (purpose) record.purpose ??= purpose;
    const sectors = sectorsOf(chief, lesser).slice(0, MOST_SECTORS);
    if (sectors.length > 0) record.sectors ??= sectors.join(" ");
  };
}
