// Holds every reader to the stated limits, exactly, and to a time that grows no faster than its records.
// After `npm run build`: node test/bench/readers.mjs [limits|growth] [FORMAT...]
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { openFile } from "../../dist/src/formats/open.js";
import { LIMITS } from "../../dist/src/limits.js";
import { docxOf, odsOf, paragraphOf, xlsxOf, zipOf } from "../fixtures/office.mjs";
import { FIELDS_AS, NESTED_AS } from "../fixtures/sized.mjs";

const [part, ...formats] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "devindex-readers-"));
const file = join(folder, "records.dat");
const chosen = (table) => Object.entries(table).filter(([name]) => formats.length === 0 || formats.includes(name));

function say(passed, line) {
  console.log(`${passed ? "ok  " : "FAIL"} ${line}`);
  if (!passed) process.exitCode = 1;
}

/** How many records the file has, and the bytes in their fields. */
async function read() {
  const total = { records: 0, bytes: 0 };
  for await (const batch of (await openFile(file, {}, () => {})).batches) {
    total.records += batch.length;
    for (const { fields } of batch) for (const { value } of fields) total.bytes += Buffer.byteLength(value);
  }
  return total;
}

async function outcomeOf(content) {
  writeFileSync(file, content);
  return read().then(
    ({ records }) => `${records} read`,
    ({ message }) => message,
  );
}

async function tryLimit(format, name, fileOf) {
  const [at, past] = [await outcomeOf(fileOf(LIMITS[name])), await outcomeOf(fileOf(LIMITS[name] + 1))];
  const holds = at === "1 read" && past.includes(`limit of ${LIMITS[name].toLocaleString("en")}`);
  say(holds, `${format}, ${name}${holds ? "" : `. At the limit: ${at} One past it: ${past}`}`);
}

async function tryLimits() {
  for (const [format, fileOf] of chosen(FIELDS_AS)) {
    await tryLimit(format, "field", (length) => fileOf(["é".repeat(length)]));
    await tryLimit(format, "repeats", (count) => fileOf(Array(count).fill("x")));
    const wide = Array(2).fill("é".repeat(LIMITS.field));
    writeFileSync(file, fileOf(["x"]));
    const otherFields = (await read()).bytes - 1;
    await tryLimit(format, "record", (size) => fileOf([...wide, "x".repeat(size - 4 * LIMITS.field - otherFields)]));
  }
  for (const [format, fileOf] of chosen(NESTED_AS)) await tryLimit(format, "nesting", fileOf);
  const padded = (size) => Buffer.alloc(size, `#${" ".repeat(9998)}\n`).fill("A110: 1\nB230: T\n#", 0, 17);
  const archives = { gzip: (size) => gzipSync(padded(size)), zip: (size) => zipOf({ a: padded(size) }, { level: 1 }) };
  for (const [format, fileOf] of chosen(archives)) await tryLimit(format, "archive", fileOf);
}

const TEXT = "Crédit rural et petits producteurs de la vallée du fleuve";
const each = (count, write, between = "") =>
  Array.from({ length: count }, (_, at) => write(`${TEXT} ${at}`)).join(between);
const tableOf = (count) => [
  ["A110", "B230", "B620"],
  ...Array.from({ length: count }, (_, at) => [`${at}.0`, `${TEXT} ${at}`, "03/02/1981"]),
];
const worksheets = (count) => each(count, (text) => FIELDS_AS.worksheet([text]), "\n");

/** A file of many records from files of one, whose record lies between a `start` and an `end`. */
function joined(format, start = "", end = "", between = "\n") {
  const recordOf = (text) => FIELDS_AS[format]([text]).slice(start.length, -end.length || undefined);
  return (count) => start + each(count, recordOf, between) + end;
}

function iso2709(text) {
  const length = Buffer.byteLength(text) + 5;
  return `${String(38 + length).padStart(5, "0")}nam a2200037 a 4500245${String(length).padStart(4, "0")}00000\x1e00\x1fa${text}\x1e\x1d`;
}

const MANY_AS = {
  ...Object.fromEntries(
    ["worksheet", "jsonl", "ris", "bibtex", "pubmed", "endnote", "marc-text", "isis-id", "oai-dc"].map((format) => [
      format,
      joined(format),
    ]),
  ),
  "web-of-science": joined("web-of-science", "FN Web of Science\nVR 1.0\n", "EF\n"),
  json: joined("json", "[", "]", ","),
  "csl-json": joined("csl-json", "[", "]", ","),
  xml: joined("xml", "<records>", "</records>"),
  marcxml: joined("marcxml", "<collection>", "</collection>"),
  mods: joined("mods", "<modsCollection>", "</modsCollection>"),
  iso2709: (count) => each(count, iso2709),
  csv: (count) => tableOf(count).join("\n"),
  xlsx: (count) => xlsxOf({ A: tableOf(count) }),
  ods: (count) => odsOf({ A: tableOf(count) }),
  docx: (count) => docxOf(worksheets(count).split("\n").map(paragraphOf).join("")),
  rtf: (count) => `{\\rtf1 ${worksheets(count).replaceAll("é", "\\'e9").replaceAll("\n", "\\par ")}}`,
  "windows-1252": (count) => Buffer.from(worksheets(count), "latin1"),
  gzip: (count) => gzipSync(worksheets(count)),
};

/** The least processor time of three readings, in milliseconds. */
async function timeOf(fileOf, count) {
  writeFileSync(file, fileOf(count));
  const times = [];
  for (let round = 0; round < 3; round++) {
    const before = process.cpuUsage();
    const { records } = await read();
    if (records !== count) throw new Error(`${records} records were read of ${count}.`);
    const { user, system } = process.cpuUsage(before);
    times.push((user + system) / 1000);
  }
  return Math.min(...times);
}

async function tryGrowth() {
  for (const [format, fileOf] of chosen(MANY_AS)) {
    const [few, many] = [await timeOf(fileOf, 4000), await timeOf(fileOf, 40_000)];
    say(
      many <= 12 * few,
      `${format}: ${few.toFixed(0)} ms for 4,000 records, ${many.toFixed(0)} for 40,000: ${(many / few).toFixed(1)} times`,
    );
  }
}

try {
  if (part !== "growth") await tryLimits();
  if (part !== "limits") await tryGrowth();
} finally {
  rmSync(folder, { recursive: true });
}
