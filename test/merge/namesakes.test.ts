import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSettings, publish } from "../../pipeline/library.ts";
import { devindex, folderWith } from "../fixtures/cli.ts";

const article = (journal, abstract = "") =>
  `TY  - JOUR\nAU  - Okello, P.\nTI  - Editorial\nJO  - ${journal}\nPY  - 1981\nAB  - ${abstract}\nER  - \n`;

/** Publishes one issue after another from the texts given, and tells what each held. */
async function issuesOf(...texts) {
  const folder = folderWith({ "devindex.yaml": "records: [a.ris]\noutput: output\nparts: [author]\n", "a.ris": "" });
  const held = [];
  for (const [at, text] of texts.entries()) {
    writeFileSync(join(folder, "a.ris"), text);
    const outcome = await publish(await loadSettings(join(folder, "devindex.yaml")), { issue: `Q${at}` }).catch(
      (error) => error,
    );
    held.push((outcome.notes?.[0] ?? outcome.message).replace(/^Published issue Q\d: |: \d+ records? read.*/g, ""));
  }
  return held;
}

test("two articles of one title, author and year in different journals each get a number", async () => {
  expect(await issuesOf(article("Water"), article("Credit"))).toEqual([
    "numbers 000001-000001",
    "numbers 000002-000002",
  ]);
});

test("a published record keeps its number when a namesake comes or goes, or it is corrected", async () => {
  const [first, second] = [article("Water", "On wells."), article("Water", "On dams.")];
  expect(await issuesOf(first, first + second, second, first + article("Water", "On large dams."))).toEqual([
    "numbers 000001-000001",
    "numbers 000002-000002",
    "There is nothing new to print",
    "no new numbers, 1 correction, 0 deletions",
  ]);
});

test("inspect shows nothing of a suppressed record, whatever its profile", () => {
  const cwd = folderWith({
    "own.yaml": "fields:\n  B230: Title\n  A190: Access\n",
    "a.csv": 'Title,Access\nSecret,"X, INT"\nOpen,\n',
  });
  const { stdout } = devindex(["inspect", "a.csv", "--profile", "own.yaml", "--suppress-access", "INT"], { cwd });
  expect([stdout.includes("Open"), stdout.includes("Secret")]).toEqual([true, false]);
});
