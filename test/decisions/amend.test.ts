import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { decideFields } from "../../pipeline/decide.ts";
import { convert, publish as publishForGood } from "../../pipeline/library.ts";
import { loadSelection } from "../../pipeline/stages/load-selection.ts";
import { cumulation, reprint } from "../../pipeline/volumes.ts";
import { isLive } from "../../src/merge/merged-record.ts";
import { openRegister } from "../../src/register/register.ts";
import { folderWith } from "../fixtures/cli.ts";
import { bibtex, FISH, GRAIN, quarterly, ris, WELLS, withThreePublished } from "../fixtures/library-exports.ts";

const FIXED = { ...WELLS, title: "The farmer's wells of northern Kenya" };
const exported = (wells) => ({ "export.ris": ris(wells, GRAIN, FISH) });

describe("--set", () => {
  test.each([
    ["year=1983", { year: "1983", date: "1983" }],
    ["B620=Mar 1984", { year: "1984", date: "Mar 1984" }],
    ["date=1978-83", { year: "1983" }],
    ["author=Abara, Ada; Zulu, T.", { authors: ["Abara, Ada", "Zulu, T."] }],
    ["PUBNA=Heron / Sons", { publishers: [{ name: "Heron / Sons" }] }],
    ["keywords=wells, water supply", { descriptors: "/wells*/, /water supply*/." }],
  ])("%s is listed once, and holds in later exports", async (typed, fields) => {
    const { amend, publish, next } = await withThreePublished();
    await amend("000001", { set: [typed] });
    expect((await publish()).corrections).toHaveLength(1);
    expect((await next()).corrections).toEqual([]);
    expect((await next(exported(FIXED))).recordAt("000001")).toMatchObject({ ...fields, titles: [FIXED.title] });
  });

  test("follows a record that is edited before it is published", async () => {
    const { amend, next } = quarterly();
    const id = (await next(exported(WELLS))).idOf("wells");
    await amend(id, { set: ["edition=Rev. ed."] });
    const { issue } = await next(exported(FIXED));
    expect(issue.volume.entries[0].record).toMatchObject({ id, titles: [FIXED.title], edition: "Rev. ed." });
  });

  test.each(["before", "after"])("and a co-author added in the source %s it is published both hold", async (when) => {
    const { amend, publish, next } = await withThreePublished();
    await amend("1", { set: ["author=Abarra, Ada"] });
    if (when === "after") await publish();
    const later = await next(exported({ ...WELLS, authors: ["Abara, Ada", "Zulu, T."] }));
    expect([later.recordAt("000001").authors, later.codes]).toEqual([["Abarra, Ada", "Zulu, T."], []]);
  });

  test.each([0, 1])("that clashes with an edit in the source is a question, which answer %i settles", async (which) => {
    const { amend, publish, next } = await withThreePublished();
    await amend("1", { set: ["title=The farmer's wells of northern Kenja"] });
    await publish();
    const [{ code, answers }] = (await next(exported(FIXED))).questions;
    expect(code).toBe("correction-clash");
    await amend(answers[which].options.record, answers[which].options);
    await publish();
    const settled = await next();
    expect([settled.recordAt("000001").titles[0].split(" ").at(-1), settled.codes]).toEqual([
      ["Kenya", "Kenja"][which],
      [],
    ]);
  });

  test.each([
    [{ set: ["titel=X"] }, 'no field "titel"'],
    [{ set: ["title="] }, "without a title"],
    [{ set: ["A100=7"] }, "never changes"],
    [{ set: ["year"] }, "names no field"],
    [{ delete: true, suppress: "X" }, "one thing at a time"],
    [{ sameAs: "000009" }, "No record"],
  ])("refuses %j", async (options, message) => {
    await expect((await withThreePublished()).amend("1", options)).rejects.toThrow(message);
  });
});

test.each([{ delete: true }, { suppress: "INT" }])(
  "the register remembers %j of a record that was never published, through edits and without the decisions",
  async (decision) => {
    const { amend, publish, next, folder } = quarterly();
    await amend((await next(exported(WELLS))).idOf("wells"), decision);
    expect((await publish()).entries).toHaveLength(2);
    const later = await next({ "new.bib": bibtex(FIXED, GRAIN, FISH) }, { decisions: join(folder, "none") });
    expect(later).toMatchObject({ entries: [], corrections: [], codes: [] });
    await amend(later.idOf("wells"), { restore: true });
    expect((await next()).entries).toEqual([`000003 ${FIXED.title}`]);
  },
);

test("a suppression holds at once in every command, and can be published alone", async () => {
  const { amend, write, settings, folder } = await withThreePublished();
  await amend("1", { suppress: "INT" });
  write(exported(FIXED));
  const everything = async (own) => {
    const register = openRegister(own.register);
    const { database } = await loadSelection(own, register, { matches: () => true, mostHeld: 1 });
    return JSON.stringify([
      [...(await convert(own, { to: "json" })).output],
      database.mergedRecords.filter(isLive).map(({ record }) => record),
      (await cumulation(register.issues, register, own, "1982-12-31")).volume,
      reprint(register.issues[0], register, own).volume,
    ]);
  };
  expect((await everything(settings)).match(/Storing grain|wells/g)).toEqual(Array(4).fill("Storing grain"));
  expect((await publishForGood(settings, { issue: "Q2" })).written).toHaveLength(2);
  expect(await everything({ ...settings, decisions: join(folder, "none") })).not.toContain("wells");
});

test("a cumulation leaves out a record that its edited source now suppresses", async () => {
  const { publish, write, settings, folder } = quarterly({ suppressAccess: ["INT"] });
  settings.profile = join(folderWith({ "own.yaml": "fields:\n  B230: Title\n  A190: Access\n" }, folder), "own.yaml");
  await publish({ "a.csv": "Title,Access\nWells of Kenia,\nGrain stores,\n" });
  write({ "a.csv": "Title,Access\nWells of Kenya,INT\nGrain stores,\n" });
  const register = openRegister(settings.register);
  const { volume } = await cumulation(register.issues, register, settings, "1982-12-31");
  expect(volume.entries.map(({ record }) => record.titles[0])).toEqual(["Grain stores"]);
});

test("--undo takes back the latest decision, unless it is published", async () => {
  const { amend, publish, next, settings } = await withThreePublished();
  await amend("1", { set: ["year=1983"], reason: "Title page" });
  await amend("1", { delete: true });
  await amend("1", { undo: true });
  expect((await next()).corrections).toEqual(["000001 changed B620 B630"]);
  expect(readFileSync(join(settings.decisions, "decisions.txt"), "utf8")).toContain("reason: Title page");
  await publish();
  await expect(amend("1", { undo: true })).rejects.toThrow("has been published");
});

test("a code that a program assigned is stored unlisted, and marked until it is reviewed", async () => {
  const { amend, publish, next, settings } = await withThreePublished();
  const { database } = (await next()).issue;
  const merged = database.mergedRecords.find(({ number }) => number === "000001");
  await decideFields(settings, database, [{ merged, tag: "C130", value: "A10", unreviewed: true }]);
  expect((await publish()).corrections).toEqual([]);
  expect((await next()).recordAt("000001")).toMatchObject({ purpose: "A10", origin: { unreviewed: ["C130"] } });
  await amend("1", { set: ["purpose=A10"] });
  expect((await next()).recordAt("000001").origin.unreviewed).toBeUndefined();
});

describe("a suppression of an unpublished record", () => {
  const afterEdit = async (edit) => {
    const serial = quarterly();
    await serial.amend((await serial.next(exported(WELLS))).idOf("wells"), { suppress: "INT" });
    return { ...serial, ...(await serial.next(exported({ ...WELLS, ...edit }))) };
  };

  test.each([FIXED, { authors: ["Okello, P."] }])("holds when the source changes %j", async (edit) => {
    const { entries, codes } = await afterEdit(edit);
    expect([entries.length, codes]).toEqual([2, []]);
  });

  test("holds, with a question, when the source changes more", async () => {
    const { entries, questions, amend, next } = await afterEdit({ year: "1965", title: `${WELLS.title}: a survey` });
    expect([entries.length, questions.length]).toEqual([2, 1]);
    const [{ options }] = questions[0].answers;
    await amend(options.record, options);
    expect(await next()).toMatchObject({ entries, codes: [] });
  });

  test("is reported when its record has gone", async () => {
    const { codes } = await afterEdit({ title: "Railway tariffs", authors: ["Zulu, T."] });
    expect(codes).toEqual(["decision-without-record"]);
  });
});

test("decisions follow an unpublished record whose source takes a new title over", async () => {
  const { amend, next } = quarterly();
  const title = "Village boreholes in Turkana";
  await amend((await next(exported(WELLS))).idOf("wells"), { set: [`title=${title}`, "abstract=Kept."] });
  expect((await next(exported({ ...WELLS, title }))).issue.volume.entries[0].record.abstract).toBe("Kept.");
});

test("a clash in a long field is answered by choosing a side", async () => {
  const abstract = (word) => `${"A long opening. ".repeat(9)}It is about ${word}.`;
  const { amend, next } = quarterly();
  await amend((await next(exported({ ...WELLS, abstract: abstract("wels") }))).idOf("wells"), {
    set: [`abstract=${abstract("wells")}`],
  });
  const [{ answers }] = (await next(exported({ ...WELLS, abstract: abstract("walls") }))).questions;
  expect(answers[1].options.choose).toBe("C310=2");
  await amend(answers[1].options.record, answers[1].options);
  const { issue, codes } = await next();
  expect([issue.volume.entries[0].record.abstract, codes]).toEqual([abstract("wells"), []]);
});

test.each([
  [0, "Reviews their walls.", ["Abarra, Ada", "Long, G."]],
  [1, "Reviews their wells.", ["Abaara, Ada", "Long, G."]],
])("answer %i to a clash keeps the changes that do not clash", async (which, abstract, authors) => {
  const { amend, next } = quarterly();
  const id = (await next(exported({ ...WELLS, abstract: "Surveys thier wels." }))).idOf("wells");
  await amend(id, { set: ["abstract=Surveys their wells.", "author=Abaara, Ada"] });
  const edited = { ...WELLS, abstract: "Reviews thier walls.", authors: ["Abarra, Ada", "Long, G."] };
  for (const { answers } of (await next(exported(edited))).questions) await amend(id, answers[which].options);
  const { issue, codes } = await next();
  expect([issue.volume.entries[0].record, codes]).toMatchObject([{ abstract, authors }, []]);
});
