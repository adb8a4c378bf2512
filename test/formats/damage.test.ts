import { readFileSync, writeFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { Failure } from "../../src/diagnostics/diagnostic.ts";
import { bytesOf, readDevsis, readSource, saved } from "../fixtures/formats.ts";
import { hasRealFiles, onRealFiles, realFile, record } from "../fixtures/records.ts";

const RECORDS = [1, 2, 3].map((id) =>
  record({
    id: String(id),
    authors: ["Gérin, M."],
    institutions: [{ name: "FAO", role: "B" }],
    titles: [`Title #${id} ${"long ".repeat(20)}end`],
    year: "1980",
  }),
);
const iso = await Promise.all(RECORDS.map((one) => bytesOf([one], "iso2709")));
const ids = ({ json }) => json.map(({ A110 }) => A110).join("");

/** As CDS/ISIS exports it: `#` for the terminators, `^` for subfields, and lines of 80 bytes. */
function folded(bytes, lineEnd) {
  const text = bytes.toString("latin1").replaceAll("\x1e", "#").replaceAll("\x1d", "#").replaceAll("\x1f", "^");
  return Buffer.from(`${text.slice(0, 5)}0000000${text.slice(12)}`.replace(/.{1,80}/gs, `$&${lineEnd}`), "latin1");
}

/** A CDS/ISIS database in the packed layout, whose second record is deleted. */
function database() {
  const master = Buffer.alloc(1024);
  const references = Buffer.alloc(512);
  master.writeInt32LE(4, 4);
  for (const mfn of [1, 2, 3]) {
    const at = 64 * mfn;
    master.writeInt32LE(mfn, at);
    [
      [4, 30],
      [12, 24],
      [14, 1],
      [18, 24],
      [22, 6],
    ].map(([offset, value]) => master.writeInt16LE(value, at + offset));
    master.write(`^aone${mfn}`, at + 24);
    references.writeInt32LE((mfn === 2 ? -1 : 1) * (2048 + at), 4 * mfn);
  }
  const path = saved(master, "a.mst");
  writeFileSync(path.replace(/mst$/, "xrf"), references);
  return path;
}

test.each(["\n", "\r\n"])("a CDS/ISIS export folded with %j reads as the plain file does", async (lineEnd) => {
  const read = await readDevsis(saved(Buffer.concat(iso.map((bytes) => folded(bytes, lineEnd)))));
  expect([read.json, read.diagnostics]).toEqual([(await readDevsis(saved(Buffer.concat(iso)))).json, []]);
});

test("a wrong length is repaired, and a damaged record is reported at its offset and passed over", async () => {
  const wrongLength = await readDevsis(
    saved(Buffer.concat([iso[0], Buffer.from("00099"), iso[1].subarray(5), iso[2]])),
  );
  expect([ids(wrongLength), wrongLength.diagnostics]).toMatchObject([
    "123",
    [{ severity: "warning", offset: iso[0].length }],
  ]);
  const cut = await readDevsis(saved(Buffer.concat([iso[0], iso[1].subarray(0, 120), iso[2]])));
  expect([ids(cut), cut.unreadable, cut.diagnostics]).toMatchObject([
    "13",
    1,
    [{ severity: "error", offset: iso[0].length }],
  ]);
  const headless = await readDevsis(saved(Buffer.concat([iso[0].subarray(30), iso[1], iso[2]])));
  expect([ids(headless), headless.unreadable]).toEqual(["23", 1]);
});

test("a database is read through its cross-references, without its deleted records", async () => {
  const { records } = await readSource(database());
  expect(records.map(({ fields }) => fields[0].subfields)).toEqual([
    [{ code: "a", value: "one1" }],
    [{ code: "a", value: "one3" }],
  ]);
  await expect(readSource(saved(readFileSync(database()), "alone.mst"))).rejects.toThrow(/no \.xrf/);
});

test("BibTeX gives accents, particles and whole bodies, and a broken entry costs only itself", async () => {
  const bib =
    "@string{wb = {World Bank}}\n@book{a, title={\\emph{Caf{\\'e}} \\& co}, publisher=wb,\n author={{Food and Agriculture} and Arnold van Gennep and others}}\n@book{b, title={Open\n@book{c, title={C}}";
  const { records, diagnostics } = await readSource(saved(bib));
  expect(records[0].fields.map(({ value }) => value)).toEqual([
    "book",
    "a",
    "<i>Café</i> & co",
    "World Bank",
    "Food and Agriculture",
    "Gennep, Arnold van",
    "et al.",
  ]);
  expect([records.map(({ line }) => line), diagnostics.map(({ line }) => line)]).toEqual([[2, 5], [4]]);
});

const SAMPLES = {
  ...Object.fromEntries(
    await Promise.all(
      ["worksheet", "json", "jsonl", "xml", "csv", "iso2709", "ris", "csl-json", "marcxml"].map(async (format) => [
        format,
        await bytesOf(RECORDS, format),
      ]),
    ),
  ),
  "folded iso2709": Buffer.concat(iso.map((bytes) => folded(bytes, "\r\n"))),
  "isis-id": "!ID 1\n!v024!Title\n!v026!^aParis^bUnesco\n!ID 2\n!v024!Other\n",
  "isis-xml": "<database><record mfn='1'><field tag='24'>Title^ax</field></record></database>",
  agris:
    '<ags:resources><ags:resource ags:ARN="X1"><dc:creator><ags:creatorPersonal>A</ags:creatorPersonal></dc:creator></ags:resource></ags:resources>',
  "oai-dc":
    "<OAI-PMH><record><header><identifier>1</identifier></header><metadata><dc><title>T</title></dc></metadata></record></OAI-PMH>",
  bibtex: '@string{a = "b"}\n@book{key, title = {A {\\"o} $x^2$} # a, author = {Long, G. and {FAO}}}',
  xlsx: zipSync(
    {
      "xl/workbook.xml": strToU8('<w><sheet id="1"/></w>'),
      "xl/_rels/workbook.xml.rels": strToU8('<r><Relationship Id="1" Target="worksheets/a.xml"/></r>'),
      "xl/worksheets/a.xml": strToU8('<w><row><c t="str"><v>A110</v></c></row><row><c r="A2"><v>1</v></c></row></w>'),
    },
    { level: 0 },
  ),
  isis: undefined,
};

test.each(Object.keys(SAMPLES))("mutations of %s end in records, diagnostics or a plain failure", async (name) => {
  const format = name.replace("folded ", "");
  const path = format === "isis" ? database() : saved(SAMPLES[name]);
  const original = readFileSync(path);
  expect(await readSource(path)).toMatchObject({
    format,
    diagnostics: [],
    records: expect.arrayContaining([expect.anything()]),
  });
  let state = 7;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  for (let round = 0; round < 120; round++) {
    let bytes = original;
    for (let count = 1 + below(3); count > 0; count--) {
      const at = below(Math.min(bytes.length, format === "isis" ? 230 : Infinity));
      const inserted = [
        [],
        [below(256)],
        [...Buffer.from('<>&"{}[]\n9#\\')].slice(below(12)).slice(0, 1),
        bytes.subarray(below(bytes.length)).subarray(0, 30),
      ][below(4)];
      bytes = Buffer.concat([
        bytes.subarray(0, at),
        Buffer.from(inserted),
        bytes.subarray(at + [0, 1, 1, 20][below(4)]),
      ]);
    }
    writeFileSync(path, bytes);
    const outcome = await readDevsis(path, round % 2 ? { format } : {}).catch((error) => error);
    if (outcome instanceof Error) expect(outcome, `round ${round}: ${outcome.stack}`).toBeInstanceOf(Failure);
    else expect(outcome.diagnostics.filter(({ file, message, hint }) => !file || !message || !hint)).toEqual([]);
  }
});

describe.skipIf(!hasRealFiles)(onRealFiles("real files"), () => {
  const fieldsOf = async (name) =>
    (await readSource(realFile(name))).records.map(({ fields }) =>
      fields.map(({ tag, value }) => `${tag} ${value.normalize("NFC")}`),
    );

  test.each([
    ["cds/cds.iso", "cds/cds.mst"],
    ["cepal/bariloche.iso", "cepal/bariloche.mst"],
    ["lilacs/lilacs30.iso", "lilacs/lilacs30.mst"],
  ])("%s has the fields of %s", async (one, other) => {
    expect(await fieldsOf(one)).toEqual(await fieldsOf(other));
  });

  test("a record that stray line breaks overwrote is read as far as it is sound", async () => {
    const { records, diagnostics } = await readSource(realFile("marc/stray-line-breaks.iso"));
    expect([records.length, diagnostics]).toMatchObject([38, [{ code: "damaged-record", offset: 39083 }]]);
  });
});
