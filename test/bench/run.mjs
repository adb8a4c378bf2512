// `npm run bench [-- GROUP...] [--runs N] [--release DIR] [--quick]`: times whole processes, in turn, and prints medians and ratios.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";
import { packagePath } from "../../dist/src/files/package.js";
import { readerRows, readerTable } from "./readers.mjs";
import { longWatchSamples, rebuildSamples } from "./rebuilds.mjs";
import { RARE_SECTOR, writeRecords } from "./records.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "3" }, release: { type: "string" }, quick: { type: "boolean" } },
});
const folder = packagePath("output", "bench");
const node = process.execPath;
const cli = packagePath("dist", "pipeline", "cli.js");
const catalogue = packagePath("..", "shared", "records", "usaid", "dec1989.csv");
const TYPST = "@myriaddreamin/typst-ts-node-compiler";
mkdirSync(folder, { recursive: true });

const installed = (command) => spawnSync(command, ["--version"]).status === 0;
const hasTime = installed("time");
if (!hasTime) console.log("Peak memory is not measured: GNU time is not installed.");
const hasPeer = {
  Typst: existsSync(join(folder, "node_modules", TYPST)),
  xelatex: installed("xelatex"),
  pdflatex: installed("pdflatex"),
};
for (const [name] of Object.entries(hasPeer).filter(([, has]) => !has)) {
  const how =
    name === "Typst"
      ? `npm install --prefix output/bench ${TYPST}`
      : "apt-get install texlive-xetex texlive-fonts-recommended";
  console.log(`${name} is skipped: it is not installed (${how}).`);
}

function made(count) {
  const path = join(folder, `${count}.txt`);
  writeRecords(path, count);
  return path;
}

const ours = (name, command, input, ...flags) => {
  const pdf = command === "check" ? undefined : join(folder, `${name.replace(/\W+/g, "-")}.pdf`);
  return { name, pdf, command: [node, cli, command, input, "--quiet", ...(pdf ? ["--out", pdf] : []), ...flags] };
};

function peers(work, input) {
  if (!Object.values(hasPeer).includes(true)) return [];
  const stem = join(folder, `peer-${work}`);
  run({ command: [node, packagePath("test", "bench", "peer-sources.mjs"), input, stem] });
  const typst = [node, packagePath("test", "bench", "typst.mjs"), `${stem}.typ`, `${stem}-Typst.pdf`];
  return Object.keys(hasPeer)
    .filter((peer) => hasPeer[peer])
    .map((peer) => ({
      name: `${work} ${peer}`,
      pdf: `${stem}-${peer}.pdf`,
      command: peer === "Typst" ? typst : [peer, "-interaction=batchmode", "-halt-on-error", `${stem}-${peer}.tex`],
    }));
}

/** The same build by an earlier release, which is built in a folder of its own. */
function release(work, input) {
  if (!values.release) return [];
  const { command, ...row } = ours(`${work} release`, "build", input);
  return [{ ...row, command: command.with(1, resolve(values.release, "dist", "pipeline", "cli.js")) }];
}

const compared = (work, input) => [
  ours(`${work} build`, "build", input),
  ours(`${work} without indexes`, "build", input, "--parts", "front,main"),
  ...release(work, input),
  ...peers(work, input),
];

const GROUPS = {
  help: () => [
    { name: "empty Node program", command: [node, "-e", ""], times: 10 },
    { name: "devindex --help", command: [node, cli, "--help"], times: 10 },
  ],
  100: () => compared("100", made(100)),
  1000: () => compared("1000", made(1000)),
  10000: () => compared("10000", made(10_000)),
  usaid: () => (existsSync(catalogue) ? compared("usaid", catalogue) : []),
  100000: () => [ours("100000 build", "build", made(100_000))],
  proof: () =>
    [1000, 10_000].flatMap((count) =>
      ["check", "galley"].map((command) => ours(`${count} ${command}`, command, made(count))),
    ),
  720000: () => [ours("720000 bibliography of 5000", "bibliography", made(720_000), "--sector", RARE_SECTOR)],
};

/** The groups that are not whole processes. Each gives the samples of its rows, by their names. */
const SERIES = {
  rebuild: () => rebuildSamples(join(folder, "rebuild"), 10_000),
  watch: () => longWatchSamples(join(folder, "watch"), 1000, 200),
};
const NAMES = [...Object.keys(GROUPS), ...Object.keys(SERIES), "readers"];

/** What must hold: a measure of one row over the same of another (or alone), and its bound. */
const TARGETS = [
  ["seconds", "rebuild: rebuild under --watch", "rebuild: cold build", "<=", 0.25],
  ["seconds", "rebuild: rebuild at the desk", "rebuild: cold build", "<=", 0.25],
  ["seconds", "rebuild: page at the desk", "rebuild: cold build", "<=", 0.1],
  ["megabytes", "watch: last quarter", "watch: second quarter", "<=", 1.05],
  ["seconds", "100 build", "100 release", "<=", 0.7],
  ["seconds", "10000 build", "10000 release", "<=", 0.7],
  ["seconds", "usaid build", "usaid release", "<=", 0.7],
  ["seconds", "10000 build", "10000 pdflatex", "<=", 1],
  ["seconds", "usaid build", "usaid pdflatex", "<=", 1],
  ["seconds", "1000 Typst", "1000 build", ">=", 1.5],
  ["seconds", "10000 Typst", "10000 build", ">=", 3],
  ["seconds", "10000 xelatex", "10000 build", ">=", 3],
  ["megabytes", "10000 Typst", "10000 build", ">=", 3],
  ["seconds", "100000 build", "10000 build", "<=", 12],
  ["megabytes", "100000 build", undefined, "<=", 1000],
  ["seconds", "10000 check", "1000 check", "<=", 12],
  ["seconds", "10000 galley", "1000 galley", "<=", 12],
  ["megabytes", "720000 bibliography of 5000", undefined, "<=", 1000],
  ["seconds", "devindex --help", "empty Node program", "<=", 2],
];

function run({ command }) {
  const report = join(folder, "time.txt");
  const [program, ...args] = hasTime ? ["time", "-f", "%M", "-o", report, ...command] : command;
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, {
    cwd: folder,
    stdio: ["ignore", "ignore", "pipe"],
    maxBuffer: 1 << 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0)
    throw new Error(`${command.join(" ")} ended with status ${status}:\n${String(stderr).slice(-2000)}`);
  return { seconds, megabytes: hasTime ? (Number(readFileSync(report, "utf8")) * 1024) / 1e6 : Number.NaN };
}

async function pagesOf(path) {
  const pdf = await getDocument({ data: new Uint8Array(readFileSync(path)), verbosity: 0 }).promise;
  const count = pdf.numPages;
  await pdf.destroy();
  return count;
}

const median = (numbers) => numbers.sort((a, b) => a - b)[Math.floor(numbers.length / 2)];
const unknown = positionals.filter((name) => !NAMES.includes(name));
if (unknown.length > 0) throw new Error(`No such group: ${unknown}. There are: ${NAMES.join(", ")}.`);
const wanted = positionals.length > 0 ? positionals : NAMES;
const rows = wanted.flatMap((name) => GROUPS[name]?.() ?? []);
const samples = new Map(rows.map((row) => [row, []]));
for (let round = 1; round <= Number(values.runs); round++) {
  for (const row of rows) {
    console.error(`round ${round}: ${row.name}`);
    for (let time = 0; time < (row.times ?? 1); time++) samples.get(row).push(run(row));
  }
}
for (const group of wanted.filter((name) => name in SERIES)) {
  console.error(group);
  for (const [name, taken] of Object.entries(await SERIES[group]())) samples.set({ name: `${group}: ${name}` }, taken);
}

console.log(
  `\nNode ${process.version}, ${cpus().length} x ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB; medians of ${values.runs}\n`,
);
console.log("| Work | Seconds | Slowest | MB | Pages |\n|---|--:|--:|--:|--:|");
const results = new Map();
for (const [{ name, pdf }, taken] of samples) {
  const [seconds, megabytes] = ["seconds", "megabytes"].map((measure) => median(taken.map((one) => one[measure])));
  results.set(name, { seconds, megabytes });
  const slowest = Math.max(...taken.map((one) => one.seconds));
  console.log(
    `| ${name} | ${seconds.toFixed(seconds < 0.5 ? 3 : 2)} | ${slowest.toFixed(2)} | ${Math.round(megabytes) || ""} | ${pdf ? await pagesOf(pdf) : ""} |`,
  );
}
console.log("\n| Measure | Result | Target | Met |\n|---|--:|--:|---|");
for (const [measure, above, below, relation, bound] of TARGETS) {
  const result = results.get(above)?.[measure] / (below ? results.get(below)?.[measure] : 1);
  if (Number.isNaN(result)) continue;
  const met = relation === ">=" ? result >= bound : result <= bound;
  console.log(
    `| ${measure}: ${above}${below ? ` / ${below}` : ""} | ${result.toFixed(below ? 2 : 0)} | ${relation} ${bound} | ${met ? "yes" : "no"} |`,
  );
}
if (wanted.includes("readers")) console.log(`\n${readerTable(await readerRows({ quick: values.quick }))}`);
