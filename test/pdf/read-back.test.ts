import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { load } from "../../pipeline/stages/load.ts";
import { packagePath } from "../../src/files/package.ts";
import { bodyHeading } from "../../src/record/bodies.ts";
import { primaryTerms, splitSubdivisions } from "../../src/record/descriptors.ts";
import { namedPersons } from "../../src/record/persons.ts";
import { printedTitle } from "../../src/record/titles.ts";
import { plainMarks } from "../../src/typography/marks.ts";
import { areaName } from "../../src/words/names.ts";
import { loadWords } from "../../src/words/words.ts";
import { folderWith } from "../fixtures/cli.ts";
import { printed } from "../fixtures/pdf.ts";
import { readBack, textOf } from "../fixtures/read-back.ts";
import { hasRealFiles, isFullRun, onRealFiles, realFile } from "../fixtures/records.ts";
import { sequencedIssue, settingsWith } from "../fixtures/volume.ts";

const [words, arabicWords] = [await loadWords("en"), await loadWords("ar")];
const COLUMN_WIDTH = 235;
const TEN_MINUTES = 600_000;
const ARABIC = /\p{Script=Arabic}/u;
/** Text as it can be compared across line breaks, cases and printer's marks. */
const plain = (text) =>
  plainMarks(text)
    .normalize("NFC")
    .toLowerCase()
    .replace(/[\s\p{Cc}\p{Cf}]/gu, "")
    .replace(/-+/g, "-");
/** A reader gives the pieces of an Arabic line from left to right, so only its words, or its letters, can be compared. */
const piecesOf = (text) => (ARABIC.test(text) ? text.match(/[\p{L}\p{N}]+/gu) : [text]);
const comparable = (heading) =>
  ARABIC.test(heading)
    ? heading
        .match(/[\p{L}\p{N}]/gu)
        .sort()
        .join("")
    : plain(heading).replace(/[,:]$/, "");
const isLocator = (node) => node.type === "Link" && /^\d{6}$/.test(textOf(node));

/** Every line of an index: its headings from the main one down, and its locators with ranges filled in. */
function* linesOf(node, above = []) {
  for (const child of node.children ?? []) {
    if (child.type !== "LBody") {
      yield* linesOf(child, above);
      continue;
    }
    const own = child.children.filter(({ type }) => type !== "L");
    const first = own.findIndex(isLocator);
    const heading = plain((first < 0 ? own : own.slice(0, first)).map(textOf).join("")).replace(/\(see ?also.*/, "");
    const path = [...above, heading];
    const numbers = [];
    own.forEach((link, at) => {
      if (!isLocator(link)) return;
      const from = textOf(own[at - 1]) === "–" ? numbers.at(-1) + 1 : Number(textOf(link));
      for (let number = from; number <= Number(textOf(link)); number++) numbers.push(number);
    });
    yield { path, numbers, links: own.filter(isLocator) };
    yield* linesOf(child, path);
  }
}

const subdivided = (headings, subheadings) =>
  headings.flatMap((heading) => (subheadings.length ? subheadings.map((sub) => [heading, sub]) : [[heading]]));
const terms = ({ descriptors }) =>
  primaryTerms(descriptors)
    .map(splitSubdivisions)
    .map(([term, ...subdivisions]) => [term, subdivisions.join(" – ")]);
const places = (areas = [], own = words) => areas.map((area) => areaName(area, own));

/** The access points that each index owes a record. */
const ACCESS_POINTS = {
  "Author index": ({ authors = [], hostAuthors = [], originalScript = [] }) => [
    ...originalScript.filter(({ tag }) => tag === "B210").map(({ text }) => [text]),
    ...subdivided(namedPersons(authors), []),
    ...subdivided(namedPersons(hostAuthors), [words.labels.hostAuthor]),
  ],
  "Institution index": ({ institutions = [], hostInstitutions = [] }) => [
    ...institutions.map((one) => [bodyHeading(one), one.subBody, words.roles[one.role]]),
    ...hostInstitutions.map((one) => [bodyHeading(one), one.subBody, words.labels.hostInstitution]),
  ],
  "Subject index": (record) =>
    subdivided(terms(record), places(record.primaryAreas)).map((path) => [...path, printedTitle(record.titles[0])]),
  "Geographic index": (record) => [
    ...subdivided(places(record.primaryAreas), terms(record)),
    ...subdivided(places(record.secondaryAreas), [words.labels.secondaryArea]),
  ],
};
const pointOf = (path, number) => `${path.flat().filter(Boolean).map(comparable).join(" > ")} ${Number(number)}`;

async function holdsTogether(files, count) {
  const { records, sources } = await load(files, settingsWith());
  const volume = await sequencedIssue(records, sources[0].arrangeBy ?? "purpose");
  const { out, diagnostics } = await printed(volume, { mostAuthors: 1000, mostBodies: 1000 });
  const { parts, outside } = await readBack(out);
  const part = (title) => parts.find(({ children: [first] }) => first && textOf(first) === title);
  expect([diagnostics.filter(({ severity }) => severity === "error"), outside]).toEqual([[], []]);

  const entries = part("Main index").children.filter(({ type }) => type === "Div");
  expect(entries.map((entry) => /\d{6}/.exec(textOf(entry))[0])).toEqual(
    Array.from({ length: count }, (_, at) => String(at + 1).padStart(6, "0")),
  );
  const unprinted = volume.entries.flatMap(({ record }, at) => {
    const { id, authors = [], institutions = [], titles, abstract = "" } = record;
    const text = plain(textOf(entries[at]));
    const owed = [
      id,
      abstract,
      printedTitle(titles[0]),
      ...namedPersons(authors),
      ...institutions.map(bodyHeading),
      ...primaryTerms(record.descriptors),
      ...places(record.primaryAreas, ARABIC.test(titles[0]) ? arabicWords : words),
    ];
    return owed
      .flatMap(piecesOf)
      .filter((one) => !text.includes(plain(one)))
      .map((one) => `${id}: ${one}`);
  });
  expect(unprinted).toEqual([]);

  for (const [title, accessPoints] of Object.entries(ACCESS_POINTS)) {
    const lines = [...linesOf(part(title))];
    const found = lines.flatMap(({ path, numbers }) => numbers.map((number) => pointOf(path, number)));
    const owed = new Set(
      volume.entries.flatMap(({ record, number }) => accessPoints(record).map((path) => pointOf(path, number))),
    );
    const present = new Set(found);
    expect({
      title,
      wrong: found.filter((point) => !owed.has(point)),
      missing: [...owed].filter((point) => !present.has(point)),
    }).toEqual({ title, wrong: [], missing: [] });
    expect(lines.filter(({ numbers }) => numbers.some((number, at) => number <= numbers[at - 1]))).toEqual([]);

    const astray = lines
      .flatMap(({ links }) => links)
      .filter((link) => {
        const [start] = entries[Number(textOf(link)) - 1].children[0].children;
        const { page, x, y } = link.target;
        // A link leads to the left edge of the column, where an Arabic line need not begin.
        const leeway = ARABIC.test(start.text) ? COLUMN_WIDTH : 1;
        return page !== start.page || x > start.x + 1 || x < start.x - leeway || y < start.y || y > start.y + 14;
      });
    expect(astray.map(textOf)).toEqual([]);
  }
}

const BEHAVIOUR = "has every number once, every access point in its index, every locator true, and no text astray";

test(`the example ${BEHAVIOUR}`, async () => {
  const files = [packagePath("examples", "records")];
  await holdsTogether(files, (await load(files, settingsWith())).read);
});

/** A copy of a table with only its first records. */
function firstOf(file, count) {
  const rows = parse(readFileSync(file), { to: count + 1, raw: true, relax_quotes: true });
  return join(folderWith({ "first.csv": rows.map(({ raw }) => `${raw.trim()}\n`).join("") }), "first.csv");
}

describe.skipIf(!hasRealFiles)(onRealFiles("a real catalogue"), () => {
  const whole = isFullRun;
  test.each([
    ["dec1970.csv", whole ? 1551 : 25],
    ["dec1989.csv", whole ? 4445 : 25],
  ])(
    `%s, in %i of its records, ${BEHAVIOUR}`,
    (name, count) => {
      const file = realFile(`usaid/${name}`);
      return holdsTogether([whole ? file : firstOf(file, count)], count);
    },
    TEN_MINUTES,
  );
});
