// Measures how well numbers follow documents from one quarter's export to the next, and what matching costs.
//
//   node test/bench/identity.mjs [--seed N] [--verbose] FILES...    accuracy, on the records of some real files
//   node test/bench/identity.mjs --speed N FILES...                 N records against a register of ten times N
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { readDatabase } from "../../dist/pipeline/database.js";
import { build } from "../../dist/pipeline/library.js";
import { identify } from "../../dist/pipeline/stages/identify.js";
import { load } from "../../dist/pipeline/stages/load.js";
import { sixDigits } from "../../dist/src/record/numbers.js";
import { openRegister, publishedRecords } from "../../dist/src/register/register.js";
import { completeList, storeIssue } from "../../dist/src/register/store.js";
import { toStoredIssue } from "../../dist/src/register/stored-issue.js";
import { defaultSettings } from "../../dist/src/settings/settings.js";
import { EDITS, exportOf, FORMATS, reference, seeded, shuffled } from "./identity-exports.mjs";

const { values: flags, positionals: files } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: "string", default: "1982" }, speed: { type: "string" }, verbose: { type: "boolean" } },
});
const random = seeded(Number(flags.seed));

/** Of all the references, these parts are new in the second quarter; of the first quarter's, dropped and edited. */
const SHARE = { new: 0.15, dropped: 0.03, edited: 0.4 };

const SCENARIOS = {
  "RIS, no identifiers": [FORMATS.ris, FORMATS.ris],
  "BibTeX, keys dealt anew": [FORMATS.bibtex, FORMATS.bibtex],
  "RIS, then BibTeX": [FORMATS.ris, FORMATS.bibtex],
  "MARC that gains 003": [FORMATS.marc, FORMATS.marcWithAgency],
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
  const edits = Object.entries(EDITS);
  const kept = published.filter(() => random() >= SHARE.dropped);
  const wordings = new Map([...published, ...added].map((one) => [wordingOf(one), one]));
  const later = kept.map((one) => {
    const [edit, change] = edits[Math.floor(random() * edits.length)];
    const changed = { ...one, ...change(one, random) };
    const staysItself = (wordings.get(wordingOf(changed)) ?? one) === one;
    const isEdited = random() < SHARE.edited && staysItself && JSON.stringify(changed) !== JSON.stringify(one);
    return isEdited ? Object.defineProperty(changed, "edit", { value: edit }) : one;
  });
  return shuffled([...later, ...added], random);
}

async function measure(references, [firstFormat, secondFormat]) {
  const mixed = shuffled(references, random);
  const added = mixed.splice(0, mixed.length * SHARE.new);
  const serial = publication();
  const inFirst = serial.write(mixed, firstFormat);
  const entries = await serial.store(await serial.read());
  const numberOf = new Map(entries.map(({ record, number }) => [inFirst(record).serial, number]));
  const ownerOf = new Map(entries.map(({ record, number }) => [number, inFirst(record)]));

  const second = nextQuarter([...ownerOf.values()], added);
  const inSecond = serial.write(second, secondFormat);
  const { mergedRecords, questions } = await serial.read();
  serial.remove();
  const asked = new Set(questions.map(({ record }) => inSecond({ origin: record.place }).serial));
  const got = new Map(
    mergedRecords.filter(({ inFiles }) => inFiles).map((one) => [inSecond(one.submitted).serial, one]),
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
    if (fault && flags.verbose) {
      const shown = [one, ownerOf.get(own), ownerOf.get(merged?.number)].map(
        (version) =>
          version && FORMATS.bibtex.write({ ...version, abstract: version.abstract?.slice(0, 40) }, version.serial),
      );
      console.log(`${fault}; ${one.edit ?? ""}\n${shown.filter(Boolean).join("")}`);
    }
  }
  return counts;
}

async function cpuSeconds(work) {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1e6;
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

/** Half of the records are new, and half are a next quarter of published ones. */
async function speed(references, count) {
  const registered = 10 * count;
  const all = [...multiplied(references, registered + count / 2)];
  const serial = publication();
  for (let from = 0; from < registered; from += count) {
    serial.write(all.slice(from, from + count), FORMATS.ris);
    const { records } = await load(serial.settings.records, serial.settings);
    const register = openRegister(serial.settings.register);
    const mergedRecords = records.map((record) => ({ record, submitted: record, amendments: [], inFiles: true }));
    const identification = { exports: {}, sourceOf: ({ origin }) => origin.source.file };
    await serial.store({ mergedRecords, identification, highest: Number(register.issues.at(-1)?.last ?? 0) });
  }
  serial.write(nextQuarter(all.slice(0, count / 2), all.slice(registered)), FORMATS.ris);
  const whole = await cpuSeconds(() => build(serial.settings, { out: join(serial.folder, "next.pdf") }));
  const register = openRegister(serial.settings.register);
  const { records } = await load(serial.settings.records, serial.settings);
  const published = publishedRecords(register);
  const matching = await cpuSeconds(() => identify(records, register, { published, decisions: [] }));
  serial.remove();
  console.log({
    records: records.length,
    register: published.size,
    build: whole,
    matching,
    adds: matching / (whole - matching),
  });
}

const references = await realReferences();
if (flags.speed) {
  await speed(references, Number(flags.speed));
} else {
  const results = {};
  for (const [name, formats] of Object.entries(SCENARIOS)) results[name] = await measure(references, formats);
  console.log(`${references.length} documents, seed ${flags.seed}`);
  console.table(results);
}
