import { policyOf } from "../../../src/checks/policy.ts";
import type { Suggestion } from "../../../src/checks/suggestion.ts";
import { type RecordSuggestions, titleOf } from "../../../src/classify/suggestions.ts";
import { PURPOSES } from "../../../src/codes/purposes.ts";
import { SECTORS } from "../../../src/codes/sectors.ts";
import { type Diagnostic, describePlace } from "../../../src/diagnostics/diagnostic.ts";
import type { MergedRecord } from "../../../src/merge/merged-record.ts";
import type { Question, QuestionedRecord } from "../../../src/merge/questions.ts";
import { BETWEEN } from "../../../src/record/citation.ts";
import type { DevsisRecord } from "../../../src/record/record.ts";
import type { CitedRecord, ItemDetail, NameForm } from "../views.ts";
import { FIELD_SHAPES } from "./field-values.ts";
import type { Contents, Item } from "./reading.ts";
import { recordView } from "./records.ts";
import { changeBetween, changeIn, findingOf, withFieldsNamed } from "./wording.ts";

const TITLES_SHOWN = 4;

function cited({ id, number, place, citation }: QuestionedRecord): CitedRecord {
  const parts = Object.entries(citation ?? {}).map(([name, text]) => [name, text?.replaceAll(BETWEEN, "; ")]);
  return { id, number, place: describePlace(place), citation: citation && Object.fromEntries(parts) };
}

function questionDetail({ doubt, record, other, clash }: Question, contents: Contents): ItemDetail {
  if (!clash)
    return {
      kind: "identity",
      doubt: withFieldsNamed(doubt),
      records: [cited(record), cited(other as QuestionedRecord)],
    };
  const { field, values } = clash;
  return {
    kind: "clash",
    record: recordView(contents.recordWith(record.id) as MergedRecord, contents),
    field,
    values: values.map(({ text, place }, at) => ({
      stretches: changeIn(field, values[1 - at].text, text).filter(({ change }) => change !== "removed"),
      place: describePlace(place),
    })),
  };
}

function nameForm(heading: string, first: string, uses: DevsisRecord[], inCommon?: string): NameForm {
  const records = [...new Set(uses)];
  const titles = records
    .slice(0, TITLES_SHOWN)
    .map((one) => ({ record: one.id ?? "", title: titleOf(one), year: one.year }));
  const stretches = changeBetween(first, heading).filter(({ change }) => change !== "removed");
  return { heading, stretches, count: records.length, inCommon, titles };
}

function namesDetail(cluster: Suggestion[]): ItemDetail {
  const [{ preferred, records }] = cluster;
  const variants = cluster.map((one) => nameForm(one.variant, preferred, one.records.variant, one.inCommon));
  return { kind: "names", forms: [nameForm(preferred, preferred, records.preferred), ...variants] };
}

function classDetail({ record, field, suggestions }: RecordSuggestions, contents: Contents): ItemDetail {
  const { tag, labelOf } = contents.coding.fieldNamed(field);
  const codes = { sector: SECTORS, purpose: PURPOSES, local: contents.coding.outline }[field];
  return {
    kind: "class",
    record: recordView(contents.recordWith(record) as MergedRecord, contents),
    tag,
    suggestions,
    codes: codes.map((code) => [code, labelOf(code)]),
  };
}

/** Whether the settings can silence a finding. One that tells of something left out is always shown. */
export function canSilence(finding: Diagnostic): boolean {
  return policyOf({ checks: { [finding.code]: "off" }, waivers: {}, strict: false })(finding) === undefined;
}

function findingDetail(finding: Diagnostic, field: string | undefined, contents: Contents): ItemDetail {
  const merged = contents.recordWith(finding.record);
  return {
    kind: "finding",
    finding: findingOf(finding),
    record: merged && recordView(merged, contents),
    field: merged && FIELD_SHAPES.some(({ tag }) => tag === field) ? field : undefined,
    canWaive: finding.record !== undefined && canSilence(finding),
    canSwitchOff: canSilence(finding),
  };
}

/** All that the editor needs in order to settle an item. */
export function detailOfItem({ row, question, cluster, suggested, finding }: Item, contents: Contents): ItemDetail {
  if (question) return questionDetail(question, contents);
  if (cluster) return namesDetail(cluster);
  if (suggested) return classDetail(suggested, contents);
  return findingDetail(finding as Diagnostic, row.field, contents);
}
