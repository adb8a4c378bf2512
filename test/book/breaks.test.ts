import { expect, test } from "vitest";
import { chooseBookBreaks } from "../../src/book/breaks.ts";

/** A book of so many pages with a line on each, and other breaks on some. */
function book(pages, others) {
  const kinds = { 0: "part", ...others, [pages]: "part" };
  return Array.from({ length: pages + 1 }, (_, page) => ({ page, kind: kinds[page] ?? "line" }));
}
const starts = (breaks, room) => chooseBookBreaks(breaks, { first: room, later: room })?.map(({ page }) => page);

test("volumes are as few as can be, and about equal", () => {
  const headings = Object.fromEntries([10, 20, 30, 40, 50, 60, 70, 80, 90].map((page) => [page, "heading"]));
  expect(starts(book(100, headings), 95)).toEqual([0, 50, 100]);
});

test("the start of a part is preferred to a heading nearer the middle", () => {
  expect(starts(book(100, { 50: "heading", 60: "part" }), 80)).toEqual([0, 60, 100]);
});

test("a category that fits a volume is never cut, even to save a volume", () => {
  expect(starts(book(100, { 30: "heading", 70: "heading" }), 60)).toEqual([0, 30, 70, 100]);
});

test("a category that fits none is cut between entries, and an index at a main heading if it can be", () => {
  expect(starts(book(100, {}), 60)).toEqual([0, 50, 100]);
  expect(starts(book(100, { 44: "indexHeading" }), 60)).toEqual([0, 44, 100]);
});

test("there is no division into volumes without room", () => {
  expect(starts(book(10, {}), 1)).toBeUndefined();
});
