// Compares our citations of a real file with an outside judge's, and prints the first that differ. Build first.
//   node test/bench/citations.mjs FILE.mrc          the style isbd, with the records' own punctuation (needs yaz-marcdump)
//   node test/bench/citations.mjs FILE STYLE.csl    a CSL style, with pandoc's output; and its speed
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decodeHTML } from "entities/decode";
import { prepareVolume } from "../../dist/pipeline/outputs/prepare.js";
import { nextIssue } from "../../dist/pipeline/volumes.js";
import { entryParagraphs } from "../../dist/src/compose/entry.js";
import { cslItem } from "../../dist/src/formats/exports/csl.js";
import { defaultSettings } from "../../dist/src/settings/settings.js";
import { plainText } from "../../dist/src/typeset/text.js";
import { plainMarks } from "../../dist/src/typography/marks.js";

const [file, style = "isbd"] = process.argv.slice(2);
const SHOWN = 4;
const MARC_AREAS = { title: /^245/, edition: /^250/, publication: /^(260|264 .1)/, "physical description": /^300/ };
const run = (program, flags, input) => execFileSync(program, flags, { input, encoding: "utf8", maxBuffer: 2 ** 28 });
const plain = (text) => plainMarks(text).normalize().replace(/-+/g, "-").replace(/\s+/g, " ").trim();

const settings = { ...defaultSettings(), records: [file], style, parts: ["main"] };
const { volume } = await nextIssue(settings);
const { composer } = (await prepareVolume(volume, settings)).composition;
const citationOf = (entry) =>
  plain(plainText(entryParagraphs(entry, composer).find((paragraph) => paragraph.style === "citation").runs));
const before = process.cpuUsage();
const ours = volume.entries.map(citationOf);
const milliseconds = process.cpuUsage(before).user / 1000;
console.log(`${ours.length} citations, ${(milliseconds / ours.length).toFixed(1)} ms of CPU each`);

function report(name, theirs, judge) {
  const differing = theirs.filter((text) => !judge.includes(text));
  console.log(`${name}: ${theirs.length - differing.length} of ${theirs.length} are the same`);
  for (const text of differing.slice(0, SHOWN)) {
    const start = judge.indexOf(text.slice(0, 20));
    console.log(`  theirs: ${text}\n  ours:   ${start < 0 ? "" : judge.slice(start, start + text.length + 20)}`);
  }
}

function compareWithMarc() {
  const lines = run("yaz-marcdump", [file]).split("\n");
  const areaText = (line) =>
    plain(line.slice("245 00".length).replace(/\$[368] \S+|\$h \[[^\]]*\]|\$\w /g, "")).replace(/[\s.,;:/]+$/, "");
  for (const [name, tag] of Object.entries(MARC_AREAS)) {
    report(name, lines.filter((line) => tag.test(line)).map(areaText), ours.join("\n"));
  }
}

function compareWithPandoc() {
  const folder = mkdtempSync(join(tmpdir(), "devindex-"));
  const items = volume.entries.map(({ record }, at) => ({ ...cslItem(record, composer.words), id: `item${at}` }));
  writeFileSync(join(folder, "items.json"), JSON.stringify(items));
  const flags = ["--citeproc", "--csl", style, "--bibliography", join(folder, "items.json"), "--to", "html"];
  const html = run("pandoc", flags, "---\nnocite: '@*'\n---\n");
  rmSync(folder, { recursive: true });
  const entries = html.split(/<div id="ref-[^>]*>/).slice(1);
  // In a whole bibliography pandoc numbers the entries and puts letters after years, which we do not.
  const alone = (entry) =>
    entry.replace(/<div class="csl-left-margin">.*?<\/div>/s, "").replace(/(?<=\b\d{4})[a-z](?=[.)])/, "");
  report(
    "pandoc",
    entries.map((entry) => plain(decodeHTML(alone(entry).replace(/<[^>]*>/g, "")))),
    ours.join("\n"),
  );
}

if (style === "isbd") compareWithMarc();
else compareWithPandoc();
