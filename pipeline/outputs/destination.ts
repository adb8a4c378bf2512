import { type BigIntStats, closeSync, openSync, readSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, extname, join, resolve, sep } from "node:path";
import { decisionsFolder } from "../../src/decisions/decision-files.ts";
import { Failure } from "../../src/diagnostics/diagnostic.ts";
import { filesPresent } from "../../src/formats/files.ts";
import { inputsOf } from "../../src/settings/paths.ts";
import type { Settings } from "../../src/settings/settings.ts";

/** Text from a label or a sector's name as part of a file name: only letters, digits and hyphens are left. */
export function safeName(text: string): string {
  const words = text.normalize("NFC").match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  return Array.from(words.join("-")).slice(0, 48).join("");
}

/** Where a path leads once every link in it is followed, whether or not its last steps exist yet. */
function destination(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? resolve(path) : join(destination(dirname(path)), basename(path));
  }
}

function statusOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

function startsAsPdf(file: string): boolean {
  const [start, handle] = [Buffer.alloc(4), openSync(file, "r")];
  readSync(handle, start);
  closeSync(handle);
  return start.toString("latin1") === "%PDF";
}

/** A CDS/ISIS master file is read together with these. */
function withCompanions(file: string): string[] {
  if (!/\.mst$/i.test(file)) return [file];
  return [file, ...["xrf", "XRF", "fdt", "FDT"].map((extension) => file.slice(0, -3) + extension)];
}

function refuseInputs(file: string, existing: BigIntStats, inputs: string[]): void {
  for (const input of inputs.flatMap(withCompanions)) {
    const status = statusOf(input);
    if (status?.dev !== existing.dev || status.ino !== existing.ino) continue;
    throw new Failure(`Writing this file would overwrite the input ${input}.`, "Give --out another name.", { file });
  }
}

/**
 * The file to write: `out`, else `name` in the output folder. It is refused if it is anything that the run reads,
 * under whatever name, or lies in the register or among the decisions.
 */
export async function outputFile(
  settings: Settings,
  wanted: { out?: string; name: string; otherInputs?: string[] },
): Promise<string> {
  const file = wanted.out ?? join(settings.output, wanted.name);
  const refuse = (message: string): Failure => new Failure(message, "Give --out another name.", { file });
  if (file === "-") throw new Failure("This cannot be written to standard output.", "Give --out the name of a file.");

  const target = destination(file) + sep;
  if (target.startsWith(destination(settings.register) + sep)) throw refuse("Nothing else is written to the register.");
  if (target.startsWith(destination(decisionsFolder(settings)) + sep))
    throw refuse("Nothing else is written among the decisions.");
  if (extname(wanted.name) === ".pdf" && /\.html?$/i.test(file))
    throw refuse("This is the name of a web page, not of a PDF.");
  const existing = statusOf(file);
  if (existing?.isDirectory() || /[/\\]$/.test(file)) throw refuse("This is a folder, not a file.");
  if (!existing) return file;
  if (!existing.isFile()) throw refuse("This is a device or a pipe, not a file.");
  if (settings.templates && target.startsWith(destination(settings.templates) + sep)) {
    throw refuse("Writing this file would overwrite a template.");
  }

  const named = [settings.settingsFile ?? [], inputsOf(settings), wanted.otherInputs ?? []].flat();
  refuseInputs(file, existing, filesPresent(settings.records).concat(named));

  // `--out records/*.txt` names the first of the records, which is then not among the inputs.
  const pdfOverOther = extname(wanted.name) === ".pdf" && extname(file).toLowerCase() !== ".pdf";
  if (pdfOverOther && existing.size > 0 && !startsAsPdf(file)) throw refuse("This file exists and is not a PDF.");
  return file;
}
