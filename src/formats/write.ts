import { type Diagnostic, Failure, type Report } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { volumeDate } from "../record/days.ts";
import type { Outgoing, Sender } from "./outgoing.ts";

type Chunks = Iterable<string | Uint8Array>;

/** Writes records. What a format cannot hold is reported before it returns. */
type Writer = (records: readonly Outgoing[], report: Report, sender: Sender) => Chunks | Promise<Chunks>;

/** A format that records can be written in. */
export interface Target {
  /** Its name in messages. */
  description: string;
  /** What it can say has changed: any `fields` of a record, only `whole` records, or `nothing`. */
  marks: "fields" | "whole" | "nothing";
  load(): Promise<Writer>;
}

const devsisText = () => import("./devsis/write-text.ts");
const marc = () => import("./exports/marc/write.ts");

type Row = [description: string, marks: Target["marks"], load: Target["load"]];

// biome-ignore format: a table reads best a row to a line
const ROWS: Record<string, Row> = {
  worksheet: ["DEVSIS worksheets", "fields", async () => (await devsisText()).writeWorksheet],
  json: ["DEVSIS in JSON", "fields", async () => (await devsisText()).writeJson],
  jsonl: ["DEVSIS in JSON, a record to a line", "fields", async () => (await devsisText()).writeJsonLines],
  xml: ["DEVSIS in XML", "fields", async () => (await devsisText()).writeXml],
  csv: ["DEVSIS in CSV", "fields", async () => (await devsisText()).writeCsv],
  xlsx: ["DEVSIS in a workbook", "fields", async () => (await import("./devsis/write-xlsx.ts")).writeXlsx],
  iso2709: ["DEVSIS in ISO 2709", "fields", async () => (await import("./devsis/write-iso.ts")).writeIso2709],
  ccf: ["Common Communication Format", "whole", async () => (await import("./ccf/write.ts")).writeCcf],
  marc: ["MARC 21", "whole", async () => (await marc()).writeMarc],
  marcxml: ["MARC 21 in XML", "whole", async () => (await marc()).writeMarcXml],
  agris: ["AGRIS AP", "nothing", async () => (await import("./exports/agris.ts")).writeAgris],
  ris: ["RIS", "nothing", async () => (await import("./exports/ris.ts")).writeRis],
  bibtex: ["BibTeX", "nothing", async () => (await import("./exports/bibtex.ts")).writeBibtex],
  "csl-json": ["CSL-JSON", "nothing", async () => (await import("./exports/csl.ts")).writeCsl],
};

/** The format that `--to` names. */
export function targetNamed(typed: string): Target {
  const format = typed.toLowerCase();
  const names = Object.keys(ROWS);
  if (!names.includes(format)) {
    throw new Failure(
      `Records cannot be written as "${typed}".`,
      `Did you mean "${nearest(format, names)}"? There are: ${names.join(", ")}.`,
    );
  }
  const [description, marks, load] = ROWS[format];
  return { description, marks, load };
}

/** Records in another format, in pieces, and what that format could not hold. */
export async function writeRecords(
  records: readonly Outgoing[],
  format: string,
  sender: Sender = { date: volumeDate() },
): Promise<{ chunks: Chunks; diagnostics: Diagnostic[] }> {
  const write = await targetNamed(format).load();
  const diagnostics: Diagnostic[] = [];
  const chunks = await write(records, (diagnostic) => void diagnostics.push(diagnostic), sender);
  return { chunks, diagnostics };
}
