import type { StyleSettings } from "../settings/subjects/house-style.ts";
import { stylesheetOf } from "../theme/stylesheet.ts";
import { loadTheme, type Theme } from "../theme/theme.ts";
import type { Stylesheet } from "../typeset/style.ts";
import type { StoredNames } from "../volume/volume.ts";
import { withStoredNames } from "../words/stored-names.ts";
import { loadWords, type Words } from "../words/words.ts";
import type { EntryContext } from "./entry/context.ts";
import { loadTemplates, type Templates } from "./templates.ts";

/** All that an editor may change without programming. */
export interface HouseStyle extends Pick<EntryContext, "words" | "oppositeWords" | "citationStyle"> {
  secondWords?: Words;
  theme: Theme;
  /** The theme's styles with their fonts, which keep the words that they have shaped. */
  stylesheet(): Stylesheet;
  templates: Templates;
}

/** The language for entries that run against a volume of each direction, unless its second language runs that way. */
const OPPOSITE_LANGUAGE = { ltr: "ar", rtl: "en" };

async function loadCitationStyle(style = "devsis"): Promise<HouseStyle["citationStyle"]> {
  const name = style.toLowerCase();
  if (name === "devsis" || name === "isbd") return name;
  const { loadCslStyle } = await import("../styles/csl-style.ts");
  return loadCslStyle(style);
}

/** Reads the words, theme and templates that the settings name. `names` are those that a published issue was printed with. */
export async function loadHouseStyle(settings: StyleSettings, names?: StoredNames): Promise<HouseStyle> {
  const { language, secondLanguage, templates: folder, fonts, printersMarks = true } = settings;
  const wordsIn = async (code: string): Promise<Words> => withStoredNames(await loadWords(code, folder), names);
  const words = await wordsIn(language);
  const secondWords = secondLanguage && secondLanguage !== language ? await wordsIn(secondLanguage) : undefined;
  const secondRunsOpposite = secondWords !== undefined && secondWords.direction !== words.direction;
  const oppositeWords = secondRunsOpposite ? secondWords : await wordsIn(OPPOSITE_LANGUAGE[words.direction]);
  const theme = await loadTheme(settings.theme, folder);
  const citationStyle = await loadCitationStyle(settings.style);
  const templates = loadTemplates(folder, { words, theme, printersMarks });
  let styles: Stylesheet | undefined;
  const stylesheet = (): Stylesheet => (styles ??= stylesheetOf(theme, fonts));
  return { words, secondWords, oppositeWords, citationStyle, theme, stylesheet, templates };
}
