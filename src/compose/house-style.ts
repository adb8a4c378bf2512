import type { PrintSettings } from "../settings/settings.ts";
import { loadTheme, type Theme } from "../theme/theme.ts";
import { loadTemplates, type Templates } from "./templates.ts";
import { loadWords, type Words } from "./words.ts";

/** All that an editor may change without programming. */
export interface HouseStyle {
  words: Words;
  secondWords?: Words;
  theme: Theme;
  templates: Templates;
}

/** Reads the words, theme and templates that the settings name. */
export async function loadHouseStyle(settings: PrintSettings): Promise<HouseStyle> {
  const { language, secondLanguage, templates: folder } = settings;
  const words = await loadWords(language, folder);
  const secondWords =
    secondLanguage && secondLanguage !== language ? await loadWords(secondLanguage, folder) : undefined;
  const theme = await loadTheme(settings.theme, folder);
  return { words, secondWords, theme, templates: loadTemplates(folder, words, theme) };
}
