import { inputPath, nameOrPath, namesOrPaths, type Shape, text } from "../kinds.ts";

/** What decides the words, the type and the form of an entry. */
export interface StyleSettings {
  language: string;
  /** Prints the headings of the main index, and the titles of the parts, in this language as well. */
  secondLanguage?: string;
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
  theme: nameOrPath,
  fonts: namesOrPaths,
  templates: inputPath,
} satisfies Shape<StyleSettings>;
