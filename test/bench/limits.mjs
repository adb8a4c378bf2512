// Holds every reader to the stated limits, exactly.
// After `npm run build`: node test/bench/limits.mjs [FORMAT...]
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { openFile } from "../../dist/src/formats/open.js";
import { LIMITS } from "../../dist/src/limits.js";
import { zipOf } from "../fixtures/office.mjs";
import { FIELDS_AS, NESTED_AS } from "../fixtures/sized.mjs";

const formats = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "devindex-limits-"));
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

try {
  await tryLimits();
} finally {
  rmSync(folder, { recursive: true });
}
