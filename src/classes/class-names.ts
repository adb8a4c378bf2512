import type { Arrangement } from "../record/arrangements.ts";
import { nameIn, placeName } from "../words/names.ts";
import type { Words } from "../words/words.ts";
import { captionIn } from "./captions.ts";
import type { Class } from "./scheme.ts";

/** The words for a class or a heading in some language. */
export function className({ key, captions }: Class, scheme: Arrangement, words: Words): string {
  if (captions) return captionIn(captions, words.language);
  if (scheme === "country") return placeName(key, words);
  return nameIn(scheme === "purpose" ? words.purposes : words.sectors, key) ?? key;
}

/** The same, after its code. */
export function classLabel(one: Class, scheme: Arrangement, words: Words): string {
  return [one.code, className(one, scheme, words)].filter(Boolean).join(" ");
}
