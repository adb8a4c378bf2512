import { inputPath, type Shape, text } from "../kinds.ts";

/** What a network shares: its authority files, and the name that a centre goes by. */
export interface AuthoritySettings {
  institutions?: string;
  persons?: string;
  thesaurus?: string;
  serials?: string;
  /** The centre that sends records out, as the CCF and AGRIS name it. By default it is the publisher. */
  agency?: string;
}

export const AUTHORITY_SETTINGS = {
  institutions: inputPath,
  persons: inputPath,
  thesaurus: inputPath,
  serials: inputPath,
  agency: text,
} satisfies Shape<AuthoritySettings>;
