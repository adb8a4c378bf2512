// Files that come from the browser, and files that go to it.
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { sweepLeftovers } from "../../../src/files/folder-lock.ts";
import { temporaryPath, writeWholeFile } from "../../../src/files/whole-file.ts";
import { editSettings } from "../../../src/settings/edit.ts";
import type { Settings } from "../../../src/settings/settings.ts";
import { asidePath, freePath, liesIn, PROOFS_FOLDER, refuseLinkOut, stampOf } from "../own-files.ts";
import { DeskRefusal } from "../refusal.ts";

const MEGABYTE = 1024 * 1024;

/** The most bytes in a file that is dropped in, and in any other request. */
export const MOST_BYTES = { upload: 500 * MEGABYTE, request: 8 * MEGABYTE };

const LONGEST_NAME = 200;
const RECORDS_FOLDER = "records";

/** What would make a path, a hidden file, a name that hides its ending, or one that Windows cannot hold. */
const UNSAFE_NAME = /[/\\<>:"|?*\p{Cc}\u202a-\u202e\u2066-\u2069]|^[.~ ]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/iu;

const DOWNLOADS: Record<string, string> = { ".pdf": "application/pdf", ".html": "text/html; charset=utf-8" };

/** A request's body in pieces, refused as soon as it is known to be too long. */
export async function* bodyOf(request: Request, limit: number): AsyncGenerator<Uint8Array> {
  if (Number(request.headers.get("content-length")) > limit) throw new DeskRefusal("tooLarge");
  let size = 0;
  for await (const chunk of request.body ?? []) {
    size += chunk.length;
    if (size > limit) throw new DeskRefusal("tooLarge");
    yield chunk;
  }
}

/** The folder `records` if it is read, else the first folder that is. Failing both, `records` joins the settings. */
async function recordsFolder({ records, settingsFile }: Settings): Promise<string> {
  const folders = records.filter(
    (path) => liesIn(".", path) && statSync(path, { throwIfNoEntry: false })?.isDirectory(),
  );
  if (records.some((path) => liesIn(path, RECORDS_FOLDER))) return RECORDS_FOLDER;
  if (folders.length > 0) return folders[0];
  refuseLinkOut(RECORDS_FOLDER);
  mkdirSync(RECORDS_FOLDER, { recursive: true });
  await editSettings(settingsFile as string, ({ records: stated = [] }) =>
    stated.includes(RECORDS_FOLDER) ? [] : [{ name: "records", value: [...stated, RECORDS_FOLDER] }],
  );
  return RECORDS_FOLDER;
}

/** A file that is dropped in. If its name is taken, `taken` is `both`, or the stamp of the file that it replaces. */
export interface Upload {
  to: string;
  name: string;
  taken?: string;
}

function placeFor(folder: string, { to, name, taken }: Upload): string {
  const path = join(folder, name);
  // Every proofreader sends back a file called galley.pdf.
  if (!existsSync(path) || to === "proofs" || taken === "both") return freePath(folder, name);
  if (taken === undefined) throw new DeskRefusal("exists", path);
  refuseLinkOut(path);
  if (taken !== stampOf(path) || !statSync(path).isFile()) throw new DeskRefusal("changed", path);
  return path;
}

/** Stores a file of records or a marked galley, whole or not at all, and gives its path. One that it replaces is set aside. */
export async function receive(settings: Settings, upload: Upload, request: Request): Promise<string> {
  const name = upload.name.normalize("NFC");
  if (!["records", "proofs"].includes(upload.to)) throw new DeskRefusal("malformed");
  if (!name || UNSAFE_NAME.test(name) || Buffer.byteLength(name) > LONGEST_NAME)
    throw new DeskRefusal("fileName", name);
  const folder = upload.to === "proofs" ? PROOFS_FOLDER : await recordsFolder(settings);
  refuseLinkOut(folder);
  sweepLeftovers(folder);
  const arriving = temporaryPath(placeFor(folder, { ...upload, name }));
  try {
    await writeWholeFile(arriving, async (write) => {
      for await (const chunk of bodyOf(request, MOST_BYTES.upload)) write(chunk);
    });
    // Another tab may have been quicker.
    const path = placeFor(folder, { ...upload, name });
    if (existsSync(path)) {
      const aside = asidePath(path);
      mkdirSync(dirname(aside), { recursive: true });
      renameSync(path, aside);
    }
    renameSync(arriving, path);
    return path;
  } finally {
    rmSync(arriving, { force: true });
  }
}

/** A PDF or a web page in the output folder, with the headers that make a browser save it. */
export function download({ output }: Settings, file: string): { bytes: Buffer; headers: Record<string, string> } {
  const type = DOWNLOADS[extname(file).toLowerCase()];
  if (!type || file.includes("\0") || !liesIn(output, file)) throw new DeskRefusal("outside", file);
  refuseLinkOut(file, output);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new DeskRefusal("missing", file);
  const name = encodeURIComponent(basename(file)).replace(/['()*]/g, "_");
  const headers = { "Content-Type": type, "Content-Disposition": `attachment; filename*=UTF-8''${name}` };
  return { bytes: readFileSync(file), headers };
}
