import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/files/package.ts";
import { cslItem } from "../../src/formats/exports/csl.ts";
import { loadCiteproc } from "../../src/styles/citeproc.ts";
import { localesFor } from "../../src/styles/locales.ts";
import { loadWords } from "../../src/words/words.ts";
import { scratchFolder } from "../fixtures/records.ts";
import { entryRuns, issueOf, pagesOf, partText } from "../fixtures/volume.ts";

const AUTHOR_DATE = packagePath("test", "compose", "author-date.csl");
const NOTE = packagePath("test", "compose", "note.csl");
const hasPandoc = spawnSync("pandoc", ["--version"]).status === 0;

const IMPRINT = { publishers: [{ name: "Heron Press", city: "Nairobi" }], date: "1981", year: "1981" };
/** All made up. */
const RECORDS = [
  {
    authors: ["Achieng, Mary", "Otieno, Peter Kamau"],
    titles: ["The farmer's wells: upkeep & repair of Typha beds"],
    emphasis: [{ tag: "B230", text: "<i>Typha</i>" }],
    levels: { unit: "M" },
    ...IMPRINT,
  },
  {
    authors: ["Étienne, Benoît", "Long, G.", "Lee, H.", "Baraka, J."],
    titles: ['Who pays for "free" water?'],
    levels: { unit: "A", host: "S" },
    serialTitle: "Journal of rural supply",
    serialVolume: "v.7(2)",
    date: "28 Aug 1981",
    year: "1981",
    collation: { pagination: "p.33-58" },
    doi: "10.5555/water.7",
  },
  {
    authors: ["Baraka, J."],
    titles: ["Credit for pump mechanics"],
    levels: { unit: "A", host: "M" },
    hostTitle: "Small trades",
    hostAuthors: ["Long, G. (ed.)"],
    collation: { pagination: "p.201-219" },
    ...IMPRINT,
  },
  {
    institutions: [{ name: "Upland Roads Authority", role: "B" }],
    titles: ["Roads and harvests"],
    levels: { unit: "M" },
  },
  { authors: ["Long, G. (ed.)", "Lee, H. (ed.)"], titles: ["Ferries"], levels: { unit: "M" }, ...IMPRINT },
];

function styleFile(text, name = "mine.csl") {
  const file = join(scratchFolder(), name);
  writeFileSync(file, text);
  return file;
}

const citations = async (records, settings) =>
  (await partText(issueOf(records), "main", settings)).flatMap((line) => /^\d{6} (.*)/.exec(line)?.[1] ?? []);

async function pandocCitations(style, pattern) {
  const words = await loadWords("en");
  const items = issueOf(RECORDS).entries.map(({ record }, at) => ({ ...cslItem(record, words), id: `item${at}` }));
  const bibliography = styleFile(JSON.stringify(items), "items.json");
  const input = items.map(({ id }) => `x[@${id}]`).join("\n\n");
  const flags = ["--citeproc", "--csl", style, "--bibliography", bibliography, "--to", "html", "--wrap", "none"];
  const html = execFileSync("pandoc", flags, { input, encoding: "utf8" });
  return Array.from(html.matchAll(pattern), ([, one]) =>
    one
      .replace(/<[^>]*>/g, "")
      .replaceAll("&amp;", "&")
      .trim(),
  );
}

test.skipIf(!hasPandoc).each([
  ["an author-date style", AUTHOR_DATE, /class="csl-entry"[^>]*>(.*?)<\/div>/gs],
  ["a note style", NOTE, /<li id="fn[^>]*>(.*?)<a href="#fnref/gs],
])("%s gives the citations that pandoc gives (needs pandoc)", async (_, style, pattern) => {
  const theirs = await pandocCitations(style, pattern);
  expect(theirs).toHaveLength(RECORDS.length);
  expect(await citations(RECORDS, { style })).toEqual(theirs);
});

test("the style's italics and bold reach the page, and only whole fields are traced to the record", async () => {
  const [book, article] = await entryRuns(RECORDS.slice(0, 2), { style: AUTHOR_DATE });
  expect(book.slice(1, 5).map(({ text, styles, value }) => [text, styles, value.facts.tag])).toEqual([
    ["Achieng, M. & Otieno, P. K. (1981). ", "", undefined],
    ["The farmer’s wells: upkeep & repair of ", "emphasis", "B230"],
    ["Typha", "", "B230"],
    [" beds", "emphasis", "B230"],
  ]);
  expect(article.find(({ styles }) => styles === "bold").text).toBe("7");
  expect(article.find(({ link }) => link).link.url).toBe("https://doi.org/10.5555/water.7");
});

test("each record is set alone, under our number, with our abstract", async () => {
  const numbered = readFileSync(AUTHOR_DATE, "utf8")
    .replace('<layout suffix=".">', '$&<text variable="citation-number" prefix="[" suffix="] "/>')
    .replace("<bibliography", '$& subsequent-author-substitute="———"');
  const twice = [RECORDS[4], { ...RECORDS[4], abstract: "On boats." }];
  const citation = "Long, G. & Lee, H. (eds.) (1981). Ferries. Nairobi: Heron Press.";
  expect(await partText(issueOf(twice), "main", { style: styleFile(numbered) })).toEqual([
    `000001 ${citation}`,
    "[XX-82-00001]",
    `000002 ${citation}`,
    "On boats.",
    "[XX-82-00002]",
  ]);
});

test("a list that the source cut short ends in et al., and a record's tags stay text", async () => {
  const record = { authors: ["Kamau, Grace", "et al."], titles: ["<b>Yields</b> < 2 t"] };
  expect(await citations([record], { style: NOTE })).toEqual(["Grace Kamau et al., <b>Yields</b> < 2 t."]);
});

test("terms are in the entry's language, or come from a locale file beside the style", async () => {
  const [french] = await citations([RECORDS[2]], { style: NOTE, language: "fr" });
  expect(french).toContain("«\u00a0Credit for pump mechanics\u00a0», Small trades, édité par G. Long");
  const style = styleFile(readFileSync(NOTE));
  const english = (await localesFor(style))("en-US");
  writeFileSync(join(style, "..", "locales-en-US.xml"), english.replace(">and<", ">plus<"));
  const record = { authors: ["Long, G.", "Lee, H."], titles: ["Ferries"] };
  expect(await citations([record], { style })).toEqual(["G. Long plus H. Lee, Ferries."]);
});

test.each([
  ["<style>\n<citation></style>", /not well-formed/],
  ["<html></html>", /not a CSL style/],
  ['<style><link href="https://example.org/apa" rel="independent-parent"/></style>', /points to another/],
  ['<style class="note"><citation><layout><text macro="none"/></layout></citation></style>', /citeproc cannot/],
])("a file that is no usable style is refused by name: %j", async (text, message) => {
  const file = styleFile(text);
  await expect(citations(RECORDS, { style: file })).rejects.toMatchObject({
    message: expect.stringMatching(message),
    place: { file },
  });
});

test("an unknown style, and a missing citeproc, are told with the remedy", async () => {
  await expect(citations(RECORDS, { style: "apa" })).rejects.toMatchObject({ hint: expect.stringContaining("isbd") });
  const elsewhere = scratchFolder();
  expect(() => loadCiteproc([elsewhere], join(elsewhere, "x.js"))).toThrow(/needs the package citeproc.*licence/);
  expect(loadCiteproc([packagePath()], join(elsewhere, "x.js")).Engine).toBeTypeOf("function");
});

test("our printer's marks apply, and an address or a transliteration stays as it is", async () => {
  const record = { titles: ["The '80s--farmers' Qur'an, 1970-80"], doi: "10.5555/'x'" };
  expect(await citations([record], { style: AUTHOR_DATE })).toEqual([
    "The ’80s—farmers’ Qur'an, 1970–80. https://doi.org/10.5555/'x'.",
  ]);
});

test("an Arabic citation reads from the right: author, year, title", async () => {
  const record = { authors: ["منصور"], titles: ["الري"], date: "1981", year: "1981" };
  const [{ lines }] = (await pagesOf(issueOf([record]), { style: AUTHOR_DATE, parts: ["main"] })).pages;
  const words = lines.find(({ block }) => block?.role === "entry").line.fragments.map(({ word }) => word.text);
  expect(words.filter((word) => /[\p{L}\d]/u.test(word)).reverse()).toEqual(["000001", "منصور", "1981", "الري"]);
});

test("a body whose role is not known is no co-author of a person", async () => {
  const owned = { titles: ["Wells"], institutions: [{ name: "Upland Library" }], year: "1981" };
  const text = async (fields) => (await partText(issueOf([fields]), "main", { style: NOTE })).join(" ");
  expect(await text({ ...owned, authors: ["Long, G."] })).not.toContain("Upland Library");
  expect(await text(owned)).toContain("Upland Library");
});
