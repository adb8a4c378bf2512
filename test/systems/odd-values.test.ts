// Made-up records with values that spreadsheets and databases leave odd.
import { expect, test } from "vitest";
import { digest } from "../../src/profiles/identifiers.ts";
import { withoutRunOnNames } from "../../src/values/addresses/funders.ts";
import { read } from "./read.ts";

const sheet = (authors, pages = "3") => read(`Author,Title,Year,Pages\n"${authors}",Wells,2001,"${pages}"\n`, "a.csv");

test.each([
  ["Reed, A.; et al.; Cole, B.", ["Reed, A.", "Cole, B.", "et al."]],
  ["Reed A et al.; Cole B", ["Reed, A.", "Cole, B.", "et al."]],
  ["Reed, A.\nCole, B.\net al.", ["Reed, A.", "Cole, B.", "et al."]],
  ["Reed, A. <i>et al.</i>", ["Reed, A.", "et al."]],
  ["Reed, A. (et al.)", ["Reed, A.", "et al."]],
  ["Reed, A. et al. (eds.)", ["Reed, A. (ed.)", "et al."]],
  ["Ann Reed et Al Cole", ["Reed, Ann", "Cole, Al"]],
  ["Ann St Jean; St. Jean B", ["St Jean, Ann", "St. Jean, B."]],
  [
    "Okello PJ; Reed A; Lund EJAM; Cole L 4th; Soto M",
    ["Okello, P.J.", "Reed, A.", "Lund, E.J.A.M.", "Cole, L., 4th", "Soto, M."],
  ],
  ["Reed, JPHM", ["Reed, J.P.H.M."]],
])("the authors %j are %j", async (cell, authors) => {
  expect((await sheet(cell)).records[0].authors).toEqual(authors);
});

test("four capitals that may be initials are doubted", async () => {
  expect((await sheet("Lund EJAM")).codes).toEqual(["doubtful-value"]);
});

test.each([
  ["1,300", "1300p.", []],
  ["1,300 pp.", "1300p.", []],
  ["1.20E+02", "120p.", []],
  ["１２０", "120p.", []],
  ["１２－１５", "p.12-15", []],
  ["1.23E+03", "1.23E+03", ["doubtful-value"]],
])("the pages %s are %s", async (cell, pages, findings) => {
  const { records, codes } = await sheet("Reed, A.", cell);
  expect([records[0].collation.pagination, codes]).toEqual([pages, findings]);
});

test("a derived identifier rests on the pages as they are written", async () => {
  const { records } = await read("Author,Title,Year,Journal,Pages\nReed A,Wells,2001,Water,1.20E+02\n", "a.csv");
  expect(records[0]).toMatchObject({
    id: `SHEET-${digest("Wells|Reed, A.|2001|||||Water|1")}`,
    collation: { pagination: "p.120" },
  });
});

test("an error in Web of Science's table is a finding, and no date", async () => {
  const { records, codes } = await read("PT\tAU\tTI\tPD\tPY\nJ\tReed, A\tWells\t#DIV/0!\t2001\n");
  expect([records[0].date, codes]).toEqual(["2001", ["error-cell"]]);
});

test("an entity divides no keyword of BibTeX", async () => {
  const { json } = await read(
    String.raw`@book{a, title={T}, keywords={caf\&eacute; noir; R\&amp;D; t\x{e9}}}`,
    "a.bib",
  );
  expect(json[0].C210).toBe("/café noir*/, /R&D*/, /té*/.");
});

test("RIS keeps a funder apart from its standard names, and an address whole at a broken entity", async () => {
  const fields = "AD  - Kelu Soil & amp; Water Institute, Kano\nFU  - Kelu Soil FundEuropean Commission [12]";
  const { records } = await read(`TY  - JOUR\nTI  - Wells\n${fields}\nER  - \n`, "a.ris");
  expect(records[0].institutions.map(({ name }) => name)).toEqual(["Kelu Soil & Water Institute", "Kelu Soil Fund"]);
});

test.each([
  "GlaxoSmithKline Research and Development",
  "The AstraZeneca Foundation",
  "Ann MacArthur Fund for Wells and Pumps",
])("the funder %s stays whole", (name) => expect(withoutRunOnNames(name)).toBe(name));

test("a funder that starts with an acronym loses the name run on after it", () => {
  expect(withoutRunOnNames("KSF-MaliKelu Soil and Water Foundation")).toBe("KSF-Mali");
});
