import { resolve } from "node:path";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import { writeWholeFile } from "../../src/files/whole-file.ts";
import { writeWorksheet } from "../../src/formats/devsis/write-text.ts";
import { filesPresent } from "../../src/formats/files.ts";
import { amendmentsFrom } from "../../src/proof/amendments.ts";
import { marksAsCsv, marksAsJson, marksAsTable } from "../../src/proof/mark-lists.ts";
import { marksOf } from "../../src/proof/marks.ts";
import { shortened } from "../../src/proof/notes.ts";
import { readGalley } from "../../src/proof/read-galley.ts";
import { volumeDate } from "../../src/record/days.ts";
import { inputPath, oneOf, outputPath, text } from "../../src/settings/kinds.ts";
import type { Settings } from "../../src/settings/settings.ts";
import { checkedOptions, checkedSettings } from "../options.ts";
import { counted, type Outcome } from "../outcome.ts";
import { outputFile } from "../outputs/destination.ts";

/** What `marks` takes, besides the settings. */
export interface MarksOptions {
  /** The marked galley. */
  file: string;
  /** By default a table, or what the name of `out` suggests. */
  to?: "table" | "csv" | "json" | "worksheet";
  /** By default the list is the outcome's `output`. */
  out?: string;
  /** The D140 of the amendments, as YYYY-MM-DD. */
  date?: string;
}

/** What `marks` did. Without `out`, `output` holds the list or the amendments. */
export interface MarksResult extends Outcome {
  notes: string[];
}

/** Lists a proofreader's marks, or turns them into amendments. It never changes a source file. */
export async function marks(settings: Settings, options: MarksOptions): Promise<MarksResult> {
  settings = checkedSettings(settings);
  options = checkedOptions(
    options,
    { file: inputPath, to: oneOf(["table", "csv", "json", "worksheet"]), out: outputPath, date: text },
    ["file"],
  );
  const { file } = options;
  const to =
    options.to ??
    (/\.(csv|json)$/i.exec(options.out ?? "")?.[1].toLowerCase() as "csv" | "json" | undefined) ??
    "table";
  const out =
    options.out && options.out !== "-"
      ? await outputFile(settings, { out: options.out, name: "marks", otherInputs: [file] })
      : undefined;
  const { data, annotations } = await readGalley(file, true);
  const found = marksOf(data, annotations);
  const notes = [
    `${counted(found.length, "mark")} read, ${found.filter(({ placed }) => !placed).length} of them not on the text`,
  ];
  let diagnostics: Diagnostic[] = [];
  let result: string;

  if (to === "worksheet") {
    const { amendments, used, refused } = amendmentsFrom(found, data, volumeDate(options.date));
    result = [...writeWorksheet(amendments)].join("");
    notes.push(
      `${counted(used.size, "mark")} made ${counted(amendments.length, "amendment")}; ${found.length - used.size} left for you`,
    );
    diagnostics = found
      .filter((mark) => !used.has(mark))
      .map((mark) => ({
        severity: settings.strict ? "error" : "warning",
        code: "unamended-mark",
        ...(mark.source ?? { file }),
        record: mark.records.length === 1 ? mark.records[0].id : undefined,
        field: mark.spans[0]?.[2],
        message: `The ${mark.kind} on sheet ${mark.sheet}${mark.words && ` at "${shortened(mark.words, 60)}"`}${mark.comment && ` ("${shortened(mark.comment, 120)}")`} is no amendment: ${refused.get(mark) ?? "it is a remark"}.`,
        hint: "Deal with it by hand; `devindex marks` without --to lists every mark.",
      }));
  } else {
    result = { table: marksAsTable, csv: marksAsCsv, json: marksAsJson }[to](found);
  }
  if (!out) return { diagnostics, notes, output: [result] };
  await writeWholeFile(out, (write) => write(result));
  if (to === "worksheet" && !filesPresent(settings.records).some((path) => resolve(path) === resolve(out))) {
    notes.push(`${out} is not among the \`records\` of the settings: to apply the amendments, add it there.`);
  }
  return { diagnostics, notes, written: [{ file: out }] };
}
