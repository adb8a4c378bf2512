import type { Arrangement } from "./arrangements.ts";

/** An input file and how it was read. All its records share one such object. */
export interface Source {
  /** The path as the user would name it. */
  file: string;
  format: string;
  profile: string;
  encoding: string;
  /** The codes of the checks that the file's profile cannot meet. */
  skippedChecks?: readonly string[];
  /** The profile's default for the headings of the main index. */
  arrangeBy?: Arrangement;
  /** Whether A150 in its records replaces or deletes a whole record by its identifier, as in the CCF. */
  replacesWhole?: boolean;
}
