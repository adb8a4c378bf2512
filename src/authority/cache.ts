import { hash } from "node:crypto";
import { readFileSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { Failure } from "../diagnostics/diagnostic.ts";
import { writeWholeFile } from "../files/whole-file.ts";

/** Raise it whenever what is cached changes in form or meaning. */
const CACHE_VERSION = 2;
/** A smaller file is parsed in about the time that a run takes to start, even if it is packed. */
const SMALLEST_CACHED = 256 * 1024;
const SEAL_LENGTH = 32;

/** The user's own cache folder and, for a user who has none, one beside the file. */
function cacheFiles(file: string, variant: string): string[] {
  const name = `thesaurus-${hash("sha256", `${realpathSync(file)}\n${variant}`).slice(0, 24)}`;
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const own = XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache");
  return [join(own, "devindex", name), join(dirname(file), ".devindex-cache", name)];
}

/** Covers the cache's bytes and the state of the file that they were made from, so that it shows a change in either. */
function sealOf(bytes: Buffer, state: string): Buffer {
  return hash("sha256", state + hash("sha256", bytes), "buffer");
}

function readCache(path: string, state: string): unknown {
  try {
    const stored = readFileSync(path);
    const bytes = stored.subarray(SEAL_LENGTH);
    return sealOf(bytes, state).equals(stored.subarray(0, SEAL_LENGTH)) ? deserialize(bytes) : undefined;
  } catch {
    // There is none yet, or a later Node.js wrote it.
    return undefined;
  }
}

/** What `make` gives for a file, made again only when the file has changed. A cache that fails costs only time. */
export async function cachedFor<Made>(file: string, variant: string, make: () => Promise<Made>): Promise<Made> {
  const status = statSync(file, { bigint: true, throwIfNoEntry: false });
  if (!status || status.size < SMALLEST_CACHED) return make();
  const state = [CACHE_VERSION, status.size, status.mtimeNs, status.ctimeNs].join();
  const paths = cacheFiles(file, variant);
  for (const path of paths) {
    const cached = readCache(path, state);
    if (cached) return cached as Made;
  }

  const made = await make();
  const bytes = serialize(made);
  for (const path of paths) {
    try {
      await writeWholeFile(path, (write) => [sealOf(bytes, state), bytes].forEach(write));
      break;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
    }
  }
  return made;
}
