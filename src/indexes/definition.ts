import type { CrossReference, Entry } from "../volume/volume.ts";

/** What a heading is, which decides how it files and how a template may print it. */
export type HeadingKind = "person" | "body" | "subBody" | "role" | "descriptor" | "place" | "title" | "code" | "words";

/** One step of the way to a locator. Headings that differ only in case are one. */
export interface Heading {
  text: string;
  kind: HeadingKind;
  /** The field that it comes from. */
  tag?: string;
  language?: string;
  /** Among its siblings, lower ranks come first, whatever the alphabet says. 0 if not given. */
  rank?: number;
}

/** An index, as the one index builder is told it. */
export interface IndexDefinition {
  name: string;
  /** The entry's access points: for each, its heading and subheadings. */
  paths(entry: Entry): Heading[][];
  /** Whether each locator stands behind its record's title, and if so whether that is cut to one line. */
  titles?: "full" | "short";
  /** References between main headings, and the kind of heading that they lead from. */
  references?: { kind: HeadingKind; list: readonly CrossReference[] };
}

/** A heading in its place, with its entries in ascending order and each once. */
export interface IndexNode {
  heading: Heading;
  filingKey: string;
  entries: Entry[];
  children: readonly IndexNode[];
  /** The headings that it refers to. */
  targets: readonly IndexNode[];
  /** Whether some heading refers to it. */
  referred: boolean;
}

/** A finished index. */
export interface Index {
  name: string;
  titles?: IndexDefinition["titles"];
  /** For one of several subject indexes, the language of its descriptors. */
  language?: string;
  letters: { letter: string; nodes: IndexNode[] }[];
}
