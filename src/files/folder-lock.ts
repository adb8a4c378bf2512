import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { basename, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Failure } from "../diagnostics/diagnostic.ts";
import { writeFailure } from "./whole-file.ts";

/** The name says everything, so that a lock is never half written: WORK.MACHINE.PROCESS.RANDOM.lock. */
const LOCK = /^[a-z]+\.([\w-]*)\.(\d+)\.\w+\.lock$/;
const TEMPORARY = /^\..+\.(\d+)\.tmp$/;
const MACHINE = hostname().replace(/[^\w-]/g, "_");

/** No run takes this long, so an older lock is dead even if its process cannot be asked after. */
const LONGEST_RUN_MS = 60 * 60 * 1000;

/** Between attempts a run waits for a random time in this range, so that two do not keep meeting. */
const PAUSE_MS = { least: 20, spread: 200 };

/** The work that a lock is for: a word for its name, how often to try for it, and what to say on giving up. */
interface LockedWork {
  name: string;
  attempts: number;
  busy: string;
}

const held = new Set<string>();

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function isAbandoned(path: string, machine: string, pid: number): boolean {
  if (machine === MACHINE && (pid === process.pid ? !held.has(basename(path)) : !isRunning(pid))) return true;
  return Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) > LONGEST_RUN_MS;
}

/** Another live run's lock, if there is one. Abandoned ones are removed. */
function rivalOf(own: string, folder: string): string | undefined {
  for (const name of readdirSync(folder)) {
    const [path, match] = [join(folder, name), LOCK.exec(name)];
    if (!match || name === own) continue;
    if (!isAbandoned(path, match[1], Number(match[2]))) return path;
    rmSync(path, { force: true });
  }
  return undefined;
}

/** Removes from a folder the temporary files, for a name that starts so, of runs that were killed. */
export function sweepLeftovers(folder: string, start = ""): void {
  for (const name of existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : []) {
    const pid = Number(TEMPORARY.exec(name)?.[1]);
    if (pid > 0 && name.replace(/^\.+/, "").startsWith(start) && !isRunning(pid))
      rmSync(join(folder, name), { force: true });
  }
}

/**
 * Runs `work` while no other run writes to the folder. Each run puts down its own lock and then looks for
 * others, so two cannot both go ahead, and none ever has to take over a lock. A folder made for nothing is removed.
 */
export async function withFolderLocked<Result>(
  folder: string,
  lock: LockedWork,
  work: () => Promise<Result>,
): Promise<Result> {
  const name = `${lock.name}.${MACHINE}.${process.pid}.${randomBytes(4).toString("hex")}.lock`;
  const isNew = !existsSync(folder);
  const release = (): void => {
    if (!held.delete(name)) return;
    rmSync(join(folder, name), { force: true });
    try {
      if (isNew) rmdirSync(folder);
    } catch {
      // It holds what was written, or another run's lock.
    }
  };
  process.on("exit", release);
  try {
    for (let attempt = 1; ; attempt++) {
      try {
        mkdirSync(folder, { recursive: true });
        writeFileSync(join(folder, name), "");
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code === "ENOENT" && attempt < lock.attempts) continue;
        if (code === "EEXIST")
          throw new Failure("This is not a folder.", "Name a folder here, or move this file.", { file: folder });
        // A folder that cannot be written to needs no lock: a register's issues can still be reprinted.
        if (!isNew && (code === "EROFS" || code === "EACCES")) return await work();
        throw writeFailure(folder, error);
      }
      held.add(name);
      const rival = rivalOf(name, folder);
      if (!rival) break;
      release();
      if (attempt === lock.attempts) {
        const hint = "Run the command again when it has ended. If there is no such run, delete this file.";
        throw new Failure(lock.busy, hint, { file: rival });
      }
      await setTimeout(PAUSE_MS.least + Math.random() * PAUSE_MS.spread);
    }
    sweepLeftovers(folder);
    return await work();
  } finally {
    release();
    process.off("exit", release);
  }
}
