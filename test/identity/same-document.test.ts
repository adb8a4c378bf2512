import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folderWith } from "../fixtures/cli.ts";
import { bibtex, FISH, GRAIN, marc, quarterly, ris, WELLS, withThreePublished } from "../fixtures/library-exports.ts";

const NOTHING = { entries: [], corrections: [], codes: [] };

describe("a record without an identifier keeps its number and A110", () => {
  test.each([
    ["a typo fixed", { title: "The farmer's wells of northern Kenya" }, "B230"],
    ["a subtitle added", { title: `${WELLS.title}: a survey` }, "B230"],
    ["an author corrected", { authors: ["Abarra, Ada"] }, "B210"],
    ["an author replaced", { authors: ["Okello, Peter"] }, "B210"],
    ["an author added in front", { authors: ["Zulu, Thandi", "Abara, Ada"] }, "B210"],
    ["a DOI added", { doi: "10.5555/wells" }, "E110"],
  ])("with %s, which is a correction", async (_, edit, tags) => {
    const { next, first } = await withThreePublished();
    const second = await next({ "renamed.ris": ris(FISH, { ...WELLS, ...edit }, GRAIN) });
    expect(second).toMatchObject({ ...NOTHING, corrections: [expect.stringMatching(`^000001 changed.* ${tags}`)] });
    expect(second.recordAt("000001").id).toBe(first.idOf("wells"));
  });

  test("with a curly apostrophe, which alters nothing in print", async () => {
    const { next } = await withThreePublished();
    const second = await next({ "export.ris": ris({ ...WELLS, title: WELLS.title.replace("'", "’") }, GRAIN, FISH) });
    expect(second).toMatchObject({ ...NOTHING, changes: { unlisted: ["000001"] } });
  });

  test.each([
    ["its authors in another order", { authors: ["Zulu, T.", "Abara, Ada"] }, "B210"],
    ["ss for ß", { title: "Strasse und Fluss" }, "B230"],
  ])("with %s, beside the earlier export too", async (_, edit, tag) => {
    const { publish, next } = quarterly();
    const old = { authors: ["Abara, Ada", "Zulu, T."], title: "Straße und Fluß", year: "1981" };
    const files = { "a.ris": ris(old, GRAIN, FISH) };
    await publish(files);
    expect(await next({ ...files, "b.ris": ris({ ...old, ...edit }, GRAIN, FISH) })).toMatchObject({
      ...NOTHING,
      corrections: [`000001 changed ${tag}`],
    });
  });

  test("through one edit after another", async () => {
    const { publish } = await withThreePublished();
    let wells = WELLS;
    for (const edit of [
      { title: "The farmer's wells of northern Kenya" },
      { title: "The farmer's wells of northern Kenya: a survey" },
      { authors: ["Abara, A."] },
    ]) {
      wells = { ...wells, ...edit };
      expect(await publish({ "export.ris": ris(wells, GRAIN, FISH) })).toMatchObject({
        entries: [],
        corrections: [expect.any(String)],
      });
    }
  });

  test("when a fix of the editor's is carried back to the source", async () => {
    const { publish, next, amend } = await withThreePublished();
    const title = "Village boreholes in the Turkana district";
    await amend("1", { set: [`title=${title}`] });
    expect((await publish()).corrections).toEqual(["000001 changed B230"]);
    expect(await next({ "export.ris": ris({ ...WELLS, title }, GRAIN, FISH) })).toMatchObject(NOTHING);
  });

  test("when RIS is exchanged for BibTeX", async () => {
    const { next } = await withThreePublished();
    expect(await next({ "library.bib": bibtex(GRAIN, FISH, WELLS) })).toMatchObject(NOTHING);
  });

  test("when it is one of several chapters that share a DOI, which come and go", async () => {
    const chapter = (one, page) => ({ ...one, book: "Farming today", doi: "10.5555/book", page });
    const { publish, next } = quarterly();
    await publish({ "a.ris": ris(chapter(WELLS, 1)) });
    expect(await publish({ "a.ris": ris(chapter(GRAIN, 20)) })).toMatchObject({ entries: [`000002 ${GRAIN.title}`] });
    const fixed = chapter({ ...GRAIN, title: "Storing grains in the uplands" }, 20);
    expect(await next({ "a.ris": ris(chapter(FISH, 40), fixed, chapter(WELLS, 1)) })).toMatchObject({
      entries: [`000003 ${FISH.title}`],
      corrections: ["000002 changed B230"],
      codes: [],
    });
  });

  test("when its sheet is read under a better profile", async () => {
    const { publish, next, folder } = quarterly();
    const sheet = {
      "a.csv": 'Heading,Writer,When\nWells of Kenya,"Abara, Ada",1981\nGrain stores,"Baraka, John",1980\n',
    };
    const profile = (name, fields) => join(folderWith({ [name]: `fields:\n  B230: Heading\n${fields}` }, folder), name);
    await publish(sheet, { profile: profile("poor.yaml", "") });
    const second = await next(sheet, { profile: profile("good.yaml", "  B210: Writer\n  B620: When\n") });
    expect(second).toMatchObject({
      entries: [],
      questions: [],
      corrections: ["000001 changed B210 B620 B630", "000002 changed B210 B620 B630"],
    });
  });
});

describe("in a file of only what has changed, a record keeps its number", () => {
  const SUBTITLED = { title: `${WELLS.title}: a survey` };
  const ABSTRACT = { abstract: "Counts the wells of forty villages." };
  test.each([
    ["by its identifier, with a subtitle", marc, {}, SUBTITLED],
    ["by its identifier, with words put in front", marc, {}, { title: `Water for all: ${WELLS.title}` }],
    ["by its DOI, with a word replaced", ris, { doi: "10.5555/w" }, { title: WELLS.title.replace("wells", "dams") }],
    ["by its abstract, with a subtitle", ris, ABSTRACT, SUBTITLED],
    ["by its abstract, in another book", ris, { ...ABSTRACT, book: "Water" }, { book: "Drylands" }],
    ["by its author and year, with three slips", ris, {}, { title: "The farmr's wels of northern Kenya" }],
  ])("%s", async (_, format, more, edit) => {
    const { publish, next } = quarterly();
    const name = format === marc ? "export.xml" : "export.ris";
    await publish({ [name]: format({ ...WELLS, ...more }, GRAIN, FISH) });
    expect(await next({ [name]: format({ ...WELLS, ...more, ...edit }) })).toMatchObject({
      ...NOTHING,
      corrections: [expect.stringMatching(/^000001 changed/)],
    });
  });
});

test.each([{ agency: "XxLWI" }, { cataloguer: "DLC" }])(
  "a MARC record that gains %j keeps its number",
  async (code) => {
    const { next } = await withThreePublished(marc, "export.xml");
    expect(await next({ "export.xml": marc({ ...WELLS, ...code }, GRAIN, FISH) })).toMatchObject(NOTHING);
  },
);

test.each([
  ["15 n\ufffdam c\ufffdong t\ufffdac ngo\ufffdai", "15 năm công tác ngoại"],
  ["¡scp¿K¡/scp¿aa ¡scp¿I¡/scp¿ya", "Kaa Iya"],
])("a record published as %s keeps its number when it is read as %s", async (garbled, title) => {
  const { next, publish } = quarterly();
  await publish({ "export.ris": ris(WELLS, { ...GRAIN, title: garbled }) });
  const { entries, codes } = await next({ "export.ris": ris(WELLS, { ...GRAIN, title }) });
  expect([entries, codes]).toEqual([[], []]);
});

test('"No Title" holds up the issue that would print it, until it is amended, and no later one', async () => {
  const errorsOf = ({ issue }) => issue.diagnostics.filter(({ severity }) => severity === "error");
  const files = { "export.ris": ris(WELLS, { ...GRAIN, title: "No Title" }) };
  const { next, amend } = quarterly();
  const untitled = await next(files);
  expect(errorsOf(untitled)).toMatchObject([{ code: "missing-title" }]);
  await amend(untitled.idOf("No Title"), { set: ["title=Storing grain"] });
  expect(errorsOf(await next(files))).toEqual([]);

  const earlier = quarterly();
  await earlier.publish(files);
  const again = await earlier.next(files);
  expect([again.entries, errorsOf(again)]).toEqual([[], []]);
});

test("when BibTeX keys are dealt out anew, each number follows its citation", async () => {
  const { next, first } = await withThreePublished(bibtex, "export.bib");
  const added = { key: "1", authors: ["Abara, Ada"], title: "The farmer's wells of southern Kenia", year: "1981" };
  const second = await next({
    "export.bib": bibtex(added, { ...WELLS, key: "2" }, { ...GRAIN, key: "3" }, { ...FISH, key: "4" }),
  });
  expect(second).toMatchObject({ ...NOTHING, entries: [`000004 ${added.title}`] });
  expect(second.idOf("northern")).toBe(first.idOf("northern"));
  expect(second.idOf("southern")).toMatch(/^BIB-1-\w{6}$/);
});

describe("a new number, and no question, goes to", () => {
  const REPORT = { authors: ["Otieno, Peter"], title: "Annual report", year: "1980" };
  const PART = { authors: ["Otieno, Peter"], title: "Soils of the lake basin, part I", year: "1980" };
  const STUDY = { authors: ["Otieno, Peter"], title: "Irrigation policy in Iran", year: "1980", language: "en" };
  test.each([
    ["the next annual report", REPORT, { year: "1981" }],
    ["another part", PART, { title: "Soils of the lake basin, part II" }],
    ["another volume", { ...STUDY, volume: "1" }, { volume: "2" }],
    ["another edition", STUDY, { edition: "2nd" }],
    ["a translation", STUDY, { title: "Politique d'irrigation en Iran", language: "fr" }],
    ["a namesake's title", STUDY, { authors: ["Zulu, Thandi"] }],
    ["a country one letter away", STUDY, { title: "Irrigation policy in Iraq" }],
    ["a summary", STUDY, { title: "Irrigation policy in Iran: executive summary" }],
  ])("%s, whether it comes with the old record or alone", async (_, old, change) => {
    const { publish, next } = quarterly();
    await publish({ "a.ris": ris(old, GRAIN, FISH) });
    const added = { ...old, ...change };
    for (const references of [[old, added, GRAIN, FISH], [added]]) {
      expect(await next({ "a.ris": ris(...references) })).toMatchObject({
        ...NOTHING,
        entries: [`000004 ${added.title}`],
      });
    }
  });

  test("the next annual report, though the last has gone from the export", async () => {
    const { publish, next } = quarterly();
    await publish({ "a.ris": ris(REPORT, GRAIN, FISH) });
    const second = await next({ "a.ris": ris({ ...REPORT, year: "1981" }, GRAIN, FISH) });
    expect(second).toMatchObject({
      ...NOTHING,
      entries: ["000004 Annual report"],
      changes: { lacking: [{ count: 1 }] },
    });
  });

  test("a record that its source keeps apart by its own identifiers", async () => {
    const { next } = await withThreePublished(marc, "export.xml");
    for (const references of [[WELLS, GRAIN, FISH], []]) {
      const second = await next({ "export.xml": marc(...references, { ...WELLS, key: "9" }) });
      expect(second).toMatchObject({ ...NOTHING, entries: [`000004 ${WELLS.title}`] });
    }
  });
});

describe("an older export", () => {
  const fixed = { ...WELLS, title: "The farmer's wells of northern Kenya" };
  const [older, newer] = [ris(WELLS, GRAIN, FISH), ris(fixed, GRAIN, FISH)];

  test("does not undo a newer correction", async () => {
    const { publish, next } = await withThreePublished();
    await publish({ "export.ris": newer });
    const third = await next({ "export.ris": older });
    expect(third).toMatchObject({ ...NOTHING, codes: ["older-version"] });
    expect(third.recordAt("000001").titles).toEqual([fixed.title]);
  });

  test("that the register has never seen is known by the year in its name", async () => {
    const { next } = await withThreePublished(ris, "lib-1982.ris");
    const published = { "lib-1982.ris": ris(WELLS, GRAIN, FISH) };
    const other = ris({ ...WELLS, authors: ["Abbara, Ada"] }, GRAIN, FISH);
    expect(await next({ ...published, "lib-1981.ris": other })).toMatchObject({
      corrections: [],
      codes: ["older-version"],
    });
    expect(await next({ ...published, "lib-1983.ris": other })).toMatchObject({
      corrections: ["000001 changed B210"],
      codes: [],
    });
  });

  test("may stay in the folder beside the newer", async () => {
    const { publish, next } = await withThreePublished();
    const both = { "export.ris": older, "later.ris": newer };
    expect(await publish(both)).toMatchObject({ ...NOTHING, corrections: ["000001 changed B230"] });
    expect(await next(both)).toMatchObject(NOTHING);
  });
});

test("a deletion that the source flags is listed once, and holds against an older export", async () => {
  const { publish, next } = await withThreePublished(marc, "export.xml");
  const flagged = { "export.xml": marc(WELLS, { key: GRAIN.key, status: "d" }, FISH) };
  expect(await publish(flagged)).toMatchObject({ ...NOTHING, corrections: ["000002 deleted"] });
  for (const files of [flagged, { "export.xml": marc(WELLS, GRAIN, FISH) }])
    expect(await next(files)).toMatchObject(NOTHING);
});

test("a record keeps its number when one with the very same citation comes or goes, or it is corrected", async () => {
  const editorial = (abstract) => ({ authors: ["Okello, P."], title: "Editorial", year: "1981", abstract });
  const [wells, dams] = [editorial("On wells."), editorial("On dams.")];
  const { publish, next } = quarterly();
  await publish({ "a.ris": ris(wells) });
  expect((await publish({ "a.ris": ris(dams, wells) })).entries).toEqual(["000002 Editorial"]);
  expect(await next({ "a.ris": ris(dams) })).toMatchObject(NOTHING);
  expect((await next({ "a.ris": ris(wells, editorial("On large dams.")) })).corrections).toEqual([
    "000002 changed C310",
  ]);
});

describe("a MARC record flagged as corrected", () => {
  const fixed = { ...WELLS, title: "The farmer's wells of northern Kenya", status: "c" };
  const AS_FIXED = { ...NOTHING, entries: [`000001 ${fixed.title}`] };

  test.each([
    ["in one file", { "a.xml": marc(fixed, WELLS) }],
    ["in another", { "a.xml": marc(WELLS), "b.xml": marc(fixed) }],
    [
      "and an earlier correction",
      {
        "a.xml": marc(
          WELLS,
          { ...fixed, changed: "19820301120000.0" },
          { ...WELLS, status: "c", changed: "19820201120000.0" },
        ),
      },
    ],
  ])("replaces its unpublished first version %s", async (_, files) => {
    const first = await quarterly().next(files);
    expect(first).toMatchObject(AS_FIXED);
    expect([first.idOf("Kenya"), Object.keys(first.issue.tally.leftOut)]).toEqual([
      "MARC-1",
      ["older versions of corrected records"],
    ]);
  });

  test("is a correction beside its published first version", async () => {
    const { next } = await withThreePublished(marc, "a.xml");
    expect(await next({ "a.xml": marc(WELLS, GRAIN, FISH, fixed) })).toMatchObject({
      ...NOTHING,
      corrections: ["000001 changed B230"],
    });
  });

  test("does not replace a record of another title", async () => {
    expect(
      (await quarterly().next({ "a.xml": marc(WELLS, { ...GRAIN, key: WELLS.key, status: "c" }) })).entries,
    ).toHaveLength(2);
  });

  test("is not undone by a version that was changed earlier, though the register never saw that one", async () => {
    const { publish, next } = quarterly();
    await publish({ "a.xml": marc({ ...fixed, changed: "19820301120000.0" }) });
    expect(await next({ "a.xml": marc({ ...WELLS, changed: "19820101120000.0" }) })).toMatchObject({
      ...NOTHING,
      codes: ["older-version"],
    });
  });
});

test("a deletion with nothing but the library's own number finds the record that has the library's code too", async () => {
  const coded = (...documents) => marc(...documents.map((one) => ({ ...one, agency: "XxLWI" })));
  const { next, publish } = quarterly();
  await publish({ "export.xml": coded(WELLS, GRAIN, FISH) });
  const stub = `<record><leader>00000dam a2200000 a 4500</leader><controlfield tag="001">${GRAIN.key}</controlfield></record>`;
  const { corrections } = await next({ "export.xml": coded(WELLS, FISH).replace("</collection>", `${stub}$&`) });
  expect(corrections).toEqual(["000002 deleted"]);
});

test("a proofreader's fix to a title and a year may be carried back to the source before it is published", async () => {
  const { next } = quarterly();
  const id = (await next({ "export.ris": ris(WELLS, GRAIN) })).idOf("grain");
  const title = `${GRAIN.title} of northern Ghana`;
  const marks = `A110: ${id}\nA150: C\nB230: Existing: ${GRAIN.title} Amended: ${title}\nB620: 1983\nWas-B210: Baraka, John\nWas-B230: ${GRAIN.title}\nWas-B620: 1980\nWas-B630: 1980\n`;
  const later = await next({ "export.ris": ris(WELLS, { ...GRAIN, title, year: "1983" }), "marks.txt": marks });
  expect([later.entries.length, later.codes, later.idOf("grain")]).toEqual([2, [], id]);
});
