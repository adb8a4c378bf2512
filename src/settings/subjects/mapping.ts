import { nameOrPath, type Shape } from "../kinds.ts";

/** What decides the meaning of a file's fields. */
export interface MappingSettings {
  /** A built-in profile's name, or a YAML file. */
  profile?: string;
}

export const MAPPING_SETTINGS = { profile: nameOrPath } satisfies Shape<MappingSettings>;
