import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { applyPolicy } from "../../src/checks/policy.ts";
import { type Diagnostic, Failure } from "../../src/diagnostics/diagnostic.ts";
import { counted, shortened } from "../../src/diagnostics/wording.ts";
import { writeWholeFile } from "../../src/files/whole-file.ts";
import { writeWorksheet } from "../../src/formats/devsis/write-text.ts";
import { filesPresent } from "../../src/formats/files.ts";
import { expandWildcards } from "../../src/formats/wildcards.ts";
import { amendmentsFrom } from "../../src/proof/amendments.ts";
import type { ProofCorrection } from "../../src/proof/correction.ts";
import { MARK_LISTS } from "../../src/proof/mark-lists.ts";
import { type Mark, marksOf } from "../../src/proof/marks.ts";
import { readGalley } from "../../src/proof/read-galley.ts";
import { volumeDate } from "../../src/record/days.ts";
import { inputPath, inputPaths, oneOf, outputPath, text } from "../../src/settings/kinds.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { checkedOptions, checkedSettings } from "../options.ts";
import type { Outcome } from "../outcome.ts";
import { outputFile } from "../outputs/destination.ts";

const FORMS = ["table", "csv", "json", "worksheet"] as const;

/** What `marks` takes, besides the settings. */
export interface MarksOptions {
  /** The marked galley, or with `files` several copies. */
  file?: string;
  files?: string[];
  /** By default a table, or what the name of `out` suggests. */
  to?: (typeof FORMS)[number];
  /** By default the list is the outcome's `output`. */
  out?: string;
  /** The D140 of the amendments, as YYYY-MM-DD. */
  date?: string;
}

/** What `marks` did. Without `out`, `output` holds the list or the amendments. */
export interface MarksResult extends Outcome {
  notes: string[];
  /** What the marks would change, field by field. */
  corrections: ProofCorrection[];
}

const MARKS_OPTIONS = { file: inputPath, files: inputPaths, to: oneOf(FORMS), out: outputPath, date: text };

const QUOTED = { words: 60, comment: 120 };

function unamended(mark: Mark, reason: string, file: string): Diagnostic {
  const { kind, sheet, words, comment, records, spans, source = { file }, copy } = mark;
  const where = [`on sheet ${sheet}`, copy && `of ${copy}`, words && `at "${shortened(words, QUOTED.words)}"`];
  const described = [kind, ...where, comment && `("${shortened(comment, QUOTED.comment)}")`].filter(Boolean).join(" ");
  return {
    severity: "warning",
    code: "unamended-mark",
    ...source,
    record: records.length === 1 ? records[0].id : undefined,
    field: spans[0]?.[2],
    message: `The ${described} is no amendment: ${reason}.`,
    hint: "Deal with it by hand; `devindex marks` without --to lists every mark.",
  };
}

function unmarked(file: string): Diagnostic {
  return {
    severity: "warning",
    code: "unmarked-galley",
    file,
    message: "This galley has no marks. If you can see some in it, they have been flattened into the page.",
    hint: "Ask for the file as it was saved with Save, before any flattening or export.",
  };
}

/** Reads one marked copy. Its marks carry its name if it is one of several. */
async function readCopy(file: string, isOneOfSeveral: boolean, date: string) {
  const { data, annotations } = await readGalley(file, true);
  const marks = marksOf(data, annotations).map((mark) => (isOneOfSeveral ? { ...mark, copy: basename(file) } : mark));
  const { amendments, corrections, used, refused } = amendmentsFrom(marks, data, date);
  const left = marks.filter((mark) => !used.has(mark));
  const leftOver = left.map((mark) => unamended(mark, refused.get(mark) ?? "it is a remark", file));
  return { file, marks, amendments, corrections, leftOver };
}

/** Lists proofreaders' marks, or turns them into amendments. It never changes a source file. */
export async function marks(settings: Settings, options: MarksOptions): Promise<MarksResult> {
  settings = checkedSettings(settings);
  options = checkedOptions(options, MARKS_OPTIONS, options?.files ? [] : ["file"]);
  const files = [...new Set([options.file ?? [], options.files ?? []].flat().flatMap(expandWildcards))];
  if (files.length === 0) throw new Failure("There is no galley to read.", "Name one or more marked PDF files.");
  const to = options.to ?? FORMS.find((form) => options.out?.toLowerCase().endsWith(`.${form}`)) ?? "table";
  const isToFile = options.out !== undefined && options.out !== "-";
  const out = isToFile
    ? await outputFile(settings, { out: options.out, name: "marks", otherInputs: files })
    : undefined;

  const copies: Awaited<ReturnType<typeof readCopy>>[] = [];
  for (const file of files) copies.push(await readCopy(file, files.length > 1, volumeDate(options.date)));
  const found = copies.flatMap((copy) => copy.marks);
  const amendments = copies.flatMap((copy) => copy.amendments);
  const leftOver = to === "worksheet" ? copies.flatMap((copy) => copy.leftOver) : [];
  const warnings = [...copies.flatMap((copy) => (copy.marks.length === 0 ? unmarked(copy.file) : [])), ...leftOver];
  const diagnostics = applyPolicy(warnings, settings);
  const corrections = copies.flatMap((copy) => copy.corrections);

  const unplaced = found.filter(({ placed }) => !placed).length;
  const notes = [`${counted(found.length, "mark")} read, ${unplaced} of them not on the text`];
  if (to === "worksheet") {
    const used = counted(found.length - leftOver.length, "mark");
    notes.push(`${used} made ${counted(amendments.length, "amendment")}; ${leftOver.length} left for you`);
  }
  const result = to === "worksheet" ? [...writeWorksheet(amendments)].join("") : MARK_LISTS[to](found);
  if (!out) return { diagnostics, notes, corrections, output: [result] };
  // An empty file among the records would stop every later command.
  if (to === "worksheet" && amendments.length === 0) {
    notes.push(`There is no amendment, so ${out} is ${existsSync(out) ? "left as it was" : "not written"}.`);
    return { diagnostics, notes, corrections, written: [] };
  }
  await writeWholeFile(out, (write) => write(result));
  if (to === "worksheet" && !filesPresent(settings.records).some((path) => resolve(path) === resolve(out))) {
    notes.push(`${out} is not among the \`records\` of the settings: to apply the amendments, add it there.`);
  }
  return { diagnostics, notes, corrections, written: [{ file: out }] };
}
