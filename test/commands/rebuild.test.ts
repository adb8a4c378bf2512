// A rebuild keeps most of the last build's work, and must still give a first build's bytes and findings.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { rebuild } from "../../pipeline/commands/build.ts";
import { KeptWork } from "../../pipeline/kept-work.ts";
import { amend, loadSettings } from "../../pipeline/library.ts";
import { writeEntryPage } from "../../pipeline/outputs/pdf/entry-page.ts";
import { nextIssue } from "../../pipeline/volumes.ts";
import { Kept } from "../../src/collections/kept.ts";
import { packagePath } from "../../src/files/package.ts";
import { Painter } from "../../src/pdf/painter.ts";
import { loadTheme } from "../../src/theme/theme.ts";
import { folderWith } from "../fixtures/cli.ts";
import { pdfText } from "../fixtures/pdf.ts";
import { isFullRun } from "../fixtures/records.ts";

const date = "1982-07-01";
const CROPS = ["Rice", "Maize", "Cassava", "Millet", "Sorghum", "Cotton"];

/** Made-up records that fill several small pages. */
const RECORDS = Array.from({ length: 24 }, (_, at) => {
  const crop = CROPS[at % CROPS.length];
  return `A110: 54-82-${10001 + at}
B210: Author${String.fromCharCode(97 + at)}, A.
B230: ${at === 3 ? "IFAD AND RICE IN GHANA" : `${crop} in district ${at}`}
B540: En
C100: ${at % 2 ? "GH" : "SN"}
C130: A10
C210: /${crop}*/, /Prices*/.
C310: Abstract ${at}. ${"The yields of the farms are compared with those of their neighbours. ".repeat(2 + (at % 4))}
`;
}).join("\n");

async function publication(yaml = "", files = {}, prepare = (_folder) => {}) {
  const own = { "devindex.yaml": `paper: A5\n${yaml}`, "records/a.txt": RECORDS, "templates/.keep": "" };
  const folder = folderWith({ ...own, ...files });
  prepare(folder);
  const settings = () => loadSettings(join(folder, "devindex.yaml"));
  const kept = new KeptWork();
  const built = async (name, work) => {
    const { written, diagnostics } = await rebuild(await settings(), { out: join(folder, name, "a.pdf"), date }, work);
    return { diagnostics, files: written.map(({ file }) => readFileSync(file, "latin1")) };
  };
  let last = await built("warm", kept);
  return {
    ...{ folder, settings, kept },
    edit(name, from, to) {
      const text = readFileSync(join(folder, name), "utf8");
      expect(text).toContain(from);
      writeFileSync(join(folder, name), text.replace(from, to));
    },
    /** Gives the number of pages that the rebuild painted. */
    async expectSameAsCold() {
      const paint = vi.spyOn(Painter.prototype, "paint");
      const warm = await built("warm", kept);
      const painted = paint.mock.calls.length;
      paint.mockRestore();
      const cold = await built("cold");
      expect(warm.diagnostics).toEqual(cold.diagnostics);
      expect(warm.files.map((bytes, at) => bytes === cold.files[at])).toEqual(cold.files.map(() => true));
      expect(warm.files.join() === last.files.join(), "the edit changes nothing in print").toBe(false);
      last = warm;
      return painted;
    },
  };
}

const EDITS = {
  "a line more": ["Abstract 2.", `Abstract 2. ${"So many more words. ".repeat(4)}`],
  "a title, which the subject index has too": ["Maize in district 7", "Maize in the hills"],
  "a letter that the book did not have": ["Abstract 0.", "Résumé 0."],
  "a letter that no font has": ["Abstract 5.", "Abstract \ue000 5."],
  "an author, which renumbers": ["Authorb, A.", "Zulu, Z."],
  "a descriptor": ["/Cotton*/", "/Wool*/"],
  "a link to another record": ["B210: Authorc", "A140: X / 54-82-10020\nB210: Authorc"],
  "a record less": [RECORDS.slice(RECORDS.lastIndexOf("A110")), ""],
};

describe("a rebuild gives a first build's bytes", () => {
  test("and paints a page or two for a corrected word", async () => {
    const { edit, expectSameAsCold } = await publication();
    edit("records/a.txt", "Abstract 9.", "Abstrct 9.");
    expect(await expectSameAsCold()).toBeLessThanOrEqual(2);
  });

  const kinds = isFullRun ? ["", "press: true\nmaxPages: 12\n", "language: ar\nsubjectTitles: short\n"] : [""];
  test.each(kinds)("after each kind of edit, with the settings %j", { timeout: 120_000 }, async (yaml) => {
    const { edit, expectSameAsCold } = await publication(yaml);
    for (const [from, to] of Object.values(EDITS)) {
      edit("records/a.txt", from, to);
      await expectSameAsCold();
    }
  });

  test("after a decision, a setting and a template, and when another record changes a title's case", async () => {
    const { folder, settings, kept, edit, expectSameAsCold } = await publication("sentenceCase: true\n");
    edit("records/a.txt", "Abstract 20.", "It was funded by IFAD, as IFAD says.");
    await expectSameAsCold();
    freeze(await kept.load(await settings()));
    await amend(await settings(), { record: "54-82-10002", set: ["title=Decided"] });
    await expectSameAsCold();
    edit("devindex.yaml", "A5", "B5");
    await expectSameAsCold();
    cpSync(packagePath("templates", "entry.hbs"), join(folder, "templates", "entry.hbs"));
    edit("templates/entry.hbs", "{{abstract}}", "<b>{{abstract}}</b>");
    await expectSameAsCold();
  });

  test("after a change to a profile or a font that only another file names", async () => {
    const { fonts } = await loadTheme("standard");
    const files = {
      "sheet.csv": "Name,Other\nRice in Mali,Maize in Chad\n",
      "mine.yaml": "extends: network/base.yaml\n",
      "network/base.yaml": "fields: { B230: Name }\n",
      "templates/themes/own.yaml": "fonts: { serif: { regular: ../../type/text.ttf } }\n",
    };
    const putFont = (folder, font = fonts.serif.regular) => cpSync(font, join(folder, "type", "text.ttf"));
    const yaml = "records: sheet.csv\nprofile: mine.yaml\ntheme: own\n";
    const { folder, edit, expectSameAsCold } = await publication(yaml, files, putFont);
    edit("network/base.yaml", "Name", "Other");
    await expectSameAsCold();
    putFont(folder, fonts.sans.regular);
    await expectSameAsCold();
  });
});

function freeze(part) {
  if (typeof part === "object" && part !== null && !Object.isFrozen(part))
    Object.values(Object.freeze(part)).forEach(freeze);
}

test.each(["", "maxPages: 10\n"])("an entry's page is the book's own, with the settings %j", async (yaml) => {
  const { folder, settings, kept } = await publication(yaml);
  const { volume } = await nextIssue(await settings(), { date, kept });
  const { written } = await rebuild(await settings(), { out: join(folder, "book.pdf"), date });
  const out = join(folder, "page.pdf");
  expect(await writeEntryPage("000020", volume, await settings(), { out, kept })).toMatchObject([{ file: out }]);
  const words = async (file) => (await pdfText(file)).replace(/\s/g, "");
  const page = await words(out);
  expect(page).toContain("000020Authort");
  expect((await Promise.all(written.map(({ file }) => words(file)))).join()).toContain(page);
});

test("what a build has no use for is dropped, and there is a bound", () => {
  const kept = new Kept(2);
  for (const key of ["a", "b", "c"]) kept.keep(key, key);
  kept.sweep();
  expect(["a", "c"].map((key) => kept.find(key))).toEqual(["a", undefined]);
  kept.sweep();
  expect(["a", "b"].map((key) => kept.find(key))).toEqual(["a", undefined]);
});
