// What an action has written, and how it is taken back.
import { existsSync, mkdirSync, renameSync } from "node:fs";
import { dirname } from "node:path";
import { decisionsFolder, removeDecisions } from "../../../src/decisions/decision-files.ts";
import { type FileEdit, isAsEdited, revertEdit } from "../../../src/files/edit-file.ts";
import { loadSettings } from "../../settings.ts";
import { refuseLinksOut, stateOfFiles } from "../own-files.ts";
import { DeskRefusal } from "../refusal.ts";
import type { DeskReading } from "./reading.ts";

/** What has been written. */
export interface Writes {
  /** The keys of decisions. */
  decisions?: string[];
  edits?: FileEdit[];
  moved?: { from: string; to: string };
}

/** An action before it is carried out. */
export interface Intention {
  /** The items and marks that it settles. */
  settled?: string[];
  /** All that it bears on, by names such as `touchOf` gives. Without this, it may bear on anything. */
  touched?: string[];
  /** Whether it is right whatever has been decided on these since the reading. */
  neverWaits?: boolean;
  write(): Promise<Writes>;
}

export interface Done extends Writes, Pick<Intention, "settled" | "touched"> {
  /** What no earlier action on that reading had touched. */
  newlyTouched: string[];
  /** The reading that it was done on. */
  reading: string;
  /** The state of the register then. A decision cannot be taken back once an issue has been published with it. */
  register: string;
}

/** The name of a record, or of one of its fields, among what has been decided on. */
export const touchOf = (key: string, tag = ""): string => `${key}\n${tag}`;

/** Whether any of these has been decided on since the reading. A record overlaps with each of its fields. */
export function isTouched({ touched }: DeskReading, names: string[]): boolean {
  const whole = (name: string): string => touchOf(name.split("\n")[0]);
  const partly = new Set(Array.from(touched, whole));
  return names.some((name) => touched.has(name) || touched.has(whole(name)) || partly.has(name));
}

export async function undo(reading: DeskReading, done: Done): Promise<void> {
  const { decisions = [], edits = [], moved, settled = [], touched = [] } = done;
  const settings = await loadSettings(reading.settingsFile);
  refuseLinksOut(settings);
  if (decisions.length > 0 && stateOfFiles([settings.register]) !== done.register) throw new DeskRefusal("published");
  if (!edits.every(isAsEdited) || (moved && (existsSync(moved.from) || !existsSync(moved.to))))
    throw new DeskRefusal("changed");

  if (decisions.length > 0) await removeDecisions(decisionsFolder(settings), decisions);
  for (const edit of edits.toReversed()) await revertEdit(edit);
  if (moved) {
    mkdirSync(dirname(moved.from), { recursive: true });
    renameSync(moved.to, moved.from);
  }
  for (const id of settled) reading.settled.delete(id);
  // The reading that it was done on is true again. A later one has it, and is now wrong.
  if (done.reading === reading.id) for (const name of done.newlyTouched) reading.touched.delete(name);
  else for (const name of touched) reading.touched.add(name);
}
