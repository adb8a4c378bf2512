import type { Diagnostic } from "../src/diagnostics/diagnostic.ts";
import type { Source } from "../src/record/source.ts";

/** What became of the records of a run: `read` equals `used` plus all those left out. */
export interface Tally {
  read: number;
  used: number;
  /** What was done with the records used, such as "printed". */
  verb: string;
  /** Counts by reason, in plain words. */
  leftOut: Record<string, number>;
}

/** A file that a command wrote. */
export interface Written {
  file: string;
  pages?: number;
  /** Of a PDF, how many of its pages each part has, blank ones included. `name` is as `--parts` has it. */
  parts?: { name: string; title: string; pages: number }[];
  /** Of a book in several volumes, which this is, and the numbers of its first and last entry if it has any. */
  volume?: { number: number; of: number; first?: string; last?: string };
  /** Of a cover sheet, the width of its spine in millimetres. */
  spine?: number;
  /** Of a book's last file, the volumes and covers of another printing that still lie beside it. */
  leftovers?: string[];
}

/** What a command did. Commands return it and print nothing themselves. */
export interface Outcome {
  /** The findings, with the settings' severities and waivers applied. Any error makes the exit status 1. */
  diagnostics: Diagnostic[];
  sources?: Source[];
  tally?: Tally;
  written?: Written[];
  /** Further sentences for the closing summary. */
  notes?: string[];
  /** What belongs on standard output. It takes the place of the `--json` report. */
  output?: Iterable<string | Uint8Array>;
}

/** The outcome of a command that reads records: it accounts for each, and lists what it wrote. */
export interface RecordsOutcome extends Outcome {
  sources: Source[];
  tally: Tally;
  written: Written[];
  notes: string[];
}

/** Whether any finding means that a record would be lost or printed wrongly. */
export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

/** Follows a long run. */
export interface Progress {
  /** Names the stage that starts now. Waiting for it gives Ctrl-C its turn. */
  stage(name: string): Promise<void>;
  /** Says how far the current stage has come. */
  advance(done: number, total: number): void;
}

/** Progress that nobody watches. */
export const UNWATCHED: Progress = { stage: async () => {}, advance: () => {} };
