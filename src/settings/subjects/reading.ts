import { type Shape, text } from "../kinds.ts";
import { MAPPING_SETTINGS, type MappingSettings } from "./mapping.ts";

/** What decides how files are read. */
export interface ReadSettings extends MappingSettings {
  format?: string;
  encoding?: string;
}

export const READ_SETTINGS = {
  ...MAPPING_SETTINGS,
  format: text,
  encoding: text,
} satisfies Shape<ReadSettings>;
