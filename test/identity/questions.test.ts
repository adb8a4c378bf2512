import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { publish as publishForGood } from "../../pipeline/commands/publish.ts";
import { bibtex, FISH, GRAIN, marc, quarterly, ris, WELLS, withThreePublished } from "../fixtures/library-exports.ts";
import { worksheet } from "../fixtures/publication.ts";

const answer = (serial, { answers }, which) => serial.amend(answers[which].options.record, answers[which].options);
const [SAME, ANOTHER] = [0, 1];
const THEIRS = { ...WELLS, key: "w", authors: ["Abara, A."], abstract: "Wells and who digs them." };

describe("the same document from a second centre", () => {
  test("is a question that shows both citations and its answers, and no setting lets publish go on", async () => {
    const serial = await withThreePublished();
    serial.write({ "other.bib": bibtex(THEIRS) });
    const outcome = await publishForGood({ ...serial.settings, checks: { "same-document": "off" } }, { issue: "Q2" });
    const [{ message, hint }] = outcome.diagnostics.filter(({ severity }) => severity === "error");
    expect(message).toMatch(/"Abara, A\. The farmer's wells.*"Abara, Ada\. The farmer's wells.*000001/);
    expect(hint).toMatch(/`devindex amend BIB-w --same-as 000001`.*`devindex amend BIB-w --distinct-from 000001`/);
    expect(existsSync(join(serial.settings.register, "0002.jsonl"))).toBe(false);
  });

  test.each([
    [SAME, []],
    [ANOTHER, [`000004 ${WELLS.title}`]],
  ])("stays answered (%i) when that centre edits its record", async (which, entries) => {
    const serial = await withThreePublished();
    await answer(serial, (await serial.next({ "other.ris": ris(THEIRS) })).questions[0], which);
    expect(await serial.next()).toMatchObject({ entries, corrections: [], codes: [] });
    const edited = ris({ ...THEIRS, title: "The farmer's wells of northern Kenya" });
    const later = await serial.next({ "other.ris": edited, "export.ris": ris(WELLS, GRAIN, FISH) });
    expect([later.entries.length, later.corrections, later.codes]).toEqual([entries.length, [], []]);
  });

  test.each([
    ["two exports", { "a.ris": ris(WELLS, GRAIN), "b.ris": ris(THEIRS, FISH) }],
    [
      "two files with one key for it",
      { "a.bib": bibtex(WELLS, GRAIN), "b.bib": bibtex({ ...THEIRS, key: "1" }, FISH) },
    ],
    [
      "one file of worksheets",
      {
        "a.txt":
          worksheet(1, "Wells of Kenya") +
          worksheet(2, "Oats") +
          worksheet(3, "Teff") +
          worksheet(4, "Wells of Kenya", { A110: "35-82-00001" }),
      },
    ],
  ])("in the same quarter, in %s, is one entry or two as the editor says", async (_, files) => {
    for (const [which, count] of [
      [SAME, 3],
      [ANOTHER, 4],
    ]) {
      const serial = quarterly();
      const { questions } = await serial.next(files);
      expect(questions).toMatchObject([{ code: "same-document" }]);
      await answer(serial, questions[0], which);
      const { entries, issue } = await serial.publish();
      expect([entries.length, issue.diagnostics.filter(({ code }) => code.startsWith("duplicate"))]).toEqual([
        count,
        [],
      ]);
      expect(await serial.next()).toMatchObject({ entries: [], corrections: [], codes: [] });
    }
  });

  test("is asked about, unseen and unprinted, if the first is suppressed", async () => {
    const serial = await withThreePublished();
    await serial.amend("1", { suppress: "INT" });
    const { questions, entries, issue } = await serial.next({ "other.bib": bibtex(THEIRS) });
    expect([questions.length, entries]).toEqual([1, []]);
    expect(JSON.stringify([issue.diagnostics, questions])).not.toContain("wells");
  });
});

describe.each([
  ["a title replaced under a kept identifier", { title: "Railway tariffs in Peru" }],
  [
    "an identifier reused with another author and a partly like title",
    { title: "The farmer's wells and dams in Chad", authors: ["Zulu, T."] },
  ],
])("%s", (_, change) => {
  const sheets = (...all) => all.map(({ key, title, authors }) => worksheet(key, title, { B210: authors[0] })).join("");
  test.each([
    ["export.xml", marc],
    ["export.bib", bibtex],
    ["export.txt", sheets],
  ])("in %s is held back until it is called a correction or a new document", async (name, format) => {
    const results = [];
    for (const which of [SAME, ANOTHER]) {
      const serial = await withThreePublished(format, name);
      const asked = await serial.next({ [name]: format({ ...WELLS, ...change }, GRAIN, FISH) });
      expect(asked).toMatchObject({ entries: [], corrections: [], codes: ["duplicate-id"] });
      await answer(serial, asked.questions[0], which);
      const { entries, corrections } = await serial.publish();
      results.push([...entries, ...corrections].join());
      expect(await serial.next()).toMatchObject({ entries: [], corrections: [], codes: [] });
    }
    expect(results).toEqual([expect.stringMatching(/^000001 changed .*B230$/), `000004 ${change.title}`]);
  });
});

test("the editor can part a record from the document that it was taken for", async () => {
  const serial = await withThreePublished();
  const { corrections } = await serial.next({ "export.ris": ris({ ...WELLS, authors: ["Zulu, T."] }, GRAIN, FISH) });
  expect(corrections).toHaveLength(1);
  await serial.amend("000001", { distinctFrom: "000001" });
  expect(await serial.next()).toMatchObject({ entries: [`000004 ${WELLS.title}`], corrections: [], codes: [] });
});

test("of two published records that are one document, one is listed as deleted", async () => {
  const serial = await withThreePublished();
  await serial.amend("3", { sameAs: "2" });
  expect((await serial.publish()).corrections).toEqual(["000003 deleted"]);
});

test.each([
  ["a thesis of the same title", ris(WELLS).replace("BOOK", "THES")],
  ["a numbered volume of it", ris({ ...WELLS, volume: "2" })],
])("%s, among only new records, is not taken for a correction", async (_, text) => {
  const { next } = await withThreePublished();
  expect(await next({ "export.ris": text })).toMatchObject({ corrections: [], codes: ["same-document"] });
});

test("another author's book of a short title, in place of one that has gone, is a question", async () => {
  const { next } = await withThreePublished();
  const second = await next({ "export.ris": ris(WELLS, GRAIN, { ...FISH, authors: ["Zulu, T."] }) });
  expect(second).toMatchObject({ corrections: [], codes: ["same-document"] });
});

test.each([
  ["a person's work", { authors: ["Sly, Maureen"], title: "Rural credit in Mali" }, ["000003 changed B620 B630"], []],
  ["a short title by nobody", { authors: [], title: "Economic survey of Mali" }, [], ["same-document"]],
  [
    "a report with a long title",
    { authors: [], title: "Protein binding of drugs in malnutrition: annual report" },
    [],
    ["same-document"],
  ],
  ["a report that names its year", { authors: [], title: "Annual report 1979" }, [], ["same-document"]],
])("another year alone, in place of a record that has gone: %s", async (_, document, corrected, codes) => {
  const { next, publish } = quarterly();
  await publish({ "export.ris": ris({ ...document, year: "1981" }, GRAIN, FISH) });
  const second = await next({ "export.ris": ris({ ...document, year: "1982" }, GRAIN, FISH) });
  expect(second.codes).toEqual(codes);
  expect(second.corrections).toEqual(corrected);
});

describe("where likeness alone could give a number to the wrong record, it is a question:", () => {
  const PLAN = { authors: [], title: "Improving the use of performance data", year: "1981" };
  const STATEMENT = { authors: [], title: "Regional strategy statement, 1991: Southern Africa", year: "1989" };
  const TWIN = { ...STATEMENT, title: "Regional strategy statement: 1991, Southern Africa" };
  const AUDIT = { authors: [], title: "Audit of AID's accounts receivable system", year: "1989" };
  const byAbara = { authors: ["Abara, Ada"] };

  test.each([
    [
      "a record gains a subtitle as a namesake arrives",
      [PLAN],
      [
        { ...PLAN, title: `${PLAN.title}: lessons learnt` },
        { ...PLAN, ...byAbara },
      ],
    ],
    [
      "two namesakes are both edited",
      [STATEMENT, TWIN],
      [
        { ...STATEMENT, title: STATEMENT.title.toUpperCase() },
        { ...TWIN, ...byAbara },
      ],
    ],
    [
      "a short word is mistyped as an author is added",
      [AUDIT],
      [{ ...AUDIT, ...byAbara, title: AUDIT.title.replace("AID", "ID") }],
    ],
    [
      "two slips fall in the name of a month",
      [{ ...AUDIT, title: "Activities, September 1989" }],
      [{ ...AUDIT, title: "Activities, Sptembeer 1989" }],
    ],
  ])("%s", async (_, before, after) => {
    const { next, publish } = quarterly();
    await publish({ "export.ris": ris(...before, WELLS, GRAIN, FISH) });
    const second = await next({ "export.ris": ris(...after, WELLS, GRAIN, FISH) });
    expect(second.codes).toContain("same-document");
    expect(second.corrections).toEqual([]);
  });
});

test.each([true, false])(
  "a suppressed record, stored or not (%s), does not slip out under a longer title",
  async (isStored) => {
    const { next, publish, amend } = quarterly();
    const { idOf } = await next({ "a.ris": ris(WELLS, GRAIN, FISH) });
    await amend(idOf("grain"), { suppress: "INT" });
    if (isStored) await publish();
    const { entries, codes } = await next({
      "a.ris": ris(WELLS, { ...GRAIN, title: "Storing grian in the uplands: second draft" }, FISH),
    });
    expect(codes).toContain("same-document");
    expect(entries.join()).not.toContain("Storing");
  },
);

describe("with last quarter's export still in the folder", () => {
  const TARIFFS = { ...WELLS, title: "Railway tariffs in Peru" };
  test.each([
    ["a title replaced under a kept identifier", marc, "xml", marc(TARIFFS, GRAIN, FISH)],
    ["the same in a file of MARC updates", marc, "xml", marc({ ...TARIFFS, status: "c" })],
    [
      "a word replaced in a title",
      ris,
      "ris",
      ris({ ...WELLS, title: WELLS.title.replace("wells", "boreholes") }, GRAIN, FISH),
    ],
  ])("%s is a question, and then a correction", async (_, format, extension, later) => {
    const serial = await withThreePublished(format, `1.${extension}`);
    const { questions } = await serial.next({
      [`1.${extension}`]: format(WELLS, GRAIN, FISH),
      [`2.${extension}`]: later,
    });
    expect(questions).toHaveLength(1);
    await answer(serial, questions[0], SAME);
    expect(await serial.publish()).toMatchObject({ entries: [], corrections: ["000001 changed B230"] });
    const { issue, ...afterwards } = await serial.next();
    expect(afterwards).toMatchObject({ entries: [], corrections: [], questions: [] });
    expect(issue.database.diagnostics).toEqual([]);
  });

  test("a deletion in a file of updates is listed", async () => {
    const { next } = await withThreePublished(marc, "1.xml");
    const files = {
      "1.xml": marc(WELLS, GRAIN, FISH),
      "2.xml": marc({ key: GRAIN.key, title: GRAIN.title, status: "d" }),
    };
    expect((await next(files)).corrections).toEqual(["000002 deleted"]);
  });
});

test("a suppressed record does not come back under another year in a file of a few records", async () => {
  const { amend, next, publish } = await withThreePublished();
  await amend("000002", { suppress: "INT" });
  await publish();
  const { entries, questions } = await next({ "export.ris": ris({ ...GRAIN, year: "1981" }) });
  expect([entries, questions.length]).toEqual([[], 1]);
});
