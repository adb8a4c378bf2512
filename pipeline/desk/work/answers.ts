// The questions that a tab can ask of a reading. None of them writes anything.
import { DeskRefusal } from "../refusal.ts";
import type { Answers } from "../requests.ts";
import type { Overview } from "../views.ts";
import { bookView } from "./book.ts";
import { columnsView, filesView, recordFiles } from "./files.ts";
import { detailOfItem } from "./item-detail.ts";
import { planOf } from "./plan.ts";
import type { DeskReading } from "./reading.ts";
import { recordView, searchRecords } from "./records.ts";

function overview({ id, settings, contents, issues, trouble, settled }: DeskReading): Overview {
  const open = [...(contents?.queue.values() ?? [])].filter(({ row }) => !settled.has(row.id));
  const marks = [...(contents?.proofs.marks.values() ?? [])].filter(({ item, mark }) => mark && !settled.has(item.id));
  return {
    reading: id,
    title: settings?.title ?? "Devindex",
    trouble,
    files: recordFiles(settings).length,
    tally: contents?.issue.tally,
    entries: contents?.issue.volume.entries.length ?? 0,
    corrections: contents?.issue.volume.corrections?.length ?? 0,
    issues: issues.length,
    toReview: open.filter(({ row }) => row.kind !== "class").length,
    errors: open.filter(({ row }) => row.error).length,
    marks: marks.length,
    settled: [...settled],
  };
}

type Answerer<Answer> = (reading: DeskReading, about: string) => Answer | Promise<Answer>;

const ANSWERS: { [Question in keyof Answers]: Answerer<Answers[Question]> } = {
  overview,
  files: filesView,
  columns: columnsView,
  queue: ({ contents }) => Array.from(contents?.queue.values() ?? [], ({ row }) => row),
  item({ contents }, id) {
    const item = contents?.queue.get(id);
    return contents && item ? detailOfItem(item, contents) : null;
  },
  search: ({ contents }, query) => (contents && query ? searchRecords(query, contents) : []),
  record({ contents }, id) {
    const merged = contents?.recordWith(id);
    return contents && merged ? recordView(merged, contents) : null;
  },
  book: bookView,
  proofs: ({ contents }) => ({
    copies: contents?.proofs.copies ?? [],
    items: Array.from(contents?.proofs.marks.values() ?? [], ({ item }) => item),
  }),
  plan: planOf,
};

export function answer(reading: DeskReading, question: string, about: string): unknown {
  if (!Object.hasOwn(ANSWERS, question)) throw new DeskRefusal("missing");
  return ANSWERS[question as keyof Answers](reading, about);
}
