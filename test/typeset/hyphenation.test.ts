import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { packagePath } from "../../src/files/package.ts";
import { hyphenationPoints } from "../../src/typeset/hyphenation.ts";

const require = createRequire(import.meta.url);
const words = new Set(
  readFileSync(packagePath("docs", "template-variables.md"), "utf8")
    .toLowerCase()
    .match(/[a-z]{5,}/g),
);
for (const word of ["développement", "información", "landwirtschaft", "project", "associates", "constructor"])
  words.add(word);

test.each([
  ["en", "en-us"],
  ["fr", "fr"],
  ["es", "es"],
  ["de", "de-1996"],
])("%s breaks where the package's own routine does", (language, name) => {
  const { hyphenateSync } = require(`hyphen/${name}`);
  for (const word of words) {
    const syllables = hyphenateSync(word).split("\u00ad");
    const points = syllables
      .map((_, at) => syllables.slice(0, at).join("").length)
      .filter((at) => at >= 2 && at <= word.length - 3);
    expect(hyphenationPoints(word, language), word).toEqual(points);
  }
});

test("a language without patterns is not hyphenated", () => {
  expect(hyphenationPoints("maendeleo", "sw")).toEqual([]);
});
