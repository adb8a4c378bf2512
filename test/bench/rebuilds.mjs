// Times rebuilds after one corrected record, under `--watch` and at the desk, from the change to the finished file.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { packagePath } from "../../dist/src/files/package.js";
import { runDesk } from "../desk/running-desk.mjs";
import { writeRecords } from "./records.mjs";

const CLI = packagePath("dist", "pipeline", "cli.js");
const SAME_DAY = { SOURCE_DATE_EPOCH: "400000000" };
const CORRECTIONS = 9;

/** A proofreader's corrections, taken in turn: a word of an abstract, a word of a title, and a line's worth of words. */
const EDITS = [
  ["C310", (text) => text.replace(/ \w+/, " corrected")],
  ["B230", (text) => text.replace(/\w+$/, "corrected")],
  ["C310", (text) => `The words that were left out are put in here, and fill a line. ${text}`],
];

/** A publication of made-up records, and a function that gives its nth correction. These are spread over the file. */
function publication(folder, count) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(folder, "records"), { recursive: true });
  writeFileSync(join(folder, "devindex.yaml"), "title: Benchmark\n");
  const file = join(folder, "records", "all.txt");
  writeRecords(file, count);
  const records = readFileSync(file, "utf8").split("\n\n");
  return (nth) => {
    const at = (nth * 7919 + 13) % count;
    const [field, change] = EDITS[nth % EDITS.length];
    const textOf = (tag) => new RegExp(`^${tag}: (.*)`, "m").exec(records[at])[1];
    const [was, to] = [textOf(field), change(textOf(field))];
    const save = () => {
      records[at] = records[at].replace(was, () => to);
      writeFileSync(file, records.join("\n\n"));
    };
    return { id: textOf("A110"), field, was, to, save };
  };
}

async function secondsFor(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** Builds from nothing, and throws unless that gives the bytes of the last rebuild. */
function coldBuild(cwd) {
  const options = { cwd, env: { ...process.env, ...SAME_DAY }, stdio: "ignore" };
  return secondsFor(() => {
    spawnSync(process.execPath, [CLI, "build", "--quiet", "--out", "cold.pdf"], options);
    if (!readFileSync(join(cwd, "cold.pdf")).equals(readFileSync(join(cwd, "output", "next-issue.pdf"))))
      throw new Error("A rebuild does not have the bytes of a cold build.");
  });
}

/** Saves `times` corrections under `build --watch`. Gives each rebuild's seconds, and the memory in use after it. */
async function watched(cwd, correction, times, after) {
  const env = { ...process.env, ...SAME_DAY };
  const child = spawn(process.execPath, [CLI, "build", "--watch", "--quiet"], { cwd, env });
  const lines = createInterface(child.stderr)[Symbol.asyncIterator]();
  const built = async () => {
    for (let line = ""; !line.startsWith("Watching"); ) line = (await lines.next()).value;
  };
  const samples = [];
  try {
    await built();
    for (let nth = 0; nth < times; nth++) {
      correction(nth).save();
      const saved = Date.now();
      await built();
      // The findings follow the PDF by a moment.
      const seconds = (statSync(join(cwd, "output", "next-issue.pdf")).ctimeMs - saved) / 1000;
      const kibibytes = Number(spawnSync("ps", ["-o", "rss=", "-p", String(child.pid)]).stdout);
      samples.push({ seconds, megabytes: (kibibytes * 1024) / 1e6 });
      await after?.(nth);
    }
  } finally {
    child.kill();
    await once(child, "close");
  }
  return samples;
}

/** Corrects records at the desk, and after each asks for `job`. The desk reads the records again meanwhile. */
async function corrected(desk, correction, from, job, after) {
  const samples = [];
  for (let nth = from; nth < from + CORRECTIONS; nth++) {
    const { id, field, was, to } = correction(nth);
    await desk.settle();
    const seconds = await secondsFor(async () => {
      const acted = await desk.act({ do: "correct", record: id, field, was, values: [to] });
      const { result } = await desk.job({ job, record: id });
      if (acted.http || !result?.products.length) throw new Error(`The desk made no ${job} for ${id}.`);
    });
    samples.push({ seconds });
    await desk.settle();
    await after?.(nth);
  }
  return samples;
}

/** Samples of each kind of rebuild, and of the cold builds that were made between them, by the names of their rows. */
export async function rebuildSamples(folder, count) {
  const correction = publication(folder, count);
  const cold = [];
  // A machine's speed drifts, so the cold builds are spread among the rebuilds.
  const coldNowAndThen = async (nth) => nth % EDITS.length === 1 && cold.push(await coldBuild(folder));
  const watch = await watched(folder, correction, CORRECTIONS, coldNowAndThen);
  const desk = await runDesk(folder, SAME_DAY);
  try {
    await desk.settle();
    await desk.job({ job: "book" });
    const page = await corrected(desk, correction, CORRECTIONS, "page");
    await desk.job({ job: "book" });
    const book = await corrected(desk, correction, 2 * CORRECTIONS, "book", coldNowAndThen);
    return {
      "cold build": cold.map((seconds) => ({ seconds })),
      "rebuild under --watch": watch,
      "rebuild at the desk": book,
      "page at the desk": page,
    };
  } finally {
    await desk.stop();
  }
}

/** Samples of the second and the last quarter of a long watch. The first quarter is the heap's to find its size. */
export async function longWatchSamples(folder, count, times) {
  const samples = await watched(folder, publication(folder, count), times);
  await coldBuild(folder);
  return { "second quarter": samples.slice(times / 4, times / 2), "last quarter": samples.slice(-times / 4) };
}
