import { join } from "node:path";
import { loadClassing } from "../../pipeline/classing.ts";
import { arrange } from "../../pipeline/stages/resequence.ts";
import { defaultSettings } from "../../src/settings/settings.ts";
import { loadWords } from "../../src/words/words.ts";
import { folderWith } from "../fixtures/cli.ts";
import { record } from "../fixtures/records.ts";
import { issueOf, partText } from "../fixtures/volume.ts";

/** The path of a new file with this text. */
export const fileWith = (name, text) => join(folderWith({ [name]: text }), name);

/** The fields of a record that has these classes, each written `scheme:code`. */
export const classed = (...marks) => ({
  classes: marks.map((mark) => ({ scheme: mark.split(":")[0], code: mark.replace(/^\w+:/, "") })),
});

/** The classing of a publication with these settings, whose issues so far were arranged as `issues` says. */
export async function classingWith({ issues = [], authorities = undefined, ...own } = {}, report = () => {}) {
  const settings = { ...defaultSettings(), ...own };
  const register = { issues: issues.map((arrangeBy) => ({ arrangeBy })) };
  return loadClassing(settings, { words: await loadWords(settings.language), register, authorities }, report);
}

/** Arranges made-up records, titled T1, T2... unless their fields say otherwise. */
export async function arranged(list, own = {}) {
  const diagnostics = [];
  const report = (found) => diagnostics.push(found);
  const items = list.map((fields, at) => ({ record: record({ id: `${at + 1}`, titles: [`T${at + 1}`], ...fields }) }));
  const { ordered, notes, arrangeBy, classification } = arrange(items, await classingWith(own, report), report);
  const entries = ordered.map((one, at) => ({ ...one, number: String(at + 1).padStart(6, "0") }));
  const volume = { ...issueOf([]), arrangeBy, classification, entries };
  return {
    volume,
    arrangeBy,
    notes,
    diagnostics,
    /** The keys of the headings, indented by their levels. */
    keys: classification.headings.map(({ key, level }) => " ".repeat(level - 1) + key),
    /** The heading of each record, in the order given. */
    headings: items.map((item) => ordered.find((one) => one.record === item.record).heading),
    text: async (part = "main") => (await partText(volume, part, own)).filter((line) => !/\[\d+\]$/.test(line)),
  };
}
