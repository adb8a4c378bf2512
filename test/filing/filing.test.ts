import { expect, test } from "vitest";
import { Filing, nameKey, titleKey, wordsKey } from "../../src/filing/filing.ts";

function filed(texts, key, language = "en") {
  const filing = new Filing(language);
  return [...texts].reverse().sort((a, b) => filing.compare(key(a), key(b)) || filing.breakTie(a, b));
}

test("names file word by word, and a surname before any longer name that begins with it", () => {
  const names = ["Du Toit, S.J.", "Dunn, C.L.", "Lee, Richard", "Lee Hwa-Wei", "Leeds, A.", "Oakes, B.", "O'Brien, R."];
  expect(filed(names, nameKey)).toEqual(names);
});

test("case and accents only break ties, and numbers file by their value", () => {
  const headings = ["2 farms", "10 farms", "1,000 farms", "cote", "Cote", "côte", "Côte d'Ivoire", "Cotonou"];
  expect(filed(headings, wordsKey)).toEqual(headings);
});

test("composed and decomposed accents are one letter", () => {
  expect(nameKey("Ge\u0301rin, M.")).toBe(nameKey("Gérin, M."));
});

test("a title files without an article of its own language, or without its marked start", () => {
  expect(titleKey("The economics of relevance", "en")).toBe("economics of relevance");
  expect(titleKey("L’eau au Sahel", "fr")).toBe("eau au Sahel");
  expect(titleKey("Die Stadt", "de")).toBe("Stadt");
  expect(titleKey("Die casting", "en")).toBe("Die casting");
  expect(titleKey("Los Angeles today", "en")).toBe("Los Angeles today");
  expect(titleKey("<Het >water", "en")).toBe("water");
  expect(titleKey("Theory", "en")).toBe("Theory");
});

test("Ñ follows N in Spanish and is N in English", () => {
  expect(filed(["Nuñez", "Ñato", "Ocampo"], nameKey, "es")).toEqual(["Nuñez", "Ñato", "Ocampo"]);
  expect([new Filing("es").letterOf("Ñato"), new Filing("en").letterOf("ñato")]).toEqual(["Ñ", "N"]);
});

test("every letter has the head that it files under", () => {
  const filing = new Filing("en");
  const heads = ["Élan", "Øst", "Łódź", "Ægir", "ḥaqq", "1980", "Ώρα", "Йемен", "中国", ""].map((key) =>
    filing.letterOf(key),
  );
  expect(heads).toEqual(["E", "O", "L", "A", "H", "0–9", "Ω", "Й", "", ""]);
});

test("Arabic files without its article, and each script apart", () => {
  const headings = ["الأردن", "البحرين", "تونس", "الجزائر", "مصر", "Zambia"];
  expect(filed(headings, wordsKey, "ar")).toEqual(headings);
  expect(new Filing("ar").letterOf(wordsKey("البحرين"))).toBe("ب");
  expect(filed(["Zambia", "Αθήνα", "Москва", "تونس"], wordsKey)).toEqual(["Zambia", "Αθήνα", "Москва", "تونس"]);
});
