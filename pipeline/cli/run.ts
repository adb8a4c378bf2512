import { once } from "node:events";
import { describePlace, failureOf } from "../../src/diagnostics/diagnostic.ts";
import { printable } from "../../src/diagnostics/printable.ts";
import { discardUnfinishedFiles } from "../../src/files/whole-file.ts";
import { prepareForPdf } from "../../src/pdf/pdf-thread.ts";
import { SETTINGS_SCHEMA } from "../../src/settings/schema.ts";
import { defaultSettings, type Settings } from "../../src/settings/settings.ts";
import type { KeptWork } from "../kept-work.ts";
import { hasErrors } from "../outcome.ts";
import { loadSettings } from "../settings.ts";
import type { CommandLine } from "./command.ts";
import { limitHeapGrowth } from "./engine.ts";
import { showProgress } from "./progress.ts";
import { jsonSummary, terminalSummary } from "./summary.ts";

/** The flags that say how to run a command, not what it is to do. */
const ABOUT_THE_RUN = ["config", "json", "quiet", "watch"];

/** Parts the flags that override a setting from the command's own options. */
function partFlags(line: CommandLine, flags: Record<string, unknown>): { overrides: Partial<Settings>; own: object } {
  const isSetting = (name: string): boolean =>
    line.readsSettings === false ? name === "strict" : Object.hasOwn(SETTINGS_SCHEMA.shape, name);
  const given = Object.entries(flags).filter(([name]) => !ABOUT_THE_RUN.includes(name));
  return {
    overrides: Object.fromEntries(given.filter(([name]) => isSetting(name))),
    own: Object.fromEntries(given.filter(([name]) => !isSetting(name))),
  };
}

function describeFailure(error: unknown): string {
  const { place, message, hint } = failureOf(error);
  return [place && `${describePlace(place)}:`, message, hint].filter(Boolean).join(" ");
}

function noticeMissingLocales(): void {
  if (typeof Intl === "object" && Intl.Collator.supportedLocalesOf(["fr", "es", "ar"]).length === 3) return;
  process.stderr.write(
    "devindex: This Node has no data for languages other than English, so filing and the names of places may be " +
      "wrong. Use an official build of Node, or run `npm install --global full-icu` and set NODE_ICU_DATA to the " +
      "folder that `node-full-icu-path` prints.\n",
  );
}

/** However the run is cut short, no temporary file stays and the terminal gets its line back. */
function tidyOnExit(clearProgress: () => void): void {
  process.on("exit", discardUnfinishedFiles);
  for (const [signal, status] of Object.entries({ SIGHUP: 129, SIGINT: 130, SIGTERM: 143 })) {
    process.on(signal, () => {
      clearProgress();
      process.stderr.write("devindex: Interrupted.\n");
      process.exit(status);
    });
  }
  process.on("uncaughtException", (error) => {
    clearProgress();
    process.stderr.write(`devindex: ${printable(describeFailure(error))}\n`);
    process.exit(2);
  });
}

async function writeOutput(chunks: Iterable<string | Uint8Array>): Promise<void> {
  for (const chunk of chunks) {
    if (process.stdout.errored || process.stdout.destroyed) return;
    if (process.stdout.write(chunk)) continue;
    try {
      await once(process.stdout, "drain");
    } catch {
      // The program's own listener reports the stream's error.
      return;
    }
  }
}

/** Runs a command with its settings, reports what it did, and gives the exit status. */
export async function runCommand(
  line: CommandLine,
  operands: string[],
  flags: Record<string, unknown>,
): Promise<number> {
  let progress = showProgress();
  tidyOnExit(() => progress.clear());
  noticeMissingLocales();
  const { overrides, own } = partFlags(line, flags);
  if (!line.operand && operands.length > 0) overrides.records = operands;
  const config = flags.config as string | undefined;

  const fail = (error: unknown): number => {
    progress.clear();
    process.stderr.write(`devindex: ${printable(describeFailure(error))}\n`);
    return 2;
  };
  const run = async (kept?: KeptWork): Promise<number> => {
    progress = showProgress(flags.quiet ? undefined : process.stderr);
    if (line.prints && !flags.html) prepareForPdf();
    const settings = line.readsSettings === false ? defaultSettings() : await loadSettings(config, overrides);
    const json = Boolean(flags.json);
    const outcome = await line.run({ settings, operands, flags: own as never, json, progress, kept });
    progress.clear();
    await writeOutput(outcome.output ?? (json ? [jsonSummary(outcome)] : []));
    process.stderr.write(terminalSummary(outcome, { findings: !json }));
    return hasErrors(outcome.diagnostics) ? 1 : 0;
  };
  if (!flags.watch) {
    limitHeapGrowth();
    return run().catch(fail);
  }
  const { watch } = await import("./watch.ts");
  return watch((kept) => run(kept).catch(fail), { config, overrides, out: flags.out as string | undefined }).catch(
    fail,
  );
}
