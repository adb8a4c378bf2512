import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { packagePath } from "../../src/files/package.ts";
import { lineText } from "../fixtures/lines.ts";
import { hasTool, pdfText, popplerText, printed } from "../fixtures/pdf.ts";
import { issueOf, pagesOf } from "../fixtures/volume.ts";

const fontFolder = (name) => packagePath("node_modules", "@expo-google-fonts", name);
const SINHALA = `${fontFolder("abhaya-libre")}/400Regular/AbhayaLibre_400Regular.ttf`;
const THAI = `${fontFolder("sarabun")}/400Regular/Sarabun_400Regular.ttf`;

const SAMPLES = {
  ligatures: "The official fluffy office (a\\b)",
  transliteration: "č ė ḥ ṣ ā Ščerbakov Ğubayr",
  "decomposed accents": "e\u0301te\u0301",
  Greek: "Ανάπτυξη της υπαίθρου",
  Cyrillic: "Развитие сельского хозяйства",
  Arabic: "التنمية الاقتصادية في بلاد الشام",
  Sinhala: "ශ්‍රී ලංකාවේ කෘෂිකර්මය පොත",
  Thai: "การพัฒนาชนบทที่ยั่งยืน",
};
const volume = issueOf(Object.values(SAMPLES).map((abstract) => ({ abstract })));

beforeEach(() => vi.stubEnv("DEVINDEX_FONT_FOLDERS", ""));
afterEach(() => vi.unstubAllEnvs());

describe.each([
  ["pdf.js", true, pdfText],
  ["pdftotext", hasTool("pdftotext"), popplerText],
])("copied with %s", (_, installed, read) => {
  test.skipIf(!installed)("the text is the text that went in", async () => {
    const { out, diagnostics } = await printed(volume, { parts: ["main"], fonts: [SINHALA, THAI] });
    expect(diagnostics).toEqual([]);
    const text = await read(out);
    expect(
      Object.values(SAMPLES).filter((sample) => !text.includes(sample.normalize("NFC"))),
      text,
    ).toEqual([]);
  });
});

test("the fonts that we ship lack only the scripts that need a font of their own", async () => {
  const { diagnostics } = await pagesOf(volume, { parts: ["main"] });
  expect([...new Set(diagnostics.map(({ code, record }) => `${code} ${record}`))]).toEqual([
    "missing-glyph XX-82-00007",
    "missing-glyph XX-82-00008",
  ]);
});

test("a font on the system is found by its characters, with a warning, or by its name, without", async () => {
  vi.stubEnv("DEVINDEX_FONT_FOLDERS", fontFolder("abhaya-libre"));
  const sinhala = issueOf([{ abstract: SAMPLES.Sinhala }]);
  expect((await pagesOf(sinhala)).diagnostics).toMatchObject([{ severity: "warning", code: "system-font" }]);
  expect((await pagesOf(sinhala, { fonts: ["Abhaya Libre"] })).diagnostics).toEqual([]);
  await expect(pagesOf(sinhala, { fonts: ["No Such Font"] })).rejects.toThrow(/No font named/);
});

test("Thai lines break between words, without spaces or hyphens", async () => {
  const words = ["การ", "พัฒนา", "ชนบท", "ใน", "ประเทศไทย"];
  const abstract = words.join("").repeat(12);
  const { pages, diagnostics } = await pagesOf(issueOf([{ abstract }]), { parts: ["main"], fonts: [THAI] });
  const lines = pages[0].lines
    .filter(({ line }) => line.paragraph.style === "abstract")
    .map(({ line }) => lineText(line));
  expect([lines.length > 3, lines.join(""), diagnostics]).toEqual([true, abstract, []]);
  for (const line of lines) expect(line).toMatch(/^(การ|พัฒนา|ชนบท|ใน|ประเทศ|ไทย)+$/);
});
