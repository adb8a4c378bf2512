import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { folderWith } from "../fixtures/cli.ts";
import { issueOf, partText } from "../fixtures/volume.ts";
import { LOGO, MARKUP, SAMPLE, webPage } from "./sample.ts";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find((path) => existsSync(path));
const skipped = !executablePath && !process.env.DEVINDEX_REQUIRE_TOOLS;
const PHONE = { viewport: { width: 320, height: 640 } };
const PATIENCE = { timeout: 20_000 };

/** Long enough for the browser to leave most of it without a layout. */
const LONG = issueOf(
  Array.from({ length: 240 }, (_, at) => ({
    authors: [`${String.fromCharCode(65 + (at % 26))}uthor, ${at + 1}`],
    abstract: "Words of an abstract. ".repeat((at * 7) % 40),
    descriptors: `/Subject ${at % 9}*/.`,
  })),
);

describe.skipIf(skipped)(`the web page in Chromium${skipped ? " (skipped: chromium is not on the PATH)" : ""}`, () => {
  let browser: Browser;
  beforeAll(async () => {
    if (!executablePath) throw new Error("DEVINDEX_REQUIRE_TOOLS is set, but chromium is not on the PATH.");
    browser = await (await import("playwright-core")).chromium.launch({ executablePath });
  });
  afterAll(() => browser?.close());

  async function open(volume, settings = {}, { hash = "", ...options } = {}) {
    const url = pathToFileURL(await webPage(volume, settings)).href;
    const page = await browser.newPage(options);
    onTestFinished(() => page.close());
    const [complaints, requests] = [[], []];
    page.on("console", (message) => complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(url + hash);
    return { page, url, complaints, requests };
  }

  test("no line ends inside a date, a page number or a name, or after a label, at any width", async () => {
    const record = { authors: ["Long, J. K."], date: "28 Aug 1981", serialTitle: "Wells", issn: "0305-750X" };
    const more = { levels: { unit: "A", host: "S" }, notes: ["See p. 23"], availability: "Library" };
    const { page } = await open(issueOf([{ ...record, ...more }]));
    const phrases = ["Long, J. K.", "28 Aug", "p. 23", "ISSN 0305-750X", "Availability: Library", "See p."];
    const parted = await page.locator("article").evaluate((article: HTMLElement, wanted) => {
      const letters = [];
      const nodes = document.createTreeWalker(article, NodeFilter.SHOW_TEXT);
      for (let node = nodes.nextNode(); node; node = nodes.nextNode()) {
        for (let at = 0; at < node.textContent.length; at++) letters.push({ node, at });
      }
      const topOf = (place) => {
        const range = new Range();
        range.setStart(letters[place].node, letters[place].at);
        range.setEnd(letters[place].node, letters[place].at + 1);
        return range.getBoundingClientRect().top;
      };
      const widths = Array.from({ length: 100 }, (_, step) => 300 + step * 5);
      return wanted.filter((phrase) => {
        const start = article.textContent.indexOf(phrase);
        return widths.some((width) => {
          article.style.width = `${width}px`;
          return topOf(start + phrase.length - 1) - topOf(start) > 8;
        });
      });
    }, phrases);
    expect(parted).toEqual(["See p."]);
  });

  const visible = (page, selector) => page.locator(selector).filter({ visible: true });
  const shown = (page) => visible(page, "article").evaluateAll((all) => all.map(({ id }) => Number(id.slice(6))));

  async function expectFound(page, query, numbers) {
    await page.getByRole("searchbox").fill(query);
    await expect.poll(() => shown(page), { ...PATIENCE, message: query }).toEqual(numbers);
  }

  /** The target of the last link stands just under the search bar, once the page has settled. */
  async function expectAt(page, id) {
    await page.waitForTimeout(200);
    expect(await page.locator(":target").getAttribute("id")).toBe(id);
    const [target, bar] = [await page.locator(":target").boundingBox(), await page.locator("#bar").boundingBox()];
    expect(target.y).toBeGreaterThanOrEqual(bar.y + bar.height);
    expect(target.y).toBeLessThan(bar.y + bar.height + 40);
  }

  test.each([true, false])("a locator and the contents lead to their places, with scripts %s", async (scripts) => {
    const { page } = await open(LONG, {}, { javaScriptEnabled: scripts, hash: "#entry-000222" });
    await expectAt(page, "entry-000222");
    await page.locator("#contents").getByText("Author index").click();
    await expectAt(page, "part-author");
    await page.locator("#part-author").getByRole("link", { name: "000105" }).click();
    await expectAt(page, "entry-000105");
    expect(await page.locator("#query").isVisible()).toBe(scripts);
  });

  test("the search finds words with and without their accents", async () => {
    const { page, complaints } = await open(SAMPLE);
    for (const [query, numbers] of [
      ["senegal", [1, 2]],
      ["walesa", [2]],
      ["SÉNÉGAL", [1, 2]],
      ["l'economie oeuvre", [1]],
      ["التنمية الاردن ١٩٨١", [3]],
      ["Se\u0301ne\u0301gal wells", [2]],
      ['"senegal wells"', []],
      ["XX-82-00003", [3]],
      [" (*", [1, 2, 3, 4]],
    ]) {
      await expectFound(page, query, numbers);
    }
    await expectFound(page, "zebra", []);
    expect(await page.getByRole("status").textContent()).toMatch(/^Nothing found/);
    expect(complaints).toEqual([]);
  });

  test("a heading that was found leads to an entry that was not, and Back returns to the search", async () => {
    const { page } = await open(SAMPLE, { indexes: ["author", "geographic"], language: "fr" });
    await expectFound(page, "afrique", []);
    expect(await page.getByRole("status").textContent()).toBe("Notices trouvées\u00a0: 0. Vedettes des index\u00a0: 1");
    await visible(page, "main a").click();
    await page.locator("li:target").getByRole("link", { name: "000001" }).click();
    expect(await page.locator("#entry-000001:target").isVisible()).toBe(true);
    await page.goBack();
    await page.goBack();
    await expect.poll(() => shown(page), PATIENCE).toEqual([]);
    expect(await page.getByRole("searchbox").inputValue()).toBe("afrique");
  });

  test("a title that holds <script> stays text", async () => {
    const { page, complaints } = await open(SAMPLE, {
      title: `</title>${MARKUP}`,
      publisher: MARKUP,
      printersMarks: false,
    });
    expect(await page.locator("#entry-000004 .c-title").textContent()).toBe(MARKUP);
    expect(await page.title()).toContain(MARKUP);
    await expectFound(page, MARKUP, [4]);
    const state = await page.evaluate(() => [window.ran, document.scripts.length, document.images.length]);
    expect(state).toEqual([undefined, 1, 0]);
    expect(complaints).toEqual([]);
  });

  test("the logo is inside the page, nothing is fetched, and no other script may run", async () => {
    const logo = join(folderWith({ "logo.png": LOGO }), "logo.png");
    const { page, url, requests, complaints } = await open(SAMPLE, { logo });
    expect(await page.getByAltText("Publisher's logo").evaluate((image) => image.naturalWidth)).toBe(2);
    expect(requests.filter((one) => !one.startsWith("data:"))).toEqual([url]);
    expect(complaints).toEqual([]);
    const ran = await page.evaluate(() => {
      document.body.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
      return window.ran;
    });
    expect(ran).toBeUndefined();
  });

  test.each(["en", "ar"])("in %s it has the printed text, nested as in print, and fits a phone", async (language) => {
    const { page } = await open(SAMPLE, { language }, PHONE);
    const tidy = (line) => line.replace(/(?<=\S)\s+/g, " ").trimEnd();
    for (const name of ["guide", "main", "author", "institution", "subject", "geographic"]) {
      const lines = await page.locator(`#part-${name} :is(h3, h4, p):not(.p-partNote)`).evaluateAll((all) =>
        all.map((element) => {
          let indent = "";
          for (let item = element.closest("li li"); item; item = item.parentElement.closest("li li")) indent += "  ";
          return indent + element.textContent.trim();
        }),
      );
      const printed = await partText(SAMPLE, name, { language });
      const depth = (line) => /^ */.exec(line)[0].length;
      expect(lines.map((line) => tidy(line.trim()))).toEqual(printed.map((line) => tidy(line.trim())));
      if (name === "institution") expect(lines.map(depth)).toEqual([0, 0, 2, 4]);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
    const levels = await page.locator("h1, h2, h3, h4").evaluateAll((all) => all.map(({ tagName }) => +tagName[1]));
    expect(levels.filter((level, at) => level === 1 || level > levels[at - 1] + 1)).toEqual([1]);
    expect(await page.locator("#entry-000001 .p-abstract :lang(fr)").count()).toBe(1);
  });

  test("Arabic and Latin keep their order within one another", async () => {
    const leftToRight = (page, id, texts) =>
      page.locator(`#${id} .p-citation`).evaluate((paragraph, wanted) => {
        const left = (text) => {
          const nodes = document.createTreeWalker(paragraph, NodeFilter.SHOW_TEXT);
          while (nodes.nextNode() && !nodes.currentNode.data.includes(text));
          const range = new Range();
          range.selectNode(nodes.currentNode);
          return range.getBoundingClientRect().left;
        };
        return wanted.toSorted((a, b) => left(a) - left(b));
      }, texts);
    // Each entry runs the way of its citation, whatever the language of the issue.
    for (const language of ["en", "ar"]) {
      const { page } = await open(SAMPLE, { language });
      expect(await leftToRight(page, "entry-000003", ["الأردن", "1981"])).toEqual(["1981", "الأردن"]);
      const order = ["Wells of", "Water for all", "0-9990412"];
      expect(await leftToRight(page, "entry-000002", order.toReversed())).toEqual(order);
    }
  });
});
