// One made-up record of each system, with a part that is easily lost or misread.
import { describe, expect, test } from "vitest";
import { saved } from "../fixtures/formats.ts";
import { marcText, read } from "./read.ts";

const BOOK = "00000nam a2200000 a 4500";
const marc = (...lines) => marcText(BOOK, "245 10$aWells", ...lines);
const ris = (...lines) => ["TY  - JOUR", "TI  - Wells", ...lines, "ER  - \n"].join("\n");
const wos = (...lines) => ["FN Web of Science", "VR 1.0", "PT J", "TI Wells", ...lines, "ER", "EF\n"].join("\n");
const table = (cells) => [Object.keys(cells), Object.values(cells)].map((row) => `"${row.join('","')}"\n`).join("");
const sheet = (cells) => table({ Title: "Wells", Year: "2001", ...cells });
const zoteroRdf = (properties, others = "") =>
  `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:z="http://www.zotero.org/namespaces/export#"
    xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:bib="http://purl.org/net/biblio#">
  <bib:Article rdf:about="#1"><z:itemType>newspaperArticle</z:itemType><dc:title>Wells</dc:title>${properties}</bib:Article>
  ${others}</rdf:RDF>`;

test.each([
  ["a Nordic translator", marc("100 1\\$aSow, Awa", "700 1\\$aLund, Per$eovers."), { B210: ["Sow, Awa"] }],
  ["a group of countries", marc("650 \\0$aWells$zOECD countries."), { C100: [{ C102: "OECD countries" }] }],
  ["the stop after a list", sheet({ Authors: "Ruth Sow and Chenli Liu." }), { B210: ["Sow, Ruth", "Liu, Chenli"] }],
  ["an issue in brackets", sheet({ Journal: "Water", Volume: "9", Issue: "(6)" }), { B420: "v.9(6)" }],
  [
    "full names without their commas",
    wos("AU Shi, Y", "   Kelu, T", "AF Shi Yi", "   Tamboro Kelu"),
    { B210: ["Shi, Yi", "Kelu, Tamboro"] },
  ],
  ["a particle among initials", sheet({ Authors: "Brito C.d.R.; Sow A." }), { B210: ["Brito, C.d.R.", "Sow, A."] }],
  [
    "an imprint in one cell",
    table({ Author: "Sow, A.", Title: "Wells", "Publisher and year": "Kano: Sahel & Son Ltd., 1993." }),
    { B610: { B611: "Sahel & Son Ltd.", B612: "Kano" }, B620: "1993" },
  ],
  ["tags under a head for classes", sheet({ Categories: "salt, mud, sand" }), { C210: "/salt*/, /mud*/, /sand*/." }],
  ["a class with commas", sheet({ Category: "Salt, mud, and sand" }), { E210: [{ E212: "Salt, mud, and sand" }] }],
  ["an article's number as its pages", ris("JO  - Water", "SP  - e0216941"), { B640: { B641: "article e0216941" } }],
  [
    "an editor's father",
    marcText(BOOK, "245 10$aWells /$cedited by his son George Sow.", "700 1\\$aSow, Johann", "700 1\\$aSow, George"),
    { B210: ["Sow, Johann", "Sow, George (ed.)"] },
  ],
  [
    "authors of Scopus with one name",
    table({ Authors: "Sudir, Kelu N.K., Sow R., Kunal", "Author(s) ID": "1;2;3;4;", Title: "Wells", EID: "2-s2.0-1" }),
    { B210: ["Sudir", "Kelu, N.K.", "Sow, R.", "Kunal"] },
  ],
  [
    "a scheme among the standard names of funders",
    wos("FP Kano Research Council Travel Grant; 111 project; Tamboro(Kelu Trust)"),
    { B220: [{ B221: "Tamboro" }, { B221: "Kano Research Council" }] },
  ],
  [
    "an only name among others",
    sheet({ Authors: "Kelu NG,Adiwi,Sow A,Ba R" }),
    { B210: ["Kelu, N.G.", "Adiwi", "Sow, A.", "Ba, R."] },
  ],
  ["names in capitals", wos("AU TAMBOROK.E", "   KELU, RKF"), { B210: ["TAMBOROK, E.", "KELU, R.K.F."] }],
  ["a journal under the head Source", sheet({ Source: "Water" }), { A130: { A131: "A" }, B410: "Water" }],
  ["accents as tabbing has them", "@book{a, title={G{\\a'E}NIE}}", { B230: ["GÉNIE"] }],
  ["an initial in the family name's place", ris("AU  - G, CHURCH", "AU  - O, JH"), { B210: ["CHURCH, G.", "O, J.H."] }],
  ["an ampersand that is lost", ris("JO  - Ramp;D amp; Boat ramp; Dock"), { B410: "R&D & Boat ramp; Dock" }],
  ["a funder in a phrase", marc("536 \\\\$aSponsored by the Kelu Trust"), { B220: [{ B221: "Kelu Trust" }] }],
  [
    "a list of authors that is cut short",
    sheet({ Authors: "Ruth Sow, Anna Kelu, Thierry Tamboro, Qianqia" }),
    { B210: ["Sow, Ruth", "Kelu, Anna", "Tamboro, Thierry", "Qianqia"] },
  ],
  [
    "a paper in Web of Science's RIS",
    "TY  - CPAPER\nTI  - Wells\nT2  - DRY LANDS CONFERENCE\nC3  - Kelu Trust\nAN  - WOS:1\nER  - \n",
    { B330: "DRY LANDS CONFERENCE", B220: [{ B221: "Kelu Trust" }] },
  ],
  [
    "a grant whose country is wrapped",
    "PMID- 1\nTI  - Wells.\nGR  - BB/1/Kelu Council/United \n      Kingdom\n",
    { B220: [{ B221: "Kelu Council" }] },
  ],
  [
    "an entity in a later member of a group",
    `<PubmedArticleSet><PubmedArticle><MedlineCitation><PMID>1</PMID><Article><ArticleTitle>Wells</ArticleTitle><GrantList><Grant>
      <GrantID>7</GrantID><Agency>Kelu &amp;amp; Sow Trust</Agency></Grant></GrantList></Article></MedlineCitation></PubmedArticle></PubmedArticleSet>`,
    { B220: [{ B221: "Kelu & Sow Trust" }] },
  ],
  ["a book with a holding's code", marcText("00000num a2200000 a 4500", "245 10$aWells"), { B230: ["Wells"] }],
  [
    "German roles",
    marc("700 1\\$aSow, Awa$eVerfasser$eFotograf$4pht", "700 1\\$aBa, Ali$c<[Hrsg.]>", "700 1\\$aLy, Omar$c<[Übers.]>"),
    { B210: ["Sow, Awa", "Ba, Ali (ed.)"] },
  ],
  [
    "the places of two headings",
    marc("650 \\0$aWells$zKelu Plain$zKano.", "650 \\0$aWells$zTamboro Coast."),
    { C100: [{ C102: "Kelu Plain" }, { C102: "Tamboro Coast" }] },
  ],
  ["a keyword with numbers", ris("KW  - Vaccine, Types 6, 11, 16, 18"), { C210: "/Vaccine, Types 6, 11, 16, 18*/." }],
  [
    "an 'and' without its spaces",
    "@book{a, title={Wells}, author={Sow, A.andBa, B.Andrew}}",
    { B210: ["Sow, A.", "Ba, B.Andrew"] },
  ],
  [
    "editors that Scopus has run together",
    table({
      Title: "Wells",
      "Source title": "Dry lands",
      Editors: "Sow A.San Kelu C.S.",
      "Document Type": "Book chapter",
      EID: "2-s2.0-1",
    }),
    { B310: ["Sow, A. (ed.)", "San Kelu, C.S. (ed.)"] },
  ],
  [
    "a proxy known by its port",
    ris("UR  - http://go.kano.edu:2048/login?url=http://example.org/1"),
    { B810: "http://example.org/1" },
  ],
  [
    "authors of Scopus with commas before their initials",
    table({ Authors: "Sow, D., Sudar, Montero y Kelu, I.J., Khan, U.A.", Title: "Wells", EID: "2-s2.0-1" }),
    { B210: ["Sow, D.", "Sudar", "Montero y Kelu, I.J.", "Khan, U.A."] },
  ],
  ['initials that spell "u.a."', sheet({ Authors: "Sow, A.; Khan, U.A." }), { B210: ["Sow, A.", "Khan, U.A."] }],
  ["a year with a digit too many", sheet({ Author: "Sow, A.", Year: "20016" }), { B620: "20016" }],
  ["a day of another year than the publication's", wos("PD 2019-04-30", "PY 2014"), { B620: "2014" }],
  [
    "a list in capitals, with a footnote and a stop",
    sheet({ Authors: "KELU JM1, SOW R, NAROD SA." }),
    { B210: ["KELU, J.M.", "SOW, R.", "NAROD, S.A."] },
  ],
  [
    "an editor as the main entry",
    marcText(BOOK, "100 1\\$aSow, Awa", "245 10$aWells /$ctranslated and edited by Awa Sow."),
    { B210: ["Sow, Awa (ed.)"] },
  ],
  [
    "Scopus in Chinese",
    table({ 作者: "Sow A.", 文献标题: "Wells", 年份: "2001", EID: "2-s2.0-1" }),
    { B210: ["Sow, A."], B620: "2001" },
  ],
  [
    "inverted terms from Mendeley",
    "@book{a, title={Wells}, keywords={Mud,Water, Potable,Salt}}",
    { C210: "/Mud*/, /Water, Potable*/, /Salt*/." },
  ],
  [
    "keywords between commas and on lines",
    sheet({ Keywords: "mud, salt, sand\nWater, Potable" }),
    { C210: expect.stringMatching(/^\/mud.*\/salt.*\/Water, Potable/) },
  ],
  ["spaces around italics in brackets", sheet({ Title: "Maize ( <i>Zea</i> )" }), { B230: ["Maize (Zea)"] }],
  ["an extent that is still to come", marc("300 \\\\$ap.$ccm.", "440 \\0$aDry lands"), { A130: { A131: "M" } }],
  ["a family name like a noun", sheet({ Authors: "Tamboro Conceição" }), { B210: ["Conceição, Tamboro"] }],
  [
    "a place in a field of its own",
    marc("260 \\\\$bSahel,$c1989.", "260 \\\\$aKano :."),
    { B610: { B611: "Sahel", B612: "Kano" } },
  ],
  ["a town as the only place", marc("650 \\0$aWells$zKano."), { C100: [{ C102: "Kano" }] }],
  [
    "a territory under two names",
    marc("043 \\\\$anwvi---", "651 \\0$aUnited States Virgin Islands."),
    { C100: [{ C101: "VI" }] },
  ],
  [
    "a funder with a comma in its name",
    ris("N1  - Funding details: Ministry of Lands, Water and Mines, MLWM, 2016R1"),
    { B220: [{ B221: "Ministry of Lands, Water and Mines" }] },
  ],
  [
    "a body in one piece, with an 'and'",
    JSON.stringify([
      { type: "book", title: "Wells", author: [{ literal: "Der Beauftragte für Brunnen und die Quellen" }] },
    ]),
    { B220: [{ B221: "Der Beauftragte für Brunnen und die Quellen" }] },
  ],
  [
    "a chapter that Scopus calls a book",
    "@BOOK{a, title={Wells}, journal={Dry lands}, editor={Sow, A.}, year={2001}, type={Book chapter}}",
    { B330: "Dry lands", B310: ["Sow, A. (ed.)"] },
  ],
  [
    "a paper as Mendeley writes it",
    `<xml><records><record><ref-type name="Conference Proceedings"></ref-type><titles><title>Wells</title></titles>
      <dates><year>2017</year><pub-dates><date>6</date></pub-dates></dates><publisher>Sahel</publisher><city>Kano</city>
      <periodical><full-title>Dry lands</full-title></periodical></record></records></xml>`,
    { B330: "Dry lands", B620: "Jun 2017", B610: { B611: "Sahel", B612: "Kano" } },
  ],
  ["subjects in a note", ris("DP  - EBSCOhost", "N1  - Subject: SALT; MUD. Code: 1."), { C210: "/SALT*/, /MUD*/." }],
  [
    "an article's number",
    table({ PMID: "1", Title: "Wells", "Journal/Book": "Water", Citation: "Water. 2017 Jan;9(1). pii: e201." }),
    { B640: { B641: "article e201" } },
  ],
  [
    "a newspaper behind its section",
    zoteroRdf(
      `<dcterms:isPartOf><bib:Part><dc:title>Opinion</dc:title><dcterms:isPartOf rdf:resource="urn:issn:1"/></bib:Part></dcterms:isPartOf>`,
      `<bib:Newspaper rdf:about="urn:issn:1"><dc:title>Kano Times</dc:title></bib:Newspaper>`,
    ),
    { B410: "Kano Times" },
  ],
])("%s", async (_, content, fields) => {
  expect((await read(content)).json).toMatchObject([fields]);
});

test("two persons who look like a body are doubted", async () => {
  expect((await read(sheet({ Authors: "Labs Ruth, Kelu Theresa; Sow Awa, Ba Ali" }))).codes).toContain(
    "doubtful-value",
  );
});

describe("a MARC record", () => {
  const iso = (coding, ...fields) => {
    const bytes = fields.map(([, text]) => Buffer.from(`10\x1fa${text}\x1e`, "latin1"));
    const pad = (number, width) => String(number).padStart(width, "0");
    const startOf = (at) => Buffer.concat(bytes.slice(0, at)).length;
    const directory = fields.map(([tag], at) => tag + pad(bytes[at].length, 4) + pad(startOf(at), 5)).join("");
    const base = 24 + directory.length + 1;
    const head = `${pad(base + startOf(fields.length) + 1, 5)}nam ${coding}22${pad(base, 5)}   4500${directory}\x1e`;
    return Buffer.concat([Buffer.from(head), ...bytes, Buffer.of(0x1d)]);
  };
  const textsOf = async (bytes, encoding) =>
    (await read(bytes, "a.mrc", { encoding: [encoding] })).json.flatMap(({ B230, B820 }) => [B230, B820].flat());

  test("in UTF-8 stays so though one of its fields is cut within a character", async () => {
    const [title] = await textsOf(iso(" ", ["245", "Pr\xc3\xb8ve"], ["500", "Helvetes\xc3"]), "iso-5426");
    expect(title).toBe("Prøve");
  });

  test("in MARC-8 may have been given fields and a leader of Unicode", async () => {
    const record = iso("a", ["245", "Probl\xe1emes"], ["500", "K\xc3\xa4ytt\xc3\xb6"]);
    expect(await textsOf(record, "marc-8")).toEqual(["Problèmes", "Käyttö"]);
  });
});

test("a name without its comma among inverted ones is doubted, unless it shows its order", async () => {
  const among = (name) => read(ris(...["Sow, A.", "Ba, B.", "Ly, C.", "Sy, D.", name].map((one) => `AU  - ${one}`)));
  expect([(await among("Tamboro Kelu")).codes, (await among("Ruth Kelu")).codes]).toEqual([["doubtful-value"], []]);
});

test("the digest that a register keeps does not depend on what a structure makes of the record", async () => {
  const content = marc("260 \\\\$aKano$bSahel$aDakar$bNiger");
  const plain = saved("fields: { B230: 245$a }", "plain.yaml");
  const [built, own] = [await read(content), await read(content, "a.mrk", { profile: plain })];
  expect(built.records[0].origin.sent.digest).toBe(own.records[0].origin.sent.digest);
});

test("rows of Scopus with more or fewer funding texts than its heads keep their later cells", async () => {
  const rows = ["Wells,a,b,English,2-s2.0-1", "Dams,a,French,2-s2.0-2", "Salt,a,b,c,d,Spanish,2-s2.0-3"];
  const { json, codes } = await read(
    ["Title,Funding Text 1,Funding Text 2,Language of Original Document,EID", ...rows].join("\n"),
    "a.csv",
  );
  expect([json.map(({ A110, B540 }) => `${A110} ${B540}`).sort(), codes]).toEqual([
    ["SCOPUS-1 En", "SCOPUS-2 Fr", "SCOPUS-3 Es"],
    [],
  ]);
});

test("a member of a group is named as unread though its group is read", async () => {
  const author = [{ family: "Sow", given: "Awa", affiliation: [{ name: "Somewhere dry" }] }];
  const work = { DOI: "10.5555/1", type: "journal-article", title: ["Wells"], author };
  const { profile, unread } = await read(
    JSON.stringify({ status: "ok", "message-type": "work-list", message: { items: [work] } }),
    "a.json",
  );
  expect([profile, unread]).toEqual(["crossref", ["author/affiliation/name"]]);
});

test("a file in which no record has a title is refused in one line", async () => {
  const untitled = Array.from({ length: 5 }, (_, at) => `TY  - JOUR\nAU  - Sow, A.\nPY  - 200${at}\nER  - \n`);
  await expect(read(untitled.join("\n"))).rejects.toThrow("finds no title in any record");
});

test("a local code of one letter is no call number", async () => {
  const callNumbers = async (text) => (await read(marc(`090 \\\\$a${text}`))).json[0].A120;
  expect([await callNumbers("b"), await callNumbers("B 12")]).toEqual([undefined, [{ A122: "B 12" }]]);
});

test.each([
  ["Awa Sow ; translated from the Hausa by Ali Ba", ["Sow, Awa"]],
  ["Awa Sow ; with an introduction by Ali Ba", ["Sow, Awa"]],
  ["Awa Sow ; edited, with an introduction, by Ali Ba", ["Sow, Awa", "Ba, Ali (ed.)"]],
  ["translated from the 2d Hausa ed. by Ali Ba", ["Sow, Awa"]],
  ["written and illustrated by Awa Sow and Ali Ba", ["Sow, Awa", "Ba, Ali"]],
  ["illustrated by Omar Ly, text by Awa Sow and Ali Ba", ["Sow, Awa", "Ba, Ali"]],
  ["Awa Sow, Ali Ba (eds.)", ["Sow, Awa (ed.)", "Ba, Ali (ed.)"]],
])("persons without relators under %j are %j", async (statement, persons) => {
  const record = marcText(BOOK, "100 1\\$aSow, Awa", `245 10$aWells /$c${statement}`, "700 1\\$aBa, Ali");
  expect((await read(record)).json[0].B210).toEqual(persons);
});

test("the vendor of an e-book is no institution of the work", async () => {
  const { json } = await read(marc("100 1\\$aSow, Awa", "710 2\\$aKeluLink (Online service)", "710 2\\$aKelu Trust"));
  expect(json[0].B220).toEqual([{ B221: "Kelu Trust" }]);
});
