import { expect, test } from "vitest";
import { marcText, read } from "./read.ts";

const BOOK = "00000nam a2200000 a 4500";
const TITLE = "245 10$aWells.";

async function entry(...lines) {
  const leader = /^\d{5}[a-z]{3}/.test(lines[0]) ? lines.shift() : BOOK;
  const title = lines.some((line) => line.startsWith("245")) ? [] : [TITLE];
  const { json, unread, codes } = await read(
    marcText(leader, "001 7", "005 20010101000000.0", "040 \\\\$cMade up", ...title, ...lines),
  );
  expect([unread, codes]).toEqual([[], []]);
  return json[0];
}

test.each([
  ["no punctuation", "245 10$aBrunnen$bein Handbuch$nTeil 2$pPumpen", ["Brunnen : ein Handbuch. Teil 2. Pumpen"]],
  ["a sign after the medium", "245 10$aWells$h[microform] :$ba manual /$cby A. Sow.", ["Wells : a manual"]],
  ["a parallel title after the medium", "245 10$aWells$h[map] =$bPuits.", ["Wells", "Puits"]],
  ["MARC's non-sort marks", "245 00$a\u0098Der \u009cBrunnen", ["<Der >Brunnen"]],
  ["typed non-sort marks", "245 00$a<<Il>> pozzo e <<la>> pompa", ["<Il >pozzo e la pompa"]],
  ["MarcEdit's names for signs", "245 00$aCr{acute}edit {agrave} 5 {dollar}", ["Crédit à 5 $"]],
])("reads a title with %s", async (_, line, titles) => {
  expect((await entry(line)).B230).toEqual(titles);
});

test("keeps namesakes apart, marks editors, and leaves translators to the statement of responsibility", async () => {
  const record = await entry(
    "100 1\\$aSow, A.$q(Awa),$d1950-",
    "245 10$aWells /$cA. Sow ; translated by T. Roy.",
    "700 1\\$aSow, A.$q(Ali),$eeditor.",
    "700 1\\$aRoy, Tom,$4http://id.loc.gov/vocabulary/relators/trl",
    "710 2\\$aDelta Press$4pbl",
    "710 2\\$aSahel Fund,$efunder.",
  );
  expect(record).toMatchObject({
    B210: ["Sow, A. (Awa), 1950-", "Sow, A. (Ali) (ed.)"],
    B220: [{ B221: "Sahel Fund", B226: "F" }],
    E120: "A. Sow ; translated by T. Roy",
  });
});

test("gives each publisher its own place, and takes the date of publication before that of printing", async () => {
  const record = await entry("264 \\3$aLyon :$bPrinter,$c2003.", "264 \\1$aDakar :$bDelta ;$aParis :$bSeuil,$c2001.");
  expect(record.B610).toEqual([
    { B611: "Delta", B612: "Dakar" },
    { B611: "Seuil", B612: "Paris" },
  ]);
  expect(record.B630).toBe("2001");
});

test("gives a place with no publisher, and two places of one", async () => {
  expect((await entry("260 \\\\$aDakar,$c2001.")).B610).toEqual({ B612: "Dakar" });
  const twoPlaces = await entry("260 \\\\$aDakar ;$aParis :$bDelta,$c2001.");
  expect(twoPlaces.B610).toEqual({ B611: "Delta", B612: "Dakar; Paris" });
});

test("reads the host of an article and of a chapter", async () => {
  const part = "00000naa a2200000 a 4500";
  expect(await entry(part, "773 0\\$tWater review$gVol. 4, no. 2 (May 1990), p. 10-19")).toMatchObject({
    B410: "Water review",
    B420: "Vol. 4, no. 2 (May 1990)",
    B630: "1990",
    B640: { B641: "p.10-19" },
    E140: "article",
  });
  expect(await entry(part, "773 0\\$aDia, Omar.$tDry lands$dDakar : Delta, 1988$gp. 3-9")).toMatchObject({
    B310: ["Dia, Omar"],
    B330: "Dry lands",
    B610: { B611: "Delta", B612: "Dakar" },
    B630: "1988",
    B640: { B641: "p.3-9" },
    E140: "chapter",
  });
});

test("takes the degree and the university out of a thesis note", async () => {
  expect(await entry("502 \\\\$aThesis (M.Sc.)--University of Ghana, 1994.")).toMatchObject({
    B220: [{ B221: "University of Ghana", B226: "C" }],
    B630: "1994",
    B720: "M.Sc.",
    E140: "thesis",
  });
});

test("keeps subdivisions with their subject, in their order, and finds places in area codes", async () => {
  const record = await entry("043 \\\\$af-ml---$an-us-tx", "650 \\0$aWells$zNiger$xHistory$y20th century$xSources.");
  expect(record.C210).toBe("/Wells – History – 20th century – Sources*/.");
  expect(record.C100.map(({ C101 }) => C101)).toEqual(["NE", "ML", "US"]);
});

test("indexes uncontrolled terms where a record has no others", async () => {
  expect((await entry("653 \\\\$aHand pumps")).C210).toBe("/Hand pumps*/.");
});

test("reads classes, and Koha's shelf mark as one only for want of any other", async () => {
  const item = "952 \\\\$2udc$aMAIN$bMAIN$o628.1 SOW$p0001";
  expect(await entry(item, "082 04$a628.114$223")).toMatchObject({
    A120: [{ A121: "MAIN", A122: "628.1 SOW" }],
    E210: [{ E211: "dewey", E212: "628.114" }],
  });
  expect((await entry(item)).E210).toEqual([{ E211: "udc", E212: "628.1 SOW" }]);
});

test("links to the document, not to its cover or contents", async () => {
  const record = await entry(
    "856 41$3Contents$uhttp://example.org/a",
    "856 4\\$qimage/jpeg$uhttp://example.org/b",
    "856 40$uhttp://example.org/c",
  );
  expect(record.B810).toBe("http://example.org/c");
});

test("pairs each field with its original script, whichever of the two is in the 880", async () => {
  const name = { E311: "B210", E312: "Иванов, Иван", E313: "Ivanov, Ivan" };
  const usual = await entry("100 1\\$6880-01$aIvanov, Ivan,$eauthor.", "880 1\\$6100-01/(N$aИванов, Иван,$eauthor.");
  const reversed = await entry("100 1\\$6880-01$aИванов, Иван.", "880 1\\$6100-01$aIvanov, Ivan.");
  expect([usual.E310, reversed.E310, reversed.B210]).toEqual([[name], [name], ["Ivanov, Ivan"]]);
});

test("prints an 880 that has no partner", async () => {
  expect((await entry("880 \\\\$6250-00$aИзд. 2-е")).B670).toBe("Изд. 2-е");
});

const xmlRecord = (id) =>
  `<record><leader>${BOOK}</leader><controlfield tag="001">${id}</controlfield>` +
  `<datafield tag="245" ind1="0" ind2="0"><subfield code="a">Wells ${id}</subfield></datafield></record>`;

test.each([
  ["SRU", `<zs:r><zs:record><zs:recordData>${xmlRecord(1)}</zs:recordData></zs:record></zs:r>`],
  ["MARC-in-JSON", '[{"fields":[{"001":"1"},{"245":{"ind1":"0","ind2":"0","subfields":[{"a":"Wells 1"}]}}]}]'],
  ["Aleph", "000000001 001   L 1\n000000001 24500 L $$aWells 1\n"],
])("reads MARC from %s", async (_, content) => {
  const { json, codes } = await read(content);
  expect([json, codes]).toMatchObject([[{ A110: "MARC-1", B230: ["Wells 1"] }], []]);
});

test("prints neither a record that its leader deletes nor one that its harvest does", async () => {
  const header = (id, status = "") => `<header${status}><identifier>oai:x:${id}</identifier></header>`;
  const live = (id, record) => `<record>${header(id)}<metadata>${record}</metadata></record>`;
  const records = [
    live(1, xmlRecord(1)),
    live(2, xmlRecord(2).replace("nam", "dam")),
    `<record>${header(3, ' status="deleted"')}</record>`,
  ];
  const { records: all, codes } = await read(`<OAI-PMH><ListRecords>${records.join("")}</ListRecords></OAI-PMH>`);
  const printable = all.filter(({ origin }) => !origin.withdrawn);
  expect([printable.map(({ id, otherIdentifiers }) => [id, otherIdentifiers]), codes]).toEqual([
    [["MARC-1", ["oai:x:1"]]],
    [],
  ]);
  expect(all.filter(({ origin }) => origin.withdrawn).map(({ id }) => id)).toContain("MARC-2");
});

test("prints a second series as a note, and a bookshop's categories only for want of subjects", async () => {
  const series = ["490 0\\$aDry lands ;$v3", "490 0\\$aDelta paperbacks ;$v12"];
  expect(await entry(...series, "650 \\0$aWells.", "650 \\7$aNATURE / General.$2bisacsh")).toMatchObject({
    B410: "Dry lands",
    B820: ["Delta paperbacks ; 12"],
    C210: "/Wells*/.",
  });
});

test("supplies the punctuation that a heading lacks, and no more", async () => {
  const record = await entry(
    "100 1\\$aSow, A.$qAwa$d1950-$0(DE-588)1",
    "600 10$aLund, Per,$cSir,$d1901-1966.",
    "610 27$aNiger$bWasseramt$gNiamey",
    "711 2\\$aBrunnentag$n7.$d1972$cWien",
  );
  expect(record).toMatchObject({
    B210: ["Sow, A. (Awa), 1950-"],
    B710: [{ B711: "Brunnentag (7. : 1972 : Wien)" }],
    C210: "/Lund, Per, Sir, 1901-1966*/, /Niger. Wasseramt (Niamey)*/.",
  });
});

test("keeps the number of a second series, and the pictures of a second extent, with their own", async () => {
  const record = await entry(
    "300 \\\\$a90 p.",
    "300 \\\\$a1 map :$bcol.",
    "490 0\\$aDry lands",
    "490 0\\$aDelta ;$v12",
  );
  expect([record.B420, record.B640, record.B820]).toEqual([
    undefined,
    { B641: "90 p." },
    ["Delta ; 12", "1 map : col."],
  ]);
});

test("names the library that holds the copy, and does not make it an author", async () => {
  const { json, unread } = await read(marcText(BOOK, "100 1\\$aSow, A.", TITLE, "710 2\\$aDelta Memorial Library."));
  expect([json[0].B220, unread]).toEqual([undefined, ["710"]]);
});

test("reads pages that start with a letter", async () => {
  const record = await entry("773 0\\$tWater Review$gv.29(20), p. S12-S19");
  expect([record.B420, record.B640]).toEqual(["v.29(20)", { B641: "p.S12-S19" }]);
});

test("ends an abstract before the dash that leads to its source", async () => {
  expect((await entry('520 \\\\$a""We dig.""--$cCover.')).C310).toBe('"We dig."');
});

test("passes over the holdings that Alma adds", async () => {
  expect((await entry("AVA \\\\$aDelta$eavailable")).B230).toEqual(["Wells"]);
});

test("takes both years of a set from 008", async () => {
  expect((await entry("008 171027m19591973ja")).B620).toBe("1959-1973");
});

test("keeps a library's own subfields, under capitals, out of a name", async () => {
  expect((await entry("100 1\\$aSow, Awa$BGND-101")).B210).toEqual(["Sow, Awa"]);
});

test("reads German subject chains", async () => {
  expect(JSON.stringify((await entry("689 00$aBrunnen$Ds", "689 0\\$5DE-605")).C210)).toMatch(/Brunnen/i);
});
