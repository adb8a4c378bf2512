import bidiFactory from "bidi-js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stylesheetOf } from "../../src/theme/stylesheet.ts";
import { loadTheme } from "../../src/theme/theme.ts";
import { setParagraph } from "../../src/typeset/lines.ts";
import { lineText } from "../fixtures/lines.ts";

const styles = stylesheetOf(await loadTheme("standard"));

function set(text, width, { style = "text", direction = "ltr", ...run } = {}) {
  const blemishes = [];
  const paragraph = { style, runs: [{ text, styles: "", ...run }] };
  const lines = setParagraph(paragraph, width, { styles, direction }, (blemish) => blemishes.push(blemish));
  return { lines, texts: lines.map((line) => lineText(line).replace("\u00ad", "-")), blemishes };
}
const rightEdge = ({ fragments }) => fragments.at(-1).x + fragments.at(-1).width;

const PROSE =
  "International organizations recommended considerable modifications of the administrative arrangements, " +
  "notwithstanding the representations of agricultural cooperatives throughout the mountainous territories.";

test("justified lines reach the margin, and words are hyphenated by their own language only", () => {
  const { lines, texts } = set(PROSE, 260, { language: "en" });
  for (const line of lines.slice(0, -1)) expect(rightEdge(line)).toBeCloseTo(260, 3);
  expect(texts.filter((text) => text.endsWith("-")).length).toBeGreaterThan(0);
  expect(set(PROSE, 190).texts.join(" ")).toBe(PROSE);
  expect(set("desarrollo", 40, { language: "es" }).texts[0]).toMatch(/^desa(rro)?-$/);
});

const WIDTHS = Array.from({ length: 40 }, (_, at) => 75 + at * 4);

test.each([
  "28 Aug",
  "p. 23",
  "ISSN 0305-750X",
  "J. K. L.",
  "86 p.",
  "Roma IT",
  "Gennifer E.;",
  "et al.",
  "eau : un",
  "aid – or",
  "1970–1980",
  "978-0-00-000000-2",
])("no line ends inside %j, unless at the space after its mark", (phrase) => {
  const kept = phrase.replace(/([:–]) .*/, "$1");
  const text = `of the one ${phrase} and a few more ${phrase} or so ${phrase} it is`;
  for (const width of WIDTHS) expect(set(text, width, { style: "base" }).texts.join("\n").split(kept)).toHaveLength(4);
});

test("a country's code stays with the name before its comma, which is a run of its own", () => {
  const runs = ["Shandong Medical University", ", ", "CN; "].map((text) => ({ text, styles: "" }));
  for (const width of WIDTHS) {
    const lines = setParagraph({ style: "base", runs: [...runs, ...runs] }, width, { styles, direction: "ltr" });
    expect(lines.map(lineText).filter((text) => text.startsWith("CN"))).toEqual([]);
  }
});

test("no line starts with a dash, and a tie gives way without a finding where it is wider than the column", () => {
  for (const width of WIDTHS) {
    expect(set("the harvests—all of them—failed—twice—again", width).texts.join("\n")).not.toContain("\n—");
  }
  expect(set("ISSN 0305-750X", 50, { style: "base" })).toMatchObject({ texts: ["ISSN", "0305-750X"], blemishes: [] });
});

test("no more than three lines in a row end in a hyphen, and a title has none that it can do without", () => {
  const long = "internationalization telecommunications industrialization ".repeat(8);
  for (const width of WIDTHS) {
    expect(set(long, width + 20, { language: "en" }).texts.join("\n")).not.toMatch(/(-\n.*){4}/);
    expect(set(PROSE, width, { language: "en", unhyphenated: true }).texts.join(" ")).toBe(PROSE);
  }
  expect(set("internationalization", 50, { language: "en", unhyphenated: true }).texts[0]).toMatch(/-$/);
});

test("signs of arithmetic come from the sans, where they are large enough to read", () => {
  const { glyphs } = set("REDD+", 500).lines[0].fragments[0].word;
  expect(glyphs.slice(-2).map(({ face }) => face.postscriptName)).toEqual(["GentiumBookPlus", "SourceSans3-Regular"]);
});

test("breaks are chosen for the whole paragraph, not line by line", () => {
  const width = set("aaa bb", 500).lines.map(rightEdge)[0] + 1;
  expect(set("aaa bb cc aaaaa", width, { style: "base" }).texts).toEqual(["aaa", "bb cc", "aaaaa"]);
});

test("pairs are kerned, and a ligature stands for its letters", () => {
  const word = (text) => set(text, 500).lines[0].fragments[0].word;
  expect(word("AV").width).toBeLessThan(word("A").width + word("V").width);
  expect(word("office").glyphs.map(({ text }) => text)).toEqual(["o", "ffi", "c", "e"]);
});

test("addresses and report numbers break without an added hyphen", () => {
  const address = "https://example.org/documents/development/administration/international.pdf";
  const { texts, blemishes } = set(address, 120, { language: "en" });
  expect([texts.length > 2, texts.join(""), blemishes]).toEqual([true, address, []]);
  expect(set("UNIDO/LIBRARY/SERIES.D/21", 70, { language: "en", literal: true }).texts.join("")).toBe(
    "UNIDO/LIBRARY/SERIES.D/21",
  );
});

test("a word wider than the column is broken by force and reported, as is a very loose line", () => {
  const { texts, blemishes } = set("x".repeat(10_000), 200);
  expect(texts.join("")).toHaveLength(10_000);
  expect(blemishes[0].kind).toBe("forced-break");
  expect(set(`a b ${"m".repeat(22)}`, 190).blemishes).toMatchObject([{ kind: "loose-line", text: "a b" }]);
});

test("no text is lost and none leaves the column, whatever the text and the width", () => {
  const word = fc.oneof(
    fc.constantFrom(...PROSE.split(" "), "تنمية", "(1980)", "e\u0301te\u0301", ":", "«"),
    fc.stringMatching(/^[a-zA-Z0-9/.-]{1,50}$/),
  );
  const holds = (words, width, style, direction) => {
    const { lines } = set(words.join(" "), width, { language: "en", style, direction });
    const fragments = lines.flatMap((line) => [...line.fragments].sort((a, b) => a.start - b.start));
    expect(fragments.map(({ run, start, end }) => run.text.slice(start, end)).join("")).toBe(words.join(""));
    expect(fragments.filter(({ x, width: own }) => x < -0.01 || x + own > width + 0.01)).toEqual([]);
  };
  const cases = [
    fc.array(word, { minLength: 1, maxLength: 40 }),
    fc.integer({ min: 80, max: 300 }),
    fc.constantFrom("citation", "index1"),
    fc.constantFrom("ltr", "rtl"),
  ];
  fc.assert(fc.property(...cases, holds), { seed: 5, numRuns: 300 });
});

test("Arabic letters are joined", () => {
  const ids = (text) => set(text, 300).lines[0].fragments[0].word.glyphs.map(({ id }) => id);
  expect(ids("ههه")).toHaveLength(3);
  expect(new Set([...ids("ههه"), ...ids("ه")]).size).toBe(4);
});

test("every line is in the order that the Unicode bidirectional algorithm gives", () => {
  const bidi = bidiFactory();
  const word = fc.constantFrom(
    "التنمية",
    "في",
    "غربي",
    "ESCWA",
    "report",
    "1990",
    "(2)",
    "(الإسكوا)",
    "[UN]",
    "12.5%",
    "١٩٩٠",
    "E/ESCWA/19",
    "آسيا،",
    "-",
  );
  const agrees = (words, direction, width) => {
    const text = words.join(" ");
    const levels = bidi.getEmbeddingLevels(text, direction);
    for (const { fragments } of set(text, width, { direction }).lines) {
      const ours = fragments.flatMap(({ start, end, word }) => {
        const offsets = Array.from({ length: end - start }, (_, at) => start + at);
        return word.rtl ? offsets.reverse() : offsets;
      });
      const [first, last] = [Math.min(...ours), Math.max(...ours)];
      const expected = bidi.getReorderedIndices(text, levels, first, last).slice(first, last + 1);
      expect(ours).toEqual(expected.filter((at) => text[at] !== " "));
    }
  };
  const cases = [
    fc.array(word, { minLength: 1, maxLength: 25 }),
    fc.constantFrom("ltr", "rtl"),
    fc.integer({ min: 90, max: 250 }),
  ];
  fc.assert(fc.property(...cases, agrees), { seed: 7, numRuns: 300 });
});

test("brackets are mirrored in right-to-left text", () => {
  const glyphs = (text) => set(text, 300, { direction: "rtl" }).lines[0].fragments[0].word.glyphs;
  const opening = set("(", 300).lines[0].fragments[0].word.glyphs[0].id;
  expect(glyphs("(في)")[0]).toMatchObject({ text: ")", id: opening });
});
