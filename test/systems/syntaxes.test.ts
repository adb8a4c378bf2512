import { expect, test } from "vitest";
import { readSource, saved } from "../fixtures/formats.ts";

const source = (content, options) => readSource(saved(content), options);
const valuesOf = ({ fields }, name) => fields.filter(({ tag }) => tag === name).map(({ value }) => value);
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

test.each([
  ["an unknown tag", "EU - not Africa - bought it."],
  ["a known tag", "AD - or so it seems."],
  ["the tag that ends a record", "ER - the emergency room - saw none."],
])("keeps a wrapped line of RIS that starts like %s", async (_, line) => {
  const { records } = await source(`TY  - JOUR\nTI  - Rice\nAB  - They say that the\n${line}\nPY  - 2001\nER  - \n`);
  expect(records.map((record) => valuesOf(record, "AB"))).toEqual([[`They say that the ${line}`]]);
});

test("reads a RIS tag typed with one space, and lists that have one tag", async () => {
  const text = "TY - JOUR\nAB - Rice\nPY - 2001\nKW - rice\nfish\nUR - http://a.example\nhttp://b.example\nER -\n";
  const [record] = (await source(text)).records;
  expect(["PY", "KW", "UR"].map((tag) => valuesOf(record, tag).length)).toEqual([1, 2, 2]);
});

const TWO_RECORDS = {
  ris: "TY  - JOUR\nTI  - One\nPY  - 2001\nER  - \n\nTY  - JOUR\nTI  - Two\nPY  - 2002\nER  - \n",
  pubmed: "PMID- 1\nTI  - One\nDP  - 2001\n\nPMID- 2\nTI  - Two\nDP  - 2002\n",
  "web-of-science": "PT J\nTI One\nPY 2001\nER\n\nPT J\nTI Two\nPY 2002\nER\n",
  endnote: "%0 Book\n%T One\n%D 2001\n\n%0 Book\n%T Two\n%D 2002\n",
  refworks: "RT Book\nT1 One\nYR 2001\n\nRT Book\nT1 Two\nYR 2002\n",
  "marc-text": "=LDR  00000nam\n=245  00$aOne\n\n=LDR  00000nam\n=245  00$aTwo\n",
  "isis-id": "!ID 1\n!v024!One\n!ID 2\n!v024!Two\n",
};

test.each(Object.entries(TWO_RECORDS))(
  "knows %s, also double-spaced, and refuses it as any other",
  async (format, text) => {
    for (const variant of [text, text.replaceAll("\n", "\r\n\r\n")]) {
      const read = await source(variant);
      expect([read.format, read.records.length, read.diagnostics]).toEqual([format, 2, []]);
    }
    for (const other of Object.keys(TWO_RECORDS).filter((name) => name !== format)) {
      await expect(source(text, { format: other })).rejects.toThrow(`seems to be ${format}`);
    }
  },
);

test("reports tagged records that have lost the lines between them", async () => {
  const read = await source("TI  - One\nPY  - 2001\n\nTI  - Two\nPY  - 2002\n", { format: "ris" });
  expect([read.records, codesOf(read)]).toEqual([[], ["unreadable-record"]]);
});

const harvest = (token) =>
  `<OAI-PMH><ListRecords><record><header><identifier>oai:x:1</identifier></header>
  <metadata><dc><title>One</title></dc></metadata></record>${token}</ListRecords></OAI-PMH>`;

test.each([
  [harvest('<resumptionToken completeListSize="900">next</resumptionToken>'), ["one page of 900 records"]],
  [harvest('<resumptionToken completeListSize="900" cursor="899"/>'), ["one page of 900 records"]],
  [harvest("<resumptionToken>next</resumptionToken>"), ["one page of a longer list"]],
  [harvest('<resumptionToken completeListSize="1"/>'), []],
  ['{"meta":{"count":900},"results":[{"title":"One"}]}', ["one page of 900 records"]],
  ['{"meta":{"count":2},"results":[{"title":"One"}]}\n{"meta":{"count":2},"results":[{"title":"Two"}]}', []],
])("says whether an answer is one page of many (%#)", async (content, messages) => {
  const { diagnostics } = await source(content);
  expect(diagnostics.map(({ message }) => message)).toEqual(messages.map((text) => expect.stringContaining(text)));
});

test("loses only the faulty record of an envelope, and reports one that is cut short", async () => {
  const read = await source('{"message":{"items":[{"title":"One"},\n{"title":"Lost",},\n{"title":"Three"}');
  expect(read.records.map(({ line }) => line)).toEqual([1, 3]);
  expect(codesOf(read)).toEqual(["unreadable-record", "stray-text"]);
});

test("reads an envelope far larger than one piece of the file", async () => {
  const results = Array.from({ length: 3000 }, (_, at) => ({ title: `"${at}" {[`, note: "x".repeat(200) }));
  const read = await source(JSON.stringify({ meta: { next: null }, results, facets: [{ year: 1 }] }));
  expect([read.records.map((record) => valuesOf(record, "title")[0]), read.diagnostics]).toEqual([
    results.map(({ title }) => title),
    [],
  ]);
});

test("names the fields of any other XML by their paths, for a profile of the user's", async () => {
  const book = (title) =>
    `<book><title>${title}</title><by role="editor"><last>Sow</last><first>Awa</first></by></book>`;
  const { format, records } = await source(
    `<shelf><made><on>today</on></made>${book("Caf&eacute;")}${book("Two")}</shelf>`,
  );
  expect([format, records.length]).toEqual(["other-xml", 2]);
  expect(records[0].fields).toMatchObject([
    { tag: "title", value: "Café" },
    { tag: "by", group: true, attributes: { role: "editor", last: "Sow", first: "Awa" } },
    { tag: "by/last", attributes: { role: "editor" } },
    { tag: "by/first" },
  ]);
});

test("ends a circle of references or of collections in Zotero RDF", async () => {
  const part = (id) => `<dcterms:hasPart rdf:resource="${id}"/>`;
  const { records } = await source(`<rdf:RDF xmlns:z="http://www.zotero.org/namespaces/export#">
    <bib:Book rdf:about="b"><z:itemType>book</z:itemType><dcterms:isPartOf rdf:resource="s"/></bib:Book>
    <bib:Series rdf:about="s"><dc:title>Series</dc:title><dcterms:isPartOf rdf:resource="s"/></bib:Series>
    <z:Collection rdf:about="1"><dc:title>A</dc:title>${part(2)}</z:Collection>
    <z:Collection rdf:about="2"><dc:title>B</dc:title>${part(2)}${part("b")}</z:Collection></rdf:RDF>`);
  expect(records.map((record) => valuesOf(record, "collection"))).toEqual([["A > B"]]);
});

test("reads ISO 2709 whose lengths count characters, though a field holds a stray terminator", async () => {
  const text = "00\x1faCafé\x1e olé\x1e";
  const base = 24 + 12 + 1;
  const digits = (number, width) => String(number).padStart(width, "0");
  const leader = `${digits(base + text.length + 1, 5)}nam a22${digits(base, 5)}   4500`;
  const read = await source(`${leader}245${digits(text.length, 4)}00000\x1e${text}\x1d`);
  expect([valuesOf(read.records[0], "245"), codesOf(read)]).toEqual([["Café\x1e olé"], ["repaired-record"]]);
});

test.each(["pubmed", "web-of-science", "refworks", "marc-text"])(
  "takes a no-break space after a tag of %s",
  async (format) => {
    const typed = TWO_RECORDS[format].replace(/.*Two/, (line) => line.replaceAll(" ", "\u00a0"));
    const [first, second] = (await source(typed)).records;
    expect(second.fields.map(({ tag }) => tag)).toEqual(first.fields.map(({ tag }) => tag));
  },
);
