// After a deliberate change to the pages, run `npx vitest run test/pages --update` and read the diff of the dumps.
import { expect, test } from "vitest";
import { pagesOf } from "../fixtures/volume.ts";
import { detailedIssue } from "./detailed-volume.ts";
import { dumpPages } from "./dump.ts";
import { arabicIssue, bibliography, latinIssue } from "./volumes.ts";

const USUAL_INDEXES = ["author", "institution", "subject", "geographic"];
const FURTHER_INDEXES = ["title", "meeting", "serial", "report", "project", "statistics"];

async function dumpOf(volume, settings) {
  const { pages, diagnostics } = await pagesOf(volume, settings);
  // A font found on the system would make the dump differ from one machine to the next.
  expect(diagnostics.filter(({ code }) => ["system-font", "missing-glyph"].includes(code))).toEqual([]);
  return dumpPages(pages);
}

test("an issue in English, with every kind of entry and every index, is set as in its dump", async () => {
  const dump = await dumpOf(latinIssue(), {
    title: "Rural Abstracts",
    subtitle: "An index to made-up literature",
    publisher: "Lakeside Documentation Centre",
    imprint: "Compiled from the records of the participating centres.",
    issn: "0000-0000",
    indexes: [...USUAL_INDEXES, ...FURTHER_INDEXES],
  });
  await expect(dump).toMatchFileSnapshot("dumps/latin-issue.txt");
});

test("an issue in Arabic is set as in its dump", async () => {
  const dump = await dumpOf(arabicIssue(), { language: "ar", title: "مستخلصات الريف", publisher: "مركز التوثيق" });
  await expect(dump).toMatchFileSnapshot("dumps/arabic-issue.txt");
});

test("a bibliography in French and English, in the compact theme, is set as in its dump", async () => {
  const dump = await dumpOf(bibliography(), {
    language: "fr",
    secondLanguage: "en",
    theme: "compact",
    indexes: ["author", "subject"],
  });
  await expect(dump).toMatchFileSnapshot("dumps/bibliography.txt");
});

test.each(["devsis", "isbd"])("the detail of an entry in the style %s is set as in its dump", async (style) => {
  const settings = { style, parts: ["main"], mostAuthors: 3, abstractLength: 90, sentenceCase: true };
  await expect(await dumpOf(detailedIssue(), settings)).toMatchFileSnapshot(`dumps/entries-${style}.txt`);
});
