import { expect, test } from "vitest";
import { editOf } from "../../src/proof/edits.ts";

const inserted = (tag, comment) => {
  const mark = { kind: "insertion", placed: true, replies: [], start: 8, end: 8, spans: [[0, 8, tag, 0]], comment };
  return editOf(mark, { entry: true, text: "Long, G." });
};

test("an author added after a semicolon is left to the editor, but a title may have one", () => {
  expect(inserted("B210", "; Smith, J.")).toBe("it seems to add another value to the field");
  expect(inserted("B230", "; a life")).toMatchObject({ text: "; a life" });
});
