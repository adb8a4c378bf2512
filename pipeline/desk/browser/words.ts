import type { DeskWords } from "../views.ts";
import { get } from "./server.ts";
import { desk, update } from "./state.ts";

/** Each in its own words. */
export const LANGUAGE_NAMES: Record<string, string> = { en: "English", fr: "Français", es: "Español", ar: "العربية" };

const REMEMBERED = "devindex-language";

export async function speak(language: string): Promise<void> {
  const words = await get<DeskWords>(`words/${language}`);
  Object.assign(document.documentElement, { lang: language, dir: words.direction });
  localStorage.setItem(REMEMBERED, language);
  update({ words });
}

/** The one last chosen, else the first of the browser's that the desk has. */
export function firstLanguage(): string {
  const wanted = [localStorage.getItem(REMEMBERED) ?? "", ...navigator.languages.map((tag) => tag.split("-")[0])];
  return wanted.find((language) => Object.hasOwn(LANGUAGE_NAMES, language)) ?? "en";
}

/** The words for a key in a section, if there are any. */
export function wordFor(section: string, key: string): string | undefined {
  const table = desk.words.sections[section] ?? {};
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** The same, but a name that has no words, such as that of the editor's own theme, stands for itself. */
export const inWords = (section: string, key: string): string => wordFor(section, key) ?? key;

/** With the digits that the book's numbers have. */
export const figure = (number: number): string => number.toLocaleString(`${desk.words.language}-u-nu-latn`);

/** A sentence of the page, with its `{values}` filled in. A text is isolated, since it may run the other way. */
export function say(key: string, values: Record<string, string | number> = {}): string {
  return inWords("page", key).replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = values[name];
    return typeof value === "number" ? figure(value) : `\u2068${value}\u2069`;
  });
}
