import { z } from "zod";
import { isMapping } from "../../files/template-files.ts";
import { listOf, type Shape, text } from "../kinds.ts";
import { MAPPING_SETTINGS, type MappingSettings } from "./mapping.ts";

/** What decides how files are read. */
export interface ReadSettings extends MappingSettings {
  format?: string;
  /** The encoding of all files, of some (`old.txt=cp850`), or a list of both. */
  encoding?: string | string[];
  /** The sheets of a workbook to read, by name. */
  sheets?: string[];
}

/** In a settings file, `old.txt: cp850` is the entry `old.txt=cp850`. */
function asEntries(value: unknown): unknown {
  if (Array.isArray(value)) return value.flatMap(asEntries);
  return isMapping(value) ? Object.entries(value).map(([files, name]) => `${files}=${name}`) : value;
}

const encodings = z.preprocess(asEntries, z.union([text, z.array(text)], { error: "expected a name, or FILE=NAME" }));

export const READ_SETTINGS = {
  ...MAPPING_SETTINGS,
  format: text,
  encoding: encodings,
  sheets: listOf(text),
} satisfies Shape<ReadSettings>;
