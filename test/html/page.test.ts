import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { build, loadSettings } from "../../pipeline/library.ts";
import { writeVolume } from "../../pipeline/outputs/table.ts";
import { packagePath } from "../../src/files/package.ts";
import { devindex, folderWith } from "../fixtures/cli.ts";
import { issueOf, settingsWith } from "../fixtures/volume.ts";
import { LOGO, SAMPLE, webPage } from "./sample.ts";

const htmlOf = async (volume, settings) => readFileSync(await webPage(volume, settings), "utf8");
const idsIn = (html) => [...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id);
const linksIn = (html) => [...html.matchAll(/ href="#([^"]*)"/g)].map(([, id]) => id);

test("build --html writes the example with every link's target, in the same bytes anywhere", async () => {
  const [here, elsewhere] = ["here.html", "elsewhere.html"].map((name) => join(folderWith({}), name));
  const config = packagePath("examples", "devindex.yaml");
  const date = "1982-07-01";
  const { tally } = await build(await loadSettings(config), { html: true, out: here, date });
  const env = { TZ: "Pacific/Kiritimati", LC_ALL: "tr_TR.UTF-8" };
  expect(devindex(["build", "--html", "--config", config, "--date", date, "--out", elsewhere], { env }).status).toBe(0);
  const html = readFileSync(here, "utf8");
  expect(readFileSync(elsewhere, "utf8")).toBe(html);
  const ids = idsIn(html);
  expect(new Set(ids).size).toBe(ids.length);
  expect(html.match(/<article id=/g)).toHaveLength(tally.read);
  expect(linksIn(html).length).toBeGreaterThan(500);
  expect(linksIn(html).filter((id) => !ids.includes(id))).toEqual([]);
});

test("a page of some parts has a title, and no link to a part that it lacks", async () => {
  const html = await htmlOf(SAMPLE, { parts: ["author"] });
  expect(html).toContain("<h1>Devindex, 1982-Q1</h1>");
  expect(html).toContain("000002");
  expect(linksIn(html).filter((id) => !idsIn(html).includes(id))).toEqual([]);
});

test("the theme and the publication's templates and words shape the page", async () => {
  const templates = folderWith({
    "themes/own.yaml": 'extends: compact\ncharacters:\n  title: { italic: false }\n  "a}</style>": { bold: true }\n',
    "correction.hbs": "<p>Withdrawn {{number}}</p>",
    "words/en.yaml": "web:\n  search: Find a document\n",
  });
  const corrections = [{ kind: "deleted", number: "000900", record: SAMPLE.entries[0].record }];
  const html = await htmlOf({ ...SAMPLE, corrections }, { templates, theme: "own" });
  expect(html).toContain(".c-title{font-weight:700;font-style:normal}");
  expect(html).toContain("Withdrawn 000900");
  expect(html).toContain("Find a document");
  expect(html).not.toContain("Étude des puits");
  expect(html.match(/<\/style>/g)).toHaveLength(1);
});

test("only web and DOI addresses lead out of the page", async () => {
  const html = await htmlOf(
    issueOf([{ notes: ["https://example.org/?a=1&b=2", "javascript:alert(1)", "10.1000/182"] }]),
  );
  expect([...html.matchAll(/<a [^>]*href="([^#][^"]*)"/g)].map(([, url]) => url)).toEqual([
    "https://example.org/?a=1&amp;b=2",
    "https://doi.org/10.1000/182",
  ]);
});

test("a failure part of the way through leaves the earlier page as it was", async () => {
  const out = join(folderWith({ "issue.html": "earlier" }), "issue.html");
  const templates = folderWith({ "index-line.hbs": "{{#if main}}{{heading}}{{/if}}" });
  await expect(writeVolume("web", SAMPLE, settingsWith({ templates }), { out })).rejects.toThrow(/cannot be used/);
  expect(readdirSync(dirname(out))).toEqual(["issue.html"]);
  expect(readFileSync(out, "utf8")).toBe("earlier");
});

test("a PDF or a file of records is not replaced by a web page", async () => {
  const folder = folderWith({ "issue.pdf": "kept", "records.txt": "kept" });
  for (const name of readdirSync(folder)) {
    const out = join(folder, name);
    await expect(writeVolume("web", SAMPLE, settingsWith(), { out })).rejects.toMatchObject({ place: { file: out } });
    expect(readFileSync(out, "utf8")).toBe("kept");
  }
});

test("a logo that is no picture, or is cut short, is refused by name", async () => {
  for (const bytes of ["<svg/>", LOGO.subarray(0, 40)]) {
    const logo = join(folderWith({ "logo.png": bytes }), "logo.png");
    await expect(webPage(SAMPLE, { logo })).rejects.toMatchObject({ place: { file: logo } });
  }
});
