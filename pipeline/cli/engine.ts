import { getHeapStatistics, setFlagsFromString } from "node:v8";

const LARGE_HEAP = 200e6;

/** Suits V8 to a batch run. Only the command line does this: the library leaves its host's engine alone. */
export function tuneEngine(): void {
  // Set text is many small objects that die with their page. V8 takes them for long-lived, which doubles peak memory.
  setFlagsFromString("--no-allocation-site-pretenuring");
  // An issue is printed before the optimising compiler has caught up, unless that is given less to do.
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");
  // The young generation starts at a sixteenth of its size, and would be collected many times on the way there.
  setFlagsFromString("--semi-space-growth-factor=16");
  // The compilers' threads take the cores from the program's two, and a small issue ends before their work pays.
  // Later versions have other flags for this, and would complain of these on the terminal.
  if (!process.versions.v8.startsWith("11.")) return;
  setFlagsFromString("--interrupt-budget=500000");
  setFlagsFromString("--wasm-tiering-budget=30000000");
}

/** A heap may grow fourfold between collections. That is quickest for an issue, but costs a catalogue 200 MB. */
export function limitHeapGrowth(): void {
  const watch = setInterval(() => {
    if (getHeapStatistics().used_heap_size < LARGE_HEAP) return;
    setFlagsFromString("--heap-growing-percent=20");
    clearInterval(watch);
  }, 500).unref();
}
