import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { compareText } from "../collections/order.ts";
import { Failure } from "../diagnostics/diagnostic.ts";
import { withFolderLocked } from "../files/folder-lock.ts";
import { readSmallText } from "../files/small-text.ts";
import { writeWholeFile } from "../files/whole-file.ts";
import { LIMITS } from "../limits.ts";
import { type Decision, decisionKey, type StoredDecision } from "./decision.ts";
import { DECISIONS_HEAD, decisionText, parseDecisions } from "./decision-text.ts";

const FIRST_FILE = "decisions.txt";

/** A file takes no more decisions than fit in this many bytes, which any text editor opens. */
const FILE_SIZE = 500_000;

const LOCK = { name: "decide", attempts: 80, busy: "Another run is storing decisions in this folder." };

/** The publication's folder of decisions: the one that is named, else `decisions` beside the settings. */
export function decisionsFolder({ decisions, settingsFile }: { decisions?: string; settingsFile?: string }): string {
  return decisions ?? join(dirname(settingsFile ?? "."), "decisions");
}

/** Every text file counts, so a sync tool's conflicted copy loses no decision. */
function filesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => /^[^.~].*\.txt$/i.test(name));
    return names.sort(compareText).map((name) => join(folder, name));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return [];
    throw new Failure(`The decisions cannot be read (${code}).`, "Check that this is their folder.", { file: folder });
  }
}

/** All the decisions of a folder, each once, in the order in which they were made. Undated ones come last. */
export function readDecisions(folder: string): StoredDecision[] {
  const all = filesIn(folder).flatMap((file) => parseDecisions(readSmallText(file, LIMITS.decisions), file));
  const byKey = new Map(all.map(({ decision }) => [decision.key, decision]));
  return [...byKey.values()].sort((a, b) => Number(!a.made) - Number(!b.made) || compareText(a.made, b.made));
}

function numberedFile(folder: string, number: number): string {
  return join(folder, number === 1 ? FIRST_FILE : `decisions-${number}.txt`);
}

/** The last file if the text fits in it, else a new one. So all the decisions of one call go to one file. */
function fileWithRoom(folder: string, size: number): { file: string; text: string } {
  let last = 1;
  while (existsSync(numberedFile(folder, last + 1))) last++;
  const file = numberedFile(folder, last);
  if (!existsSync(file)) return { file, text: DECISIONS_HEAD };
  const text = readSmallText(file, LIMITS.decisions);
  if (text.length + size <= FILE_SIZE) return { file, text: `${text.trimEnd()}\n` };
  return { file: numberedFile(folder, last + 1), text: DECISIONS_HEAD };
}

/** Stores some decisions, all or none, after those that are there. Gives their file and their keys. */
export async function addDecisions(folder: string, decisions: Decision[]): Promise<{ file: string; keys: string[] }> {
  const added = decisions.map((decision) => `\n${decisionText(decision)}`).join("");
  return withFolderLocked(folder, LOCK, async () => {
    const { file, text } = fileWithRoom(folder, added.length);
    await writeWholeFile(file, (write) => write(text + added));
    return { file, keys: decisions.map(decisionKey) };
  });
}

/** Takes the decisions with these keys out of their files, and leaves every comment. Gives the files changed. */
export async function removeDecisions(folder: string, keys: readonly string[]): Promise<string[]> {
  const unwanted = new Set(keys);
  return withFolderLocked(folder, LOCK, async () => {
    const changed: string[] = [];
    for (const file of filesIn(folder)) {
      const text = readSmallText(file, LIMITS.decisions);
      const removed = parseDecisions(text, file).filter(({ decision }) => unwanted.has(decision.key));
      if (removed.length === 0) continue;
      const lines = new Set(removed.flatMap((one) => one.lines));
      const kept = text.split("\n").filter((_, at) => !lines.has(at + 1));
      await writeWholeFile(file, (write) =>
        write(
          `${kept
            .join("\n")
            .replace(/\n{3,}/g, "\n\n")
            .trimEnd()}\n`,
        ),
      );
      changed.push(file);
    }
    return changed;
  });
}
