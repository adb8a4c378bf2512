import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { packagePath } from "../../src/files/package.ts";
import { creditsOf } from "../../src/formats/exports/names.ts";
import { printedTitle } from "../../src/record/titles.ts";
import { bytesOf, saved } from "../fixtures/formats.ts";
import { hasTool } from "../fixtures/pdf.ts";
import { loaded } from "../fixtures/profiles.ts";
import { hasRealFiles, isFullRun, onRealFiles, realFile } from "../fixtures/records.ts";
import { bibutils, marclint, pandoc, yaz } from "./outside-programs.ts";

const READERS = [
  ["marc", "yaz-marcdump", (file) => yaz(file, "marc")],
  ["marcxml", "yaz-marcdump", (file) => yaz(file, "marcxml")],
  ["ris", "ris2xml", (file) => bibutils(file, "ris2xml")],
  ["bibtex", "bib2xml", (file) => bibutils(file, "bib2xml")],
  ["bibtex", "pandoc", (file) => pandoc(file, "bibtex")],
  ["csl-json", "pandoc", (file) => pandoc(file, "csljson")],
];

const SMALL_FILES = ["marc/diacritics-utf8.mrc", "reference-managers/zotero.ris"];
const FURTHER_FILES =
  `agris/id0.xml agris/rup.xml agris/ru0.xml cds/cds.iso cepal/bariloche.iso cepal/biblo.mst dspace/cifor.csv
  dspace/oai-dc.xml lilacs/lilacs30.iso marc/gpo.mrc marc/in-isis.iso marc/un-ecwa.xml marc/un-escwa.xml
  reference-managers/biblatex.bib reference-managers/csl.json reference-managers/scopus.ris usaid/dec1970.csv usaid/dec1989.csv
  ../exports/arabic-880.mrc ../exports/endnote.xml ../exports/eprints.xml ../exports/home-made.xlsx ../exports/koha.mrc
  ../exports/mesh.ris ../exports/openalex.json ../exports/ovid-cab.ris ../exports/pubmed.nbib ../exports/scopus.csv
  ../exports/unimarc.mrc ../exports/web-of-science.txt ../exports/worldfish.csv ../exports/zotero-mods.xml
  ../exports/zotero.bib ../exports/zotero.csv ../exports/zotero.rdf`.split(/\s+/);
const FILES = isFullRun ? [...SMALL_FILES, ...FURTHER_FILES] : SMALL_FILES;

const PROGRAMS = ["yaz-marcdump", "marclint", "ris2xml", "bib2xml", "pandoc"];
const MISSING = PROGRAMS.filter((program) => !hasTool(program));

/** A test that needs a program, and says so if it is skipped. */
const withProgram = (program, name, body) =>
  MISSING.includes(program) ? it.skip(`${name} (skipped: ${program} is not installed)`, body) : it(name, body);

/** The readers set their own quotation marks, dashes and capitals, so only letters and digits are compared. */
const letters = (text) =>
  text
    .replace(/<\/?(?:i|sub|sup|span)\b[^>]*>|\\text(?:sub|super)script/g, "")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
const wordsIn = (name) =>
  name
    .split(/[\s,.'’-]+/)
    .map(letters)
    .filter((word) => word.length > 3);

/** What a reader has other than the record. A name is compared word by word, since readers part names as they like. */
function differences(record, { title, names, years }) {
  const { authors, editors } = creditsOf(record);
  const expected = [...authors.persons, ...editors.persons].map(({ family }) => family).concat(authors.bodies);
  const found = letters(names.join(" "));
  return [
    letters(title) !== letters(printedTitle(record.titles[0])) && `title: ${title}`,
    ...expected.map((name) => !wordsIn(name).every((word) => found.includes(word)) && `no ${name} in ${names}`),
    names.some((name) => /^et al/.test(name)) && "et al. is a name",
    record.year && !years.includes(record.year) && `not ${record.year} but ${years}`,
  ].flatMap((difference) => (difference ? `${record.id}: ${difference}` : []));
}

/** marclint asks for a check of any first word that is an article in some language, and knows few that are. */
const ABOUT_ARTICLES = /^(?:245|880): First word/;

function readByOthers(path, { lintsAll }) {
  let own = [];
  beforeAll(async () => {
    own = (await loaded(path)).records.filter(({ status, titles }) => !status && titles);
  });
  for (const [format, program, read] of READERS) {
    withProgram(program, `${program} finds the same records, titles, authors and years in ${format}`, async () => {
      const theirs = read(saved(await bytesOf(own, format)));
      expect(theirs).toHaveLength(own.length);
      expect(own.flatMap((record, at) => differences(record, theirs[at]))).toEqual([]);
    });
  }
  withProgram("marclint", "marclint has no complaint that the source did not have", async () => {
    const had = new Set(extname(path) === ".mrc" ? marclint(saved(readFileSync(path))) : []);
    const complaints = marclint(saved(await bytesOf(own, "marc")));
    expect(complaints.filter((one) => !had.has(one) && (lintsAll || !ABOUT_ARTICLES.test(one)))).toEqual([]);
  });
}

describe("the example", () => readByOthers(packagePath("examples", "records"), { lintsAll: true }));

describe.skipIf(!hasRealFiles).each(FILES)(onRealFiles("%s"), (name) =>
  readByOthers(realFile(name), { lintsAll: false }),
);

withProgram("marclint", "marclint's complaints are seen", async () => {
  const bytes = await bytesOf([{ titles: ["The farm"], languages: "En" }], "marc");
  expect(marclint(saved(bytes.toString().replace("04\x1faThe farm.", "00\x1faThe farm ")))).toHaveLength(2);
});
