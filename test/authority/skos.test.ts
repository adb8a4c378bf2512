// The thesauri here are made up.
import { readdirSync, readFileSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, it, onTestFinished, vi } from "vitest";
import { cachedFor } from "../../src/authority/cache.ts";
import { readThesaurus } from "../../src/authority/thesaurus.ts";
import { saved } from "../fixtures/formats.ts";
import { scratchFolder } from "../fixtures/records.ts";

const SKOS = "http://www.w3.org/2004/02/skos/core#";
const XL = "http://www.w3.org/2008/05/skos-xl#";

const TURTLE = `# A comment comes first.
PREFIX skos: <${SKOS}>
@prefix xl: <${XL}> .
<#1> a skos:Concept ; skos:prefLabel "millet"@en, "mil à chandelle"@fr ;
  xl:altLabel [ xl:literalForm """bajra"""@en ] .`;

const TRIPLES = `<urn:x:b> <${XL}literalForm> "bajra"@en .
<urn:x:1> <${XL}prefLabel> <urn:x:m> .
<urn:x:1> <${XL}altLabel> <urn:x:b> .
<urn:x:1> <${SKOS}prefLabel> "mil \\u00E0 chandelle"@fr .
<urn:x:m> <${XL}literalForm> "millet"@en .
`;

const XML = `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="${SKOS}">
<Concept rdf:ID="c1"><prefLabel xml:lang="en">mil<!-- sic -->l<![CDATA[et]]></prefLabel>
<prefLabel xml:lang="fr">mil à chandelle</prefLabel><altLabel xml:lang="en">bajra</altLabel></Concept>
</rdf:RDF>`;

const read = (file) => readThesaurus({ file }, "en", () => {});

it.each([
  ["Turtle", TURTLE],
  ["Turtle as Notepad saves it", Buffer.from(`\ufeff${TURTLE.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["N-Triples with SKOS-XL labels in any order", TRIPLES],
  ["N-Quads", TRIPLES.replaceAll(" .\n", " <urn:x:graph> .\n")],
  ["RDF/XML", XML],
  ["a zip", zipSync({ "LICENSE.txt": Buffer.from("Made up."), "release/core.nt": Buffer.from(TRIPLES) })],
  ["a gzip", gzipSync(XML)],
])("reads %s, whatever the file is called", async (_, content) => {
  const thesaurus = await read(saved(content));
  expect(["Bajra", "mil à chandelle", "rice"].map((term) => thesaurus.preferred(term))).toEqual([
    "millet",
    "millet",
    undefined,
  ]);
});

it.each([
  ["a table with only its heads", "term,variants\n", /yields no term/],
  [
    "Turtle without a concept",
    `@prefix skos: <${SKOS}> .\n<#s> a skos:ConceptScheme ; skos:prefLabel "All" .`,
    /yields no term/,
  ],
  ["JSON-LD", '{"@graph": []}', /no SKOS concepts/],
  ["Turtle that is cut short", TURTLE.slice(0, -20), /Turtle/],
  ["RDF/XML that is cut between two concepts", XML.replace("</rdf:RDF>", ""), /unclosed tag/],
  ["Turtle in Latin-1", Buffer.from(TURTLE, "latin1"), /not in UTF-8/],
  ["a gzip that is cut short", gzipSync(TRIPLES).subarray(0, -12), /damaged/],
  ["an entity that is no abbreviation", `<!DOCTYPE r [<!ENTITY e "${"x".repeat(600)}">]>${XML}`, /entity/],
])("refuses %s", async (_, content, words) => {
  await expect(read(saved(content))).rejects.toThrow(words);
});

it("names the line of a fault", async () => {
  await expect(read(saved(TRIPLES.replace("<urn:x:b> .", "oops .")))).rejects.toMatchObject({ place: { line: 3 } });
});

function cacheFolder() {
  const folder = scratchFolder();
  vi.stubEnv("XDG_CACHE_HOME", folder);
  onTestFinished(() => vi.unstubAllEnvs());
  return join(folder, "devindex");
}

it("gives the same terms from the cache as from a large file", async () => {
  const folder = cacheFolder();
  const file = saved(`${TRIPLES}${"# padding\n".repeat(30_000)}`);
  await read(file);
  expect(readdirSync(folder)).toHaveLength(1);
  const again = await read(file);
  expect([again.preferred("mil à chandelle"), [...again.referencesTo(new Set(["millet"]))]]).toEqual([
    "millet",
    [{ kind: "see", from: "bajra", to: "millet" }],
  ]);
});

it("reads a file again only if it has changed, or its cache is damaged", async () => {
  const folder = cacheFolder();
  const file = saved("x".repeat(300_000));
  let readings = 0;
  const cached = () => cachedFor(file, "en", async () => ({ reading: ++readings }));
  expect([await cached(), await cached()]).toEqual([{ reading: 1 }, { reading: 1 }]);
  utimesSync(file, 1, 1);
  expect(await cached()).toEqual({ reading: 2 });
  const cache = join(folder, readdirSync(folder)[0]);
  writeFileSync(cache, readFileSync(cache).toString("latin1").replace("reading", "leading"), "latin1");
  expect(await cached()).toEqual({ reading: 3 });
});
