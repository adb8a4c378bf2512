export const LIST_NAMES = ["persons", "institutions", "serials", "descriptors", "proposals"] as const;
export type ListName = (typeof LIST_NAMES)[number];

/** A line of a list: a heading, or a variant that refers to one. */
export interface ListedHeading {
  heading: string;
  /** The letter that it files under, or "". */
  letter: string;
  /** An authority code, an ISSN or a notation. */
  code?: string;
  /** How many records have it, in any of its forms. */
  uses: number;
  /** Whether the authority file has it. */
  inFile: boolean;
  variants: string[];
  /** For a variant, the headings to use instead. */
  see: string[];
  seeAlso: string[];
  /** For a proposed descriptor, the A110 of each record that proposes it. */
  records?: string[];
  /** For a proposed descriptor that the thesaurus now has, the term that it files under. */
  accepted?: string;
}

/** One list, in filing order. */
export interface AuthorityList {
  name: ListName;
  hasFile: boolean;
  /** Whether the file's headings that no record has are left out. */
  onlyUsed: boolean;
  headings: ListedHeading[];
}
