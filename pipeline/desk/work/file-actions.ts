// What the editor says about a file of records. Each looks at the files themselves, so needs no fresh reading.
import { mkdirSync, renameSync } from "node:fs";
import { dirname, sep } from "node:path";
import { encodingNamed } from "../../../src/formats/encodings/encoding.ts";
import { editSettings } from "../../../src/settings/edit.ts";
import { PLAIN_HEADS, type PlainHead } from "../../../src/values/heads.ts";
import { asidePath, filesAt, PROOFS_FOLDER, refuseLinkOut, stampOf } from "../own-files.ts";
import { DeskRefusal } from "../refusal.ts";
import type { Action } from "../requests.ts";
import type { Writes } from "./done.ts";
import { encodingNamedFor, recordFiles } from "./files.ts";
import type { DeskReading } from "./reading.ts";

export async function assignColumn({ settingsFile }: DeskReading, action: Action & { do: "assign" }): Promise<Writes> {
  const { column, was, meaning } = action;
  if (meaning !== undefined && !PLAIN_HEADS.includes(meaning as PlainHead)) throw new DeskRefusal("malformed");
  const edit = await editSettings(settingsFile, ({ heads = {} }) => {
    if (new Map(Object.entries(heads)).get(column) !== was) throw new DeskRefusal("changed");
    return [{ name: "heads", entries: [[column, meaning]] }];
  });
  return { edits: [edit] };
}

export async function nameEncoding(reading: DeskReading, action: Action & { do: "nameEncoding" }): Promise<Writes> {
  const { file, was, encoding } = action;
  if (!recordFiles(reading.settings).includes(file)) throw new DeskRefusal("missing", file);
  if (encoding !== undefined) await encodingNamed(encoding);
  const entryFor = (name: string): string => `${file.replaceAll(sep, "/")}=${name}`;
  const edit = await editSettings(reading.settingsFile, (stated) => {
    if (encodingNamedFor(file, stated) !== was) throw new DeskRefusal("changed");
    const others = [stated.encoding ?? []].flat().filter((entry) => was === undefined || entry !== entryFor(was));
    const entries = encoding === undefined ? others : [...others, entryFor(encoding)];
    return [{ name: "encoding", value: entries.length > 0 ? entries : undefined }];
  });
  return { edits: [edit] };
}

/** A file that the settings name is taken out of them too. */
export async function setAside(reading: DeskReading, { file, stamp }: Action & { do: "setAside" }): Promise<Writes> {
  const { settings, settingsFile } = reading;
  const isOwn = [...recordFiles(settings), ...filesAt(PROOFS_FOLDER)].includes(file);
  if (!isOwn || stampOf(file) !== stamp) throw new DeskRefusal("changed");
  refuseLinkOut(file);
  const to = asidePath(file);
  mkdirSync(dirname(to), { recursive: true });
  const unname = () =>
    editSettings(settingsFile, ({ records = [] }) => [
      { name: "records", value: records.filter((one) => one !== file) },
    ]);
  const edits = settings?.records.includes(file) ? [await unname()] : [];
  renameSync(file, to);
  return { edits, moved: { from: file, to } };
}
