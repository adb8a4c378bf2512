import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import type { StagedFiles } from "../../src/files/staged-files.ts";
import type { KeptWork } from "../kept-work.ts";
import type { Written } from "../outcome.ts";

/** What every output is told: where to write, and whom to tell how far it has come. */
export interface OutputOptions {
  out: string;
  /** For a PDF: where its files are to wait, under temporary names, until the caller commits them. */
  staged?: StagedFiles;
  progress?: (done: number, total: number) => void;
  kept?: KeptWork;
}

/** What every output gives. */
export interface OutputResult {
  written: Written[];
  /** Those of preparing the volume, and the output's own. */
  diagnostics: Diagnostic[];
}
