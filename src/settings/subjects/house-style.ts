import { inputPath, nameOrPath, namesOrPaths, type Shape, text, wholeNumber, yesOrNo } from "../kinds.ts";

/** What decides how much of a record its entry prints, and with what capitals and marks. */
export interface EntrySettings {
  /** How many persons an entry names before "et al.". */
  mostAuthors?: number;
  /** The same for the bodies in each role. */
  mostBodies?: number;
  /** Cuts a longer abstract at the end of the last sentence that fits in this many characters. */
  abstractLength?: number;
  /** Whether titles that were typed in capitals are printed in sentence case. */
  sentenceCase?: boolean;
  /** False prints quotes and dashes as they were typed. */
  printersMarks?: boolean;
}

/** What decides the words, the type and the form of an entry. */
export interface StyleSettings extends EntrySettings {
  language: string;
  /** Prints the headings of the main index, and the titles of the parts, in this language as well. */
  secondLanguage?: string;
  /** The form of the citation: `devsis`, `isbd` or a .csl file. */
  style?: string;
  /** A built-in theme's name, or a YAML file. */
  theme: string;
  /** Further font files or system font families, tried for characters that the theme's fonts lack. */
  fonts: string[];
  /** A folder whose files replace the built-in templates, words and themes of the same name. */
  templates?: string;
}

export const STYLE_SETTINGS = {
  language: text,
  secondLanguage: text,
  style: nameOrPath,
  printersMarks: yesOrNo,
  sentenceCase: yesOrNo,
  mostAuthors: wholeNumber(1, 10_000),
  mostBodies: wholeNumber(1, 10_000),
  abstractLength: wholeNumber(1, 100_000),
  theme: nameOrPath,
  fonts: namesOrPaths,
  templates: inputPath,
} satisfies Shape<StyleSettings>;
