import { createHash } from "node:crypto";
import { closeSync, openSync, readSync } from "node:fs";
import { Failure } from "../diagnostics/diagnostic.ts";
import { recordFromJson, recordToJson } from "../formats/devsis/json.ts";
import type { Origin } from "../record/origin.ts";
import type { IssueContext, IssueHead, RegisterLine, StoredIssue } from "./issue.ts";

const FORMAT = "devindex-register";
const VERSION = 2;
/** Format 2 only adds to format 1, so one reader serves both. */
const READABLE = [1, 2];
/** Text is written, and a file read, in pieces of about these sizes. */
const [BATCH, CHUNK] = [1 << 16, 1 << 18];
const VERSIONS = ["record", "printed", "submitted"] as const;
const [LF, CR] = [0x0a, 0x0d];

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
  put(sealOf(hash.copy().digest("hex")));
  write(batch);
  return hash.digest("hex");
}

/** A file's lines without their ends, which may have become CRLF on their way through another system. */
function* linesOf(file: string): Generator<Buffer> {
  let handle: number | undefined;
  try {
    handle = openSync(file, "r");
    let rest: Buffer = Buffer.alloc(0);
    for (;;) {
      const chunk = Buffer.allocUnsafe(Math.max(CHUNK, rest.length));
      const size = readSync(handle, chunk);
      if (size === 0) break;
      rest = Buffer.concat([rest, chunk.subarray(0, size)]);
      for (let end = rest.indexOf(LF); end >= 0; end = rest.indexOf(LF)) {
        yield rest.subarray(0, rest[end - 1] === CR ? end - 1 : end);
        rest = rest.subarray(end + 1);
      }
    }
    if (rest.length > 0) yield rest;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new Failure(`This file of the register cannot be read (${code}).`, "Check its permissions.", { file });
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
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

/** Checks an issue's file against its own checksum, and gives its head and the checksum of the whole. */
export function verifyIssue(file: string): { head: FileHead; checksum: string } {
  const hash = createHash("sha256");
  let head: FileHead | undefined;
  let last: Buffer | undefined;
  for (const line of linesOf(file)) {
    head ??= readHead(line, file);
    if (last) hash.update(last).update("\n");
    last = line;
  }
  if (!head || last?.toString() !== sealOf(hash.copy().digest("hex"))) {
    throw new Failure("This file of the register is damaged: its checksum does not match.", RESTORE, { file });
  }
  return { head, checksum: hash.update(last).update("\n").digest("hex") };
}

/** Reads a verified file, a record at a time, and gives what its second line holds. */
export function readIssueLines(file: string, visit: (line: RegisterLine) => void): IssueContext {
  const source = { file, format: "register", profile: "devsis", encoding: "utf-8" };
  let context: IssueContext = {};
  let line = 0;
  for (const bytes of linesOf(file)) {
    const origin: Origin = { source, line: ++line };
    const stored = JSON.parse(bytes.toString());
    if (line === 2) context = stored;
    if (!stored.kind) continue;
    if (stored.unreviewed) origin.unreviewed = stored.unreviewed;
    for (const name of VERSIONS) stored[name] &&= recordFromJson(stored[name], origin);
    visit(stored);
  }
  return context;
}
