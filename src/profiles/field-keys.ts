import { memoised } from "../collections/memoised.ts";
import { plainHead } from "../values/heads.ts";
import type { ProfileDefinition } from "./definition.ts";
import { replacer } from "./rule-steps.ts";
import { fieldKey } from "./selector.ts";

/** Makes the function that gives the key by which a profile's rules know a source field, after its `rename`. */
export function fieldKeys({ rename = {}, plainHeads }: ProfileDefinition): (name: string) => string {
  const renamed = replacer(rename);
  return memoised((name) => {
    const key = fieldKey(renamed(fieldKey(name)));
    return (plainHeads && plainHead(key)) || key;
  });
}
