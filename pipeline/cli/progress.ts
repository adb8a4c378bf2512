import { setImmediate } from "node:timers/promises";
import { printable } from "../../src/diagnostics/printable.ts";
import type { Progress } from "../outcome.ts";

type Stream = Pick<NodeJS.WriteStream, "write"> & Partial<Pick<NodeJS.WriteStream, "isTTY" | "columns">>;

const BAR = 24;
const ERASE_LINE = "\r\x1b[K";

/** A log gets no progress from a run shorter than this, so that what ends a run early is its only line. */
const PATIENCE_MS = 1500;

function bar(percent: number): string {
  const filled = Math.round((BAR * percent) / 100);
  return `[${"#".repeat(filled)}${"-".repeat(BAR - filled)}] ${percent}%`;
}

/** Shows the stage and a bar on one line of a terminal, plain lines on any other stream, and nothing without one. */
export function showProgress(
  stream?: Stream,
  now: () => number = () => performance.now(),
): Progress & { clear(): void } {
  const terminal = stream?.isTTY && process.env.TERM !== "dumb";
  const started = now();
  let stage = "";
  let shown = "";

  const show = (percent?: number): void => {
    if (!stream || (!terminal && now() - started < PATIENCE_MS)) return;
    const quarter = Math.floor((percent ?? 0) / 25) * 25;
    let line = quarter > 0 ? `${stage}: ${quarter}%` : stage;
    if (terminal) line = percent === undefined ? stage : `${stage} ${bar(percent)}`;
    if (line === shown) return;
    shown = line;
    stream.write(terminal ? ERASE_LINE + line.slice(0, (stream.columns || 80) - 1) : `${line}\n`);
  };

  return {
    async stage(name) {
      stage = printable(name);
      show();
      // Signals are taken between two turns of the event loop.
      await setImmediate();
      await setImmediate();
    },
    advance: (done, total) => show(total > 0 ? Math.min(100, Math.floor((100 * done) / total)) : undefined),
    clear() {
      if (terminal && shown) stream.write(ERASE_LINE);
      shown = "";
    },
  };
}
