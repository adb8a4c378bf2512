import { z } from "zod";
import { fieldNamed } from "../../record/field-names.ts";
import { namesOf, oneOf, type Shape, text, yesOrNo } from "../kinds.ts";

/** An index that an editor defines: its headings and subheadings are the values of fields, named by tag. */
export interface CustomIndex {
  title: string;
  heading: string[];
  subheading?: string[];
  /** Whether each locator stands behind its record's title. */
  titles?: boolean;
  /** Whether the headings file as titles do, without a leading article. */
  fileAsTitles?: boolean;
}

/** What decides which parts and indexes a volume has. */
export interface IndexSettings {
  /** Only these parts; by default the front matter, the main index and `indexes`. */
  parts?: string[];
  /** The indexes to print, in order: built-in ones and those in `customIndexes`. */
  indexes: string[];
  customIndexes: Record<string, CustomIndex>;
  /** Whether the geographic index groups countries under their regions. */
  groupByRegion: boolean;
  /** Whether each language of analysis has a subject index of its own. */
  subjectIndexByLanguage: boolean;
  /** Whether the subject index gives whole titles, as it does by default, one line of each, or numbers alone. */
  subjectTitles?: "full" | "short" | "none";
  /** Beginnings of names that print but do not file: with `al-`, al-Hakim files under H. */
  unfiledPrefixes?: string[];
}

/** A local field has no name but its tag. */
const tag = text
  .transform((name) => fieldNamed(name)?.subfield?.tag ?? fieldNamed(name)?.field.tag ?? name.toUpperCase())
  .refine((name) => /^[A-Z]\d{3}$/.test(name), "expected a field's name or tag, such as publisher or B650");

const customIndex = z.strictObject({
  title: text,
  heading: namesOf(tag),
  subheading: namesOf(tag).optional(),
  titles: yesOrNo.optional(),
  fileAsTitles: yesOrNo.optional(),
});

export const INDEX_SETTINGS = {
  parts: namesOf(text),
  indexes: namesOf(text),
  customIndexes: z.record(z.string(), customIndex),
  groupByRegion: yesOrNo,
  subjectIndexByLanguage: yesOrNo,
  subjectTitles: oneOf(["full", "short", "none"]),
  unfiledPrefixes: namesOf(text),
} satisfies Shape<IndexSettings>;
