import { inputPath, type Shape } from "../kinds.ts";

/** The authority files. */
export interface AuthoritySettings {
  institutions?: string;
  persons?: string;
  thesaurus?: string;
}

export const AUTHORITY_SETTINGS = {
  institutions: inputPath,
  persons: inputPath,
  thesaurus: inputPath,
} satisfies Shape<AuthoritySettings>;
