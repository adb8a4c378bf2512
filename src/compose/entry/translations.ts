import type { Value } from "../value.ts";
import type { PrintedFields } from "./printed-fields.ts";

const TRANSLATIONS = [
  { language: "en", tag: "B240", key: "titleEn" },
  { language: "fr", tag: "B250", key: "titleFr" },
  { language: "es", tag: "B270", key: "titleEs" },
  { language: "ar", tag: "B260", key: "titleAr" },
] as const;

/** The leading translated title, or the others. That in the volume's language leads, unless the entry runs the other way. */
export function translations(fields: PrintedFields, leading: boolean): Value[] {
  const leads = (language: string): boolean =>
    fields.words === fields.context.words && language === fields.words.language;
  return TRANSLATIONS.filter(({ language, key }) => fields.record[key] && leads(language) === leading).map(
    ({ language, tag, key }) => fields.title(fields.record[key], tag, 0, language) as Value,
  );
}
