import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../fixtures/cli.ts";
import { hasTool, printed } from "../fixtures/pdf.ts";
import { brokenPressRules, brokenUaRules, readObjects } from "../fixtures/standards.ts";
import { issueOf } from "../fixtures/volume.ts";
import { logoFile, SMALL } from "./sample.ts";

const skipped = !hasTool("qpdf");
const named = (name) => (skipped ? `${name} (skipped: qpdf is not installed)` : name);
const isSound = (file) => spawnSync("qpdf", ["--check", file]).status === 0;
const xmpOf = (file) => {
  const { root, at } = readObjects(file);
  return at(root, "Metadata").data.toString();
};

/** As much of a JPEG of one pixel as says how many colours it has. */
function jpegFile(colours) {
  const bytes = Buffer.from([0xff, 0xd8, 0xff, 0xc0, 0, 8, 8, 0, 1, 0, 1, colours, 0xff, 0xd9]);
  return join(folderWith({ "logo.jpg": bytes }), "logo.jpg");
}

describe.skipIf(skipped)(named("PDF/UA-1"), () => {
  test.each(["en", "ar"])(
    "the default file in %s meets the rules, and each link says where it leads",
    async (language) => {
      const { out } = await printed(SMALL, { language, logo: logoFile() });
      expect([brokenUaRules(out), isSound(out)]).toEqual([[], true]);
      const descriptions = readObjects(out).all.flatMap((one) =>
        one?.["/Subtype"] === "/Link" ? one["/Contents"] : [],
      );
      const own = language === "en" ? ["u:Entry 000002", "u:Author index"] : ["u:المدخل 000002", "u:كشاف المؤلفين"];
      expect(descriptions).toEqual(expect.arrayContaining([...own, "u:https://example.org/a(1)"]));
    },
  );

  test("a file without tags breaks them, and makes no claim", async () => {
    const { out } = await printed(SMALL, { tags: false, parts: ["main"] });
    expect(brokenUaRules(out)).toEqual(
      expect.arrayContaining(["5 identifier", "7.1 untagged content", "7.18.5 tag of a link"]),
    );
  });

  test("an invisible character, and one that no font has, break no rule", async () => {
    const { out } = await printed(issueOf([{ titles: ["A \u{10fffd} ti\ufefftle"] }]), { parts: ["main"] });
    expect(brokenUaRules(out)).toEqual([]);
  });

  test("a PDF/A file describes the schema of the claim", async () => {
    const { out } = await printed(SMALL, { pdfa: true, parts: ["main"] });
    expect(brokenUaRules(out)).toEqual([]);
    expect(xmpOf(out)).toMatch(/<pdfaSchema:prefix>pdfuaid<.*<pdfaProperty:name>part</s);
  });
});

describe.skipIf(skipped)(named("PDF/X-1a"), () => {
  test("the book and its cover meet the rules, with a logo that is flattened on white", async () => {
    const { written, diagnostics } = await printed(SMALL, { press: true, cropMarks: true, logo: logoFile() });
    expect(written.map(({ file }) => [brokenPressRules(file), isSound(file)])).toEqual([
      [[], true],
      [[], true],
    ]);
    const picture = readObjects(written[1].file).all.find((one) => one?.["/Subtype"] === "/Image");
    expect([...picture.data]).toEqual([0, 157]);
    expect(diagnostics).toMatchObject([{ severity: "warning", code: "logo-flattened" }]);
  });

  test("the default file breaks them", async () => {
    expect(brokenPressRules((await printed(SMALL, { logo: logoFile() })).out)).toEqual(
      expect.arrayContaining([
        "PDF 1.3",
        "version",
        "output intent",
        "no SMask",
        "no Annots",
        "colour of a picture",
        "boxes",
      ]),
    );
  });

  test("a file can be PDF/A as well, and name another printing condition", async () => {
    const { out } = await printed(SMALL, { press: true, pdfa: true, pressCondition: "FOGRA47", parts: ["main"] });
    const { root, at } = readObjects(out);
    expect(brokenPressRules(out)).toEqual([]);
    expect(at(root, "OutputIntents").map((one) => at(one, "OutputConditionIdentifier"))).toEqual([
      "u:FOGRA47",
      "u:sRGB IEC61966-2.1",
    ]);
    expect(xmpOf(out)).toContain("<pdfaid:part>2<");
  });
});

test("for the press a logo in black needs no warning, a JPEG in CMYK is taken, and one in RGB is refused", async () => {
  const press = (logo) => printed(SMALL, { press: true, logo, parts: ["author"] });
  expect((await press(logoFile([0, 0, 0, 255, 255, 0, 0, 0]))).diagnostics).toEqual([]);
  expect((await press(jpegFile(4))).diagnostics).toEqual([]);
  const logo = jpegFile(3);
  await expect(press(logo)).rejects.toMatchObject({ message: expect.stringContaining("RGB"), place: { file: logo } });
  expect(readdirSync(dirname(logo))).toEqual(["logo.jpg"]);
});
