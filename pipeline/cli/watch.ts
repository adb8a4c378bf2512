import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { decisionsFolder } from "../../src/decisions/decision-files.ts";
import { Failure } from "../../src/diagnostics/diagnostic.ts";
import { inputsOf } from "../../src/settings/paths.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { findSettingsFile, loadSettings } from "../settings.ts";

const INTERVAL = 300;

/** What is known of a file or of all in a folder, apart from hidden files, backups and what devindex writes. */
function stateOf(path: string, written: ReadonlySet<string>, depth = 0): string {
  try {
    const status = statSync(path);
    if (!status.isDirectory()) return `${path} ${status.ino} ${status.size} ${status.mtimeMs}\n`;
    const names = depth > 16 ? [] : readdirSync(path).filter((name) => !/^[.~]|~$|\.(pdf|html)$/i.test(name));
    return names
      .map((name) => (written.has(resolve(path, name)) ? "" : stateOf(join(path, name), written, depth + 1)))
      .join("");
  } catch {
    return "";
  }
}

/**
 * Notes the state of some paths, and gives a function that waits until it has changed and settled. It polls, since
 * editors save by replacing a file and network drives send no notice of changes.
 */
function watching(paths: readonly string[], written: readonly string[]): () => Promise<void> {
  const ignored = new Set(written.map((path) => resolve(path)));
  const state = (): string => paths.map((path) => stateOf(path, ignored)).join("");
  const before = state();
  return async () => {
    for (let last = before; ; ) {
      await setTimeout(INTERVAL);
      const now = state();
      if (now !== before && now === last) return;
      last = now;
    }
  };
}

/** Runs this process's command again after every change, each time in a new process, so that nothing stale is kept. */
export async function watch(config: string | undefined, overrides: Partial<Settings>, out?: string): Promise<never> {
  if (overrides.records?.includes("-")) throw new Failure("Standard input cannot be watched.", "Name a file instead.");
  const args = process.argv.slice(1).filter((arg) => arg !== "--watch");
  for (;;) {
    // The run itself reports a mistake in the settings, and mending the file starts the next.
    const inputs = await loadSettings(config, overrides).then(
      (settings) => [...inputsOf(settings), decisionsFolder(settings)],
      () => [],
    );
    const changed = watching([config ?? findSettingsFile(".") ?? "devindex.yaml", ...inputs], out ? [out] : []);
    const run = spawn(process.execPath, args, { stdio: "inherit" });
    const stop = (): boolean => run.kill();
    process.on("exit", stop);
    await once(run, "close");
    process.off("exit", stop);
    process.stderr.write("Watching for changes. Ctrl-C stops.\n");
    await changed();
  }
}
