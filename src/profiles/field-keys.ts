import { plainHead } from "../values/heads.ts";
import type { ProfileDefinition } from "./definition.ts";
import { replacer } from "./rule-steps.ts";
import { fieldKey } from "./selector.ts";

const MOST_REMEMBERED = 10_000;

/** Makes the function that gives the key by which a profile's rules know a source field, after its `rename`. */
export function fieldKeys({ rename = {}, plainHeads }: ProfileDefinition): (name: string) => string {
  const renamed = replacer(rename);
  const keys = new Map<string, string>();
  return (name) => {
    let key = keys.get(name);
    if (key === undefined) {
      key = fieldKey(renamed(fieldKey(name)));
      if (plainHeads) key = plainHead(key) ?? key;
      if (keys.size < MOST_REMEMBERED) keys.set(name, key);
    }
    return key;
  };
}
