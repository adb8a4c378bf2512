import type { ComposedBlock, Part } from "../compose/part.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Setting } from "../typeset/lines.ts";
import type { Paragraph } from "../typeset/text.ts";
import type { Entry } from "../volume/volume.ts";
import type { Words } from "../words/words.ts";
import type { BlockText } from "./block-text.ts";
import type { Note } from "./notes.ts";
import type { OutsideNames } from "./places.ts";
import type { EarlierGalley } from "./revise.ts";

/** What the sheets of a galley are made from. */
export interface Proof {
  parts: { part: Part; width: number }[];
  setting: Setting;
  words: Words;
  names: OutsideNames;
  /** The record that an entry number belongs to. */
  idOf(number: string): string | undefined;
  findingsOn(id: string): readonly Diagnostic[];
  headingNotes(index: string, heading: string): Paragraph[];
  /** Gives what the typesetter finds the publication's severities. */
  graded(diagnostics: Diagnostic[]): Diagnostic[];
  earlier?: EarlierGalley;
  changedOnly?: boolean;
}

/** What setting the parts showed. */
export interface ProofResult {
  diagnostics: Diagnostic[];
  added: Entry[];
  changed: Entry[];
}

/** A block on its way to the sheets. */
export interface ProofBlock extends BlockText {
  composed: ComposedBlock;
  number: number;
  notes: Note[];
  /** Whether all its lines have a change bar. */
  isNew: boolean;
  changes: { start: number; end: number }[];
}
