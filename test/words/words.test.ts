import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PLACES } from "../../src/codes/places.ts";
import { PURPOSES, purposeGroup } from "../../src/codes/purposes.ts";
import { ROLES } from "../../src/codes/roles.ts";
import { SECTORS } from "../../src/codes/sectors.ts";
import { packagePath } from "../../src/files/package.ts";
import { languageName, placeName } from "../../src/words/names.ts";
import { loadWords, missingWords } from "../../src/words/words.ts";
import { folderWith } from "../fixtures/cli.ts";
import { lineText } from "../fixtures/lines.ts";
import { issueOf, pagesOf, partText } from "../fixtures/volume.ts";

const { language: _, diagnostics: __, ...english } = await loadWords("en");

test.each(["en", "fr", "es", "ar"])("%s has every word, and a distinct name for every code", async (language) => {
  const words = await loadWords(language);
  expect(missingWords(words, english)).toEqual([]);
  const unnamed = (codes, names) => codes.filter((code) => !names[code]);
  expect([
    ...unnamed([...PURPOSES, ...PURPOSES.map(purposeGroup)], words.purposes),
    ...unnamed(SECTORS, words.sectors),
    ...unnamed(ROLES, words.roles),
  ]).toEqual([]);
  const names = PLACES.map((code) => placeName(code, words));
  expect(PLACES.filter((code, at) => names[at] === code || names.indexOf(names[at]) !== at)).toEqual([]);
  if (language === "en") return;
  const untranslated = Object.entries(english).flatMap(([section, own]) =>
    Object.keys(own).filter(
      (key) => section !== "places" && own[key].split(" ").length > 2 && own[key] === words[section][key],
    ),
  );
  expect(untranslated).toEqual([]);
});

test.each([
  ["en", "Upper Volta, USSR, Czechoslovakia, Yugoslavia, Africa, Global, Georgia, Bengali, Chinese, Slovenian"],
  ["fr", "Haute-Volta, URSS, Tchécoslovaquie, Yougoslavie, Afrique, Monde, Géorgie, bengali, chinois, slovène"],
  ["es", "Alto Volta, URSS, Checoslovaquia, Yugoslavia, África, Mundo, Georgia, bengalí, chino, esloveno"],
  [
    "ar",
    "فولتا العليا, الاتحاد السوفياتي, تشيكوسلوفاكيا, يوغوسلافيا, أفريقيا, العالم, جورجيا, البنغالية, الصينية, السلوفانية",
  ],
])("in %s the manual's codes keep their meaning", async (language, expected) => {
  const words = await loadWords(language);
  const names = [
    ..."HV SU CS YU XA XZ GE".split(" ").map((code) => placeName(code, words)),
    ...["Be", "Ch", "Sn"].map((code) => languageName(code, words)),
  ];
  expect(names.join(", ")).toBe(expected);
});

const volume = issueOf([
  {
    purpose: "F10",
    authors: ["Abel, A.", "Baker, B."],
    institutions: [{ name: "FAO", role: "F" }],
    titles: ["Hulp"],
    titleEn: "Aid",
    titleFr: "Aide",
    languages: "Nl",
  },
]);

test("a French issue has French labels and spacing, and its own translated title first", async () => {
  expect((await partText(volume, "main", { language: "fr", secondLanguage: "en" })).slice(1, 4)).toEqual([
    "F10 Recherche / Research",
    "000001 Abel, A.\u202f; Baker, B. Financé par\u00a0: FAO.",
    "[Aide] Hulp [Aid]. Texte\u00a0: néerlandais.",
  ]);
});

test("an Arabic issue is mirrored: page 1 is a left-hand page, and columns and numbers start at the right", async () => {
  const many = issueOf(Array.from({ length: 12 }, () => ({ authors: ["سعيد، علي"], titles: ["التنمية"] })));
  const [{ lines, width }] = (await pagesOf(many, { language: "ar", parts: ["main"] })).pages;
  const entries = lines.filter(({ block }) => block?.role === "entry");
  expect([entries[0].x > width / 2, entries.at(-1).x < width / 2]).toEqual([true, true]);
  expect(lineText(entries[0].line)).toMatch(/ 000001$/);
  expect(
    lines.find(({ line }) => line.paragraph.style === "folio").line.fragments[0].x +
      lines.find(({ line }) => line.paragraph.style === "folio").x,
  ).toBeLessThan(60);
});

test("an editor adds a language by adding a file, or changes one word of ours", async () => {
  const whole = readFileSync(packagePath("templates", "words", "es.yaml"), "utf8").replace(
    "Financiado por",
    "Pago por",
  );
  const templates = folderWith({
    "words/pt.yaml": whole,
    "words/de.yaml": "roles: {F: Gefördert von}",
    "words/fr.yaml": "roles: {F: Payé par}",
    "words/it.yaml": "\nrols: {}",
  });
  const head = async (language) => (await partText(volume, "main", { language, templates })).slice(2, 4).join(" ");
  expect(await head("pt")).toMatch(/Pago por: FAO.* Texto: holandês/);
  expect(await head("fr")).toMatch(/Payé par.*Texte/);
  expect([
    (await loadWords("pt", templates)).diagnostics,
    (await loadWords("de", templates)).diagnostics,
  ]).toMatchObject([[], [{ code: "missing-word" }]]);
  await expect(loadWords("it", templates)).rejects.toMatchObject({ hint: 'Did you mean "roles"?', place: { line: 2 } });
  await expect(loadWords("../x", templates)).rejects.toThrow("no words for the language");
});
