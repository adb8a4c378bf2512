// The tagged formats of reference managers and literature databases, other than RIS.
import { linesOf, type Reading } from "../reader.ts";
import type { SourceRecord } from "../source-record.ts";
import { errorCellWords, isErrorCell } from "../tables/sheet.ts";
import { fieldMatching, hasTag, type LineSyntax } from "./lines.ts";

/** EndNote's tagged form, and the older `refer`, in which only a blank line parts the records. */
export const ENDNOTE: LineSyntax = {
  // MathSciNet indents its notes.
  field: fieldMatching(/^(?: +(?=%Z ))?(%\S)(?:\s(.*))?$/s),
  starts: ({ tag }, open, afterBlankLine) => (open[0].tag === "%0" ? tag === "%0" : afterBlankLine),
  repeats: ({ tag }) => ["%K", "%U", "%+"].includes(tag),
  neverWrapped: ["%0", "%D", "%V", "%N"],
  once: [["%T"], ["%D"]],
};

/** CNKI writes the tag of the volume in small letters. */
const REFWORKS_FIELD = fieldMatching(
  /^(A[1-6BDNV]|C[DELNR]|D[BOSI]|ED|FD|I[DPS]|J[AFO]|K1|L[AKL]|NO|O[LPT]|P[BP]|PMC?ID|R[DT]|S[FLNPRT]|T[1-3]|U[L\d]\d?|VO|vo|W[PTV]|YR)(?:\s(.*))?$/s,
);
const ANY_FIELD = fieldMatching(/^([A-Z][A-Z\d])(?:\s(.*))?$/s);
const REFWORKS_PROSE = ["AB", "NO", "CR", "T1"];

export const REFWORKS: LineSyntax = {
  // No mark follows a tag, so within a text that may have lines of its own only RefWorks's own tags count.
  field: (line, above) =>
    REFWORKS_FIELD(line, above) ?? (above && !REFWORKS_PROSE.includes(above.tag) ? ANY_FIELD(line, above) : undefined),
  starts: ({ tag }) => tag === "RT",
  neverWrapped: ["RT", "SR", "ID", "YR", "VO", "IS"],
  once: [["T1"], ["YR"]],
};

/** PubMed's own format, which PubMed Central and ERIC also write, each with its own first tag. */
export const PUBMED: LineSyntax = {
  field: fieldMatching(/^([A-Z][A-Z\d]{1,3})\s{0,3}[-–—](?:\s(.*))?$/s),
  starts({ tag }, open, afterBlankLine) {
    if (tag === "PMC") return open[0].tag === tag;
    return (tag === "PMID" || tag === "OWN") && (hasTag(open, tag) || (afterBlankLine && hasTag(open, "TI", "BTI")));
  },
  neverWrapped: ["PMID", "OWN", "STAT", "LR", "DP", "VI", "IP", "LA"],
  once: [["TI"], ["DP"]],
};

/** The fields in which Web of Science gives each name, address or reference a line. */
const ONE_TO_A_LINE = ["AU", "AF", "BA", "BF", "BE", "CA", "GP", "ED", "C1", "CR"];

export const WEB_OF_SCIENCE: LineSyntax = {
  // Where exports were joined into one file, each keeps its byte-order mark.
  field: fieldMatching(/^(?:EF)?\ufeff?([A-Z][A-Z\d])(?:\s(.*))?$/s),
  starts: ({ tag }) => tag === "PT",
  framing: ["FN", "VR", "ER", "EF"],
  repeats: ({ tag }) => ONE_TO_A_LINE.includes(tag),
  neverWrapped: ["PT", "PY", "VL", "IS", "UT"],
  once: [["TI"], ["PY"]],
};

/** A spreadsheet that saves the file again puts quotation marks around some cells, and doubles those within. */
function unquoted(cell: string): string {
  const inner = cell.slice(1, -1);
  const wasQuoted = cell.startsWith('"') && cell.endsWith('"') && /,|;|""/.test(inner);
  return wasQuoted && !inner.replaceAll('""', "").includes('"') ? inner.replaceAll('""', '"') : cell;
}

/** Web of Science's tab-delimited file. It is no CSV: it never quotes a cell, so a quotation mark is always text. */
export function* readWebOfScienceTabs(texts: Iterable<string>, reading: Reading): Generator<SourceRecord> {
  let tags: string[] = [];
  for (const [text, line] of linesOf(texts, reading)) {
    if (!text.trim()) continue;
    const cells = text.split("\t").map((cell) => cell.trim());
    if (cells[0] === "PT") {
      tags = cells;
    } else if (cells.slice(tags.length).some(Boolean) || cells.length * 2 < tags.length) {
      const message = `This line has ${cells.length} cells, and the line of tags has ${tags.length}.`;
      reading.lose({ line }, message, "Export the records again, and do not edit the file.");
    } else {
      const fields = cells.flatMap((cell, at) => (cell ? { tag: tags[at], value: unquoted(cell) } : []));
      for (const { tag, value } of fields.filter(({ value }) => isErrorCell(value)))
        reading.report({
          severity: "warning",
          code: "error-cell",
          file: reading.file,
          line,
          field: tag,
          ...errorCellWords(value),
        });
      yield { line, fields: fields.filter(({ value }) => !isErrorCell(value)) };
    }
  }
}
