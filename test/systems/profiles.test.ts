// One made-up article, and something harder, as each system exports it.
import { expect, test } from "vitest";
import { marcText, read } from "./read.ts";

const ARTICLE = {
  B210: ["Okoro, Ada", "Lund, Per"],
  B230: ["Wells in dry years"],
  B410: "Water Review",
  B420: "v.12(3)",
  B630: "2019",
  B640: { B641: "p.45-67" },
  E110: "10.5555/wr.12",
  E140: "article",
};
const ADDRESS = "Department of Geology, University of Jos, Jos, Nigeria";
const AFFILIATION = { B221: "University of Jos", B223: "NG", B226: "D" };
const FUNDER = { B221: "Sahel Fund", B226: "F" };

const tagged = (text) => `${text.trim().replace(/^ {4}/gm, "")}\n`;
const table = (row, separator = ",") =>
  [Object.keys(row), Object.values(row)]
    .map((cells) => cells.map((cell) => (separator === "," ? `"${cell}"` : cell)).join(separator))
    .join("\n");
const modsName = (family, given, role = "aut") =>
  `<name type="personal"><namePart type="family">${family}</namePart><namePart type="given">${given}</namePart>
  <role><roleTerm type="code">${role}</roleTerm></role></name>`;
const rdfPerson = (family, given) =>
  `<rdf:li><foaf:Person><foaf:surname>${family}</foaf:surname><foaf:givenName>${given}</foaf:givenName></foaf:Person></rdf:li>`;
const eprintsName = (family, given) => `<item><name><family>${family}</family><given>${given}</given></name></item>`;

const WOS = {
  PT: "J",
  AF: "Okoro, Ada; Lund, Per",
  TI: "Wells in dry years",
  SO: "WATER REVIEW",
  C1: "[Okoro, Ada; Lund, Per] Univ Jos, Dept Geol, Jos, Nigeria",
  FU: "Sahel FundMinistry of Water and Forests [A1; B2]",
  PY: "2019",
  VL: "12",
  IS: "3",
  BP: "45",
  EP: "67",
  DI: "10.5555/wr.12",
  UT: "WOS:0001",
};
const FROM_WOS = { A110: "WOS-0001", B220: [{ B221: "Univ Jos", B223: "NG", B225: "Dept Geol", B226: "D" }, FUNDER] };
// biome-ignore format: one list
const WOS_HEADS = [
  "Publication Type", "Author Full Names", "Article Title", "Source Title", "Addresses", "Funding Orgs",
  "Publication Year", "Volume", "Issue", "Start Page", "End Page", "DOI", "UT (Unique WOS ID)",
];

const EXPORTS = {
  pubmed: [
    tagged(`
    PMID- 101
    DP  - 2019 Mar
    VI  - 12
    IP  - 3
    TI  - Wells in
          dry years.
    PG  - 45-67
    LID - 10.5555/wr.12 [doi]
    FAU - Okoro, Ada
    AU  - Okoro A
    AD  - a ${ADDRESS}.
    FAU - Lund, Per
    AU  - Lund P
    GR  - A1/Sahel Fund/International
    PT  - Journal Article
    JT  - Water Review
    MH  - Humans
    MH  - Water Wells/*standards`),
    {
      A110: "PMID-101",
      B220: [{ ...AFFILIATION, B225: "Department of Geology" }, FUNDER],
      C210: "/Humans/, /Water Wells – standards*/.",
    },
  ],
  "pubmed-xml": [
    `<PubmedArticleSet><PubmedArticle><MedlineCitation><PMID>101</PMID><Article>
    <Journal><JournalIssue><Volume>12</Volume><Issue>3</Issue><PubDate><Year>2019</Year><Month>Mar</Month></PubDate></JournalIssue>
    <Title>Water Review</Title></Journal><ArticleTitle>Wells in <i>dry</i> years.</ArticleTitle>
    <Pagination><MedlinePgn>45-67</MedlinePgn></Pagination><ELocationID EIdType="doi">10.5555/wr.12</ELocationID>
    <Abstract><AbstractText Label="AIM">To dig.</AbstractText><AbstractText Label="RESULT">Water.</AbstractText></Abstract>
    <AuthorList><Author><LastName>Okoro</LastName><ForeName>Ada</ForeName>
    <AffiliationInfo><Affiliation>${ADDRESS}</Affiliation></AffiliationInfo></Author>
    <Author><LastName>Lund</LastName><ForeName>Per</ForeName></Author></AuthorList></Article>
    <MeshHeadingList><MeshHeading><DescriptorName MajorTopicYN="N">Water Wells</DescriptorName>
    <QualifierName MajorTopicYN="Y">standards</QualifierName></MeshHeading></MeshHeadingList>
    </MedlineCitation></PubmedArticle></PubmedArticleSet>`,
    {
      A110: "PMID-101",
      B220: [AFFILIATION],
      B620: "Mar 2019",
      C210: "/Water Wells – standards*/.",
      C310: "AIM: To dig. RESULT: Water.",
      E320: [{ E321: "B230", E322: "<i>dry</i>" }],
    },
  ],
  "pubmed-csv": [
    table({
      PMID: "101",
      Title: "Wells in dry years",
      Authors: "Okoro AB, Lund P.",
      Citation: "Water Rev. 2019 Mar;12(3):45-67. doi: 10.5555/wr.12. Epub 2018 Dec 1.",
      "Journal/Book": "Water Review",
      "Publication Year": "2019",
      DOI: "10.5555/wr.12",
    }),
    { A110: "PMID-101", B210: ["Okoro, A.B.", "Lund, P."] },
  ],
  "web-of-science, plain": [
    `FN Web of Science\nVR 1.0\n${Object.entries({
      ...WOS,
      AF: "Okoro, Ada\n   Lund, Per",
      TI: "Wells in\n   dry years",
    })
      .map((field) => `${field.join(" ")}\n`)
      .join("")}ER\n\nEF`,
    FROM_WOS,
  ],
  "web-of-science, tabs": [
    table({ ...WOS, AB: '"Dry" is relative' }, "\t"),
    { ...FROM_WOS, C310: '"Dry" is relative' },
  ],
  "web-of-science, with heads in words": [
    table(Object.fromEntries(Object.values(WOS).map((cell, at) => [WOS_HEADS[at], cell]))),
    FROM_WOS,
  ],
  scopus: [
    table({
      "Author full names": "Okoro, Ada (57100000001); Lund, Per (57100000002)",
      Title: "Wells in dry years",
      Year: "2019",
      "Source title": "Water Review",
      Volume: "12",
      Issue: "3",
      "Page start": "45",
      "Page end": "67",
      DOI: "10.5555/wr.12",
      Affiliations: ADDRESS,
      "Funding Details": "Sahel Fund, SF, (A1; B2)",
      Abstract: "[No abstract available]",
      "Document Type": "Article",
      EID: "2-s2.0-850",
    }),
    { A110: "SCOPUS-850", B220: [AFFILIATION, FUNDER] },
  ],
  openalex: [
    JSON.stringify({
      meta: { count: 1 },
      results: [
        {
          id: "https://openalex.org/W7",
          doi: "https://doi.org/10.5555/wr.12",
          title: "Wells in dry years",
          publication_date: "2019-01-01",
          type: "article",
          primary_location: { source: { display_name: "Water Review", type: "journal" } },
          authorships: [
            {
              author: { display_name: "Ada Okoro" },
              institutions: [{ display_name: "University of Jos", country_code: "NG" }],
            },
            { author: { display_name: "Per Lund" }, institutions: [] },
          ],
          biblio: { volume: "12", issue: "3", first_page: "45", last_page: "67" },
          grants: [{ funder_display_name: "Sahel Fund" }],
          abstract_inverted_index: { dig: [1, 4], We: [0], and: [2], we: [3] },
        },
      ],
    }),
    { A110: "OPENALEX-W7", B220: [AFFILIATION, FUNDER], B620: "2019", C310: "We dig and we dig" },
  ],
  "openalex-csv": [
    table({
      id: "https://openalex.org/W7",
      doi: "https://doi.org/10.5555/wr.12",
      display_name: "Wells in dry years",
      publication_year: "2019",
      type: "article",
      "primary_location.source.display_name": "Water Review",
      "authorships.author.display_name": "Ada Okoro|Per Lund",
      "authorships.institutions.display_name": "University of Jos|University of Jos",
      "biblio.volume": "12",
      "biblio.issue": "3",
      "biblio.first_page": "45",
      "biblio.last_page": "67",
    }),
    { A110: "OPENALEX-W7", B220: [{ B221: "University of Jos", B226: "D" }] },
  ],
  "word-sources": [
    `<b:Sources><b:Source><b:SourceType>JournalArticle</b:SourceType><b:Guid>{A-1}</b:Guid><b:Title>Wells in dry years</b:Title>
    <b:Author><b:Author><b:NameList><b:Person><b:Last>Okoro</b:Last><b:First>Ada</b:First></b:Person>
    <b:Person><b:Last>Lund</b:Last><b:First>Per</b:First></b:Person></b:NameList></b:Author></b:Author>
    <b:JournalName>Water Review</b:JournalName><b:Year>2019</b:Year><b:Volume>12</b:Volume><b:Issue>3</b:Issue>
    <b:Pages>45-67</b:Pages><b:DOI>10.5555/wr.12</b:DOI></b:Source></b:Sources>`,
    { A110: "WORD-A-1" },
  ],
  crossref: [
    JSON.stringify({
      "message-type": "work",
      message: {
        DOI: "10.5555/wr.12",
        type: "journal-article",
        publisher: "Delta",
        title: ["Wells in dry years"],
        "container-title": ["Water Review"],
        author: [
          { given: "Ada", family: "Okoro", affiliation: [{ name: ADDRESS }] },
          { given: "Per", family: "Lund" },
        ],
        funder: [{ name: "Sahel Fund", award: ["A1"] }],
        issued: { "date-parts": [[2019, 3]] },
        volume: "12",
        issue: "3",
        page: "45-67",
        abstract: "<jats:title>Abstract</jats:title><jats:p>We dig.</jats:p>",
      },
    }),
    { B220: [AFFILIATION, FUNDER], B620: "Mar 2019", C310: "We dig." },
  ],
  "endnote, XML": [
    `<xml><records><record><ref-type name="Article de revue">17</ref-type>
    <contributors><authors><author>Okoro, Ada</author><author>Lund, Per</author><author>Sahel Fund,</author></authors></contributors>
    <titles><title>
      <style face="normal">Wells in </style>
      <style face="bold italic">dry</style>
      <style face="normal"> years</style>
    </title><secondary-title>Water Review</secondary-title></titles>
    <pages>45-67</pages><volume>12</volume><number>3</number><keywords><keyword>wells</keyword></keywords>
    <dates><year>2019</year><pub-dates><date>Mar</date></pub-dates></dates>
    <electronic-resource-num>10.5555/wr.12</electronic-resource-num></record></records></xml>`,
    { B220: [{ B221: "Sahel Fund" }], B620: "Mar 2019", C210: "/wells*/.", E320: [{ E322: "<i>dry</i>" }] },
  ],
  "endnote, tagged": [
    "%0 Journal Article\n%A Okoro, Ada\n%A Lund, Per\n%T Wells in\ndry years\n%J Water Review\n%V 12\n%N 3\n%P 45-67\n%D 2019\n%K wells\npumps\n%R 10.5555/wr.12\n",
    { C210: "/wells*/, /pumps*/." },
  ],
  refworks: [
    "RT Journal Article\nA1 Okoro,Ada\nA1 Lund,Per\nT1 Wells in dry years\nJF Water Review\nYR 2019\nVO 12\nIS 3\nSP 45\nOP 67\nDO 10.5555/wr.12\n",
    {},
  ],
  mods: [
    `<modsCollection><mods><titleInfo><title>Wells in dry years</title></titleInfo><genre>journalArticle</genre>
    ${modsName("Okoro", "Ada")}${modsName("Lund", "Per")}${modsName("Roy", "Tom", "trl")}
    <subject authority="lcsh"><topic>Wells</topic><topic>History</topic><geographic>Niger</geographic></subject>
    <classification authority="ddc">628.1</classification><identifier type="doi">10.5555/wr.12</identifier>
    <relatedItem type="host"><titleInfo><title>Water Review</title></titleInfo><originInfo><dateIssued>2019</dateIssued></originInfo>
    <part><detail type="volume"><number>12</number></detail><detail type="issue"><number>3</number></detail>
    <extent unit="pages"><start>45</start><end>67</end></extent></part></relatedItem></mods></modsCollection>`,
    { C100: [{ C101: "NE" }], C210: "/Wells – History*/.", E210: [{ E211: "dewey", E212: "628.1" }] },
  ],
  eprints: [
    `<eprints><eprint id="https://eprints.example.org/id/eprint/7"><eprintid>7</eprintid><type>article</type>
    <creators>${eprintsName("Okoro", "Ada")}${eprintsName("Lund", "Per")}</creators><title>Wells in dry years</title>
    <publication>Water Review</publication><volume>12</volume><number>3</number><pagerange>45-67</pagerange><date>2019</date>
    <id_number>doi:10.5555/wr.12</id_number><keywords>wells, pumps</keywords><funders><item>Sahel Fund</item></funders>
    <subjects><item>TD</item></subjects></eprint></eprints>`,
    { A110: "eprints.example.org-7", B220: [FUNDER], C210: "/wells*/, /pumps*/.", E210: [{ E211: "lcc", E212: "TD" }] },
  ],
  "zotero-rdf": [
    `<rdf:RDF xmlns:z="http://www.zotero.org/namespaces/export#">
    <bib:Article rdf:about="#item_1"><z:itemType>journalArticle</z:itemType><dcterms:isPartOf rdf:resource="urn:issn:1"/>
    <bib:authors><rdf:Seq>${rdfPerson("Okoro", "Ada")}${rdfPerson("Lund", "Per")}</rdf:Seq></bib:authors>
    <dcterms:isReferencedBy rdf:resource="#item_2"/><link:link rdf:resource="#item_3"/>
    <dc:title>Wells in dry years</dc:title><dc:date>2019</dc:date><bib:pages>45-67</bib:pages></bib:Article>
    <bib:Journal rdf:about="urn:issn:1"><dc:title>Water Review</dc:title><prism:volume>12</prism:volume>
    <prism:number>3</prism:number><dc:identifier>DOI 10.5555/wr.12</dc:identifier></bib:Journal>
    <bib:Memo rdf:about="#item_2"><rdf:value>My own note</rdf:value></bib:Memo>
    <z:Attachment rdf:about="#item_3"><z:itemType>attachment</z:itemType><dc:title>PDF</dc:title></z:Attachment>
    <z:Collection rdf:about="#c1"><dc:title>Water</dc:title><dcterms:hasPart rdf:resource="#c2"/></z:Collection>
    <z:Collection rdf:about="#c2"><dc:title>Wells</dc:title><dcterms:hasPart rdf:resource="#item_1"/></z:Collection>
    </rdf:RDF>`,
    { E210: [{ E211: "collection", E212: "Water > Wells" }] },
  ],
  unimarc: [
    marcText(
      "00000naa0 2200000   450 ",
      "001 7",
      "017 70$a10.5555/wr.12$2doi",
      "200 1\\$aWells in dry years",
      "461 \\1$12001 $aWater Review$vv.12(3)",
      "463 \\1$d2019$p45-67",
      "606 \\\\$aPuits$yNiger$xHistoire$2rameau",
      "700 \\1$aOkoro$bAda$4070",
      "701 \\1$aLund$bPer$4070",
      "702 \\1$aRoy$bTom$4730",
      "801 \\0$aSN$bBU",
    ),
    { A110: "BU-7", C100: [{ C101: "NE" }], C210: "/Puits – Histoire*/." },
  ],
  lilacs: [
    tagged(`
    !ID 1
    !v001!CL1.1
    !v002!7
    !v004!LILACS
    !v005!S
    !v006!as
    !v010!Okoro, Ada^1University of Jos^pNigeria
    !v010!Lund, Per^1s.af
    !v012!Wells in dry years^ien
    !v014!^f45^l67
    !v030!Water Review
    !v031!12
    !v032!3
    !v065!20190000
    !v087!^dPozos^snormas
    !v724!10.5555/wr.12`),
    { A110: "CL1.1-7", B220: [AFFILIATION], C210: "/Pozos – normas*/." },
  ],
};

test.each(Object.keys(EXPORTS))("reads an article from %s with no flags, and leaves nothing unread", async (name) => {
  const [content, particular] = EXPORTS[name];
  const { profile, json, unread, codes } = await read(content);
  expect({ profile, unread, codes }).toEqual({ profile: name.split(",")[0], unread: [], codes: [] });
  expect(json).toMatchObject([{ ...ARTICLE, ...particular }]);
});

test("prints a translated title from PubMed as a translation", async () => {
  const { json } = await read("PMID- 1\nTI  - [Dry wells].\nTT  - Puits secs.\nJT  - Eau\n");
  expect(json).toMatchObject([{ B230: ["Puits secs"], B240: "Dry wells" }]);
});

test("tells a chapter's editors from its authors in EndNote", async () => {
  const { json } = await read(
    "%0 Book Section\n%A Okoro, Ada\n%E Lund, Per\n%T Wells\n%B Dry lands\n%I Delta\n%D 2019\n",
  );
  expect(json).toMatchObject([{ B210: ["Okoro, Ada"], B310: ["Lund, Per (ed.)"], B330: "Dry lands", E140: "chapter" }]);
});

test("takes role words out of the names of CEPAL and CDS records", async () => {
  const cepal = await read("!ID 1\n!v004!M\n!v006!m\n!v016!Rojas, Ana, comp.\n!v016!Paz, Luis, trad.\n!v018!Pozos\n");
  const cds = await read("!ID 1\n!v024!Wells\n!v026!^aParis\n!v070!Rojas, A. (ed.)\n");
  expect([cepal.json[0].B210, cds.json[0].B210]).toEqual([["Rojas, Ana (comp.)"], ["Rojas, A. (ed.)"]]);
});
