// The same made-up articles in every format that devindex reads.
import { gzipSync } from "node:zlib";
import { docxOf, odsOf, paragraphOf, xlsxOf, zipOf } from "../fixtures/office.mjs";

const TERMS = "millet irrigation yields fertilizers credit storage prices wells goats tenure seeds drought".split(" ");
const SENTENCE = "Yields on the irrigated plots near Ségou rose by a tenth in the second season. ";

/** Each has three authors, five keywords and an abstract of 800 characters. Titles and first authors all differ. */
export function articles(count) {
  return Array.from({ length: count }, (_, at) => ({
    id: `${at + 1}`,
    title: `Crédit rural and ${TERMS[at % TERMS.length]} in district ${at}`,
    persons: [
      [`Amoah${at.toString(10).replace(/\d/g, (digit) => "abcdefghij"[digit])}`, "Ruth"],
      ["Müller", "Karl"],
      ["Soto", "Juan"],
    ],
    get names() {
      return this.persons.map((parts) => parts.join(", "));
    },
    serial: "Grain Review",
    year: `${1950 + (at % 70)}`,
    keywords: TERMS.slice(at % 7, (at % 7) + 5),
    abstract: `${SENTENCE.repeat(10)}Plot ${at}.`,
  }));
}

/** A record as pairs of tag and text, given the tags for its title, authors, serial, year, keywords and abstract. */
function tagged(tags, { title, names, serial, year, keywords, abstract }) {
  const values = [[title], names, [serial], [year], keywords, [abstract]];
  return tags.split(" ").flatMap((tag, at) => values[at].map((text) => [tag, text]));
}

const each = (items, write, between = "") => items.map(write).join(between);
const lines = (tags, write) => (one) => each(tagged(tags, one), ([tag, text]) => `${write(tag)}${text}\n`);
const element = (name, content) => `<${name}>${content}</${name.split(" ")[0]}>`;
const elements = (name, texts) => each(texts, (text) => element(name, text));
const flatXml = (tags, one) => each(tagged(tags, one), (pair) => element(...pair));
const xml = (root, write) => (all) => element(root, each(all, write, "\n"));
const json = (write) => (all) => `[\n${each(all, (one) => JSON.stringify(write(one)), ",\n")}]`;
const text = (write) => (all) => each(all, write, "\n");

const native = ({ id, title, names, serial, year, keywords, abstract }) => ({
  A110: id,
  B210: names,
  B230: [title],
  B410: serial,
  B620: year,
  C210: each(keywords, (term) => `/${term}*/`, ", "),
  C310: abstract,
});
const nativePairs = (one) => Object.entries(native(one)).map(([tag, value]) => [tag, [value].flat().join(" ## ")]);
const worksheets = text((one) => each(nativePairs(one), (pair) => `${pair.join(": ")}\n`));

const cells = (one) => [one.title, one.names.join("; "), one.serial, one.year, one.keywords.join("; "), one.abstract];
const table = (all) => [["Title", "Author", "Journal", "Year", "Keywords", "Abstract"], ...all.map(cells)];

const risLines = lines("TI AU JO PY KW AB", (tag) => `${tag}  - `);
const ris = text((one) => `TY  - JOUR\n${risLines(one)}ER  - \n`);
const bibtex = text(
  (one) => `@article{k${one.id},
  author = {${one.names.join(" and ").replace("ü", '{\\"u}')}},
  title = {${one.title.replace("é", "{\\'e}")}},
  journal = {${one.serial}}, year = ${one.year},
  keywords = {${one.keywords.join(", ")}},
  abstract = {${one.abstract}}
}\n`,
);

const LEADER = "00000nam a2200000 a 4500";
const marcFields = (one) =>
  tagged("245a 700a 490a 260c 650a 520a", one).map(([name, value]) => ({
    tag: name.slice(0, 3),
    code: name[3],
    value,
  }));
const padded = (number, width) => String(number).padStart(width, "0");

function iso2709(one) {
  let [directory, body] = ["", ""];
  for (const { tag, code, value } of marcFields(one)) {
    const field = `00\x1f${code}${value}\x1e`;
    directory += tag + padded(Buffer.byteLength(field), 4) + padded(Buffer.byteLength(body), 5);
    body += field;
  }
  const base = LEADER.length + directory.length + 1;
  const length = base + Buffer.byteLength(body) + 1;
  return `${padded(length, 5)}nam a22${padded(base, 5)} a 4500${directory}\x1e${body}\x1d`;
}

const cdsFields = ({ title, names, serial, year, keywords, abstract }) => [
  [24, title],
  ...names.map((name) => [70, name]),
  [44, serial],
  [26, `^aParis^bUnesco^c${year}`],
  [69, each(keywords, (term) => `<${term}>`)],
  [50, abstract],
];

/** A master file in the packed layout, and its cross-references. */
function isisFiles(all) {
  const [block, leader, entry, pointersInBlock] = [512, 18, 6, 127];
  const size = 3 * block;
  const master = Buffer.alloc(block + all.length * size);
  const pointers = Buffer.alloc(block * Math.ceil(all.length / pointersInBlock));
  master.writeInt32LE(all.length + 1, 4);
  let start = 64;
  for (const [at, one] of all.entries()) {
    const fields = cdsFields(one);
    const base = leader + entry * fields.length;
    let end = base;
    for (const [nth, [tag, value]] of fields.entries()) {
      const length = master.write(value, start + end);
      for (const [part, number] of [tag, end - base, length].entries())
        master.writeUInt16LE(number, start + leader + entry * nth + 2 * part);
      end += length;
    }
    master.writeInt32LE(at + 1, start);
    master.writeUInt16LE(end, start + 4);
    master.writeUInt16LE(base, start + 12);
    master.writeUInt16LE(fields.length, start + 14);
    const place = Math.floor(at / pointersInBlock) * block + (1 + (at % pointersInBlock)) * 4;
    pointers.writeInt32LE((Math.floor(start / block) + 1) * 2048 + (start % block), place);
    start += end;
  }
  return { "records.mst": master.subarray(0, start), "records.xrf": pointers };
}

const personsAs = (one, name, family, given) =>
  each(one.persons, ([last, first]) => element(name, element(family, last) + element(given, first)));
const personObjects = (one) => one.persons.map(([family, given]) => ({ family, given }));
const plain = ({ title, names, serial, year, keywords, abstract }) => ({
  title,
  names,
  serial,
  year,
  keywords,
  abstract,
});

/** The profile for the formats that have no built-in one. */
export const OWN_PROFILE =
  "fields: { B230: title, B210: names, B410: serial, B620: year, C210: keywords, C310: abstract }";

/** By the name of each format: a file's content, or several files by their names. */
// biome-ignore format: a format reads best in a few lines
export const FILES_AS = {
  ris,
  bibtex,
  pubmed: text((one) => `PMID- ${one.id}\n${lines("TI FAU JT DP MH AB", (tag) => `${tag.padEnd(4)}- `)(one)}`),
  "pubmed-text": text((one) => `${one.id}. ${one.serial}. ${one.year};3(1):1-9.\n\n${one.title}.\n\n${each(one.persons, ([family, given]) => `${family} ${given[0]}`, ", ")}.\n\n${one.abstract}\n\nPMID: ${one.id}\n\n`),
  "web-of-science": text((one) => `PT J\n${lines("TI AU SO PY DE AB", (tag) => `${tag} `)(one)}ER\n`),
  "web-of-science-tabs": (all) => `PT\tTI\tAU\tSO\tPY\tDE\tAB\n${each(all, (one) => `J\t${cells(one).join("\t")}\n`)}`,
  endnote: text((one) => `%0 Journal Article\n${lines("T A J D K X", (tag) => `%${tag} `)(one)}`),
  refworks: text((one) => `RT Journal Article\n${lines("T1 A1 JF YR K1 AB", (tag) => `${tag} `)(one)}`),
  worksheet: worksheets,
  carisplan: text((one) => `## 01 = ${one.id}\n## 03 = AS\n${lines("09 04 29 35 76 72", (tag) => `## ${tag} = `)(one)}`),
  "marc-text": text((one) => `=LDR  ${LEADER}\n${each(marcFields(one), ({ tag, code, value }) => `=${tag}  00$${code}${value}\n`)}`),
  "isis-id": text((one) => `!ID ${one.id}\n${each(cdsFields(one), ([tag, value]) => `!v${padded(tag, 3)}!${value}\n`)}`),
  iso2709: (all) => each(all, iso2709),
  isis: isisFiles,
  csv: (all) => each(table(all), (row) => `"${row.join('","')}"\n`),
  tsv: (all) => each(table(all), (row) => `${row.join("\t")}\n`),
  xlsx: (all) => xlsxOf({ A: table(all) }),
  ods: (all) => odsOf({ A: table(all) }),
  json: json(native),
  jsonl: text((one) => JSON.stringify(native(one))),
  "csl-json": json((one) => ({
    id: one.id, type: "article-journal", title: one.title, author: personObjects(one), "container-title": one.serial,
    issued: { "date-parts": [[one.year]] }, keyword: one.keywords.join(", "), abstract: one.abstract,
  })),
  crossref: json((one) => ({
    DOI: `10.5555/${one.id}`, "reference-count": 0, type: "journal-article", title: [one.title], author: personObjects(one),
    "container-title": [one.serial], issued: { "date-parts": [[one.year]] }, subject: one.keywords, abstract: one.abstract,
  })),
  openalex: json((one) => ({
    id: `https://openalex.org/W${one.id}`, title: one.title, publication_year: one.year, abstract: one.abstract,
    authorships: one.persons.map((parts) => ({ author: { display_name: parts.toReversed().join(" ") } })),
    primary_location: { source: { display_name: one.serial } }, keywords: one.keywords.map((term) => ({ display_name: term })),
  })),
  "eprints-json": json((one) => ({
    eprintid: one.id, eprint_status: "archive", type: "article", title: one.title, publication: one.serial, date: one.year,
    creators: personObjects(one).map((name) => ({ name })), keywords: one.keywords.join(", "), abstract: one.abstract,
  })),
  "marc-json": json((one) => ({
    leader: LEADER,
    fields: marcFields(one).map(({ tag, code, value }) => ({ [tag]: { ind1: "0", ind2: "0", subfields: [{ [code]: value }] } })),
  })),
  "other-json": (all) => `{"results": ${json(plain)(all)}}`,
  xml: xml("records", (one) => element("record", each(Object.entries(native(one)), ([tag, value]) => elements(tag, [value].flat())))),
  marcxml: xml("collection", (one) => element("record", element("leader", LEADER) + each(marcFields(one), ({ tag, code, value }) =>
    element(`datafield tag="${tag}" ind1="0" ind2="0"`, element(`subfield code="${code}"`, value))))),
  mods: xml("modsCollection", (one) => element("mods",
    element("titleInfo", element("title", one.title)) + each(one.names, (name) => element('name type="personal"', element("namePart", name))) +
    element('relatedItem type="host"', element("titleInfo", element("title", one.serial))) + element("originInfo", element("dateIssued", one.year)) +
    each(one.keywords, (term) => element("subject", element("topic", term))) + element("abstract", one.abstract))),
  agris: xml("resources", (one) => element(`resource ARN="XF${one.id}"`,
    element("title", one.title) + element("creator", elements("creatorPersonal", one.names)) + element("date", element("dateIssued", one.year)) +
    element("citation", element("citationTitle", one.serial)) + element("subject", elements("subjectThesaurus", one.keywords)) +
    element("description", element("abstract", one.abstract)))),
  "endnote-xml": xml("records", (one) => element("record",
    element('ref-type name="Journal Article"', 17) + element("contributors", element("authors", elements("author", one.names))) +
    element("titles", element("title", one.title) + element("secondary-title", one.serial)) + element("dates", element("year", one.year)) +
    element("keywords", elements("keyword", one.keywords)) + element("abstract", one.abstract))),
  "pubmed-xml": xml("PubmedArticleSet", (one) => element("PubmedArticle", element("MedlineCitation", element("PMID", one.id) +
    element("Article", element("Journal", element("JournalIssue", element("PubDate", element("Year", one.year))) + element("Title", one.serial)) +
      element("ArticleTitle", one.title) + element("Abstract", element("AbstractText", one.abstract)) +
      element("AuthorList", personsAs(one, "Author", "LastName", "ForeName"))) +
    element("KeywordList", elements("Keyword", one.keywords))))),
  "word-sources": xml("Sources", (one) => element("Source",
    element("SourceType", "JournalArticle") + element("Title", one.title) + element("JournalName", one.serial) + element("Year", one.year) +
    element("Author", element("Author", element("NameList", personsAs(one, "Person", "Last", "First")))) + element("Comments", one.abstract))),
  eprints: xml("eprints", (one) => element("eprint",
    element("eprintid", one.id) + element("type", "article") + element("title", one.title) + element("publication", one.serial) +
    element("creators", each(one.persons, (person) => element("item", personsAs({ persons: [person] }, "name", "family", "given")))) +
    element("date", one.year) + element("keywords", one.keywords.join(", ")) + element("abstract", one.abstract))),
  "zotero-rdf": xml('rdf:RDF xmlns:z="http://www.zotero.org/namespaces/export#"', (one) => element(`bib:Article rdf:about="#item_${one.id}"`,
    element("z:itemType", "journalArticle") + element("dcterms:isPartOf", element("bib:Journal", element("dc:title", one.serial))) +
    element("bib:authors", element("rdf:Seq", each(one.persons, (person) =>
      element("rdf:li", personsAs({ persons: [person] }, "foaf:Person", "foaf:surname", "foaf:givenName"))))) +
    element("dc:title", one.title) + element("dc:date", one.year) + elements("dc:subject", one.keywords) + element("dcterms:abstract", one.abstract))),
  "oai-dc": xml("list", (one) => element("dc", flatXml("title creator source date subject description", one))),
  "isis-xml": xml("database", (one) => element("record", each(cdsFields(one), ([tag, value]) =>
    element(`field tag="${tag}"`, value.replaceAll("<", "&lt;"))))),
  "other-xml": xml("list", (one) => element("item", flatXml("title names serial year keywords abstract", one))),
  docx: (all) => docxOf(each(worksheets(all).split("\n"), paragraphOf)),
  rtf: (all) => `{\\rtf1 ${worksheets(all).replaceAll("é", "\\'e9").replaceAll("ü", "\\'fc").replaceAll("\n", "\\par ")}}`,
  "windows-1252": (all) => Buffer.from(ris(all), "latin1"),
  gzip: (all) => gzipSync(ris(all)),
  zip: (all) => zipOf({ "a.ris": ris(all) }),
};
