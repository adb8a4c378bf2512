// The setting `encoding` is a name for all files, or FILE=NAME for some, or a list of these.
import { resolve, sep } from "node:path";
import { fitsWildcards } from "../wildcards.ts";
import { type Encoding, encodingNamed } from "./encoding.ts";

type EncodingSetting = string | readonly string[] | undefined;

function entriesOf(setting: EncodingSetting): { files?: string; name: string }[] {
  return [setting || []].flat().map((entry) => {
    const sign = entry.lastIndexOf("=");
    return sign < 0 ? { name: entry } : { files: entry.slice(0, sign).trim(), name: entry.slice(sign + 1).trim() };
  });
}

/** Whether FILE names a file: by its own name, the end of its path, or a folder or archive that it is in. */
function isNamedBy(files: string, file: string): boolean {
  const path = resolve(file).replaceAll(sep, "/");
  const pattern = files.replaceAll("\\", "/").replace(/^(\.{0,2}\/)+|\/+$/g, "");
  return fitsWildcards(`/${path}/`, `*/${pattern}/*`);
}

/** The setting in two parts: the encoding for all files, and the entries for some. */
export function partedEncodings(setting: EncodingSetting): { forAll?: string; forSome: string[] } {
  const entries = [setting || []].flat();
  return {
    forAll: entries.findLast((entry) => !entry.includes("=")),
    forSome: entries.filter((entry) => entry.includes("=")),
  };
}

/** The encoding that the user gave for a file. An entry that names the file wins over one for all. */
export async function encodingGivenFor(file: string, setting: EncodingSetting): Promise<Encoding | undefined> {
  const own = entriesOf(setting).findLast(({ files }) => files !== undefined && isNamedBy(files, file));
  const name = own?.name ?? partedEncodings(setting).forAll;
  return name === undefined ? undefined : encodingNamed(name);
}
