import { cpSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { convert, loadSettings } from "../../pipeline/library.ts";
import { scratchFolder } from "../fixtures/records.ts";

/** The path of a file or folder that the release made. Tests only read it. */
export const released = (name) => fileURLToPath(new URL(`files/${name}`, import.meta.url));

/** Copies the released folders, one over another, into a folder that lasts as long as the test. */
export function copyOf(...names) {
  const folder = scratchFolder();
  for (const name of names) cpSync(released(name), folder, { recursive: true });
  return folder;
}

/** The settings of a copy. Its output goes into the copy, not into the current folder. */
export const settingsIn = (folder) => loadSettings(join(folder, "devindex.yaml"), { output: join(folder, "output") });

export const errorsOf = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error");

/** What a command would put on standard output. */
export const outputOf = ({ output }) => Buffer.concat([...output].map((chunk) => Buffer.from(chunk))).toString();

/** The merged records, keyed by tag. The published ones have their number in A100. */
export async function recordsOf(settings, options = {}) {
  return JSON.parse(outputOf(await convert(settings, { to: "json", ...options })));
}

/** The first numbers of a register: 000001, 000002... */
export const numbersUpTo = (last) => Array.from({ length: last }, (_, at) => String(at + 1).padStart(6, "0"));
