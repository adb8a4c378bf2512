import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Body } from "../record/record.ts";

/** Two index headings that are probably one. An institution's heading is its `bodyHeading`. */
export interface Suggestion {
  vocabulary: "persons" | "institutions" | "descriptors";
  /** The heading to keep. */
  preferred: string;
  /** The heading that would file under it. */
  variant: string;
  /** For institutions, the two bodies behind the headings. */
  bodies?: { preferred: Body; variant: Body };
  /** The finding that reports it, at a record that has the variant. */
  diagnostic: Diagnostic;
}
