// Fields that a system has, but that few of its exports fill. Each stands in where the usual one is missing.
import { expect, test } from "vitest";
import { marcText, read } from "./read.ts";

const BOOK = "00000nam a2200000 a 4500";
const endnote = (type, fields) =>
  `<xml><records><record><ref-type name="${type}">0</ref-type><titles><title>Wells</title><secondary-title>Dunes</secondary-title></titles>${fields}</record></records></xml>`;
const crossref = (work) =>
  JSON.stringify({ "message-type": "work", message: { DOI: "10.1000/1", title: ["Wells"], ...work } });

// biome-ignore format: a table reads best a row to a line
test.each([
  ["MARC: a serial that still appears", marcText(BOOK, "008 991121c19909999xx", "245 00$aDunes"), { B620: "1990-" }],
  ["MARC: a series under its author", marcText(BOOK, "245 00$aWells", "800 1\\$aSow, Awa.$tWorks ;$v3"), { B410: "Works", B420: "3" }],
  ["MARC: a host's numbers in code", marcText(BOOK, "245 00$aWells", "773 0\\$tDunes$x0305-750X$q24:4<177"), { B420: "v.24(4)", B640: { B641: "p.177" } }],
  ["MARC: the first author again", marcText(BOOK, "100 1\\$aSow, Awa.", "245 00$aWells", "700 1\\$aSow, Awa.", "700 1\\$aBa, Binta."), { B210: ["Sow, Awa", "Ba, Binta"] }],
  ["UNIMARC: a name under its forename", marcText(BOOK, "200 1\\$aTeff", "700 \\0$aAbebe Tessema"), { B210: ["Abebe Tessema"] }],
  ["EndNote: an article's number", endnote("Journal Article", "<custom7>e12</custom7>"), { B640: { B641: "article e12" } }],
  ["EndNote: the title of proceedings", endnote("Conference Proceedings", "<custom3>Dry lands</custom3>"), { B330: "Dry lands", B710: [{ B711: "Dunes" }] }],
  ["CSL: a journal's short title", '[{"type":"article-journal","title":"Wells","container-title-short":"J. Dunes"}]', { B410: "J. Dunes" }],
  ["CSL: the page of a paper without its proceedings", '[{"type":"paper-conference","title":"Wells","page":"30"}]', { B640: { B641: "p.30" } }],
  ["Zotero: the same", "Key,Item Type,Publication Year,Author,Title,Publication Title,Pages\nAB12CD34,conferencePaper,1998,,Wells,,30\n", { B640: { B641: "p.30" } }],
  ["a sheet: a link to data is no date", "Author,Title,Year,Data\nSow A,Wells,2019,https://example.org/wells.2018.zip\n", { B620: "2019" }],
  ["Scopus: an edited book", "Title,Editors,Document Type,EID\nWells,Sow A.; Ba B.,Book,2-s2.0-1\n", { B210: ["Sow, A. (ed.)", "Ba, B. (ed.)"] }],
  ["Web of Science: an edited book", "PT\tAU\tBE\tTI\tDT\tUT\nB\t\tSow, A\tWells\tBook\tWOS:1\n", { B210: ["Sow, A. (ed.)"] }],
  ["PubMed: an article's number", "PMID- 1\nTI  - Wells.\nJT  - Dunes\nVI  - 3\nLID - E478 [pii]\n", { B640: { B641: "article E478" } }],
  ["Crossref: a preprint's server", crossref({ type: "posted-content", institution: [{ name: "duneRxiv" }] }), { B410: "duneRxiv" }],
  ["DSpace: OpenAIRE's journal", "dc.title,oaire.citation.title\nWells,Dunes\n", { B410: "Dunes" }],
  ["MODS: a name only as displayed", '<mods xmlns="http://www.loc.gov/mods/v3"><titleInfo><title>Wells</title></titleInfo><name><displayForm>Sow, Awa</displayForm></name></mods>', { B210: ["Sow, Awa"] }],
])("%s", async (_, content, expected) => {
  expect((await read(content)).json[0]).toMatchObject(expected);
});
