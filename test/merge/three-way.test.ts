import fc from "fast-check";
import { expect, test } from "vitest";
import { mergeThreeWays } from "../../src/merge/three-way.ts";

const list = (text) => text.split(" | ").filter(Boolean);
const merged = (base, corrected, current, repeats = true) =>
  mergeThreeWays(list(base), list(corrected), list(current), { repeats, indivisible: base.includes(".") })?.join(" | ");

test.each([
  ["two fixes in one text", "Teh wells of Kenia", "The wells of Kenia", "Teh wells of Kenya", "The wells of Kenya"],
  ["fixes side by side", "old deap wels", "old deep wels", "old deap wells", "old deep wells"],
  [
    "one fix made twice",
    "wells of Kenia",
    "wells of Kenya",
    "Deep wells of Kenya and Chad",
    "Deep wells of Kenya and Chad",
  ],
  [
    "a doubled word dropped on both sides",
    "rise, sell the the rest",
    "rise, sell the rest",
    "rice, sell the rest",
    "rice, sell the rest",
  ],
  ["a fix and a forename filled in", "Lnog, G.", "Long, G.", "Lnog, Grace", "Long, Grace"],
  ["a fix and a namesake of the old name", "Smith, J.", "Smyth, J.", "Smyth, J. | Smith, J.", "Smyth, J. | Smith, J."],
  ["a fix and an author added", "Lnog, G.", "Long, G.", "Abel, A. | Lnog, G.", "Abel, A. | Long, G."],
  ["a fix and a new order", "Lnog, G. | Abel, A.", "Long, G. | Abel, A.", "Abel, A. | Lnog, G.", "Abel, A. | Long, G."],
  [
    "a new order and an author added",
    "Long, G. | Abel, A.",
    "Abel, A. | Long, G.",
    "Long, G. | Abel, A. | Zulu, T.",
    "Abel, A. | Zulu, T. | Long, G.",
  ],
  [
    "an author removed and another added",
    "Abel, A. | Extra, X.",
    "Abel, A.",
    "Abel, A. | Extra, X. | Zulu, T.",
    "Abel, A. | Zulu, T.",
  ],
  ["two authors added", "Abel, A.", "Abel, A. | Long, G.", "Abel, A. | Zulu, T.", "Abel, A. | Long, G. | Zulu, T."],
])("%s both hold", (_, base, corrected, current, expected) => {
  expect(merged(base, corrected, current)).toBe(expected);
});

test.each([
  ["two words for one", "wells of Kenia", "wells of Kenya", "wells of Chad"],
  ["two insertions at one place", "the wells", "the deep wells", "the dry wells"],
  ["a fix in words that are gone", "wells of Kenia today", "wells of Kenya today", "wells today"],
  ["a fix to an author who is gone", "Abel, A. | Lnog, G.", "Abel, A. | Long, G.", "Abel, A."],
  ["a fix to a name that is now another's", "Smith, J.", "Smyth, J.", "Smith, R."],
  ["two changes to one number", "p.10-20", "p.1-20", "p.10-25"],
  [
    "one author added in two forms",
    "Abel, A. | Long, G.",
    "Abel, A. | Long, G. | Zulu, T.",
    "Abel, A. | Long, G. | Zulu, Thandi",
  ],
  ["two values for an empty field", "", "2nd", "3rd"],
])("%s clash", (_, base, corrected, current) => {
  expect(merged(base, corrected, current, base.includes("|"))).toBeUndefined();
});

test("subfields are merged one by one", () => {
  const [base, corrected, current] = [
    { name: "FAO", city: "Rome" },
    { name: "FAO", city: "Roma" },
    { name: "FAO", city: "Rome", role: "B" },
  ];
  expect(mergeThreeWays([base], [corrected], [current], { repeats: true })).toEqual([
    { name: "FAO", city: "Roma", role: "B" },
  ]);
});

test("changes to any two different words both hold, whichever side made which", () => {
  const words = Array.from({ length: 12 }, (_, at) => `word${at}`);
  const change = fc.tuple(fc.nat(11), fc.constantFrom("new", "two words", ""));
  const changed = (...changes) =>
    changes
      .reduce((all, [at, text]) => all.with(at, text), words)
      .filter(Boolean)
      .join(" ");
  fc.assert(
    fc.property(change, change, (ours, theirs) => {
      fc.pre(ours[0] !== theirs[0]);
      expect(merged(changed(), changed(ours), changed(theirs))).toBe(changed(ours, theirs));
    }),
    { seed: 1982 },
  );
});
