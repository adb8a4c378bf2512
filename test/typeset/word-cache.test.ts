import { expect, test } from "vitest";
import { WordCache } from "../../src/typeset/word-cache.ts";

const cacheThatCounts = (shaped) =>
  new WordCache((text) => {
    shaped.push(text);
    return { text, width: text.length / 3 };
  });

test("words that differ only past a slot's length, or only in their high bytes, are kept apart", () => {
  const words = Array.from({ length: 3000 }, (_, at) => [
    `w${at}`,
    `ŷ${at}`,
    `${at}`.padStart(23, "a"),
    `${at}`.padStart(300, "a"),
  ]).flat();
  const shaped = [];
  const cache = cacheThatCounts(shaped);
  const misread = [...words, ...words].filter(
    (text) => cache.get(`(${text})`, 1, text.length + 1).text !== text || cache.width !== text.length / 3,
  );
  expect(misread).toEqual([]);
  expect(shaped).toEqual(words);
});

test("a full cache starts afresh", () => {
  const shaped = [];
  const cache = cacheThatCounts(shaped);
  for (let at = 0; at <= 2 ** 17; at++) cache.get(String(at));
  expect(cache.get("0").text).toBe("0");
  expect(shaped.length).toBe(2 ** 17 + 2);
});
