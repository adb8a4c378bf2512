import { createHash } from "node:crypto";
import { Failure } from "../diagnostics/diagnostic.ts";
import { recordToJson } from "../formats/devsis/json.ts";
import { LF, wholeLinesOf } from "./file-lines.ts";
import type { IssueHead, StoredIssue } from "./issue.ts";
import { lookupFor, lookupLine } from "./lookup.ts";

const FORMAT = "devindex-register";
const VERSION = 2;
/** Format 2 only adds to format 1, so one reader serves both. */
const READABLE = [1, 2];
/** Text is written in pieces of about this size. */
const BATCH = 1 << 16;
/** The keys of a line that hold a record. */
export const VERSIONS = ["record", "printed", "submitted"] as const;

export const RESTORE = "Restore the register from a backup; nothing has been changed.";

/** The first line of an issue's file. `previous` is the checksum of the file before it, which chains the files. */
export interface FileHead extends IssueHead {
  sequence: number;
  previous?: string;
}

const sealOf = (checksum: string): string => JSON.stringify({ sha256: checksum });

/** Writes an issue as lines of JSON, the last of which is the checksum of the others. Gives the whole file's checksum. */
export function writeIssue(
  issue: StoredIssue,
  chain: Pick<FileHead, "sequence" | "previous">,
  write: (text: string) => void,
): string {
  const hash = createHash("sha256");
  let batch = "";
  const put = (line: string): void => {
    hash.update(`${line}\n`);
    batch += `${line}\n`;
    if (batch.length < BATCH) return;
    write(batch);
    batch = "";
  };
  put(JSON.stringify({ format: FORMAT, version: VERSION, ...chain, ...issue.head }));
  const { vocabularies, classification, names } = issue;
  put(JSON.stringify({ vocabularies, classification, names }));
  for (const { record, printed, submitted, ...rest } of issue.lines) {
    const versions = { record, printed, submitted };
    const json = VERSIONS.map((name) => [name, versions[name] && recordToJson(versions[name])]);
    put(JSON.stringify({ ...rest, ...Object.fromEntries(json) }));
  }
  put(lookupLine(lookupFor(issue.lines)));
  put(sealOf(hash.copy().digest("hex")));
  write(batch);
  return hash.digest("hex");
}

/** Line ends may have become CRLF on their way through another system. */
function withPlainEnds(piece: Buffer): Buffer {
  return Buffer.from(piece.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
}

function readHead(line: Buffer, file: string): FileHead {
  let head: Partial<FileHead & { format: string; version: number }> | undefined;
  try {
    head = JSON.parse(line.toString());
  } catch {
    // Reported below, like any other first line that is not ours.
  }
  if (head?.format === FORMAT && Number(head.version) > VERSION) {
    const message = `This file of the register has the newer format ${head.version}; this release reads format ${VERSION}.`;
    throw new Failure(message, "Install a later release of devindex.", { file });
  }
  if (head?.format === FORMAT && READABLE.includes(head.version ?? 0)) return head as FileHead;
  throw new Failure("This file of the register is damaged: its first line is not an issue's.", RESTORE, { file });
}

type Verified = { head: FileHead; checksum: string };

function verifyAs(file: string, asWritten: (piece: Buffer) => Buffer): Verified | undefined {
  const hash = createHash("sha256");
  let head: FileHead | undefined;
  let last = Buffer.alloc(0);
  for (const stored of wholeLinesOf(file)) {
    const piece = asWritten(stored);
    head ??= readHead(piece.subarray(0, piece.indexOf(LF)), file);
    const lastStart = piece.subarray(0, -1).lastIndexOf(LF) + 1;
    hash.update(last).update(piece.subarray(0, lastStart));
    last = Buffer.from(piece.subarray(lastStart));
  }
  if (!head || last.toString() !== `${sealOf(hash.copy().digest("hex"))}\n`) return undefined;
  return { head, checksum: hash.update(last).digest("hex") };
}

/** Checks an issue's file against its own checksum, and gives its head and the checksum of the whole. */
export function verifyIssue(file: string): Verified {
  const verified = verifyAs(file, (piece) => piece) ?? verifyAs(file, withPlainEnds);
  if (verified) return verified;
  throw new Failure("This file of the register is damaged: its checksum does not match.", RESTORE, { file });
}
