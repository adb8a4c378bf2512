// Reads the records of an issue's file that has been verified: all in turn, or one by its place.
import type { Origin } from "../record/origin.ts";
import type { Source } from "../record/source.ts";
import { eachLine, textBetween } from "./file-lines.ts";
import type { IssueContext, RegisterLine } from "./issue.ts";
import { VERSIONS } from "./issue-file.ts";
import { type Lookup, lookupIn } from "./lookup.ts";
import { storedRecord } from "./stored-record.ts";

/** The head and the context come before the records' lines. */
const LINES_BEFORE = 2;
const LOOKUP_START = Buffer.from('{"lookup":');

const sourceFor = (file: string): Source => ({ file, format: "register", profile: "devsis", encoding: "utf-8" });

function revived(stored: RegisterLine, source: Source, line: number): RegisterLine {
  const origin: Origin = stored.unreviewed ? { source, line, unreviewed: stored.unreviewed } : { source, line };
  for (const name of VERSIONS) if (stored[name]) stored[name] = storedRecord(stored[name], origin);
  return stored;
}

/** Reads a verified file, a record at a time, and gives what its second line holds. */
export function readIssueLines(file: string, visit: (line: RegisterLine) => void): IssueContext {
  const source = sourceFor(file);
  let context: IssueContext = {};
  let line = 0;
  eachLine(file, (piece, start, end) => {
    const stored = JSON.parse(piece.toString("utf8", start, end));
    if (++line === LINES_BEFORE) context = stored;
    if (stored.kind) visit(revived(stored, source, line));
  });
  return context;
}

/** Where each line of a file starts, and its lookup table if it has one of the present version. */
export interface IssueOutline {
  source: Source;
  starts: number[];
  lookup?: Lookup;
}

/** Goes through a verified file without reading its records. */
export function outlineOf(file: string): IssueOutline {
  const outline: IssueOutline = { source: sourceFor(file), starts: [] };
  eachLine(file, (piece, start, end, offset) => {
    outline.starts.push(offset + start);
    // A record's line starts with another letter, which spares most lines the comparison.
    if (piece[start + 2] === LOOKUP_START[2] && piece.indexOf(LOOKUP_START, start) === start)
      outline.lookup = lookupIn(piece.subarray(start, end));
  });
  return outline;
}

/** Reads the line of a file's first, second... record, counted from 0. */
export function readLineAt({ source, starts }: IssueOutline, at: number): RegisterLine {
  const line = LINES_BEFORE + at;
  const text = textBetween(source.file, starts[line], starts[line + 1]);
  return revived(JSON.parse(text), source, line + 1);
}
