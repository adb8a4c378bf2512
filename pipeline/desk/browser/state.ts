// What the whole page knows. Any change draws the page again, which is cheap, as long lists are windowed.
import type { DeskWords, Overview, Status, Trouble } from "../views.ts";

export const STEPS = ["records", "review", "book", "proofs", "publish"] as const;
export type DeskStep = (typeof STEPS)[number];

/** Something that this tab has done, and can take back. `said` is the key of its sentence. */
export interface Deed {
  undo: number;
  said: string;
  settled: string[];
}

interface DeskState {
  words: DeskWords;
  step: DeskStep;
  status?: Status;
  overview?: Overview;
  /** The items and marks that are settled, though the reading still has them. */
  settled: ReadonlySet<string>;
  deeds: Deed[];
  /** The last deed that was taken back. */
  undone?: Deed;
  /** What the foot of the page says: the key of a sentence, or why something failed. */
  notice?: { said: string } | { trouble: Trouble };
  upload?: { name: string; stop(): void };
  /** The record that is open over the page. */
  openRecord?: string;
  /** Whether a record is shown with its page of the book. */
  showsPage?: boolean;
  isClosed?: boolean;
}

export const desk: DeskState = {
  words: { language: "en", direction: "ltr", sections: {}, fields: [] },
  step: "records",
  settled: new Set(),
  deeds: [],
};

let draw = (): void => {};
let isDue = false;

export function drawWith(drawPage: () => void): void {
  draw = drawPage;
}

/** The drawing waits, since a change may come in the middle of the last one. */
export function update(change: Partial<DeskState>): void {
  Object.assign(desk, change);
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    draw();
  });
}
