import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { VARIABLES } from "../../src/compose/variables.ts";
import { scratchFolder } from "../fixtures/records.ts";
import { issueOf, pagesOf, partText } from "../fixtures/volume.ts";

function folderWith(name, text) {
  const folder = scratchFolder();
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
  return folder;
}

const volume = issueOf([{ authors: ["Long, G."], titles: ["<b>Bold</b>"], extra: { D200: ["local"] } }]);

test("a publication overrides only the templates that it keeps, and triple braces cannot free a record's text", async () => {
  const templates = folderWith(
    "entry.hbs",
    "\ufeff<p>\r\n  {{{title}}}<comma/>\r\n  {{#each local.D200}}{{this}}{{/each}}<stop/></p>",
  );
  expect(await partText(volume, "main", { templates })).toEqual(["<b>Bold</b>, local."]);
  expect(await partText(volume, "author", { templates })).toEqual(["L", "Long, G., 000001"]);
});

test("a template cannot see inside a value", async () => {
  const templates = folderWith("entry.hbs", "<p>[{{#each authors as |text|}}{{{this.text}}}{{/each}}]</p>");
  expect(await partText(volume, "main", { templates })).toEqual(["[]"]);
});

test.each([
  ["<p>\n{{titel}}</p>", /no variable "titel"/, /"title"/],
  ["<p>\n{{#if autors}}x{{/if}}</p>", /no variable "autors"/, /"authors"/],
  ["<p>\n{{@words.labels.meting}}</p>", /no word "meting"/, /"meeting"/],
  ["<p>\n<coma/></p>", /no element "coma"/, /"comma"/],
  ['\n<p style="abstact"></p>', /"abstact"/, /"abstract"/],
  ["<p>\n<b>{{title}}</p>", /does not close/, /reverse order/],
  ["<p>\n{{#if title}}{{/each}}</p>", /mistake/, /Close each/],
  ["<p>\n{{title</p>", /mistake/, /Close each/],
  ["<p>\n{{> cover}}</p>", /cannot include files/, /variables/],
  ['<p>\n{{lookup this "constructor"}}</p>', /call functions/, /variables/],
  ["<p>\n{{title.constructor}}</p>", /no variable "constructor"/, /Did you mean/],
])("a mistake in a template gets its file and line: %j", async (text, message, hint) => {
  const templates = folderWith("entry.hbs", text);
  await expect(partText(volume, "main", { templates })).rejects.toMatchObject({
    message: expect.stringMatching(message),
    hint: expect.stringMatching(hint),
    place: { file: join(templates, "entry.hbs"), line: 2 },
  });
});

test("a theme gives only what differs, and a mistake in it gets its line", async () => {
  const theme = (text) => ({ theme: join(folderWith("mine.yaml", text), "mine.yaml") });
  const { pages } = await pagesOf(volume, theme("extends: compact\npaper: 170 x 240 mm\n"));
  expect(pages[0].width).toBeCloseTo((170 * 72) / 25.4);
  await expect(pagesOf(volume, theme("scale: 1\nmargin: {}\n"))).rejects.toMatchObject({
    hint: 'Did you mean "margins"?',
    place: { line: 2 },
  });
  await expect(pagesOf(volume, theme("\ncharacters: {title: {font: gothic}}"))).rejects.toMatchObject({
    place: { line: 2 },
  });
  await expect(pagesOf(volume, { paper: "A11" })).rejects.toThrow(/not a paper size/);
  await expect(pagesOf(volume, { theme: "large-print", columns: 3 })).rejects.toThrow(/too narrow/);
});

test("the manual lists every variable", async () => {
  const table = ([name, variables]) => {
    const rows = Object.entries(variables).map(
      ([names, meaning]) => `| ${names.replace(/\w+/g, "`$&`")} | ${meaning} |`,
    );
    return `## ${name}.hbs\n\n| Variable | Holds |\n|---|---|\n${rows.join("\n")}\n`;
  };
  const intro =
    "# Template variables\n\n`a`: `b`, `c` is a variable, or a list, whose members have `b` and `c`. A field that a record lacks is absent.\n" +
    "Every template also has `@words`, the content of the language's words file. [House style](house-style.md) explains the markup.\n";
  await expect([intro, ...Object.entries(VARIABLES).map(table)].join("\n")).toMatchFileSnapshot(
    "../../docs/template-variables.md",
  );
});
