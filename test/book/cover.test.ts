import { expect, test } from "vitest";
import { spineWidth } from "../../src/book/cover-sheet.ts";
import { openPdf, printed } from "../fixtures/pdf.ts";
import { issueOf } from "../fixtures/volume.ts";

const MM = 72 / 25.4;
const BLEED = 3;
const ISSUE = issueOf([{ authors: ["Long, G."] }, {}]);

/** The width of a cover in millimetres, and each of its texts with where it starts and which way it runs. */
async function coverOf(own) {
  const settings = { press: true, paper: "A5", title: "Sahel", publisher: "Acacia", issn: "0305-750X", ...own };
  const { written } = await printed(ISSUE, settings);
  const page = await (await openPdf(written[1].file)).getPage(1);
  const { items } = await page.getTextContent();
  const texts = items
    .filter(({ str }) => str.trim())
    .map(({ str, transform: [, up, , , x] }) => ({ str, x: x / MM - BLEED, turn: Math.sign(Math.round(up)) }));
  return { written, width: page.view[2] / MM - 2 * BLEED, texts };
}

test("a spine is as thick as its leaves and the binder's allowance", () => {
  expect(spineWidth(600, {})).toBe(30);
  expect(spineWidth(448, { paperThickness: 0.12, spineAllowance: 1 })).toBe(27.9);
});

test("the cover is back, spine and front, and the spine reads downward", async () => {
  const { written, width, texts } = await coverOf({ paperThickness: 0.5, spineAllowance: 6 });
  const spine = written[0].pages / 4 + 6;
  expect(written[1]).toEqual({ file: expect.stringMatching(/volume-cover\.pdf$/), pages: 1, spine });
  expect(width).toBeCloseTo(2 * 148 + spine, 1);
  const between = (left, right) => texts.filter(({ x }) => x > left && x < right);
  const words = (some) => some.map(({ str }) => str).join(" ");
  expect(words(between(0, 148))).toMatch(/Acacia ISSN.0305-750X/);
  expect(words(between(148, 148 + spine))).toMatch(/Sahel 1982-Q1, 000001–000002/);
  expect(between(148, 148 + spine).every(({ turn }) => turn === -1)).toBe(true);
  expect(words(between(148 + spine, width))).toMatch(/^Sahel Issue 1982-Q1/);
});

test("an Arabic book has its front on the left, and a spine too narrow for type stays blank", async () => {
  const { texts } = await coverOf({ language: "ar" });
  expect(texts.filter(({ str }) => str.includes("Sahel")).map(({ x }) => x < 148)).toEqual([true]);
  expect(texts.filter(({ turn }) => turn !== 0)).toEqual([]);
});

test("some parts of a book have no cover", async () => {
  expect((await printed(ISSUE, { press: true, parts: ["author"] })).written).toHaveLength(1);
});
