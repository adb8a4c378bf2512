import type { DevsisRecord } from "../record/record.ts";
import type { Captions } from "./captions.ts";

/** A class of some scheme, which may become a heading. */
export interface Class {
  /** Unique in its scheme. */
  key: string;
  code?: string;
  /** None for a purpose, a sector or a country, which the volume's words name. */
  captions?: Captions;
  /** Whether it has no captions of its own, and shows those of the class above it. */
  borrowsCaptions?: boolean;
}

/** Any way of classing records, as the main index and the selections see it. */
export interface Scheme {
  /** The classes that a record is in, the chief one first. */
  classesOf(record: DevsisRecord): string[];
  /** The classes from the top of the scheme down to one that `classesOf` gave. */
  pathTo(found: string): Class[];
  /** The order of classes that stand under the same one. */
  compare(a: Class, b: Class): number;
  /** When the entries of small classes are printed under broader ones, if no depth is set. */
  rollsUp: "always" | "whenSparse" | "never";
}
