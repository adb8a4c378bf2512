import { describe, expect, it } from "vitest";
import { printedId } from "../../src/compose/entry/identifiers.ts";
import { primaryTerms } from "../../src/record/descriptors.ts";
import { loaded, saved } from "../fixtures/profiles.ts";

const read = (name, text, settings) => loaded(saved({ [name]: text })[name], settings);
const first = async (...given) => (await read(...given)).records[0];
const ris = (...lines) => `${lines.map((line) => line.replace(" ", "  - ")).join("\n")}\nER  - \n`;

describe("RIS", () => {
  it("takes a book's editor from A3, and not the editor of its series", async () => {
    const record = await first(
      "a.ris",
      ris("TY BOOK", "TI Millet", "A2 Soto, J.", "A3 Amoah, R.", "T2 Grains", "M1 4", "SP 90"),
    );
    expect(record).toMatchObject({
      authors: ["Amoah, R. (ed.)"],
      serialVolume: "no.4",
      collation: { pagination: "90p." },
    });
  });

  it("tells a meeting from its proceedings", async () => {
    const record = await first("a.ris", ris("TY CONF", "TI Millet", "T2 Grain Congress", "C3 Grain papers", "C1 Kano"));
    expect(record).toMatchObject({ hostTitle: "Grain papers", meetings: [{ name: "Grain Congress", city: "Kano" }] });
  });

  it("reads EndNote's month, issue and degree, and not the day of an import", async () => {
    const text =
      ris("TY JOUR", "TI Millet", "T2 Grain", "VL 2", "M1 4", "DA Jun", "PY 1984") +
      ris("TY THES", "TI Salt", "VL MSc", "PB University of Kano", "DA 2021/03/04/", "PY 1985");
    const { records } = await read("a.ris", text);
    expect(records).toMatchObject([
      { serialVolume: "v.2(4)", date: "Jun 1984" },
      { degree: "MSc", date: "1985", institutions: [{ name: "University of Kano", role: "C" }] },
    ]);
  });

  it("takes Ovid's address from M1, and not the publisher's city from AD", async () => {
    const record = await first(
      "a.ris",
      ris("TY JOUR", "T1 Millet", "AD Wallingford", "M1 University of Kano, Kano, Nigeria."),
    );
    expect(record.institutions).toEqual([{ name: "University of Kano", country: "NG", role: "D" }]);
  });

  it("indexes the starred terms, or all on request, and never a place", async () => {
    const text = ris("TY JOUR", "TI Wells", "KW Humans", "KW Cholera/*mortality", "KW Wells", "KW Mali/epidemiology");
    const record = await first("a.ris", text);
    expect(primaryTerms(record.descriptors)).toEqual(["Cholera – mortality"]);
    expect(record.primaryAreas).toEqual([{ code: "ML" }]);
    const all = await first("a.ris", text, { keywords: "all" });
    expect(primaryTerms(all.descriptors)).toEqual(["Humans", "Cholera – mortality", "Wells"]);
  });

  it("keeps emphasis beside the text, and the DOI apart from the address", async () => {
    const text = ris(
      "TY JOUR",
      "TI <i>Vigna</i> &amp; N<sub>2</sub>",
      "UR https://doi.org/10.5555/v",
      "UR https://a.example/v",
    );
    expect(await first("a.ris", text)).toMatchObject({
      titles: ["Vigna & N₂"],
      emphasis: [{ tag: "B230", text: "<i>Vigna</i>" }],
      doi: "10.5555/v",
      availability: "https://a.example/v",
    });
  });

  it("chooses no qualifier that stands alone among MeSH terms", async () => {
    const record = await first("a.ris", ris("TY JOUR", "TI Wells", "KW Humans", "KW Wells", "KW standards"));
    expect(primaryTerms(record.descriptors)).toEqual(["Wells"]);
  });

  it("indexes no keywords that have run together, and says so", async () => {
    const { records, diagnostics } = await read(
      "a.ris",
      ris("TY JOUR", "TI Wells", `KW ${"Water Supply Mali ".repeat(5)}`),
    );
    expect(primaryTerms(records[0].descriptors)).toEqual([]);
    expect(diagnostics).toMatchObject([{ code: "doubtful-value", field: "C210" }]);
  });

  it("reports once a name that could be a person's or a body's", async () => {
    const text = ["Amoah, R.", "Soto, J.", "Lee, K.", "Tamboro Kelu", "Tamboro Kelu"].map((name, at) =>
      ris("TY BOOK", `TI T${at}`, `AU ${name}`),
    );
    const { diagnostics } = await read("a.ris", text.join(""));
    expect(diagnostics).toMatchObject([
      { code: "doubtful-value", field: "B210", message: expect.stringContaining("Tamboro") },
    ]);
  });
});

describe("BibTeX", () => {
  it("keeps per cent signs, bodies with 'and', and a cut list of authors", async () => {
    const text = `@techreport{a, title={A 30% rise}, year=1984, month=jun # "/" # jul,
      author={Achieng MO and Food and Nutrition Institute and others}, institution={Wiley and Sons}}`;
    expect(await first("a.bib", text)).toMatchObject({
      titles: ["A 30% rise"],
      authors: ["Achieng, M.O.", "et al."],
      institutions: [{ name: "Food and Nutrition Institute", role: "B" }],
      publishers: [{ name: "Wiley and Sons" }],
      date: "Jun-Jul 1984",
    });
  });

  it("gives a chapter the title and editors of a book that comes later, and skips comments", async () => {
    const text = `@string{z = "Zed"}\n% @book{x, title={No}}\n@comment{\n@book{y, title={No}}\n}
      @incollection{a, title={Millet}, crossref={B}}\n@collection{b, title={Grains}, editor={Amoah, Ruth}, publisher=z # " Press"}`;
    const { records } = await read("a.bib", text);
    expect(records).toMatchObject([
      { hostTitle: "Grains", hostAuthors: ["Amoah, Ruth (ed.)"], publishers: [{ name: "Zed Press" }] },
      { authors: ["Amoah, Ruth (ed.)"] },
    ]);
  });

  it.each([
    ["a brace too few", "title={Mil{let}, year=1984}"],
    ["a brace too many", "title={Mil}let}, year=1984}"],
    ["a brace too many after a field", "title={Millet}}, year=1984}"],
  ])("loses only the entry with %s, and says so", async (_, fields) => {
    const { records, leftOut } = await read("a.bib", `@book{a, ${fields}\n@book{b, title={Salt}}`);
    expect({ titles: records.map(({ titles }) => titles[0]), leftOut }).toEqual({
      titles: ["Salt"],
      leftOut: { unreadable: 1 },
    });
  });

  it("keeps JabRef's groups with their paths, in the new form and the old", async () => {
    const entries =
      "@book{a, title={Millet}, groups={Millet}}\n@book{b, title={Salt}, keywords={salt}}\n@book{c, title={Gum}}\n";
    const tree = String.raw`@comment{jabref-meta: grouping:
0 AllEntriesGroup:;
1 StaticGroup:Crops\;0\;1\;\;\;\;;
2 StaticGroup:Millet\;0\;1\;\;\;\;;
2 ExplicitGroup:Trees\;0\;c\;;
1 KeywordGroup:Minerals\;0\;keywords\;salt\;0\;0\;;
}`;
    const { records } = await read("a.bib", entries + tree);
    expect(records.map(({ classes }) => classes)).toEqual(
      ["Crops > Millet", "Minerals", "Crops > Trees"].map((code) => [{ scheme: "collection", code }]),
    );
  });

  it("parts Scopus's groups of keywords", async () => {
    const record = await first("a.bib", "@article{a, title={Millet}, keywords={Grain;  Wells, Salt;  Gum}}");
    expect(record.descriptors.match(/\w+/g)).toEqual(["Grain", "Wells", "Salt", "Gum"]);
  });

  it("reads a long abstract whole", async () => {
    const abstract = "Yields of {NPK} plots rose by 9\\%. ".repeat(12_000);
    const record = await first("a.bib", `@article{a, title={Millet}, abstract={${abstract}}}`);
    expect(record.abstract).toBe("Yields of NPK plots rose by 9%. ".repeat(12_000).trim());
  });
});

it("CSL-JSON gives seasons, and bodies that are written as family names", async () => {
  const item = {
    id: "a",
    type: "report",
    title: "Millet",
    author: [{ family: "Sahel Institute" }],
    issued: { "date-parts": [[1984, 14]] },
  };
  expect(await first("a.json", JSON.stringify([item]))).toMatchObject({
    institutions: [{ name: "Sahel Institute", role: "B" }],
    date: "Summer 1984",
  });
});

it("DSpace gives local subjects and funders, without their keys", async () => {
  const text =
    'dc.title[en],dc.contributor.author,xx.subject.agrovoc,xx.contributor.funder\nMillet,"Amoah, R.::1a::600",grain::c_1::600,IDRC\n';
  expect(await first("a.csv", text)).toMatchObject({
    authors: ["Amoah, R."],
    descriptors: "/grain*/.",
    institutions: [{ name: "IDRC", role: "F" }],
  });
});

it("Zotero's CSV is its own system, whose notes stay private", async () => {
  const text =
    'Key,Item Type,Author,Title,Publication Title,Manual Tags,Notes\nAB12CD34,bookSection,"Amoah, Ruth",Millet,Grains,grain,dull\n';
  const { records, sources } = await read("a.csv", text);
  expect(sources[0]).toMatchObject({ profile: "zotero-csv", unread: [] });
  expect(records[0]).toMatchObject({ id: "ZOTERO-AB12CD34", hostTitle: "Grains", documentType: "chapter" });
  expect(JSON.stringify(records)).not.toContain("dull");
});

it("AGRIS takes nothing from an element that only holds others", async () => {
  const text = `<ags:resources xmlns:ags="a" xmlns:dc="d"><ags:resource ags:ARN="ML1984000001">
    <dc:title xml:lang="fr">Le mil</dc:title><dc:title xml:lang="en"><dc:alternative>Millet</dc:alternative></dc:title>
    <dc:publisher><ags:publisherPlace>Bamako</ags:publisherPlace></dc:publisher>
    <dc:subject><ags:subjectClassification scheme="ags:ASC">F01</ags:subjectClassification></dc:subject>
  </ags:resource></ags:resources>`;
  const { titles, titleEn, publishers, descriptors } = await first("a.xml", text);
  expect({ titles, titleEn, publishers, descriptors }).toEqual({
    titles: ["Le mil"],
    titleEn: "Millet",
    publishers: [{ city: "Bamako" }],
  });
});

it.each([
  ["millet\nModels, Economic\nseed banks", "/millet*/, /Models, Economic*/, /seed banks*/."],
  ["millet, seed\n  banks", "/millet*/, /seed banks*/."],
  ["a\\&\\#231; ai; millet", "/açai*/, /millet*/."],
  ["Amoah; Ruth,millet,wells", "/Amoah, Ruth*/, /millet*/, /wells*/."],
])("BibTeX's keywords %j are divided as their program meant", async (keywords, descriptors) => {
  expect(await first("a.bib", `@book{a, title = {T}, keywords = {${keywords}}}`)).toMatchObject({ descriptors });
});

it("a sheet's authors lose their Markdown, share a role that heads them, and are doubted if garbled", async () => {
  const rows = ['"**Amoah, Ruth**\\*, and Juan Soto"', "sous la direction de Ruth Amoah et Juan Soto", '"Amoah_R, K."'];
  const { records, diagnostics } = await read(
    "a.csv",
    `Author,Title\n${rows.map((row, at) => `${row},T${at}\n`).join("")}`,
  );
  expect(records.slice(0, 2).map(({ authors }) => authors)).toEqual([
    ["Amoah, Ruth", "Soto, Juan"],
    ["Amoah, Ruth (ed.)", "Soto, Juan (ed.)"],
  ]);
  expect(diagnostics).toMatchObject([{ code: "doubtful-value", line: 4 }]);
});

it("a sentence about funding is no body, and is named unless it says that there was none", async () => {
  const funded = (text) => ris("TY JOUR", `TI On ${text.length}`, `FU ${text}`);
  const texts = ["Millet Trust", "The authors had no external funding.", "This work was paid for by a trust."];
  const { records, sources } = await read("a.ris", texts.map(funded).join(""));
  expect(records.map(({ institutions }) => institutions?.[0].name)).toEqual(["Millet Trust", undefined, undefined]);
  expect(sources[0].unread).toEqual([{ field: "FU", records: 1, sample: texts[2] }]);
});

it("a key that is private to one library of references is not printed", async () => {
  const ids = await Promise.all([
    first("a.bib", "@book{amoah84, title = {Millet}}"),
    first("a.nbib", "PMID- 12\nTI  - Millet\n"),
  ]);
  expect(ids.map((record) => printedId(record)?.text)).toEqual([undefined, "PMID-12"]);
});

it.each([
  ["a date without a year", "a.ris", ris("TY BOOK", "TI Millet", "PY Grades 3-6"), "B620"],
  ["pages that became a date", "a.csv", "Title,Year,Pages\nMillet,1984,1/15/2014\n", "B640"],
  ["a name in braces that may be a person's", "a.bib", "@book{a, title = {T}, author = {{Tamboro Kelu}}}", "B210"],
  ["two persons in one name", "a.ris", ris("TY BOOK", "TI Millet", "AU Kelu, Ruth Amoah and Tamboro"), "B210"],
])("%s is doubted", async (_, name, text, field) => {
  expect((await read(name, text)).diagnostics).toMatchObject([{ code: "doubtful-value", field }]);
});

it("a sheet that gives no authors and no dates names the columns that may hold them", async () => {
  const { diagnostics } = await read("a.csv", "Title,URL,Who\nMillet,https://a.example/1,amoah and soto\n");
  expect(diagnostics).toMatchObject([
    { severity: "warning", code: "unread-field", message: expect.stringContaining('"Who"') },
  ]);
});
