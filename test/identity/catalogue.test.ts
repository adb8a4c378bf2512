import { describe, expect, test } from "vitest";
import { bibtex, marc, quarterly, ris } from "../fixtures/library-exports.ts";

const CROPS = "maize millet sorghum barley cassava cowpea banana coffee cotton sesame tomato onion".split(" ");
/** Enough made-up documents to be a catalogue. */
const STOCK = CROPS.flatMap((crop, at) => [
  { key: `1${at}`, authors: [`${crop}, A.`], title: `Marketing of ${crop}`, year: "1975" },
  { key: `2${at}`, authors: [`${crop}, B.`], title: `Pests that attack ${crop} in storage`, year: "1976" },
]);
const plain = (title, more) => ({ key: "900", authors: [], title, year: "1981", ...more });
const survey = (district) =>
  plain(`Survey of the needs of schools and clinics in ${district} district`, { key: district });

/** What becomes of some records that take the place of others in a catalogue. */
async function outcomeOf(before, now, formats = [ris, ris]) {
  const { next, publish } = quarterly();
  const file = (format, own) => ({ [`export.${format === marc ? "xml" : "txt"}`]: format(...own, ...STOCK) });
  await publish(file(formats[0], before));
  const { entries, corrections, questions } = await next(file(formats[1], now));
  return { asked: questions.length, corrected: corrections.length, fresh: entries.length };
}

const CORRECTED = { asked: 0, corrected: 1, fresh: 0 };
const ASKED = { asked: 1, corrected: 0, fresh: 1 };
const NEW = { asked: 0, corrected: 0, fresh: 1 };

describe("in a catalogue, a record in place of one that has gone", () => {
  const LOSSES = "Grain losses in village storage in the dry zone";
  test.each([
    [
      "two slips in a word that other titles have",
      plain(LOSSES.replace("storage", "sotrge")),
      plain(LOSSES),
      CORRECTED,
    ],
    ["a word put in", plain(LOSSES), plain(LOSSES.replace("dry", "northern dry")), CORRECTED],
    ["two letters that make another word", plain("Wheat prices, 1980"), plain("Meat prices, 1980"), ASKED],
    ["a month put in", plain(`${LOSSES}, Jan. 1980`), plain(`${LOSSES}, Jan.-Sept. 1980`), ASKED],
    ["a slip in a bare title, and a subtitle", plain("African indicators"), plain("Africa indicators: trade"), ASKED],
    ["a subtitle and the next year", plain(LOSSES), plain(`${LOSSES}: a survey`, { year: "1982" }), ASKED],
    ["a number corrected", plain(`${LOSSES}, 1897`), plain(`${LOSSES}, 1978`), ASKED],
    ["a subtitle that could name a part", plain(LOSSES), plain(`${LOSSES}: final report`), ASKED],
    ["an editorial's year", plain("Guest editorial"), plain("Guest editorial", { year: "1982" }), ASKED],
    [
      "its author and year, under one DOI",
      plain(LOSSES, { authors: ["Abara, Ada"], doi: "10.5555/1" }),
      plain(LOSSES, { authors: ["Zulu, T."], doi: "10.5555/1", year: "1982" }),
      ASKED,
    ],
    ["a word put in front", plain(LOSSES), plain(`Estimating ${LOSSES}`), ASKED],
    ["no abstract, where that had one", plain(LOSSES, { abstract: "Weighs the sacks." }), plain(LOSSES), ASKED],
    [
      "another abstract, and no author",
      plain(LOSSES, { abstract: "Weighs the sacks." }),
      plain(LOSSES, { abstract: "Counts rats." }),
      ASKED,
    ],
    ["no author, where that had one", plain(LOSSES, { authors: ["Abara, Ada"] }), plain(LOSSES), ASKED],
    [
      "a short title in capitals, and an abstract",
      plain("Village storage"),
      plain("VILLAGE STORAGE", { abstract: "Weighs the sacks." }),
      ASKED,
    ],
    [
      "its author and year, but another edition and volume",
      plain(LOSSES, { authors: ["Abara, Ada"], volume: "1" }),
      plain(LOSSES, { authors: ["Abara, Ada"], volume: "2", edition: "3rd" }),
      ASKED,
    ],
    ["a slip beside a new subtitle", plain(LOSSES), plain(`${LOSSES}e: what farmers say`), CORRECTED],
    ["two slips in its only word", plain("Contracts"), plain("Conntractts"), ASKED],
    ["two slips side by side in a set's title", plain("Marketing of guinea"), plain("Marketing of gnuea"), ASKED],
    [
      "the next year of a survey",
      plain("Demographic and health survey of the northern districts"),
      plain("Demographic and health survey of the northern districts", { year: "1982" }),
      ASKED,
    ],
    ["a year that is no slip", plain(LOSSES, { year: "1964" }), plain(LOSSES), ASKED],
    ["another subject", plain(LOSSES), plain("Railway tariffs and the price of fuel"), NEW],
  ])("with %s", async (_, gone, newcomer, outcome) => {
    expect(await outcomeOf([gone], [newcomer])).toEqual(outcome);
  });

  test("is a question if its subtitle may name one of a set", async () => {
    const [whole, crops, stock] = ["", ": crops", ": livestock"].map((part) =>
      plain(`Estimates for the coming year${part}`),
    );
    expect(await outcomeOf([whole, crops], [stock, crops])).toEqual(ASKED);
  });

  test("is new if it is just as like others of a series", async () => {
    expect(await outcomeOf([survey("Kitui"), survey("Embu")], [survey("Nyeri"), survey("Embu")])).toEqual(NEW);
  });
});

test("what a whole catalogue loses or has restyled at once counts against no record", async () => {
  const { next, publish } = quarterly();
  await publish({ "a.ris": ris(...STOCK.map((one) => ({ ...one, abstract: `About ${one.key}.` }))) });
  const restyled = STOCK.map((one) => ({ ...one, title: one.title.toUpperCase() }));
  expect(await next({ "a.ris": ris(...restyled) })).toMatchObject({ entries: [], questions: [] });
});

describe("under a library's own identifiers,", () => {
  test("a citation that has gone and comes under a new one is a question", async () => {
    expect(await outcomeOf([plain("Seed trade")], [plain("Seed trade", { key: "901" })], [marc, marc])).toEqual(ASKED);
  });

  test("rows that move down as one is put in keep their numbers, even if edited", async () => {
    const inTurn = (...titles) => titles.map((title, at) => plain(title, { key: `90${at}` }));
    const [before, now] = [
      inTurn("Wells", "Dams", "Canals", "Pumps"),
      inTurn("Sluices", "Wells", "Dams", "Cannals", "Pumps"),
    ];
    expect(await outcomeOf(before, now, [marc, marc])).toEqual({ asked: 0, corrected: 1, fresh: 1 });
  });
});

test("a corrected record raises no question about its siblings, even in another format", async () => {
  const others = [survey("Embu"), survey("Nyeri")];
  const now = [{ ...survey("Kitui"), year: "1982" }, ...others].map((one) => ({ ...one, abstract: "With maps." }));
  const { asked, fresh } = await outcomeOf([survey("Kitui"), ...others], now, [ris, bibtex]);
  expect([asked, fresh]).toEqual([0, 0]);
});

test("a copy of a citation does not take the number from an edited record that keeps its identifier", async () => {
  const old = plain("Agreement between the ministry and the bank on rural roads");
  const now = [
    { ...old, title: old.title.replace("rural", "feeder") },
    { ...old, key: "901" },
  ];
  expect(await outcomeOf([old], now, [marc, marc])).toMatchObject({ asked: 2, corrected: 0 });
});

test("among namesakes, one grant's abstract is not taken for another's with a few words changed", async () => {
  const grant = (to) =>
    plain("Fellowships for the study of population overseas", {
      abstract: `A grant is made to ${to} so that it can place young graduates with ministries of health abroad for two years each.`,
    });
  const outcome = await outcomeOf([grant("Lake Shore"), grant("Hill Top")], [grant("River Side"), grant("Hill Top")]);
  expect(outcome).toEqual(ASKED);
});

test("two records with one citation keep their numbers when their keys change places", async () => {
  const copies = (...keys) =>
    keys.map((key, at) => plain("Wells", { key, authors: ["Abara, Ada"], address: ["Kisumu", "Lamu"][at] }));
  const { next, publish } = quarterly();
  await publish({ "a.bib": bibtex(...copies("a", "b"), ...STOCK) });
  const dealtAnew = STOCK.map((one) => ({ ...one, key: `new${one.key}` }));
  expect(await next({ "a.bib": bibtex(...copies("b", "a"), ...dealtAnew) })).toMatchObject({
    entries: [],
    corrections: [],
    codes: [],
  });
});

describe("a record is corrected as a like one arrives:", () => {
  const OLD = plain("Grain losses in farmers' stores of the dry zone", { authors: ["Abara, Ada"] });
  test.each([
    [
      "another author's is new",
      { title: OLD.title.replace("losses", "loses") },
      { authors: ["Zulu, T."] },
      { asked: 0, corrected: 1 },
    ],
    [
      "a second copy makes both a question",
      { year: "1982" },
      { title: OLD.title.toUpperCase() },
      { asked: 2, corrected: 0 },
    ],
    [
      "so does a copy with a curly apostrophe",
      { title: OLD.title.replace("losses", "loses") },
      { title: OLD.title.replace("'", "’") },
      { asked: 2, corrected: 0 },
    ],
  ])("%s", async (_, edit, other, outcome) => {
    expect(
      await outcomeOf(
        [OLD],
        [
          { ...OLD, ...edit },
          { ...OLD, ...other },
        ],
      ),
    ).toMatchObject(outcome);
  });
});
