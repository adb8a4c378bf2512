import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { build, galley, loadSettings } from "../../pipeline/library.ts";
import { packagePath } from "../../src/files/package.ts";
import { PagePacker, WORD_PLACES } from "../../src/pdf/page-packer.ts";
import { PageUnpacker } from "../../src/pdf/page-unpacker.ts";
import { devindex, folderWith } from "../fixtures/cli.ts";

const config = packagePath("examples", "devindex.yaml");
const logo = packagePath("docs", "pictures", "latin-page.png");
const date = "1982-07-01";

// The command runs compiled, and so writes on a second thread; the source, as tests run it, does not.
test.each([
  ["build", build, ["--logo", logo], { logo }],
  ["build", build, ["--language", "ar", "--press", "--crop-marks"], { language: "ar", press: true, cropMarks: true }],
  ["galley", galley, [], {}],
])("%s gives the same bytes on one thread and on two (%#)", async (name, command, flags, settings) => {
  const [one, two] = ["one.pdf", "two.pdf"].map((file) => join(folderWith({}), file));
  await command(await loadSettings(config, settings), { out: one, date });
  expect(devindex([name, "--config", config, "--date", date, "--out", two, ...flags]).status).toBe(0);
  expect(readFileSync(two).equals(readFileSync(one))).toBe(true);
});

test("a logo that is no picture is refused by name", () => {
  const cwd = folderWith({ "logo.png": "text" });
  const { status, stderr } = devindex(["build", "--config", config, "--logo", "logo.png", "--out", "a.pdf"], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/logo\.png: The logo is not a PNG or JPEG/)]);
});

test("a word is sent again once a later one has taken its place", () => {
  const [run, style] = [{}, { size: 9, rise: 0 }];
  const words = Array.from({ length: WORD_PLACES + 1 }, (_, at) => ({ text: `w${at}`, glyphs: [] }));
  const sent = [...words, words[1], words[0], words.at(-1)];
  const fragments = sent.map((word) => ({ word, run, style, x: 0, width: 1, expansion: 1000 }));
  const packer = new PagePacker(true);
  packer.addPage({
    width: 1,
    height: 1,
    rules: [],
    lines: [{ x: 0, y: 0, line: { fragments, height: 1, baseline: 1 } }],
  });
  const [page] = new PageUnpacker().unpack(packer.take());
  expect(page.lines[0].line.fragments.findIndex(({ word }, at) => word.text !== sent[at].text)).toBe(-1);
});

test("a logo that is damaged inside is refused", () => {
  const cwd = folderWith({ "logo.png": readFileSync(logo).fill(0, 2000, 2400) });
  const { status, stderr } = devindex(["build", "--config", config, "--logo", "logo.png", "--out", "a.pdf"], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining("logo.png: The logo is not")]);
});

test("a font that cannot be embedded is named, and no file is left", () => {
  const font = readFileSync(packagePath("node_modules/@expo-google-fonts/sarabun/400Regular/Sarabun_400Regular.ttf"));
  font.write("loco", font.indexOf("loca"));
  const cwd = folderWith({ "a.txt": "A110: 1\nB230: ข้าว\n", "thai.ttf": font });
  const { status, stderr } = devindex(["build", "a.txt", "--fonts", "thai.ttf", "--out", "a.pdf"], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining("thai.ttf: This font is damaged")]);
  expect(readdirSync(cwd).sort()).toEqual(["a.txt", "thai.ttf"]);
});
