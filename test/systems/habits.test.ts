// Made-up records with the habits that real exports of each system have.
import { expect, test } from "vitest";
import { marcText, read } from "./read.ts";

/** The one record of an export that leaves nothing unread. */
async function entry(content, name) {
  const { json, unread } = await read(content, name);
  expect([json.length, unread]).toEqual([1, []]);
  return json[0];
}

const table = (row) => [Object.keys(row), Object.values(row)].map((cells) => `"${cells.join('","')}"`).join("\n");

test("reads the RefWorks that CNKI writes", async () => {
  const record = await entry(
    "RT Journal Article\nA1 王明;李华\nT1 水井\nJF 水利\nYR 2019\nIS 03\nvo 12\nOP 45-67\nCN 11-1234/TV\n",
  );
  expect(record).toMatchObject({ B210: ["王明", "李华"], B420: "v.12(03)", B640: { B641: "p.45-67" } });
  expect(record.A120).toBeUndefined();
});

test("names a tag that RefWorks does not have, and does not join it to the field above", async () => {
  const { json, unread } = await read("RT Book, Whole\nT1 Wells\nPB Delta\nZZ green\nAB Dug in the\nUK and Mali.\n");
  expect([json, unread]).toMatchObject([[{ B610: { B611: "Delta" }, C310: "Dug in the UK and Mali." }], ["ZZ"]]);
});

test("takes the contributors of an EPrints item that has no creators, by their roles", async () => {
  const contributor = (family, role) =>
    `<item><type>http://www.loc.gov/loc.terms/relators/${role}</type><name><family>${family}</family><given>Ada</given></name></item>`;
  const contributors = contributor("Okoro", "CTB") + contributor("Lund", "THS");
  const record = await entry(
    `<eprints><eprint><title>Wells</title><contributors>${contributors}</contributors></eprint></eprints>`,
  );
  expect(record.B210).toEqual(["Okoro, Ada"]);
});

test("prints once the volume of a Zotero paper whose proceedings have no title", async () => {
  const record = await entry(table({ Key: "ABCD1234", "Item Type": "conferencePaper", Title: "Wells", Volume: "2" }));
  expect(JSON.stringify(record).match(/v\.2/g)).toHaveLength(1);
});

test("takes the editor of an EndNote book, not that of its series", async () => {
  const { json } = await read("%0 Book\n%T Wells\n%B Dry lands\n%E Roy, Tom\n%Y Lund, Per\n%D 2019\n");
  expect(json[0].B210).toEqual(["Lund, Per (ed.)"]);
});

test("reads a sheet's dates that have years of two digits", async () => {
  expect((await entry(table({ Title: "Wells", Date: "30/10/15" }))).B620).toBe("30 Oct 2015");
});

test("reads the UNIMARC of Italy's SBN, where a set lists its volumes", async () => {
  const record = await entry(
    marcText(
      "00000nam1 2200000   450 ",
      "200 1\\$aI *pozzi",
      "210 \\\\$aTorino$cDelta",
      "463 \\1$12001 $a2: Le pompe$fa cura di Ugo Rossi",
      "700 \\1$aDe_Luca$b, Ada$f <1963-    >",
    ),
  );
  expect([record.B210, record.B230, record.B310, record.B330]).toEqual([
    ["De Luca, Ada, 1963-"],
    ["<I >pozzi"],
    undefined,
    undefined,
  ]);
});

test("reads Web of Science's open range of pages, and a funder with the remains of an entity", async () => {
  const record = await entry(
    "PT J\nTI Wells\nSO WATER\nBP 45\nEP +\nFU Sahel R AMP; D Fund [A1]; Xiamp;apos;an Council\nER\n",
  );
  expect([record.B640.B641, record.B220.map(({ B221 }) => B221)]).toEqual([
    "p.45 ff.",
    ["Sahel R & D Fund", "Xi'an Council"],
  ]);
});

test("prints what a CEPAL cataloguer supplied in square brackets", async () => {
  expect((await entry("!ID 1\n!v004!M\n!v006!m\n!v018!Pozos\n!v038!<Delta>\n")).B610).toEqual({ B611: "[Delta]" });
});

test("reads the CSV that PubMed gave before 2020", async () => {
  const Details = "Water Rev. 2019 Mar;12(3):45-67. doi: 10.5555/wr.12. Epub 2019 Jan 4.";
  const row = {
    Title: "Wells.",
    Description: "Okoro A, Lund P.",
    Details,
    ShortDetails: "Water Rev.  2019",
    EntrezUID: "101",
  };
  expect(await entry(table(row))).toMatchObject({
    A110: "PMID-101",
    B210: ["Okoro, A.", "Lund, P."],
    B410: "Water Rev",
    B420: "v.12(3)",
    B620: "Mar 2019",
    E110: "10.5555/wr.12",
  });
});

test("takes the source title of a work that Scopus knows only from citations for its title", async () => {
  const record = await entry(
    table({ Authors: "FAO", Title: "[No title available]", "Source title": "Dry lands", EID: "2-s2.0-1" }),
  );
  expect([record.B220[0].B221, record.B230, record.B410]).toEqual(["FAO", ["Dry lands"], undefined]);
});

test("names a line that has lost its tag, where it cannot belong to the field above", async () => {
  const { json, unread } = await read("PT J\nOkoro, Ada\nTI Wells\nSO WATER\nER\n");
  expect([json.length, unread]).toEqual([1, ["line without a tag"]]);
});

test("makes no institution of a private address in Web of Science, and names it", async () => {
  const { json, unread } = await read(
    "PT J\nTI Wells\nC1 [Sow, A.] 46 W Kano Dr, Irving, TX USA.\n   [Roy, T.] Univ Jos, Jos, Nigeria.\nER\n",
  );
  expect([json[0].B220, unread]).toMatchObject([[{ B221: "Univ Jos" }], ["C1"]]);
});

test("takes no report's number in a citation for its year", async () => {
  expect(
    (await entry(table({ Title: "Wells", Author: "Sow, A.", Citation: "Delta Papers, Number 2043, Jos, 1999" }))).B620,
  ).toBe("1999");
});

test("keeps the initials of a name with a suffix in Scopus's older list of authors", async () => {
  const record = await entry(
    table({ Authors: "Sow, A.B., Lund III, P.J., Roy Jr., T.", Title: "Wells", EID: "2-s2.0-1" }),
  );
  expect(record.B210).toEqual(["Sow, A.B.", "Lund, P.J., III", "Roy, T., Jr."]);
});

test("reads a sheet's pages under From and To, its Book, and a conference paper in a journal", async () => {
  const chapter = await entry(table({ Title: "Wells", Year: "2019", Book: "Dry lands", From: "45", To: "67" }));
  expect([chapter.B330, chapter.B640]).toEqual(["Dry lands", { B641: "p.45-67" }]);
  const paper = await entry(
    table({ Title: "Wells", Source: "Water Review", Type: "Conference Paper", Volume: "2", Issue: "1" }),
  );
  expect([paper.B330, paper.B410]).toEqual([undefined, "Water Review"]);
});

test("reads the XML of EndNote 7, which JabRef and others still write", async () => {
  const record = (type) =>
    `<XML><RECORDS><RECORD><REFERENCE_TYPE>${type}</REFERENCE_TYPE><REFNUM>1</REFNUM><AUTHORS><AUTHOR>Sow, Awa</AUTHOR></AUTHORS>
    <YEAR>2019</YEAR><DATE>June</DATE><TITLE>Wells</TITLE><SECONDARY_TITLE>Dry lands</SECONDARY_TITLE><PAGES>45-67</PAGES>
    <KEYWORDS><KEYWORD>pumps</KEYWORD></KEYWORDS></RECORD></RECORDS></XML>`;
  const shared = { B210: ["Sow, Awa"], B620: "Jun 2019", C210: "/pumps*/." };
  expect(await entry(record(0))).toMatchObject({ ...shared, B410: "Dry lands", E140: "article" });
  expect(await entry(record(7))).toMatchObject({ ...shared, B330: "Dry lands", E140: "chapter" });
});

test("parts EndNote's addresses at a full stop, but not at an abbreviation's", async () => {
  const record = await entry("%0 Book\n%T Wells\n%+ Univ. Kano, Kano, Nigeria. Sahel Institute, Bamako, Mali.\n");
  expect(record.B220.map(({ B221 }) => B221)).toEqual(["Univ. Kano", "Sahel Institute"]);
});

test("parts the persons and the body in PubMed's CSV", async () => {
  const Authors = "Okoro A, Lund PE 2nd, Sow AB; Wells and Pumps Study Group.";
  const Citation = "Water Rev. 2019;12:45-67.";
  expect(
    await entry(table({ PMID: "101", Title: "Wells", Authors, Citation, "Journal/Book": "Water Rev" })),
  ).toMatchObject({
    B210: ["Okoro, A.", "Lund, P.E., 2nd", "Sow, A.B."],
    B220: [{ B221: "Wells and Pumps Study Group" }],
  });
});
