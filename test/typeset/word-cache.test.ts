import { expect, test } from "vitest";
import { WordCache } from "../../src/typeset/word-cache.ts";

test("a word is shaped once, until a full cache starts afresh", () => {
  let shaped = 0;
  const cache = new WordCache((text) => ({ text, nth: ++shaped }));
  expect(cache.get("0")).toBe(cache.get("0"));
  for (let at = 1; at <= 2 ** 17; at++) cache.get(String(at));
  expect(cache.get("0")).toEqual({ text: "0", nth: 2 ** 17 + 2 });
});
