import { setTimeout } from "node:timers/promises";
import { decisionsFolder } from "../../src/decisions/decision-files.ts";
import { Failure } from "../../src/diagnostics/diagnostic.ts";
import { inputsOf } from "../../src/settings/paths.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { stateOfInputs } from "../file-state.ts";
import { KeptWork } from "../kept-work.ts";
import { findSettingsFile, loadSettings } from "../settings.ts";

/** In milliseconds: between two looks at the files, and for how long a change must have rested. */
const WAIT = { look: 100, rest: 50 };

/** Notes the state of some inputs, and gives a function that waits until it has changed and settled. */
function watching(inputs: readonly string[], written: readonly string[]): () => Promise<void> {
  const before = stateOfInputs(inputs, written);
  return async () => {
    for (let last = before; ; ) {
      await setTimeout(last === before ? WAIT.look : WAIT.rest);
      const now = stateOfInputs(inputs, written);
      if (now !== before && now === last) return;
      last = now;
    }
  };
}

/** Runs a command, and runs it again after every change to what it reads. */
export async function watch(
  run: (kept: KeptWork) => Promise<unknown>,
  { config, overrides, out }: { config?: string; overrides: Partial<Settings>; out?: string },
): Promise<never> {
  if (overrides.records?.includes("-")) throw new Failure("Standard input cannot be watched.", "Name a file instead.");
  const kept = new KeptWork();
  for (;;) {
    // The run itself reports a mistake in the settings, and mending the file starts the next.
    const inputs = await loadSettings(config, overrides).then(
      (settings) => [...inputsOf(settings), decisionsFolder(settings)],
      () => [],
    );
    const changed = watching([config ?? findSettingsFile(".") ?? "devindex.yaml", ...inputs], out ? [out] : []);
    await run(kept);
    process.stderr.write("Watching for changes. Ctrl-C stops.\n");
    await changed();
  }
}
