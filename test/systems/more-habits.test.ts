// Habits of real exports, each on made-up records.
import { expect, test } from "vitest";
import { marcText, read } from "./read.ts";

const bodiesOf = ({ json }) => json[0].B220.map(({ B221 }) => B221);

test("takes the agency of a PubMed grant, whichever of its other parts are there", async () => {
  const grants = ["AZ SHN 10/Sahel Fund", "Wells Trust", "7/1-2/FAPX", "Lake Council/", "R1/XY/Dune Agency/Canada"];
  const found = await read(`PMID- 1\nTI  - Wells.\n${grants.map((grant) => `GR  - ${grant}\n`).join("")}`);
  expect(bodiesOf(found)).toEqual(["Sahel Fund", "Wells Trust", "FAPX", "Lake Council", "Dune Agency"]);
});

test("reads a bare & in XML as text, and says so", async () => {
  const title = "<title>Soil & water &amp; <![CDATA[R&D]]></title>";
  const { json, codes } = await read(
    `<xml><records><record><ref-type name="Book">6</ref-type><titles>${title}</titles></record></records></xml>`,
  );
  expect([json[0].B230, codes]).toEqual([["Soil & water & R&D"], ["repaired-record"]]);
});

test("reads heads that have commas above rows that have semicolons", async () => {
  const { json, codes } = await read("title,author,year\nWells;Sow, Awa;1980\nDams;Ba, Ali;1981\nSalt;Ly, Omar;1982\n");
  expect([json.length, codes]).toEqual([3, []]);
  expect(json.map(({ B210 }) => B210[0]).sort()).toEqual(["Ba, Ali", "Ly, Omar", "Sow, Awa"]);
});

test("takes the keyed punctuation off a meeting in UNIMARC", async () => {
  const text = marcText("00000nam0 2200000   450 ", "200 1\\$aActes", "710 12$aCongrès du sel$d(3 ;$f1900 ;$ePau)");
  expect((await read(text)).json[0].B710).toEqual([{ B711: "Congrès du sel (3)", B712: "Pau", B714: "1900" }]);
});

test("leaves a MARC name that is entered under its forename in its order, and dates a book in press", async () => {
  const lines = ["100 0\\$aAbebe Tessema.", "245 10$aTeff", "260 \\\\$cin press", "700 0\\$aAlmaz Bekele,$eeditor."];
  const { json, codes } = await read(marcText("00000nam a2200000 a 4500", ...lines));
  expect([json[0].B210, json[0].B620, codes]).toEqual([["Abebe Tessema", "Almaz Bekele (ed.)"], "in press", []]);
});

test("takes a repository's short keywords, and a class of HAL only by its last part and after them", async () => {
  const subjects = "[SHS.ECO] Humanities/Economics||AI||Q54||wells||dams";
  const { json } = await read(`dc.title,dc.subject\nEconomics of water,${subjects}\n`, "export.csv");
  expect(json[0].C210).toBe("/AI*/, /wells*/, /dams*/, /Economics/.");
});

test("takes every place of a MODS imprint, and not the language that a book was translated from", async () => {
  const place = (name) => `<place><placeTerm type="text">${name}</placeTerm></place>`;
  const language = (code, part = "") => `<language${part}><languageTerm type="code">${code}</languageTerm></language>`;
  const origin = `<originInfo>${place("Bonn")}${place("Wien")}<publisher>Au</publisher><dateIssued>[19]98</dateIssued></originInfo>`;
  const body = `<titleInfo><title>Salz</title></titleInfo>${origin}${language("ger")}${language("eng", ' objectPart="translation"')}`;
  const { json } = await read(`<mods xmlns="http://www.loc.gov/mods/v3">${body}</mods>`, "export.xml");
  expect(json[0]).toMatchObject({ B540: "De", B610: { B611: "Au", B612: "Bonn; Wien" }, B620: "[1998]" });
});

test("reads the number and the assignee of a patent in Web of Science", async () => {
  const { json } = await read(
    "PT\tAU\tTI\tPN\tAE\tUT\nP\tSOW A\tPump\tUS1-A1; US2-B2\tWELLS CO (WELL-C); SOW A\tDIIDW:1\n",
  );
  expect(json[0]).toMatchObject({
    B220: [{ B221: "WELLS CO", B226: "A" }],
    B730: { B732: "US1-A1; US2-B2" },
    E140: "patent",
  });
});

test("keeps a MeSH qualifier that is not major in PubMed's XML", async () => {
  const qualifiers =
    '<QualifierName MajorTopicYN="Y">diagnosis</QualifierName><QualifierName>mortality</QualifierName>';
  const mesh = `<MeshHeadingList><MeshHeading><DescriptorName>Malaria</DescriptorName>${qualifiers}</MeshHeading></MeshHeadingList>`;
  const citation = `<MedlineCitation><PMID>1</PMID><Article><ArticleTitle>Fever</ArticleTitle></Article>${mesh}</MedlineCitation>`;
  const { json } = await read(
    `<PubmedArticleSet><PubmedArticle>${citation}</PubmedArticle></PubmedArticleSet>`,
    "export.xml",
  );
  expect(json[0].C210).toBe("/Malaria – diagnosis*/, /Malaria – mortality/.");
});

test("finds the institutions in the CSV that OpenAlex gave in 2024", async () => {
  const body = (name, country) =>
    `{'id': 'I1', 'display_name': ${name}, 'ror': 'r', 'country_code': ${country}, 'type': 'x'}`;
  const cell = `${body("'Dune University'", "'ML'")}|${body(`""King's Wells""`, "None")}`;
  const { json } = await read(
    `id,title,authorships.institutions\nhttps://openalex.org/W1,Wells,"${cell}"\n`,
    "works.csv",
  );
  expect(json[0].B220).toEqual([
    { B221: "Dune University", B223: "ML", B226: "D" },
    { B221: "King's Wells", B226: "D" },
  ]);
});

test("prints no host for a MARC link without a title, and reads a German subject chain whole", async () => {
  const chain = ["689 00$aAnich, Peter$d1723-1766$Dp", "689 01$aKarte$Ds"];
  const { json, unread } = await read(
    marcText("00000nam a2200000 a 4500", "245 00$aAnich", ...chain, "773 18$w99$gno:53"),
  );
  expect([json[0].B340, json[0].C210]).toEqual([undefined, "/Anich, Peter, 1723-1766*/, /Karte*/."]);
  expect(unread).toEqual([]);
});

test("takes the author of the work that a UNIMARC record is linked to", async () => {
  const lines = ["200 1\\$aLe sel", "577 11$aSow, Awa (1950-....)$tLe sel", "702 \\1$aBa$bAli$4340"];
  const { json } = await read(marcText("00000nam0 2200000   450 ", ...lines));
  expect(json[0].B210).toEqual(["Sow, Awa, 1950-", "Ba, Ali (ed.)"]);
});

test("takes a chapter's book from the journal's tag in RIS", async () => {
  expect((await read("TY  - CHAP\nTI  - Wells\nJF  - Dry lands\nER  - \n")).json[0].B330).toBe("Dry lands");
});

test("takes a relation in Dublin Core for a series only if it has no more than a number after it", async () => {
  const { json, unread } = await read(
    'dc.title,dc.relation\nA,"Papers;12"\nB,"See Sow, Wells; Dry Lands Review, 3 (1980), 4"\n',
    "a.csv",
  );
  expect([json.map(({ B410 }) => B410).filter(Boolean), unread]).toEqual([["Papers"], ["dc.relation"]]);
});

test("files a MARC name under its $a, whatever stands before it", async () => {
  const { json } = await read(marcText("00000nam a2200000 a 4500", "100 1\\$d1961-$aRuiz, Ana", "245 10$aSal"));
  expect(json[0].B210).toEqual(["Ruiz, Ana, 1961-"]);
});

test("reads the affiliations and the keywords of Open Journal Systems", async () => {
  const fields = "<title>Sal</title><creator>Ruiz, Ana; Universidad del Norte</creator><subject>sal, minas</subject>";
  const record = `<header><identifier>oai:ojs.example.org:article/7</identifier></header><metadata><dc xmlns="http://www.openarchives.org/OAI/2.0/oai_dc/">${fields}</dc></metadata>`;
  const { json } = await read(`<OAI-PMH><ListRecords><record>${record}</record></ListRecords></OAI-PMH>`, "oai.xml");
  expect(json[0]).toMatchObject({
    B210: ["Ruiz, Ana"],
    B220: [{ B221: "Universidad del Norte", B226: "D" }],
    C210: "/sal*/, /minas*/.",
  });
});

test("parts the numbers that Google Scholar gives in one cell", async () => {
  const { json } = await read('title,author,journal,number\nWells,A Sow,Dunes,"78 (5), 15-19"\n', "a.csv");
  expect(json[0]).toMatchObject({ B420: "v.78(5)", B640: { B641: "p.15-19" } });
});

test("dates an article in early access, and names its journal and meeting, from Web of Science's RIS", async () => {
  const { json } = await read(
    "TY  - JOUR\nTI  - Wells\nT2  - DRY LANDS\nC6  - OCT 2021\nCP  - 7th Dune Congress\nAN  - WOS:01\nER  - \n",
  );
  expect(json[0]).toMatchObject({ B410: "Dry Lands", B620: "Oct 2021", B710: [{ B711: "7th Dune Congress" }] });
  expect(json[0].B420).toBeUndefined();
});

test("prefers the full names of institutions in Web of Science's RIS", async () => {
  const found = await read(
    "TY  - JOUR\nTI  - Wells\nAD  - Dune Univ, Coll Dent, Mali\nC3  - Dune University\nAN  - WOS:01\nER  - \n",
  );
  expect([bodiesOf(found), found.unread]).toEqual([["Dune University"], []]);
});

test("keeps an indented note in EndNote's tagged form out of the field above it", async () => {
  const { json } = await read(
    "%0 Journal Article\n%T Wells\n%J Dunes\n%P 7--9\n   %Z With a\n   discussion\n%D 1980\n",
  );
  expect(json[0].B640).toEqual({ B641: "p.7-9" });
});

test("keeps a subdivision in MODS with the place that it divides", async () => {
  const subject = (parts) => `<subject authority="lcsh">${parts}<topic>History</topic></subject>`;
  const subjects = subject("<geographic>Mali</geographic>") + subject("<topic>Salt</topic>");
  const { json } = await read(
    `<mods xmlns="http://www.loc.gov/mods/v3"><titleInfo><title>A</title></titleInfo>${subjects}</mods>`,
    "a.xml",
  );
  expect(json[0].C210).toMatch(/^\/Mali – History\*?\/, \/Salt – History\*\/\.$/);
});

test("takes no code of the book trade for a keyword, and keeps a meeting's qualifier", async () => {
  const lines = [
    "111 2\\$aSalztag$gVeranstaltung$d2020",
    "245 00$aSalz",
    "653 \\\\$a(Produktform)Hardback",
    "653 \\\\$aSalz",
  ];
  const { json, unread } = await read(marcText("00000nam a2200000 a 4500", ...lines));
  expect([json[0].C210, json[0].B710, unread]).toEqual(["/Salz*/.", [{ B711: "Salztag (Veranstaltung) (2020)" }], []]);
});

test("does not cut a subject heading at the commas in its brackets", async () => {
  const { json } = await read('dc.title,dc.subject\nAir,"Trios, duets, etc. (Flute, horn, oboe)"\n', "a.csv");
  expect(json[0].C210).toBe("/Trios, duets, etc. (Flute, horn, oboe)*/.");
});

test("makes no institution of a street in Web of Science", async () => {
  const addresses =
    "[Sow, A] Storgatan 3A, Umea, Sweden; [Ba, A] Rua Nova,11, Recife, Brazil; [Ly, O] Univ Lille 1, Lille, France";
  expect(bodiesOf(await read(`PT\tAU\tTI\tC1\tUT\nJ\tSow, A\tWells\t${addresses}\tWOS:1\n`))).toEqual(["Univ Lille 1"]);
});

test("parts the headings and grants of MEDLINE in Web of Science", async () => {
  const cells = "Wells / *standards; trends. *Dams. Humans\tA1 / Sahel Fund. B2 / Lake Council";
  const found = await read(`PT\tAU\tTI\tMH\tGI\tUT\nJ\tSow, A\tWells\t${cells}\tMEDLINE:1\n`);
  expect(found.json[0].C210).toBe("/Wells – standards*/, /Wells – trends/, /Dams*/, /Humans/.");
  expect(bodiesOf(found)).toEqual(["Sahel Fund", "Lake Council"]);
});

test("reads a sheet that was made from a catalogue, with its punctuation and supplied dates", async () => {
  const { json } = await read('title,author,date\nHeart song /,"Sow, Awa",[200-?]\n', "a.csv");
  expect([json[0].B230, json[0].B620]).toEqual([["Heart song"], "[200-?]"]);
});

test("names an address as read in part where a faculty between its department and its university is left out", async () => {
  const unreadWith = async (address) => (await read(`PMID- 1\nTI  - Wells.\nAD  - ${address}\n`)).unread;
  expect(await unreadWith("Department of Soils, Faculty of Agriculture, Kelu University, Kano, Nigeria.")).toEqual([
    "AD (in part)",
  ]);
  expect(await unreadWith("Department of Soils, Kelu University, 4 Oyo Road, Kano, Nigeria.")).toEqual([]);
});
