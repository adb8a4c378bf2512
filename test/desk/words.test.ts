import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { REFUSALS } from "../../pipeline/desk/refusal.ts";
import { FIELD_SHAPES } from "../../pipeline/desk/work/field-values.ts";
import { changeIn, withFieldsNamed } from "../../pipeline/desk/work/wording.ts";
import { FINDINGS } from "../../src/checks/findings/all.ts";
import { DOCUMENT_TYPES } from "../../src/codes/document-types.ts";
import { packagePath } from "../../src/files/package.ts";
import { ARRANGEMENTS } from "../../src/record/arrangements.ts";
import { citationFrom } from "../../src/record/citation.ts";
import { FIELDS } from "../../src/record/fields.ts";
import { PLAIN_HEADS } from "../../src/values/heads.ts";

const read = (...names) => readFileSync(packagePath("pipeline", "desk", ...names), "utf8");
const wordsIn = (language) => parse(read("words", `${language}.yaml`));
const english = wordsIn("en");

const keysWithValues = (words) =>
  Object.entries(words).flatMap(([section, table]) =>
    Object.entries(table).map(([key, text]) => `${section}.${key} ${(text.match(/\{\w+\}/g) ?? []).sort()}`),
  );

test.each(["fr", "es", "ar"])("%s has every word, with the same values to fill in", (language) => {
  expect(keysWithValues(wordsIn(language))).toEqual(keysWithValues(english));
});

test.each([
  ["fields", FIELDS.map(({ tag }) => tag)],
  ["subfields", FIELD_SHAPES.flatMap(({ parts = [] }) => parts)],
  ["findings", Object.values(FINDINGS).flatMap(Object.keys)],
  ["citation", Object.keys(citationFrom({}))],
  ["arrangeBy", ARRANGEMENTS],
  ["types", DOCUMENT_TYPES],
  ["refusals", Object.keys(REFUSALS)],
])("the words name all the %s", (section, keys) => {
  expect(keys.filter((key) => !english[section][key])).toEqual([]);
});

test("a column can be assigned only what the settings take", () => {
  expect(PLAIN_HEADS).toEqual(expect.arrayContaining(Object.keys(english.heads)));
});

test("every sentence that the page asks for is there", () => {
  const files = readdirSync(packagePath("pipeline", "desk", "browser"), { recursive: true });
  const source = files.flatMap((name) => (/\.tsx?$/.test(name) ? read("browser", name) : [])).join("");
  const asked = Array.from(source.matchAll(/\bsay\("(\w+)"/g), ([, key]) => key);
  expect(asked.length).toBeGreaterThan(100);
  expect(asked.filter((key) => !english.page[key])).toEqual([]);
});

test.each([
  ["B620 (Date of imprint or issue) is missing.", "‘Date of imprint or issue’ is missing."],
  ["Two changes to title (B230) clash.", "Two changes to title clash."],
  ['The A110 of "Vitamin B120 (B230)" is taken.', 'The identifier of "Vitamin B120 (B230)" is taken.'],
])("a message names fields in words, and leaves what it quotes: %s", (message, shown) => {
  expect(withFieldsNamed(message)).toBe(shown);
});

test("a change is shown word by word, without notation", () => {
  expect(changeIn("B210", "Ba, A. ## Lng, G.", "Ba, A. ## Long, G.")).toEqual([
    { text: "Ba, A.; " },
    { text: "Lng", change: "removed" },
    { text: "Long", change: "added" },
    { text: ", G." },
  ]);
});
