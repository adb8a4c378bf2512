import type { Settings } from "../../src/settings/settings.ts";
import type { KeptWork } from "../kept-work.ts";
import type { Outcome, Progress } from "../outcome.ts";

/** A flag. One that is named after a setting overrides that setting. */
export interface Flag {
  /** As the help shows it: `--out <file>`, `--pdfa`, `--no-links`. */
  usage: string;
  help: string;
  /** For the help. The command checks the value, as it does for a program. */
  choices?: readonly string[];
  required?: boolean;
  /** Whether it may be repeated, and each value may hold several with commas between them. */
  list?: boolean;
  /** Whether it may be repeated, with each value kept whole. */
  repeats?: boolean;
}

/** One call of a command. */
export interface Call<Flags> {
  /** The settings file with the flags over it. Files named on the command line are its `records`. */
  settings: Settings;
  operands: string[];
  /** The command's own flags, which are no settings, by their names in camel case. */
  flags: Flags;
  json: boolean;
  progress: Progress;
  /** Under `--watch`, what the last run has left for this one. */
  kept?: KeptWork;
}

/** A command as the command line knows it. Its module stays light: `run` imports the work when it is called. */
export interface CommandLine<Flags = never> {
  name: string;
  /** By default `[files...]`, the records to read. */
  operand?: { usage: string; help: string };
  summary: string;
  /** Besides `--json`, `--strict` and `--quiet`, and `--config` if it reads the settings. */
  flags: Flag[];
  examples: string[];
  /** False for a command that must work without reading devindex.yaml. */
  readsSettings?: boolean;
  /** Whether it writes a PDF. */
  prints?: boolean;
  run(call: Call<Flags>): Promise<Outcome>;
}
