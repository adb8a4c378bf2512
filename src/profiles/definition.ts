import type { Arrangement } from "../record/arrangements.ts";
import type { CodeTable } from "../settings/subjects/classing.ts";

/** Alternatives, each naming source fields that must all be present, absent, or one of some texts or patterns. */
export type Condition = Record<string, boolean | string[]>[];

/** Source texts and what they stand for; an empty text drops the value. */
export type Table = Record<string, string>;

/** What a rule's values are: one person each, several persons, one person or body, or several of either. */
export const NAME_FORMS = ["person", "persons", "one", "several"] as const;

/** How values are taken from a source record. The steps run in the order of these keys. */
export interface MappingRule {
  /** Applies only if the rules before it gave nothing. */
  fallback?: boolean;
  from?: string[];
  /** Keeps only the first of the values that `from` gives, or only those after it. */
  only?: "first" | "later";
  split?: string;
  find?: string;
  match?: string;
  when?: Condition;
  unless?: Condition;
  /** Keeps a date only if it lies in the year that this selector gives, if it gives one. */
  inYear?: string;
  /** Goes on in the record of the same file that has the value among those that these rules give. */
  follow?: MappingRule[];
  text?: string;
  replace?: Record<string, string>;
  as?: string[];
  lookup?: string | Table;
  otherwise?: string;
  /** Where the count of a title's non-filing characters stands. */
  nonfiling?: string;
  /** Puts the longest values first. */
  longestFirst?: boolean;
  skip?: number;
  take?: number;
  join?: string;
  /** For descriptors: whether they are primary, how many of the first are, or that the best are to be chosen. */
  primary?: boolean | number | "auto" | "lesser";
  /** For descriptors: the rules for what follows the term. */
  subdivisions?: MappingRule[];
  /** For authors. */
  names?: (typeof NAME_FORMS)[number];
  /** For authors and institutions: the rules for their relators. */
  roles?: MappingRule[];
  /** For institutions: whether the value is an author's address. */
  affiliation?: boolean;
  /** The rules for each subfield, by tag. */
  subfields?: Record<string, MappingRule[]>;
}

/** A profile as its YAML files give it, with what it extends worked in. docs/profiles.md explains each key. */
export interface ProfileDefinition {
  /** A built-in profile's name, or the base name of a profile's file. */
  name: string;
  /** Whether it extends `devsis`, and so starts from the record's own DEVSIS fields. */
  native: boolean;
  /** Whether it is built in or extends one that is. Any other maps just the fields that its writer chose. */
  builtOn?: boolean;
  description?: string;
  detect?: { formats?: string[]; when?: Condition; unless?: Condition; lastResort?: boolean };
  /** Whether columns are known by the plain names of their heads, such as `author` for "Auteur(s)". */
  plainHeads?: boolean;
  structure?: string;
  rename?: Record<string, string>;
  escapes?: Record<string, string>;
  countryCodes?: "current" | "1974";
  languageCodes?: "iso639" | "devsis";
  arrangeBy?: Arrangement;
  skipChecks?: string[];
  leaveOut?: { reason: string; when?: Condition; unless?: Condition }[];
  deleted?: { when?: Condition; unless?: Condition };
  notForPrint?: MappingRule[];
  identifier?: { prefix?: MappingRule[]; from?: MappingRule[]; digest?: MappingRule[] };
  tables?: Record<string, Table>;
  fields: Record<string, MappingRule[]>;
  classes?: MappingRule[];
  purposeCodes?: CodeTable;
  sectorCodes?: CodeTable;
}
