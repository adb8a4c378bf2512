// Measures `classify` on a CSV export of USAID's catalogue: node test/bench/classify.mjs FILE [--speed]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadClassing } from "../../dist/pipeline/classing.js";
import { build } from "../../dist/pipeline/commands/build.js";
import { classify } from "../../dist/pipeline/commands/classify.js";
import { load } from "../../dist/pipeline/stages/load.js";
import { codeField } from "../../dist/src/classify/code-fields.js";
import { suggestCodes } from "../../dist/src/classify/suggestions.js";
import { compareText } from "../../dist/src/collections/order.js";
import { writeWholeFile } from "../../dist/src/files/whole-file.js";
import { recordToJson } from "../../dist/src/formats/devsis/json.js";
import { defaultSettings } from "../../dist/src/settings/settings.js";
import { loadWords } from "../../dist/src/words/words.js";

const [file, speed] = process.argv.slice(2);
const settings = defaultSettings();
const classing = await loadClassing(settings, { words: await loadWords("en"), register: { issues: [] } }, () => {});
const records = (await load([file], settings)).records.sort((a, b) => compareText(a.id, b.id));
const classed = records.filter(({ localCategory }) => localCategory);

/** The profile's table derives sectors from the class, so they go with it. */
const withoutCodes = (record) => ({ ...record, localCategory: undefined, sectors: undefined });

const share = (part, whole) => `${((100 * part.length) / whole.length).toFixed(1)}%`;

/** Suggests for the `hidden` records after learning from the `shown`, and compares with the codes that they had. */
function measure(label, name, shown, hidden) {
  const all = [...shown, ...hidden.map(withoutCodes)];
  const field = codeField(name, all, classing);
  const truth = new Map(hidden.map((record) => [record.id, field.codesOf(record)]));
  const { suggested } = suggestCodes(all, field, ({ id }) => truth.has(id));
  const rightWithin = (rank, among) =>
    among.filter(({ record, suggestions }) =>
      suggestions.slice(0, rank).some(({ code }) => truth.get(record).includes(code)),
    );
  const sure = suggested.filter((one) => one.sure);
  console.log(
    `${label}: ${suggested.length} records; first right ${share(rightWithin(1, suggested), suggested)},`,
    `one of three ${share(rightWithin(3, suggested), suggested)}, sure ${share(sure, suggested)},`,
    `of which right ${share(rightWithin(1, sure), sure)}`,
  );
}

async function processorTime(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return `${((user + system) / 1e6).toFixed(1)} s`;
}

/** The file's classed records are repeated, under new identifiers, to make up the numbers. */
async function compareWithBuild() {
  const folder = mkdtempSync(join(tmpdir(), "devindex-"));
  const copies = Array.from({ length: 11_000 }, (_, at) => {
    const record = classed[at % classed.length];
    return { ...(at < 10_000 ? record : withoutCodes(record)), id: `XX-89-${at}` };
  });
  const own = async (name, list) => {
    const lines = list.map((record) => JSON.stringify(recordToJson(record)));
    await writeWholeFile(join(folder, name), (write) => write(lines.join("\n")));
    return { ...settings, records: [join(folder, name)], register: join(folder, "register"), output: folder };
  };
  const [all, coded] = [await own("all.jsonl", copies), await own("coded.jsonl", copies.slice(0, 10_000))];
  console.log("classify, 10,000 and 1,000:", await processorTime(() => classify(all, { field: "local" })));
  console.log("build, 10,000:", await processorTime(() => build(coded)));
  rmSync(folder, { recursive: true });
}

if (speed) {
  await compareWithBuild();
} else {
  const isFifth = (_, at) => at % 5 === 4;
  measure(
    "Classes, every fifth hidden",
    "local",
    classed.filter((one, at) => !isFifth(one, at)),
    classed.filter(isFifth),
  );
  measure(
    "Sectors, from the word lists alone",
    "sector",
    [],
    records.filter(({ sectors }) => sectors),
  );
}
