import fc from "fast-check";
import { expect, test } from "vitest";
import { editsInRecord, storedOffsets } from "../../src/typography/alignment.ts";
import { withPrintersMarks } from "../../src/typography/marks.ts";
import { SentenceCase } from "../../src/typography/sentence-case.ts";
import { CUT_MARK, lengthOfSentences } from "../../src/typography/sentences.ts";

/** With the no-break space shown as _ and the narrow one as ^. */
const printed = (...given) =>
  withPrintersMarks(...given)
    .replaceAll("\u00a0", "_")
    .replaceAll("\u202f", "^");

test.each([
  ["en", `The "farmer's" 'best' friends' well`, "The “farmer’s” ‘best’ friends’ well"],
  ["en", `"A 'new' deal" in the '80s`, "“A ‘new’ deal” in the ’80s"],
  ["en", "Nat'l plan of (MSU)'s FY'70 project 1967-69", "Nat’l plan of (MSU)’s FY’70 project 1967–69"],
  ["en", "The '80s and '90s: farmers' year, December 4-5", "The ’80s and ’90s: farmers’ year, December 4–5"],
  ["en", "Aid--or trade -- or both - now", "Aid—or trade – or both – now"],
  [
    "en",
    "From 1970-1980, 1985-86 and 1999-00 (pp. 12-34), 4-8 May",
    "From 1970–1980, 1985–86 and 1999–00 (pp. 12–34), 4–8 May",
  ],
  ["", "O'Brien, Sean, 1931-2004; N'Diaye, A., 1950-", "O’Brien, Sean, 1931–2004; N’Diaye, A., 1950–"],
  ["", "Ibn Sīnā, 980-1037; Abū Dāʼūd, 817 or 818-889", "Ibn Sīnā, 980–1037; Abū Dāʼūd, 817 or 818–889"],
  ["fr", `L'eau: un "bien commun"? Oui ; jusqu'à 12:30!`, "L’eau_: un «_bien commun_»^? Oui^; jusqu’à 12:30^!"],
  ["fr", "« Déjà »\u00a0: fait", "«_Déjà_»_: fait"],
  ["es", 'El "milagro": ¿mito?', "El «milagro»: ¿mito?"],
  ["de", 'Das "Wunder"', "Das „Wunder“"],
  ["ar", 'مشروع "الجزيرة"', "مشروع «الجزيرة»"],
  ["ar", 'Mashrūʻ "al-Jazīrah"', "Mashrūʻ “al-Jazīrah”"],
])("in %j, %s gets a printer's marks", (language, typed, expected) => {
  expect(printed(typed, language)).toBe(expected);
});

test.each([
  "ISSN 1996-2022, no. 1980-81, 54-82-00005, E/1980-81/4, 1982-03, 1982-03-15, COVID-19, 2-4-D",
  "https://example.org/a--b/1970-1980?q='x' and 10.1000/1970-1980--x and x@a--b.org",
  "Qur'an, Sa'id, Ṣanʻāʼ, `Umar, 'Abd al-Rahman ibn 'Ala' and ob\"edinenie",
  "A bias of --2, run --help, o'b@example.org, 10-12 markets",
  `A 3" pipe at 12°30' S`,
])("codes, addresses, transliterations and measures are left alone: %s", (typed) => {
  expect(printed(typed, "en")).toBe(typed);
});

test("in a date or in pages every range has a dash, but a date in figures is no range", () => {
  const texts = ["p.xi-xiv, S12-S19", "Jan-Feb 1999", "28 Aug-3 Sep 1979", "1982-03", "1982-03-15"];
  expect(texts.map((text) => printed(text, "", true))).toEqual([
    "p.xi–xiv, S12–S19",
    "Jan–Feb 1999",
    "28 Aug–3 Sep 1979",
    "1982-03",
    "1982-03-15",
  ]);
});

test("a hyphen within a word of an extent is no range", () => {
  const extent = "1 CD-ROM, 1850 p., 2 fold-out maps, an 8-page insert";
  expect(printed(extent, "", true)).toBe(extent);
  expect(printed("Frühling-Sommer 1981", "", true)).toBe("Frühling–Sommer 1981");
});

test("whatever is typed, each printed letter is found again at its own place in the record", () => {
  const piece = fc.constantFrom(..."ab'\"-:;?«» ", "--", " ", "l'", "1980", "1985", "é", "—", "http://a/b", "\u00a0");
  const holds = (pieces, language) => {
    const stored = pieces.join("");
    const page = withPrintersMarks(stored, language);
    const offsets = storedOffsets(stored, page);
    expect(offsets).toHaveLength(page.length + 1);
    for (const { 0: letter, index } of page.matchAll(/[\p{L}\d]/gu)) expect(stored[offsets[index]]).toBe(letter);
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 14 }), fc.constantFrom("en", "fr"), holds), {
    seed: 14,
    numRuns: 1500,
  });
});

test("an edit to the printed words becomes one to the record's own", () => {
  const corrected = (stored, page, wrong, text) => {
    const start = page.indexOf(wrong);
    const [edit] = editsInRecord(stored, page, [{ start, end: start + wrong.length, text }]) ?? [];
    return edit && stored.slice(0, edit.start) + edit.text + stored.slice(edit.end);
  };
  const french = 'Eau--"bien": comun';
  expect(corrected(french, withPrintersMarks(french, "fr"), "comun", "commun")).toBe('Eau--"bien": commun');
  expect(corrected("RURAL CREDT IN PERU", "Rural credt in Peru", "credt", "credit")).toBe("RURAL CREDIT IN PERU");
  expect(corrected("Onne. Two.", `Onne.${CUT_MARK}`, "Onne", "One")).toBe("One. Two.");
  expect(corrected("One. Two.", `One.${CUT_MARK}`, "…", "")).toBeUndefined();
  expect(corrected("FAO", "Food", "Food", "x")).toBeUndefined();
});

test("a text is cut after the last sentence that fits, never at an abbreviation, and keeps its first", () => {
  const text = 'Dr. J. Long of the U.S. Army (see fig. 2) asks "Why?" Yields rose 2.5 times. Prices fell.';
  const cut = (most) => text.slice(0, lengthOfSentences(text, most));
  expect([cut(10), cut(80), cut(200)]).toEqual([text.split(" Yields")[0], text.split(" Prices")[0], text]);
});

test("sentence case keeps the acronyms and names that other texts show", () => {
  const titles = [
    "USAID'S AID TO THE UNITED STATES AND SOUTH AFRICA: A STUDY OF NEW STATES. PHASE II (IRRI)",
    "VITAMIN C AND CO2 IN U.S. RICE OF PERU",
    "IITA AND THE UNIVERSITY IN IBADAN",
    "UNESCO",
    "Already in McKay's case",
  ];
  const prose = [
    "Since 1961 USAID has given aid. Some states, as in South Africa, get aid from the United States for new roads.",
    "Rice is grown in the south. Rice is dear in most states. SEE THE STUDY.",
    "A university was planned by Ohio State University and by the University of Ife.",
  ];
  const sentenceCase = new SentenceCase(titles, prose, ["Peru", "IITA", "University of Ibadan"]);
  expect(titles.map((title) => sentenceCase.of(title))).toEqual([
    "USAID's aid to the United States and South Africa: a study of new states. Phase II (IRRI)",
    "Vitamin C and CO2 in U.S. rice of Peru",
    "IITA and the university in Ibadan",
    "UNESCO",
    "Already in McKay's case",
  ]);
});

test("an acronym that is also a word keeps its capitals where its neighbours show it", () => {
  const title = "HIV/AIDS AND THE US ROLE FOR US: WHO'S PLAN";
  const prose = ["The US acts on HIV/AIDS, as is WHO's part, for us, for those who help us and who ask us."];
  expect(new SentenceCase([title], prose, []).of(title)).toBe("HIV/AIDS and the US role for us: WHO's plan");
});

test("a letter that starts a code keeps its capital", () => {
  const title = "TRIALS OF U-5897 ON A FARM";
  expect(new SentenceCase([title], [], []).of(title)).toBe("Trials of U-5897 on a farm");
});
