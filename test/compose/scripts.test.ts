import { expect, test } from "vitest";
import { lineText } from "../fixtures/lines.ts";
import { issueOf, pagesOf, partText } from "../fixtures/volume.ts";

const entry = (fields, settings) => partText(issueOf([fields]), "main", settings);

const LATIN = { authors: ["Long, G.", "Lee, H."], titles: ["Water"], languages: "En, Fr" };
const ARABIC = { authors: ["منصور، كريم", "الحداد، سلمى"], titles: ["مياه الري"], languages: "Ar, Fr" };
const ROMANIZED = {
  authors: ["Manṣūr, Karīm"],
  titles: ["Miyāh al-rayy"],
  publishers: [{ name: "Dār al-Nakhīl", city: "Tūnis" }],
  date: "1981",
  originalScript: [
    { tag: "B210", text: "منصور، كريم", romanized: "Manṣūr, Karīm" },
    { tag: "B230", text: "مياه الري", romanized: "Miyāh al-rayy" },
    { tag: "B612", text: "تونس", romanized: "Tūnis" },
    { tag: "B611", text: "دار النخيل", romanized: "Dār al-Nakhīl" },
  ],
};

test("a Latin entry in an Arabic issue has the labels of the second language, else English", async () => {
  expect((await entry(LATIN, { language: "ar" })).slice(0, 2)).toEqual([
    "000001 Long, G.; Lee, H.",
    "Water. Text: English, French.",
  ]);
  expect((await entry(LATIN, { language: "ar", secondLanguage: "fr" }))[1]).toBe(
    "Water. Texte\u00a0: anglais, français.",
  );
});

test("an Arabic entry in a Latin issue has Arabic labels, and a Hebrew one has not", async () => {
  expect((await entry(ARABIC, { secondLanguage: "fr" })).slice(0, 2)).toEqual([
    "000001 منصور، كريم؛ الحداد، سلمى.",
    "مياه الري. لغة النص: العربية، الفرنسية.",
  ]);
  expect((await entry({ titles: ["מים"], languages: "Fr" }))[0]).toBe("000001 מים. Text: French.");
});

test("an entry starts at its own side, with its number, whichever way the issue runs", async () => {
  for (const language of ["en", "ar"]) {
    const [{ lines }] = (await pagesOf(issueOf([LATIN, ARABIC]), { language, parts: ["main"] })).pages;
    const [latin, arabic] = lines.filter(({ line }) => line.paragraph.style === "entryHead").map(({ line }) => line);
    expect([lineText(latin), latin.fragments[0].x]).toEqual(["000001 Long, G.; Lee, H.", 0]);
    expect(arabic.fragments.slice(-2).map(({ word }) => word.text)).toEqual(["منصور،", "000002"]);
  }
});

test("a translated title does not turn an entry round, and areas are named in the script of the descriptors", async () => {
  const fields = { titles: ["Water"], titleAr: "المياه", descriptors: "/الري/", primaryAreas: [{ code: "TN" }] };
  expect(await entry(fields, { language: "ar" })).toEqual([
    "000001 Water.",
    "[المياه].",
    "الري. النطاق الجغرافي: تونس. [XX-82-00001]",
  ]);
});

test("a record in two scripts prints both, that of the issue first", async () => {
  expect((await entry(ROMANIZED)).slice(0, 3)).toEqual([
    "000001 Manṣūr, Karīm.",
    "Miyāh al-rayy. Tūnis: Dār al-Nakhīl, 1981.",
    "منصور، كريم. مياه الري. تونس: دار النخيل.",
  ]);
  expect((await entry(ROMANIZED, { language: "ar" })).slice(0, 3)).toEqual([
    "000001 منصور، كريم.",
    "مياه الري. تونس: دار النخيل، 1981.",
    "Manṣūr, Karīm. Miyāh al-rayy. Tūnis: Dār al-Nakhīl.",
  ]);
});

test("a note in the other direction stands apart, so that it does not cut into the citation's lines", async () => {
  expect((await entry({ titles: ["Water"], notes: ["نسخة مصورة", "Includes index"] })).slice(0, 2)).toEqual([
    "000001 Water. Includes index.",
    "نسخة مصورة.",
  ]);
});

test("a name in its own script has its role once", async () => {
  const pair = { tag: "B210", text: "منصور، كريم (comp.)", romanized: "Manṣūr, Karīm (comp.)" };
  const originalScript = ROMANIZED.originalScript.with(0, pair);
  const [head] = await entry({ ...ROMANIZED, authors: [pair.romanized], originalScript }, { language: "ar" });
  expect(head).toBe("000001 منصور، كريم (جامع).");
});

test("an abstract that is plainly in another language than its record has that language's marks", async () => {
  const printed = async (analysisLanguage, abstract) => (await entry({ analysisLanguage, abstract })).join(" ");
  expect(await printed("Es", 'The "wells" of the north, and how they are kept by the villages.')).toContain("“wells”");
  expect(await printed("Es", 'Los "pozos" del norte, según The State of Water.')).toContain("«pozos»");
  expect(await printed("Ca", 'El "pou" de la vila: es un estudi que va del nord al sud.')).toContain("«pou»");
});
