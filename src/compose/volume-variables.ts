import type { FrontMatterSettings } from "../settings/subjects/book.ts";
import type { ArrangementSettings } from "../settings/subjects/classing.ts";
import type { Selection, Volume } from "../volume/volume.ts";
import { languageName, nameIn, placeName } from "../words/names.ts";
import type { Words } from "../words/words.ts";
import { value } from "./value.ts";

/** The title of a publication whose settings give none. */
export const DEFAULT_TITLE = "Devindex";

/** A date as the volume's language writes it. */
export function dateInWords(date: string, { language }: Words): string {
  const locales = [language === "en" ? "en-GB" : language, "en-GB"];
  const format = new Intl.DateTimeFormat(locales, {
    dateStyle: "long",
    timeZone: "UTC",
    calendar: "gregory",
    numberingSystem: "latn",
  });
  return format.format(new Date(`${date}T00:00:00Z`));
}

/** What a bibliography was selected by, in words. */
export function criteriaOf(
  selection: Selection = {},
  words: Words,
  categories: Record<string, string>,
): { name: string; values: string[] }[] {
  const named: Record<string, (code: string) => string> = {
    classes: String,
    sectors: (code) => nameIn(words.sectors, code) ?? nameIn(categories, code) ?? code,
    places: (code) => placeName(code, words),
    purposes: (code) => nameIn(words.purposes, code) ?? code,
    descriptors: String,
    languages: (code) => languageName(code, words),
    years: String,
    issues: String,
    otherSystems: String,
    origins: (code) => placeName(code, words),
    divisions: String,
    naturalRegions: String,
  };
  return Object.entries(named).flatMap(([criterion, name]) => {
    const values = selection[criterion as keyof Selection] ?? [];
    return values.length > 0 ? { name: words.front[criterion], values: values.map((one) => name(one)) } : [];
  });
}

/** The variables that describe a volume as a whole. */
export function volumeVariables(
  volume: Volume,
  settings: FrontMatterSettings & ArrangementSettings,
  words: Words,
): object {
  const numbers = volume.entries.map(({ number }) => number).sort((a, b) => Number(a) - Number(b));
  return {
    title: value(settings.title ?? DEFAULT_TITLE),
    subtitle: value(settings.subtitle),
    publisher: value(settings.publisher),
    issn: value(volume.kind === "bibliography" ? undefined : settings.issn),
    label: value(volume.label),
    date: dateInWords(volume.date, words),
    provisional: volume.provisional,
    [volume.kind]: true,
    count: String(numbers.length),
    first: value(numbers[0]),
    last: value(numbers.length > 1 ? numbers.at(-1) : undefined),
    criteria: criteriaOf(volume.selection, words, settings.categories).map(({ name, values }) => ({
      name,
      values: values.map((text) => value(text)),
    })),
    imprint: settings.imprint?.split("\n").flatMap((line) => value(line.trim()) ?? []),
    unreviewed: volume.classification?.unreviewed ? String(volume.classification.unreviewed) : undefined,
    logo: settings.logo !== undefined,
  };
}
