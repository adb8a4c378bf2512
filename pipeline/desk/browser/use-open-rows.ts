import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { type Deed, desk } from "./state.ts";

/**
 * The rows that are still to be settled. A new reading starts with nothing settled, and its rows come a moment later:
 * until they have, those that were settled in the last reading stay out. `reading` is the one that the rows are of.
 */
export function useOpenRows<Row extends { id: string }>(rows: Row[] | undefined, reading: string | undefined): Row[] {
  const settled = useRef(desk.settled);
  const isOfLast = reading !== undefined && reading !== desk.overview?.reading;
  return useMemo(() => {
    settled.current = isOfLast ? new Set([...settled.current, ...desk.settled]) : desk.settled;
    return rows?.filter(({ id }) => !settled.current.has(id)) ?? [];
  }, [rows, isOfLast, desk.settled]);
}

/** Goes to the row whose decision has been taken back, once. It may return only with the next reading. */
export function useReturnTo(rows: { id: string }[], moveTo: (id: string) => void): void {
  const followed = useRef<Deed | undefined>(desk.undone);
  const { undone } = desk;
  useLayoutEffect(() => {
    if (undone === followed.current) return;
    const reopened = new Set(undone?.settled);
    const row = rows.find(({ id }) => reopened.has(id));
    if (!row) return;
    followed.current = undone;
    moveTo(row.id);
  }, [rows, undone]);
}
