import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import type { Published } from "../merge/merged-record.ts";
import { recordKey } from "../record/comparison.ts";
import type { IssueHead, RegisterLine, StoredIssue } from "./issue.ts";
import { RESTORE, verifyIssue } from "./issue-file.ts";
import { readIssueLines } from "./issue-lines.ts";
import { publishedAfter } from "./published.ts";

/** Lists the issues' files as sha256sum does. Without it, the loss of the last issue would not show. */
export const LIST = "SHA256SUMS";

const ISSUE_FILE = /^\d{4,}\.jsonl$/;

/** An issue whose file has been verified. */
export interface RegisteredIssue extends IssueHead {
  file: string;
  checksum: string;
}

/** A register that has been found whole. */
export interface Register {
  folder: string;
  /** In the order of publication. */
  issues: RegisteredIssue[];
  /** Whether the list exists and names every issue. A run that is killed may leave it one behind. */
  listed: boolean;
}

/** The name of the file for the first, second... issue. */
export function issueFileName(sequence: number): string {
  return `${String(sequence).padStart(4, "0")}.jsonl`;
}

function unlessMissing<Value>(path: string, read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return undefined;
    throw new Failure(`The register cannot be read (${code}).`, "Check that --register names its folder.", {
      file: path,
    });
  }
}

const REMAKE_LIST = `Restore it from a backup or, if you are sure that the last issue's file is there, run \`sha256sum *.jsonl > ${LIST}\` in the register.`;

function readList(file: string): string[] | undefined {
  const text = unlessMissing(file, () => readFileSync(file, "utf8"));
  return text
    ?.split(/\r?\n/)
    .filter(Boolean)
    .map((row, at) => {
      const [, checksum, name] = /^([0-9a-f]{64}) [ *](.+)$/.exec(row) ?? [];
      if (name === issueFileName(at + 1)) return checksum;
      throw new Failure("The register's list of issues is damaged.", REMAKE_LIST, { file, line: at + 1 });
    });
}

/** Opens a register, which need not exist yet. A file that is damaged, missing or of a newer format stops the run. */
export function openRegister(folder: string): Register {
  const names = (): string[] =>
    unlessMissing(folder, () => readdirSync(folder))?.filter((name) => ISSUE_FILE.test(name)) ?? [];
  const listFile = join(folder, LIST);
  // The list is written after an issue's file, so it is read before: a publication under way is then no fault.
  const list = readList(listFile);
  const present = new Set(names());
  const issues: RegisteredIssue[] = [];
  for (let sequence = 1; sequence <= Math.max(present.size, list?.length ?? 0); sequence++) {
    const file = join(folder, issueFileName(sequence));
    if (!present.has(issueFileName(sequence)))
      throw new Failure("This file of the register is missing.", RESTORE, { file });
    const { head, checksum } = verifyIssue(file);
    if (head.sequence !== sequence || head.previous !== issues.at(-1)?.checksum) {
      const message =
        "This file does not follow on from the one before it: one of them is renamed or from another register.";
      throw new Failure(message, RESTORE, { file });
    }
    if ((list?.[sequence - 1] ?? checksum) !== checksum) {
      throw new Failure(`This file is not the one that ${listFile} lists: one of the two is damaged.`, RESTORE, {
        file,
      });
    }
    const { label, date, first, last, count, arrangeBy, exports } = head;
    issues.push({ label, date, first, last, count, arrangeBy, exports, file, checksum });
  }
  if (issues.length > (list ? list.length + 1 : 0)) {
    throw new Failure(`The register's list of issues is ${list ? "incomplete" : "missing"}.`, REMAKE_LIST, {
      file: listFile,
    });
  }
  return { folder, issues, listed: issues.length === list?.length };
}

/** The issues with these labels, in the order of publication. */
export function issuesLabelled({ issues, folder }: Register, labels: readonly string[]): RegisteredIssue[] {
  const known = issues.map(({ label }) => label);
  const wanted = labels.map((label) => label.normalize("NFC"));
  const unknown = wanted.find((label) => !known.includes(label));
  if (unknown === undefined) return issues.filter(({ label }) => wanted.includes(label));
  const hint =
    known.length > 0
      ? `Did you mean "${nearest(unknown, known)}"? It has: ${known.join(", ")}.`
      : "Publish an issue first.";
  throw new Failure(`The register has no issue "${unknown}".`, hint, { file: folder });
}

/** One issue as it is stored. */
export function readIssue(issue: RegisteredIssue): StoredIssue {
  const lines: RegisterLine[] = [];
  const context = readIssueLines(issue.file, (line) => lines.push(line));
  return { ...context, head: issue, lines };
}

/** Visits every line of every issue, oldest first, and keeps none. */
export function scanRegister({ issues }: Register, visit: (line: RegisterLine, label: string) => void): void {
  for (const { file, label } of issues) readIssueLines(file, (line) => visit(line, label));
}

/** Every record of the register as it now stands, by key; or just those that are `wanted` from some line on. */
export function publishedRecords(
  register: Register,
  wanted: (key: string, number: string | undefined) => boolean = () => true,
): Map<string, Published> {
  const published = new Map<string, Published>();
  for (const issue of register.issues) {
    readIssueLines(issue.file, (line) => {
      const key = recordKey(line.record);
      const earlier = published.get(key);
      if (earlier || wanted(key, line.number)) published.set(key, publishedAfter(line, issue, earlier));
    });
  }
  return published;
}

/** The source of each file that an issue has read, by the file's name. */
export function knownExports({ issues }: Register): Record<string, string> {
  return Object.fromEntries(issues.flatMap(({ exports = {} }) => Object.entries(exports)));
}
