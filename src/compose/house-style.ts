import type { StyleSettings } from "../settings/subjects/house-style.ts";
import { loadTheme, type Theme } from "../theme/theme.ts";
import type { StoredNames } from "../volume/volume.ts";
import { withStoredNames } from "../words/stored-names.ts";
import { loadWords, type Words } from "../words/words.ts";
import { loadTemplates, type Templates } from "./templates.ts";

/** All that an editor may change without programming. */
export interface HouseStyle {
  words: Words;
  secondWords?: Words;
  theme: Theme;
  /** Further fonts, for characters that the theme's lack. */
  fonts: string[];
  templates: Templates;
}

/** Reads the words, theme and templates that the settings name. `names` are those that a published issue was printed with. */
export async function loadHouseStyle(settings: StyleSettings, names?: StoredNames): Promise<HouseStyle> {
  const { language, secondLanguage, templates: folder } = settings;
  const wordsIn = async (code: string): Promise<Words> => withStoredNames(await loadWords(code, folder), names);
  const words = await wordsIn(language);
  const secondWords = secondLanguage && secondLanguage !== language ? await wordsIn(secondLanguage) : undefined;
  const theme = await loadTheme(settings.theme, folder);
  return { words, secondWords, theme, fonts: settings.fonts, templates: loadTemplates(folder, words, theme) };
}
