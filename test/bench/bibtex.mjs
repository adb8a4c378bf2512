// Compares the time to load the same made-up records as BibTeX and as RIS, and the heap that a long abstract takes.
// Run it after `npm run build`: node test/bench/bibtex.mjs [records]
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { load } from "../../dist/pipeline/stages/load.js";
import { defaultSettings } from "../../dist/src/settings/settings.js";

const COUNT = Number(process.argv[2] ?? 5000);
const ROUNDS = 3;
const SENTENCE = "Yields on the irrigated plots rose by a tenth in the second season. ";

const asBibtex = (at, abstract) => `@article{k${at},
  author = {Amoah${at}, Ruth and M{\\"u}ller, Karl and Soto, Juan},
  title = {Millet and {NPK} in district ${at}},
  journal = {Grain Review}, year = 1984, volume = 3, pages = {1--${at}},
  keywords = {millet, irrigation, yields, fertilizers, Mali},
  abstract = {${abstract}}
}\n`;

const asRis = (at, abstract) =>
  [
    ...["TY JOUR", `AU Amoah${at}, Ruth`, "AU Müller, Karl", "AU Soto, Juan", `TI Millet and NPK in district ${at}`],
    ...["JO Grain Review", "PY 1984", "VL 3", "SP 1", `EP ${at}`, `AB ${abstract}`],
    ...["millet", "irrigation", "yields", "fertilizers", "Mali"].map((term) => `KW ${term}`),
    "ER \n",
  ]
    .map((line) => line.replace(" ", "  - "))
    .join("\n");

const folder = mkdtempSync(join(tmpdir(), "devindex-bench-"));

/** The least CPU time of a few loads, in milliseconds. */
async function timeToLoad(name, text) {
  const file = join(folder, name);
  writeFileSync(file, text);
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    const start = process.cpuUsage();
    await load([file], defaultSettings());
    const { user, system } = process.cpuUsage(start);
    times.push((user + system) / 1000);
  }
  return Math.round(Math.min(...times));
}

const long = await timeToLoad("long.bib", asBibtex(1, SENTENCE.replace("tenth", "{10\\%}").repeat(6000)));
const resident = Math.round(process.resourceUsage().maxRSS / 1024);
console.log(`An abstract of 400 kB: ${long} ms, and at most ${resident} MB for the whole process`);

const records = (write) => Array.from({ length: COUNT }, (_, at) => write(at + 2, SENTENCE.repeat(10))).join("");
const ris = await timeToLoad("a.ris", records(asRis));
const bibtex = await timeToLoad("a.bib", records(asBibtex));
console.log(`${COUNT} records: RIS ${ris} ms, BibTeX ${bibtex} ms, ratio ${(bibtex / ris).toFixed(2)}`);
rmSync(folder, { recursive: true });
