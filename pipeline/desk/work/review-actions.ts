// Answers to the queue's questions, suggestions and findings.
import { groupBy } from "../../../src/collections/groups.ts";
import { idKey } from "../../../src/record/comparison.ts";
import { editSettings } from "../../../src/settings/edit.ts";
import { codesToAccept } from "../../accept-codes.ts";
import { amendWithin } from "../../commands/amend.ts";
import { decideFields } from "../../decide.ts";
import { DeskRefusal } from "../refusal.ts";
import type { Action } from "../requests.ts";
import { type Intention, touchOf } from "./done.ts";
import { canSilence } from "./item-detail.ts";
import { contentsOf, type DeskReading, openItems } from "./reading.ts";

export function answerQuestion(reading: DeskReading, action: Action & { do: "answer" }): Intention {
  const { item, answer, keepFirst } = action;
  const { settings, issue } = contentsOf(reading);
  const [{ record, other, clash, answers }] = openItems(reading, [item], "question");
  const { options: given } = answers[answer];
  const options = keepFirst && given.sameAs ? { record: given.sameAs, sameAs: given.record } : given;
  return {
    settled: [item],
    touched: [record, other ?? record].map(({ id }) => touchOf(idKey(id), clash?.field)),
    write: () => amendWithin(settings, issue.database, options).then(({ decisions }) => ({ decisions })),
  };
}

/** Suggestions that are accepted many at a time count as unreviewed, as those of `classify --accept sure` do. */
export function settleClasses(reading: DeskReading, action: Action): Intention {
  const { settings, issue, coding } = contentsOf(reading);
  const items = "items" in action ? action.items : [(action as Action & { do: "chooseClass" }).item];
  const chosen = action.do === "chooseClass" ? action.code : undefined;
  const rows = openItems(reading, items, "suggested").map(({ record, field, suggestions }) => ({
    record,
    field,
    code: action.do === "declineClasses" ? "none" : (chosen ?? suggestions[0].code),
  }));
  const { accepted } = codesToAccept(rows, { database: issue.database, fieldNamed: coding.fieldNamed });
  const unreviewed = (action.do === "acceptClasses" && items.length > 1) || undefined;
  const values = accepted.map((value) => ({ ...value, unreviewed }));
  return {
    settled: items,
    touched: accepted.map(({ merged, tag }) => touchOf(merged.key, tag)),
    write: async () => ({ decisions: (await decideFields(settings, issue.database, values)).keys }),
  };
}

/** A waiver names a record, a check and a field, and so settles every finding that has the three. */
export function waive(reading: DeskReading, items: string[]): Intention {
  const findings = openItems(reading, items, "finding");
  if (!findings.every((finding) => finding.record && canSilence(finding))) throw new DeskRefusal("unwaivable");
  const selectorOf = ({ code, field }: (typeof findings)[number]): string => (field ? `${code}:${field}` : code);
  const waived = new Set(findings.map((finding) => `${finding.record} ${selectorOf(finding)}`));
  const queue = [...contentsOf(reading).queue.values()];
  const alike = queue.filter(({ finding }) => finding && waived.has(`${finding.record} ${selectorOf(finding)}`));

  const edit = () =>
    editSettings(reading.settingsFile, ({ waivers = {} }) => {
      const typedIds = new Map(Object.keys(waivers).map((id) => [id.toUpperCase(), id]));
      const byRecord = groupBy(findings, ({ record = "" }) => typedIds.get(record.toUpperCase()) ?? record);
      const entries = Array.from(byRecord, ([id, own]): [string, string[]] => {
        const earlier = Object.hasOwn(waivers, id) ? waivers[id] : [];
        return [id, [...new Set([...earlier, ...own.map(selectorOf)])]];
      });
      return [{ name: "waivers", entries }];
    });
  return { settled: alike.map(({ row }) => row.id), touched: [], write: async () => ({ edits: [await edit()] }) };
}

/** Switches a kind of finding off for all records, those to come included. */
export function switchOff(reading: DeskReading, item: string): Intention {
  const [finding] = openItems(reading, [item], "finding");
  if (!canSilence(finding)) throw new DeskRefusal("unwaivable");
  const queue = [...contentsOf(reading).queue.values()];
  const alike = queue.filter((one) => one.finding?.code === finding.code && canSilence(one.finding));
  const edit = () => editSettings(reading.settingsFile, () => [{ name: "checks", entries: [[finding.code, "off"]] }]);
  return {
    settled: alike.map(({ row }) => row.id).filter((id) => !reading.settled.has(id)),
    touched: [],
    write: async () => ({ edits: [await edit()] }),
  };
}
