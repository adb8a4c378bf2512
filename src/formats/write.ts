import type { Report } from "../diagnostics/diagnostic.ts";
import { type Diagnostic, Failure } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import type { DevsisRecord } from "../record/record.ts";

/** Writes records. What a format cannot hold is reported before it returns. */
type Writer = (
  records: readonly DevsisRecord[],
  report: Report,
) => Iterable<string | Uint8Array> | Promise<Iterable<string | Uint8Array>>;

const WRITERS: Record<string, () => Promise<Writer>> = {
  worksheet: async () => (await import("./devsis/write-text.ts")).writeWorksheet,
  json: async () => (await import("./devsis/write-text.ts")).writeJson,
  jsonl: async () => (await import("./devsis/write-text.ts")).writeJsonLines,
  xml: async () => (await import("./devsis/write-text.ts")).writeXml,
  csv: async () => (await import("./devsis/write-text.ts")).writeCsv,
  iso2709: async () => (await import("./devsis/write-iso.ts")).writeIso2709,
  ccf: async () => (await import("./ccf/write.ts")).writeCcf,
  ris: async () => (await import("./exports/ris.ts")).writeRis,
  "csl-json": async () => (await import("./exports/csl.ts")).writeCsl,
  marcxml: async () => (await import("./exports/marcxml.ts")).writeMarcXml,
};

/** Records in another format, in pieces, and what that format could not hold. */
export async function writeRecords(
  records: readonly DevsisRecord[],
  format: string,
): Promise<{ chunks: Iterable<string | Uint8Array>; diagnostics: Diagnostic[] }> {
  const names = Object.keys(WRITERS);
  if (!names.includes(format)) {
    throw new Failure(
      `Records cannot be written as "${format}".`,
      `Did you mean "${nearest(format, names)}"? There are: ${names.join(", ")}.`,
    );
  }
  const diagnostics: Diagnostic[] = [];
  const chunks = await (await WRITERS[format]())(records, (diagnostic) => diagnostics.push(diagnostic));
  return { chunks, diagnostics };
}
