import type { Wishes } from "../classes/choice.ts";
import type { Outline } from "../classes/outline.ts";
import type { Schemes } from "../classes/schemes.ts";
import type { Words } from "../words/words.ts";

/** What the names and codes in a request are understood by. */
export interface Lexicon extends Wishes {
  /** The volume's words. */
  words: Words;
  /** Those, and any others that an editor may think in. */
  languages: Words[];
  /** The names of local sectors, by code. */
  categories: Record<string, string>;
  /** Leads a descriptor to the thesaurus's term for it. */
  preferred(term: string): string | undefined;
  schemes: Schemes;
  outline?: Outline;
  /** Whether a record without sectors has those of its classes. */
  concordances: boolean;
}
