import { z } from "zod";
import { nameOrPath, oneOf, type Shape, text } from "../kinds.ts";

const KEYWORD_CHOICES = ["best", "all"] as const;

/** What decides the meaning of a file's fields. */
export interface MappingSettings {
  /** A built-in profile's name, or a YAML file. */
  profile?: string;
  /** What the columns with odd heads hold, by plain names such as `author`. */
  heads?: Record<string, string>;
  /** Which keywords of a foreign record are indexed: its source's major ones or else the best three, or all. */
  keywords?: (typeof KEYWORD_CHOICES)[number];
}

/** After a flag, heads are written `Who=author,When=year`. */
function pairsIn(value: unknown): unknown {
  const pairs = typeof value === "string" ? value.split(",") : value;
  if (!Array.isArray(pairs)) return value;
  return Object.fromEntries(
    pairs.map((pair) =>
      String(pair)
        .split("=")
        .map((side) => side.trim()),
    ),
  );
}

export const MAPPING_SETTINGS = {
  profile: nameOrPath,
  heads: z.preprocess(pairsIn, z.record(z.string(), text, { error: "expected lines such as `Written by: author`" })),
  keywords: oneOf(KEYWORD_CHOICES),
} satisfies Shape<MappingSettings>;
