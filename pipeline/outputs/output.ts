import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import type { Written } from "../outcome.ts";

/** What every output is told: where to write, and whom to tell how far it has come. */
export interface OutputOptions {
  out: string;
  progress?: (done: number, total: number) => void;
}

/** What every output gives. */
export interface OutputResult {
  written: Written[];
  /** Those of preparing the volume, and the output's own. */
  diagnostics: Diagnostic[];
}
