import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { QueueRow } from "../../../views.ts";
import { Button, type Offered, Options } from "../../parts/controls.tsx";
import { focusList, List, RowText, useCurrent } from "../../parts/list.tsx";
import { titleOfKind } from "../../parts/notes.tsx";
import { hasRecords, NothingRead } from "../../parts/nothing-read.tsx";
import { desk } from "../../state.ts";
import { useAnswer } from "../../use-answer.ts";
import { useOpenRows, useReturnTo } from "../../use-open-rows.ts";
import { figure, say } from "../../words.ts";
import { ItemSheet } from "./item.tsx";
import { SearchBox, SearchPanes } from "./search.tsx";
import { TickedSheet } from "./ticked.tsx";

/** Rows that can be dealt with together: those of one check and field, and as sure as each other. */
const groupOf = ({ code, field, sure }: QueueRow): string => `${code} ${field} ${sure}`;

function titleOfRow({ kind, code, field, sure }: QueueRow): string {
  const aside = { class: sure && "sure", names: !sure && "nothingInCommon" }[kind as string];
  return [titleOfKind(code, field), aside && say(aside)].filter(Boolean).join(" · ");
}

function groupChoices(rows: QueueRow[]): Offered[] {
  const groups = new Map<string, { row: QueueRow; count: number }>();
  for (const row of rows) groups.set(groupOf(row), { row, count: (groups.get(groupOf(row))?.count ?? 0) + 1 });
  const choices = Array.from(
    groups,
    ([key, { row, count }]): Offered => [key, `${titleOfRow(row)} (${figure(count)})`],
  );
  return [["", `${say("everything")} (${figure(rows.length)})`], ...choices];
}

function AllSettled() {
  return (
    <div class="empty">
      <h2>{say("allSettled")}</h2>
      <a href="#book">{say("toBook")}</a>
    </div>
  );
}

export function Review() {
  const { answer: queue, reading } = useAnswer("queue");
  const [query, setQuery] = useState("");
  const [chosenGroup, setGroup] = useState("");
  const [ticks, setTicks] = useState<ReadonlySet<string>>(new Set());
  const open = useOpenRows(queue, reading);
  const groups = useMemo(() => groupChoices(open), [open, desk.words]);
  const group = groups.some(([key]) => key === chosenGroup) ? chosenGroup : "";
  const rows = useMemo(() => (group ? open.filter((row) => groupOf(row) === group) : open), [open, group]);
  const ticked = useMemo(() => rows.filter(({ id }) => ticks.has(id)), [rows, ticks]);
  const [at, moveTo] = useCurrent(rows, ({ id }) => id);
  useReturnTo(rows, moveTo);
  useLayoutEffect(focusList, [queue === undefined]);

  if (!hasRecords()) return <NothingRead />;
  const toggle = ({ id }: QueueRow): void => {
    const changed = new Set(ticks);
    if (!changed.delete(id)) changed.add(id);
    setTicks(changed);
  };
  const tickAll = (): void => setTicks(new Set(ticked.length > 0 ? [] : rows.map(({ id }) => id)));
  const showGroup = (key: string): void => {
    setGroup(key);
    moveTo("");
  };
  const list = rows.length > 0 && (
    <>
      <div class="tools">
        <select aria-label={say("show")} value={group} onChange={(event) => showGroup(event.currentTarget.value)}>
          <Options choices={groups} />
        </select>
        <Button kind="plain" onClick={tickAll}>
          {say(ticked.length > 0 ? "tickNone" : "tickAll")}
        </Button>
      </div>
      <List
        label={say("queue")}
        rows={rows}
        at={at}
        goTo={(to) => moveTo(rows[to].id)}
        draw={(row) => <RowText kind={titleOfRow(row)} text={row.text} tone={row.error ? "error" : undefined} />}
        ticks={{ has: ({ id }) => ticks.has(id), toggle }}
      />
      <p class="keys quiet small">{say("queueKeys")}</p>
    </>
  );
  const sheet = () => {
    if (ticked.length > 0) return <TickedSheet rows={ticked} done={() => setTicks(new Set())} />;
    return rows[at] ? <ItemSheet row={rows[at]} /> : queue && <AllSettled />;
  };
  return (
    <SearchPanes query={query.trim()} box={<SearchBox query={query} change={setQuery} />} list={list} sheet={sheet()} />
  );
}
