import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { build, galley } from "../../pipeline/library.ts";
import { packagePath } from "../../src/files/package.ts";
import { devindex, folderWith } from "../fixtures/cli.ts";
import { printed } from "../fixtures/pdf.ts";
import { settingsWith } from "../fixtures/volume.ts";
import { logoFile, SMALL } from "./sample.ts";

const date = "1982-07-01";
/** Made-up records, in two scripts and with links, that fill several parcels of small pages. */
const RECORDS = ["Wells of the Sahel", "التنمية في الأردن", "Été à Dakar", "Rice at https://example.org/rice"]
  .map((title, at) => `A110: 54-82-0000${at + 1}\nB210: Long, G.\nB230: ${title}\nC130: A10\nC210: /Water*/.\n`)
  .join("\n");

// The command runs compiled, and so writes on a second thread; the source, as tests run it, does not.
test.each([
  ["build", build, ["--logo", "logo.png", "--max-pages", "6"], 2],
  ["galley", galley, [], 1],
])("%s gives the same bytes on one thread and on two", async (name, command, flags, count) => {
  const logo = logoFile();
  const cwd = folderWith({ "a.txt": RECORDS }, dirname(logo));
  const settings = settingsWith({ records: [join(cwd, "a.txt")], register: join(cwd, "register") });
  await command(name === "build" ? { ...settings, logo, maxPages: 6 } : settings, {
    out: join(cwd, "one/a.pdf"),
    date,
  });
  expect(devindex([name, join(cwd, "a.txt"), "--date", date, "--out", "two/a.pdf", ...flags], { cwd }).status).toBe(0);
  const files = readdirSync(join(cwd, "one"));
  const isSame = (file) => readFileSync(join(cwd, "one", file)).equals(readFileSync(join(cwd, "two", file)));
  expect(files.map(isSame)).toEqual(Array(count).fill(true));
});

test.each([false, true])("a logo that is damaged inside is refused by name, with press %s", async (press) => {
  const bytes = readFileSync(logoFile());
  const logo = join(folderWith({ "logo.png": bytes.fill(0, 44, 48) }), "logo.png");
  await expect(printed(SMALL, { logo, press })).rejects.toMatchObject({
    message: expect.stringContaining("is not a PNG"),
    place: { file: logo },
  });
});

test("a font that cannot be embedded is named, and no file is left", () => {
  const font = readFileSync(packagePath("node_modules/@expo-google-fonts/sarabun/400Regular/Sarabun_400Regular.ttf"));
  font.write("loco", font.indexOf("loca"));
  const cwd = folderWith({ "a.txt": "A110: 1\nB230: ข้าว\n", "thai.ttf": font });
  const { status, stderr } = devindex(["build", "a.txt", "--fonts", "thai.ttf", "--out", "a.pdf"], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining("thai.ttf: This font is damaged")]);
  expect(readdirSync(cwd).sort()).toEqual(["a.txt", "thai.ttf"]);
});
