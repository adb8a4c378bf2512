import type { ComponentChildren } from "preact";
import type { FoundRecord } from "../../../views.ts";
import { focusList, List, RowText, useCurrent } from "../../parts/list.tsx";
import { OpenRecord } from "../../parts/record.tsx";
import { useAnswer } from "../../use-answer.ts";
import { inWords, say } from "../../words.ts";

const NONE: FoundRecord[] = [];

export function SearchBox({ query, change }: { query: string; change(query: string): void }) {
  const toList = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" && event.key !== "ArrowDown") return;
    event.preventDefault();
    focusList();
  };
  return (
    <div class="tools">
      <input
        type="search"
        aria-label={say("search")}
        aria-keyshortcuts="/"
        placeholder={say("search")}
        value={query}
        onInput={(event) => change(event.currentTarget.value)}
        onKeyDown={toList}
      />
    </div>
  );
}

function drawFound({ standing, number, id, text }: FoundRecord) {
  return <RowText kind={[inWords("standings", standing), " · ", <bdi key="name">{number ?? id}</bdi>]} text={text} />;
}

/** The queue's `list` and `sheet`, or while there is a query the records that it finds. */
export function SearchPanes(props: { query: string } & Record<"box" | "list" | "sheet", ComponentChildren>) {
  const { query, box } = props;
  const { answer, about } = useAnswer("search", query);
  const found = answer ?? NONE;
  const [at, moveTo] = useCurrent(found, ({ id }) => id);
  const list = (
    <>
      <p class="tools quiet" role="status">
        {about && say("recordCount", { count: found.length })}
      </p>
      {found.length > 0 && (
        <List label={say("found")} rows={found} at={at} goTo={(to) => moveTo(found[to].id)} draw={drawFound} />
      )}
    </>
  );
  return (
    <div class="panes">
      <div class="side">
        {box}
        {query ? list : props.list}
      </div>
      <div class="sheet">{query ? found[at] && <OpenRecord id={found[at].id} /> : props.sheet}</div>
    </div>
  );
}
