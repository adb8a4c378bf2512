import { expect, it } from "vitest";
import { emphasisFor, emphasisIn, splitMarks, withMarks } from "../../src/record/emphasis.ts";

function stored(marked) {
  const { text, spans } = splitMarks(marked);
  return { text, record: { emphasis: emphasisFor("B230", text, spans) } };
}

it.each([
  "Yield of <i>Oryza sativa</i> in Mali",
  "Chlorophyll <i>a</i> in a lake",
  "NO<sub>x</sub> and SO<sub>x</sub> by box",
  "<i>The F<sub>st</sub> of Zea</i> and of Zea",
])("keeps the marks of %s beside its plain text", (marked) => {
  const { text, record } = stored(marked);
  expect(text).not.toContain("<");
  expect(withMarks(text, emphasisIn(record, "B230", text))).toBe(marked);
});

it("follows its words through a correction elsewhere, and stays in its own field", () => {
  const { record } = stored("Yeild of <i>Zea</i>");
  expect(emphasisIn(record, "B230", "The yield of Zea")).toEqual([{ start: 13, end: 16, style: "i" }]);
  expect(emphasisIn(record, "C310", "The yield of Zea")).toEqual([]);
});

it("knows no mark outside its list", () => {
  expect(splitMarks("<b>a</b> <i>b")).toEqual({ text: "<b>a</b> b", spans: [] });
});
