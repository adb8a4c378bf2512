import { nameOrPath, type Shape, text } from "../kinds.ts";

/** What decides how files are read. */
export interface ReadSettings {
  format?: string;
  /** A built-in profile's name, or a YAML file. */
  profile?: string;
  encoding?: string;
}

export const READ_SETTINGS = {
  format: text,
  profile: nameOrPath,
  encoding: text,
} satisfies Shape<ReadSettings>;
