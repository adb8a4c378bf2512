import { expect, test } from "vitest";
import { loadWords } from "../../src/words/words.ts";

const rowsOf = (names) => Object.entries(names).sort(([a], [b]) => (a < b ? -1 : 1));
const table = (names) =>
  ["| Code | Name |", "|---|---|", ...rowsOf(names).map((row) => `| ${row.join(" | ")} |`)].join("\n");

test("the manual's lists of codes are the words that are printed", async () => {
  const { purposes, sectors, roles } = await loadWords("en");
  const page = [
    "# Purposes, sectors and roles",
    "The codes are those of the DEVSIS manual.",
    "## Purposes",
    "A document's purpose (C130) is what it was written for. A code that ends in 00 only groups those below it.",
    table(purposes),
    "## Sectors",
    "A document has up to three sectors (C150), by which specialised bibliographies are chosen.",
    table(sectors),
    "## Roles",
    "An institution's role (B226) is what it did for the document.",
    table(roles),
  ];
  await expect(`${page.join("\n\n")}\n`).toMatchFileSnapshot("../../docs/codes.md");
});
