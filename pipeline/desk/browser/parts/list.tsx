import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";

/** In pixels. The style sheet is told. */
const ROW_HEIGHT = 60;
/** Rows drawn beyond each edge, so that fast scrolling shows no gap. */
const SPARE_ROWS = 10;
const PAGE = 10;

interface ListProps<Row> {
  label: string;
  rows: readonly Row[];
  at: number;
  goTo(at: number): void;
  draw(row: Row): ComponentChildren;
  /** For a list whose rows can be ticked, by a click on the box or by the space bar. */
  ticks?: { has(row: Row): boolean; toggle(row: Row): void };
}

function rowAfterKey(key: string, at: number, count: number): number | undefined {
  const moves: Record<string, number> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: PAGE,
    PageUp: -PAGE,
    Home: -count,
    End: count,
  };
  return key in moves ? Math.max(0, Math.min(count - 1, at + moves[key])) : undefined;
}

/** A list of any length, of which only the rows in view are in the page. */
export function List<Row>({ label, rows, at, goTo, draw, ticks }: ListProps<Row>) {
  const [box, id] = [useRef<HTMLDivElement>(null), useId()];
  const [top, setTop] = useState(0);
  useLayoutEffect(() => {
    const element = box.current as HTMLDivElement;
    const [highest, lowest] = [at * ROW_HEIGHT, (at + 1) * ROW_HEIGHT - element.clientHeight];
    element.scrollTop = Math.min(highest, Math.max(lowest, element.scrollTop));
    setTop(element.scrollTop);
  }, [at]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const next = rowAfterKey(event.key, at, rows.length);
    if (next !== undefined) goTo(next);
    else if (event.key === " " && rows[at]) ticks?.toggle(rows[at]);
    else return;
    event.preventDefault();
  };
  const onClick = ({ target }: MouseEvent): void => {
    const place = Number((target as Element).closest("[role=option]")?.getAttribute("aria-posinset"));
    if (!place) return;
    if ((target as Element).closest(".tick")) ticks?.toggle(rows[place - 1]);
    goTo(place - 1);
  };

  const first = Math.max(0, Math.floor(top / ROW_HEIGHT) - SPARE_ROWS);
  const inView = rows.slice(first, first + Math.ceil(innerHeight / ROW_HEIGHT) + 2 * SPARE_ROWS);
  const isCurrentInView = at >= first && at < first + inView.length;
  return (
    <div
      ref={box}
      class="list"
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-multiselectable={ticks ? true : undefined}
      aria-activedescendant={isCurrentInView ? `${id}-${at}` : undefined}
      style={{ "--row": `${ROW_HEIGHT}px`, "--rows": rows.length }}
      onScroll={(event) => setTop(event.currentTarget.scrollTop)}
      onKeyDown={onKeyDown}
      onClick={onClick}
    >
      {inView.map((row, offset) => (
        // biome-ignore lint/a11y/useFocusableInteractive: the list keeps the focus, and names its current row
        <div
          key={first + offset}
          id={`${id}-${first + offset}`}
          role="option"
          class={first + offset === at ? "current" : undefined}
          aria-selected={ticks ? ticks.has(row) : first + offset === at}
          aria-posinset={first + offset + 1}
          aria-setsize={rows.length}
          style={{ "--at": first + offset }}
        >
          {ticks && <span class="tick" />}
          {draw(row)}
        </div>
      ))}
    </div>
  );
}

/** The two lines of a row: what it is, and its own text. */
export function RowText({ kind, text, tone }: { kind: ComponentChildren; text: string; tone?: "error" }) {
  return (
    <span class="row-text">
      <span class={tone ? `kind ${tone}` : "kind"}>{kind}</span>
      <span class="own" dir="auto">
        {text}
      </span>
    </span>
  );
}

/**
 * The current row of a list that changes. It stays with its row; when that goes, it is the first after it that is left.
 * Gives its place, and a function that moves it to the row with a name.
 */
export function useCurrent<Row>(rows: readonly Row[], nameOf: (row: Row) => string): [number, (name: string) => void] {
  const [, redraw] = useState({});
  const last = useRef({ rows, name: undefined as string | undefined, at: 0 });
  const { rows: before, name, at: was } = last.current;
  let at = rows[was] && nameOf(rows[was]) === name ? was : rows.findIndex((row) => nameOf(row) === name);
  if (at < 0 && name !== undefined) {
    const places = new Map(rows.map((row, place) => [nameOf(row), place]));
    const next = before.slice(was).find((row) => places.has(nameOf(row)));
    at = next ? (places.get(nameOf(next)) as number) : Math.min(was, rows.length - 1);
  }
  at = Math.max(0, at);
  last.current = { rows, at, name: rows[at] && nameOf(rows[at]) };
  const moveTo = (wanted: string): void => {
    last.current = { ...last.current, name: wanted, at: 0 };
    redraw({});
  };
  return [at, moveTo];
}

/** After a decision its buttons are gone, and the keyboard goes on from the list. */
export const focusList = (): void => document.querySelector<HTMLElement>("main .list")?.focus();
