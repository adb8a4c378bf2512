// Times each reader, with its profile, on the same made-up records: how its time grows, and how it compares with RIS.
// After `npm run build`: node test/bench/readers.mjs [--quick] [FORMAT...]
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { gunzipSync } from "node:zlib";
import { unzipSync } from "fflate";
import { scan } from "../../dist/pipeline/stages/load.js";
import { defaultSettings } from "../../dist/src/settings/settings.js";
import { articles, FILES_AS, OWN_PROFILE } from "./reader-files.mjs";

const SIZES = { quick: { few: 50, rounds: 2 }, full: { few: 1000, rounds: 3 } };
const MOST_GROWTH = 12;
const MOST_TIMES_RIS = 2;

/** The bytes that a reader has to get through: of a packed file, those that it unpacks to. */
function unpackedSize(bytes) {
  const start = bytes.toString("latin1", 0, 2);
  if (start === "\x1f\x8b") return gunzipSync(bytes).length;
  return start === "PK" ? Object.values(unzipSync(bytes)).reduce((sum, part) => sum + part.length, 0) : bytes.length;
}

/** Writes some records in a format. Gives their size, and a function that reads them and gives the processor time. */
function prepare(folder, format, count) {
  const made = FILES_AS[format](articles(count));
  const files = Object.entries(typeof made === "string" || made instanceof Uint8Array ? { records: made } : made);
  const paths = files.map(([name]) => join(folder, `${format}-${count}-${name}`));
  for (const [at, [, content]] of files.entries()) writeFileSync(paths[at], content);
  const settings = defaultSettings();
  if (format.startsWith("other-")) {
    settings.profile = join(folder, "own.yaml");
    writeFileSync(settings.profile, OWN_PROFILE);
  }
  const time = async () => {
    let whole = 0;
    const before = process.cpuUsage();
    await scan([paths[0]], settings, ({ titles, authors, date }) => {
      if (titles && authors?.length === 3 && date) whole++;
    });
    const { user, system } = process.cpuUsage(before);
    if (whole !== count) throw new Error(`${format}: ${whole} of ${count} records have their title, authors and date.`);
    return (user + system) / 1000;
  };
  return { time, megabytes: unpackedSize(Buffer.from(files[0][1])) / 1e6 };
}

/** The least time of each reading. They take turns, so that a busy moment of the machine spoils no ratio. */
async function leastTimes(readings, rounds) {
  const least = readings.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < rounds; round++)
    for (const [at, { time }] of readings.entries()) least[at] = Math.min(least[at], await time());
  return least;
}

async function rowFor(folder, format, { few, rounds }) {
  const records = few * 10;
  const [large, small, ris] = [
    prepare(folder, format, records),
    prepare(folder, format, few),
    prepare(folder, "ris", records),
  ];
  const [milliseconds, ofFew, ofRis] = await leastTimes([large, small, ris], rounds);
  const [growth, sameRecords] = [milliseconds / ofFew, milliseconds / ofRis];
  const perMegabyte = (sameRecords * ris.megabytes) / large.megabytes;
  const met =
    growth <= MOST_GROWTH && perMegabyte <= MOST_TIMES_RIS && (format !== "bibtex" || sameRecords <= MOST_TIMES_RIS);
  return { format, records, megabytes: large.megabytes, milliseconds, growth, perMegabyte, sameRecords, met };
}

/**
 * A row for each format: the milliseconds for `records`, and as ratios the `growth` from a tenth as many, and its time
 * against RIS's `perMegabyte` and for the `sameRecords`. Quick times are short and noisy, so a row that misses there is
 * measured again at full size.
 */
export async function readerRows({ quick = false, formats = Object.keys(FILES_AS) } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "devindex-readers-"));
  try {
    // RIS is the measure of all, and must not be timed while it is still being compiled.
    await prepare(folder, "ris", SIZES.full.few * 2).time();
    const rows = [];
    for (const format of formats) {
      const first = quick ? await rowFor(folder, format, SIZES.quick) : undefined;
      rows.push(first?.met ? first : await rowFor(folder, format, SIZES.full));
    }
    return rows;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The rows as a table in Markdown. */
export function readerTable(rows) {
  const line = ({ format, records, megabytes, milliseconds, growth, perMegabyte, sameRecords, met }) => {
    const figures = [megabytes, growth, perMegabyte, sameRecords].map((figure) => figure.toFixed(1));
    return `| ${[format, records.toLocaleString("en"), Math.round(milliseconds), ...figures, met ? "yes" : "no"].join(" | ")} |`;
  };
  return [
    `| Reader | Records | ms | MB | Times a tenth as many (<= ${MOST_GROWTH}) | Times RIS, per MB (<= ${MOST_TIMES_RIS}) | Times RIS, same records | Met |`,
    "|---|--:|--:|--:|--:|--:|--:|---|",
    ...rows.map(line),
  ].join("\n");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { values, positionals } = parseArgs({ options: { quick: { type: "boolean" } }, allowPositionals: true });
  const rows = await readerRows({ quick: values.quick, formats: positionals.length > 0 ? positionals : undefined });
  console.log(readerTable(rows));
  if (rows.some(({ met }) => !met)) process.exitCode = 1;
}
