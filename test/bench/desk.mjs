// Measures the desk in Chromium on made-up records: node test/bench/desk.mjs [RECORDS]
// A decision is timed in the page, from its key to the frame that shows the next item whole.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { CHROMIUM, runDesk } from "../desk/running-desk.mjs";
import { writeRecords } from "./records.mjs";

const TARGET_MS = 200;
const DECISIONS = 15;
const PAUSE_MS = 600;
/** One decision in so many is made while the records are being read again behind it. */
const BEHIND_EVERY = 3;
const PATIENCE_MS = 20_000;
const FRAMES = 240;
const PIXELS_A_FRAME = 150;

const count = Number(process.argv[2] ?? 10_000);
const folder = mkdtempSync(join(tmpdir(), "devindex-desk-"));
mkdirSync(join(folder, "records"));
writeRecords(join(folder, "records", "all.txt"), count);
// One record in five loses its sectors, so that there are classes to suggest, and two get a slip.
const records = readFileSync(join(folder, "records", "all.txt"), "utf8").split("\n\n");
const faulty = records.map((text, at) => {
  if (at % 5 === 0) return text.replace(/^C150:.*\n/m, "");
  if (at % 5 === 1) return text.replace(/^(B210: [^,\n]+),/m, "$1");
  return at % 5 === 2 ? text.replace(/^B230: .*/m, "$& (draft") : text;
});
writeFileSync(join(folder, "records", "all.txt"), faulty.join("\n\n"));
writeFileSync(join(folder, "devindex.yaml"), "title: Benchmark\n");

async function timeDecision([key, patience]) {
  const shown = () => document.querySelector("[data-item]")?.dataset.item;
  const [before, start] = [shown(), performance.now()];
  document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  do {
    await new Promise(requestAnimationFrame);
    if (performance.now() - start > patience) throw new Error(`Nothing was decided: ${document.body.textContent}`);
  } while (!shown() || shown() === before);
  return performance.now() - start;
}

async function timeFrames([frames, pixels]) {
  const list = document.querySelector(".list");
  const times = [];
  for (let last = await new Promise(requestAnimationFrame); times.length < frames; ) {
    list.scrollTop += pixels;
    const now = await new Promise(requestAnimationFrame);
    times.push(now - last);
    last = now;
  }
  return times;
}

function report(name, times) {
  const sorted = times.toSorted((a, b) => a - b);
  const [median, slowest] = [sorted[sorted.length >> 1], sorted.at(-1)];
  console.log(
    `${name.padEnd(24)} median ${median.toFixed(0)} ms, slowest ${slowest.toFixed(0)} ms, of ${times.length}`,
  );
  return slowest;
}

const started = performance.now();
const desk = await runDesk(folder);
const browser = await chromium.launch({ executablePath: CHROMIUM });
try {
  await desk.settle();
  const seconds = ((performance.now() - started) / 1000).toFixed(1);
  console.log(
    `${count} records are read in ${seconds} s, with ${(await desk.ask("overview")).toReview} items to review.`,
  );
  const page = await browser.newPage({ locale: "en" });
  await page.goto(`${desk.link}#review`);
  await page.waitForSelector("[data-item]");
  report("A frame, scrolling", await page.evaluate(timeFrames, [FRAMES, PIXELS_A_FRAME]));

  const groups = await page
    .getByLabel("Show")
    .locator("option")
    .evaluateAll((all) => all.map(({ value }) => value));
  const slowest = [];
  for (const [name, code, key] of [
    ["Merging names", "similar-persons", "1"],
    ["Accepting a class", "suggested-sector", "1"],
    ["Waiving a finding", "unbalanced-brackets", "2"],
  ]) {
    await page.getByLabel("Show").selectOption(groups.find((group) => group.startsWith(code)));
    await page.getByRole("listbox").focus();
    const times = [];
    while (times.length < DECISIONS) {
      await page.waitForTimeout(PAUSE_MS);
      if (times.length % BEHIND_EVERY === 1) await page.getByText("Bringing up to date · ").waitFor();
      await page.waitForSelector("[data-item]");
      times.push(await page.evaluate(timeDecision, [key, PATIENCE_MS]));
    }
    slowest.push(report(name, times));
  }
  if (Math.max(...slowest) > TARGET_MS) {
    console.log(`A decision took more than ${TARGET_MS} ms.`);
    process.exitCode = 1;
  }
} finally {
  await browser.close();
  await desk.stop();
  rmSync(folder, { recursive: true, force: true });
}
