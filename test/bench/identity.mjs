// Measures how well numbers follow documents from one quarter's export to the next, and what matching costs.
//
//   node test/bench/identity.mjs [--seed N] [--harder] [--verbose] FILES...   accuracy, on the records of some real files
//   node test/bench/identity.mjs --speed N FILES...                           N records against a register of ten times N
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { readDatabase } from "../../dist/pipeline/database.js";
import { load } from "../../dist/pipeline/stages/load.js";
import { groupBy } from "../../dist/src/collections/groups.js";
import { placeOf } from "../../dist/src/record/diagnostics.js";
import { sixDigits } from "../../dist/src/record/numbers.js";
import { openRegister } from "../../dist/src/register/register.js";
import { completeList, storeIssue } from "../../dist/src/register/store.js";
import { toStoredIssue } from "../../dist/src/register/stored-issue.js";
import { defaultSettings } from "../../dist/src/settings/settings.js";
import {
  EDITS,
  exportOf,
  FORMATS,
  HARDER_EDITS,
  lettersOf,
  looksLikeAnEdit,
  reference,
  seeded,
  shuffled,
} from "./identity-exports.mjs";

const { values: flags, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "1982" },
    speed: { type: "string" },
    harder: { type: "boolean" },
    verbose: { type: "boolean" },
  },
});
const random = seeded(Number(flags.seed));

/** Of all the references, these parts are new in the second quarter; of the first quarter's, dropped and edited; and with --harder, of the edited, edited twice. */
const SHARE = { new: 0.15, dropped: 0.03, edited: 0.4, twice: 0.2 };

const SCENARIOS = {
  "RIS, no identifiers": [FORMATS.ris, FORMATS.ris],
  "BibTeX, keys dealt anew": [FORMATS.bibtex, FORMATS.bibtex],
  "RIS, then BibTeX": [FORMATS.ris, FORMATS.bibtex],
  "MARC that gains 003": [FORMATS.marc, FORMATS.marcWithAgency],
  "RIS, beside the last export": [FORMATS.ris, FORMATS.ris, { keepFirst: true }],
};

const wordingOf = ({ serial: _, publisher: __, ...rest }) => JSON.stringify(rest).toLowerCase();

/** References that an export would write alike are one document to any reader, so only one of them is kept. */
async function realReferences() {
  const { records } = await load(files, defaultSettings());
  const all = records.filter(({ titles }) => titles).map(reference);
  return [...new Map(all.filter(({ title }) => title).map((one) => [wordingOf(one), one])).values()];
}

function publication() {
  const folder = mkdtempSync(join(tmpdir(), "devindex-identity-"));
  const settings = { ...defaultSettings(), register: join(folder, "register"), decisions: join(folder, "decisions") };
  let quarter = 0;
  const write = (references, format) => {
    const file = join(folder, `export-${++quarter}.${format.extension}`);
    const { text, byLine } = exportOf(references, format);
    writeFileSync(file, text);
    settings.records = [file];
    return (record) => byLine.get(record.origin.line);
  };
  const read = () => readDatabase(settings, openRegister(settings.register));
  /** Numbers and stores a database's new records, without typesetting them. */
  const store = async (database) => {
    const fresh = database.mergedRecords.filter(({ number }) => !number);
    const entries = fresh.map((merged, at) => ({
      merged,
      record: merged.record,
      number: sixDigits(database.highest + at + 1),
    }));
    const volume = { label: `Q${quarter}`, date: "1982-03-31", arrangeBy: "none", entries };
    await completeList(
      await storeIssue(
        openRegister(settings.register),
        toStoredIssue(volume, database, (one) => one.merged),
      ),
    );
    return entries;
  };
  return { folder, settings, write, read, store, remove: () => rmSync(folder, { recursive: true }) };
}

function nextQuarter(published, added) {
  const edits = Object.entries(flags.harder ? { ...EDITS, ...HARDER_EDITS } : EDITS);
  const anyEdit = () => edits[Math.floor(random() * edits.length)];
  const kept = published.filter(() => random() >= SHARE.dropped);
  const wordings = new Map([...published, ...added].map((one) => [wordingOf(one), one]));
  const later = kept.map((one) => {
    const made = flags.harder && random() < SHARE.twice ? [anyEdit(), anyEdit()] : [anyEdit()];
    const changed = { ...one };
    for (const [, change] of made) Object.assign(changed, change(changed, random));
    const edit = made.map(([name]) => name).join(" + ");
    const staysItself = (wordings.get(wordingOf(changed)) ?? one) === one;
    const isEdited = random() < SHARE.edited && staysItself && JSON.stringify(changed) !== JSON.stringify(one);
    return isEdited ? Object.defineProperty(changed, "edit", { value: edit }) : one;
  });
  return shuffled([...later, ...added], random);
}

async function measure(references, [firstFormat, secondFormat, { keepFirst } = {}]) {
  const mixed = shuffled(references, random);
  const added = mixed.splice(0, mixed.length * SHARE.new);
  const serial = publication();
  const inFirst = serial.write(mixed, firstFormat);
  const entries = await serial.store(await serial.read());
  const numberOf = new Map(entries.map(({ record, number }) => [inFirst(record).serial, number]));
  const ownerOf = new Map(entries.map(({ record, number }) => [number, inFirst(record)]));

  const second = nextQuarter([...ownerOf.values()], added);
  const [firstFile] = serial.settings.records;
  const inSecond = serial.write(second, secondFormat);
  if (keepFirst) serial.settings.records.push(firstFile);
  const serialAt = ({ file, line }) => (file === firstFile ? inFirst : inSecond)({ origin: { line } }).serial;
  const { mergedRecords, questions } = await serial.read();
  serial.remove();
  const asked = new Map(questions.map((one) => [serialAt(one.record.place), one]));
  // Where both files have a record that is taken for two documents, the later export's counts.
  const isLater = ({ submitted }) => Number(submitted.origin.source.file !== firstFile);
  const got = new Map(
    mergedRecords
      .filter(({ inFiles }) => inFiles)
      .sort((a, b) => isLater(a) - isLater(b))
      .map((one) => [serialAt(placeOf(one.submitted)), one]),
  );

  const byTitle = groupBy(references, ({ title }) => lettersOf(title));
  const namesakes = new Set(
    [...byTitle.values()].flatMap((all) => (all.length > 1 ? all.map((one) => one.serial) : [])),
  );
  const counts = {
    edited: 0,
    "edited, asked": 0,
    new: 0,
    "new, asked": 0,
    "unchanged, asked": 0,
    "second number": 0,
    moved: 0,
    lost: 0,
    "moved, like an edit": 0,
    "asked, a namesake": 0,
  };
  for (const one of second) {
    const [own, merged] = [numberOf.get(one.serial), got.get(one.serial)];
    const kind = own ? one.edit && "edited" : "new";
    if (kind) counts[kind]++;
    let fault;
    if (asked.has(one.serial)) fault = `${kind ?? "unchanged"}, asked`;
    else if (!merged) fault = "lost";
    else if (merged.number !== own) fault = merged.number ? "moved" : "second number";
    if (fault) counts[fault]++;
    if (asked.has(one.serial) && namesakes.has(one.serial)) counts["asked, a namesake"]++;
    if (fault === "moved" && looksLikeAnEdit(ownerOf.get(merged.number), one, flags.harder))
      counts["moved, like an edit"]++;
    if (fault && flags.verbose) {
      const { doubt = "", other } = asked.get(one.serial) ?? {};
      const shown = [...new Set([one, ownerOf.get(own), ownerOf.get(other?.number ?? merged?.number)])].map(
        (version) =>
          version && FORMATS.bibtex.write({ ...version, abstract: version.abstract?.slice(0, 40) }, version.serial),
      );
      console.log(`${fault}; ${one.edit ?? (own ? "unchanged" : "new")}; ${doubt}\n${shown.filter(Boolean).join("")}`);
    }
  }
  return counts;
}

/** The real references over and over, each round with other years, authors and title words. */
function* multiplied(references, count) {
  for (let serial = 0; serial < count; serial++) {
    const [one, round] = [references[serial % references.length], Math.floor(serial / references.length)];
    const other = references[(serial * 7 + round * 101) % references.length];
    const title = `${one.title.split(" ").slice(0, 5).join(" ")} ${other.title.split(" ").slice(-5).join(" ")}`;
    yield {
      ...one,
      serial,
      title,
      authors: other.authors,
      year: String(1970 + ((serial + round) % 50)),
      doi: undefined,
    };
  }
}

/** A register that has each of these exports as an issue. */
async function fill(serial, exports) {
  for (const references of exports) {
    serial.write(references, FORMATS.ris);
    const { records } = await load(serial.settings.records, serial.settings);
    const register = openRegister(serial.settings.register);
    const mergedRecords = records.map((record) => ({ record, submitted: record, amendments: [], inFiles: true }));
    const identification = { exports: {}, sourceOf: ({ origin }) => basename(origin.source.file) };
    await serial.store({ mergedRecords, identification, highest: Number(register.issues.at(-1)?.last ?? 0) });
  }
}

function timed(step, file, register, cwd) {
  const script = fileURLToPath(new URL("identity-build.mjs", import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [script, step, file, register], { cwd, encoding: "utf8" }));
}

/** Times an export of only new records, and a whole one in which half are a next quarter of published records. */
async function speed(references, count) {
  const [registered, half] = [10 * count, count / 2];
  const all = [...multiplied(references, registered + count)];
  const serial = publication();
  await fill(
    serial,
    Array.from({ length: registered / half }, (_, at) => all.slice(at * half, (at + 1) * half)),
  );
  const exports = {
    "all new": all.slice(registered),
    "half published": nextQuarter(all.slice(0, half), all.slice(registered + half)),
  };
  const results = {};
  for (const [name, records] of Object.entries(exports)) {
    serial.write(records, FORMATS.ris);
    for (const register of name === "all new" ? ["none", "register"] : ["register"]) {
      const [run, match, merge] = ["build", "match", "merge"].map((step) =>
        timed(step, serial.settings.records[0], register, serial.folder),
      );
      const adds = ({ seconds }) =>
        `${seconds.toFixed(2)} s, ${Math.round((100 * seconds) / (run.seconds - seconds))}%`;
      results[`${name}, ${register === "none" ? "no register" : registered}`] = {
        "build, s": run.seconds.toFixed(1),
        "matching adds": adds(match),
        "with verifying and merging": adds(merge),
        "peak MB": run.megabytes,
      };
    }
  }
  console.table(results);
  if (flags.verbose) console.log(`The files are in ${serial.folder}`);
  else serial.remove();
}

const references = await realReferences();
if (flags.speed) {
  await speed(references, Number(flags.speed));
} else {
  const results = {};
  for (const [name, formats] of Object.entries(SCENARIOS)) results[name] = await measure(references, formats);
  const rows = Object.values(results);
  results.all = Object.fromEntries(
    Object.keys(rows[0]).map((name) => [name, rows.reduce((sum, row) => sum + row[name], 0)]),
  );
  console.log(`${references.length} documents, seed ${flags.seed}`);
  console.table(results);
}
