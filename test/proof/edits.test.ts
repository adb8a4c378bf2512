import { expect, test } from "vitest";
import { withEdits } from "../../src/proof/edit-fields.ts";
import { editOf } from "../../src/proof/edits.ts";

const inserted = (tag, comment) => {
  const mark = { kind: "insertion", placed: true, replies: [], start: 8, end: 8, spans: [[0, 8, tag, 0]], comment };
  return editOf(mark, { entry: true, text: "Long, G." });
};

test("an author added after a semicolon is left to the editor, but a title may have one", () => {
  expect(inserted("B210", "; Smith, J.")).toBe("it seems to add another value to the field");
  expect(inserted("B230", "; a life")).toMatchObject({ text: "; a life" });
});

test("a corrected name keeps the marks of its role and its unfiled words", () => {
  const edit = { span: [0, 15, "B210", 0], start: 10, end: 15, text: "Samira" };
  const { authors } = withEdits({ authors: ["<al->Hakim, Samir (ed.)"] }, "al-Hakim, Samir", [edit]);
  expect(authors).toEqual(["<al->Hakim, Samira (ed.)"]);
});
