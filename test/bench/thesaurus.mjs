// Times a made-up thesaurus of AGROVOC's size: 40,000 concepts in 40 languages, with SKOS-XL labels, 1 GB in all.
//   npm run build && node test/bench/thesaurus.mjs [nt|rdf]
import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, rmSync, statSync, writeFileSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const CONCEPTS = 40_000;
const LANGUAGES = `en fr es ar ru zh pt de it pl cs sk hu tr fa hi th ja ko lo ms te uk ro ka nb sv da fi nl el he sw sr
  hr bg et lt lv vi`.split(/\s+/);
const CLI = fileURLToPath(new URL("../../dist/pipeline/cli.js", import.meta.url));
const BASE = "http://thesaurus.example.org/aos/made-up/";
const RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
const SKOS = "http://www.w3.org/2004/02/skos/core#";
const XL = "http://www.w3.org/2008/05/skos-xl#";
const REPORT_USE = `data:text/javascript,process.on("exit",()=>console.log(JSON.stringify(process.resourceUsage())))`;

const scrambled = (number) => (Math.imul(number + 1, 2654435761) >>> 0).toString(36);
const term = (concept, at) => `${scrambled(concept * 41 + at)} ${at % 3 ? "рыба" : "fish"} ${LANGUAGES[at]}${concept}`;
const labelOf = (concept, at) => `${BASE}xl_${LANGUAGES[at]}_${scrambled(concept * 41 + at)}`;

// All the concepts come before all their labels, so that nothing can be joined as it passes.
const SYNTAXES = {
  nt: {
    concept: (uri, links, related) => [
      `<${uri}> <${RDF}type> <${SKOS}Concept> .\n<${uri}> <${SKOS}related> <${related}> .\n`,
      ...links.map(([kind, label]) => `<${uri}> <${XL}${kind}> <${label}> .\n`),
    ],
    label: (uri, text, language) =>
      `<${uri}> <${RDF}type> <${XL}Label> .\n<${uri}> <${XL}literalForm> "${text}"@${language} .\n` +
      `<${uri}> <http://purl.org/dc/terms/created> "2011-11-20T20:29:54Z" .\n`,
  },
  rdf: {
    start: `<?xml version="1.0"?>\n<rdf:RDF xmlns:rdf="${RDF}">\n`,
    concept: (uri, links, related) => [
      `<rdf:Description rdf:about="${uri}">\n\t<related xmlns="${SKOS}" rdf:resource="${related}"/>\n`,
      ...links.map(([kind, label]) => `\t<${kind} xmlns="${XL}" rdf:resource="${label}"/>\n`),
      "</rdf:Description>\n",
    ],
    label: (uri, text, language) =>
      `<rdf:Description rdf:about="${uri}">\n\t<rdf:type rdf:resource="${XL}Label"/>\n` +
      `\t<literalForm xmlns="${XL}" xml:lang="${language}">${text}</literalForm>\n` +
      `\t<created xmlns="http://purl.org/dc/terms/" rdf:datatype="http://www.w3.org/2001/XMLSchema#dateTime">` +
      "2011-11-20T20:29:54Z</created>\n</rdf:Description>\n",
    end: "</rdf:RDF>\n",
  },
};

function writeThesaurus(file, { start = "", concept, label, end = "" }) {
  const out = openSync(file, "w");
  writeSync(out, start);
  for (let n = 0; n < CONCEPTS; n++) {
    const links = LANGUAGES.map((_, at) => ["prefLabel", labelOf(n, at)]);
    links.push(...[0, 1, 2, 3, 4, 5].map((at) => ["altLabel", `${labelOf(n, at)}_alt`]));
    writeSync(out, concept(`${BASE}c_${n}`, links, `${BASE}c_${(n + 1) % CONCEPTS}`).join(""));
  }
  for (let n = 0; n < CONCEPTS; n++) {
    const labels = LANGUAGES.map((language, at) => label(labelOf(n, at), term(n, at), language));
    labels.push(...[0, 1, 2, 3, 4, 5].map((at) => label(`${labelOf(n, at)}_alt`, `${term(n, at)} alt`, LANGUAGES[at])));
    writeSync(out, labels.join(""));
  }
  writeSync(out, end);
  closeSync(out);
}

function run(name, folder, flags) {
  const args = ["--import", REPORT_USE, CLI, "check", "records.txt", ...flags];
  const env = { ...process.env, XDG_CACHE_HOME: folder };
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, env, encoding: "utf8" });
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stdout.trim().split("\n").at(-1));
  const unknown = new Set((stdout + stderr).match(/"[^"]+" is not in the thesaurus/g)).size;
  const seconds = ((userCPUTime + systemCPUTime) / 1e6).toFixed(1);
  console.log(`${name}: ${seconds} s of CPU, ${Math.round(maxRSS / 1024)} MB, ${unknown} unknown descriptor(s)`);
}

const syntax = process.argv[2] ?? "nt";
const folder = mkdtempSync(join(tmpdir(), "devindex-thesaurus-"));
try {
  const file = join(folder, `thesaurus.${syntax}`);
  writeThesaurus(file, SYNTAXES[syntax]);
  console.log(`${syntax}: ${Math.round(statSync(file).size / 1e6)} MB`);
  // One descriptor is unknown, and the others are in all the languages.
  const descriptors = (n) => (n === 0 ? "no such term" : term(n * 39, n % LANGUAGES.length));
  const records = Array.from(
    { length: 1000 },
    (_, n) => `A110: X${n}\nB230: ${scrambled(n)}\nC210: /${descriptors(n)}*/\n`,
  );
  writeFileSync(join(folder, "records.txt"), records.join("\n"));
  run("without it", folder, []);
  run("first run", folder, ["--thesaurus", file]);
  run("second run", folder, ["--thesaurus", file]);
} finally {
  rmSync(folder, { recursive: true });
}
