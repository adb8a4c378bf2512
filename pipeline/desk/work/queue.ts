// All that waits for the editor, as one queue: questions, errors, likely duplicates, warnings, suggestions.
import { policyOf } from "../../../src/checks/policy.ts";
import { clustersOf, type Suggestion } from "../../../src/checks/suggestion.ts";
import type { RecordSuggestions } from "../../../src/classify/suggestions.ts";
import { groupBy } from "../../../src/collections/groups.ts";
import { type Diagnostic, describePlace } from "../../../src/diagnostics/diagnostic.ts";
import type { MergedRecord } from "../../../src/merge/merged-record.ts";
import { identityQuestion, type Question, type QuestionedRecord } from "../../../src/merge/questions.ts";
import { citationFrom, citationInWords } from "../../../src/record/citation.ts";
import { placeOf } from "../../../src/record/diagnostics.ts";
import { fieldOf } from "../../../src/record/fields.ts";
import { digestOfData } from "../own-files.ts";
import type { Contents, Item } from "./reading.ts";
import { lineFor } from "./wording.ts";

type Read = Omit<Contents, "queue" | "proofs">;

const wholeField = (tag: string | undefined): string | undefined => tag && (fieldOf(tag)?.tag ?? tag);

/** Where a record lies is left out of an item's name: a line added above it changes nothing that is asked. */
function questionItem(question: Question, code: string, error: boolean): Item {
  const { record, other, clash } = question;
  const id = digestOfData([code, record.id, record.citation, other?.id, other?.citation, clash?.key]);
  const text = record.citation ? citationInWords(record.citation) : record.id;
  return { row: { id, kind: "identity", code, text, error, field: clash?.field }, question };
}

function questioned({ record, key, number }: MergedRecord): QuestionedRecord {
  return { id: record.id ?? key, number, place: placeOf(record), citation: citationFrom(record) };
}

function findingItem(finding: Diagnostic, { recordWith }: Read): Item {
  const { code, severity, record, field, message, file } = finding;
  const [merged, other] = [recordWith(record), recordWith(finding.otherRecord)];
  const error = severity === "error";
  if (merged && other)
    return questionItem(identityQuestion("same-document", "", questioned(merged), questioned(other)), code, error);
  const id = digestOfData([code, record ?? describePlace(finding), field, message]);
  const text = merged ? lineFor(merged.record) : (record ?? file ?? message);
  return { row: { id, kind: "finding", code, text, error, field: wholeField(field) }, finding };
}

function clusterItem(cluster: Suggestion[], error: boolean): Item {
  const [{ preferred, diagnostic }] = cluster;
  const { code } = diagnostic;
  const forms = [preferred, ...cluster.map(({ variant }) => variant)];
  const sure = cluster.some(({ inCommon }) => inCommon);
  return {
    row: { id: digestOfData([code, forms]), kind: "names", code, text: forms.join(" · "), error, sure },
    cluster,
  };
}

function classItem(suggested: RecordSuggestions): Item {
  const { record, field, title, sure, suggestions } = suggested;
  const id = digestOfData([field, record, suggestions[0].code]);
  return { row: { id, kind: "class", code: `suggested-${field}`, text: title, sure }, suggested };
}

/** The rarer kinds of warning come first, so that a thousand of one kind do not bury the others. */
function byRarity(items: Item[]): Item[] {
  return [...groupBy(items, ({ row }) => row.code).values()].sort((a, b) => a.length - b.length).flat();
}

/** The items by their names, worst first. */
export function queueOf(read: Read): Map<string, Item> {
  const { issue, findings, coding, settings } = read;
  const { questions } = issue.database;
  const severityOf = policyOf(settings);
  const clusters = clustersOf(issue.suggestions).filter(([{ diagnostic }]) => severityOf(diagnostic));

  const asked = new Set(questions.map(({ code, record }) => `${code} ${record.id}`));
  const likeNames = new Set(clusters.map(([{ diagnostic }]) => diagnostic.code));
  const suggestedFor = new Set(
    coding.suggested.map(({ record, field }) => `${record} ${coding.fieldNamed(field).tag}`),
  );
  const hasOwnItem = ({ code, record, field }: Diagnostic): boolean =>
    asked.has(`${code} ${record}`) ||
    likeNames.has(code) ||
    (code === "unclassified" && suggestedFor.has(`${record} ${field}`));

  const found = findings.filter((finding) => !hasOwnItem(finding)).map((finding) => findingItem(finding, read));
  const names = clusters.map((cluster) => clusterItem(cluster, severityOf(cluster[0].diagnostic) === "error"));
  const classes = coding.suggested.map(classItem);
  const items = [
    ...questions.map((question) => questionItem(question, question.code, true)),
    ...found.filter(({ question }) => question),
    ...byRarity([...found.filter(({ finding }) => finding), ...names.filter(({ row }) => row.sure)]),
    ...classes.filter(({ row }) => row.sure),
    ...classes.filter(({ row }) => !row.sure),
    ...names.filter(({ row }) => !row.sure),
  ];
  const errorsFirst = items.toSorted((a, b) => Number(b.row.error ?? false) - Number(a.row.error ?? false));
  return new Map(errorsFirst.map((item) => [item.row.id, item]));
}
