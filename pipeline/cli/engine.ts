import { setFlagsFromString } from "node:v8";

/** Suits V8 to a batch run. Only the command line does this: the library leaves its host's engine alone. */
export function tuneEngine(): void {
  // Set text is many small objects that die with their page. V8 takes them for long-lived, which doubles peak memory.
  setFlagsFromString("--no-allocation-site-pretenuring");
  // An issue is printed before the optimising compiler has caught up, unless that is given less to do.
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=0");
  // Later versions have no such flag, and would say so on the terminal.
  if (process.versions.v8.startsWith("11.")) setFlagsFromString("--interrupt-budget=150000");
}
