import { isUtf8 } from "node:buffer";
import { readdirSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { Failure } from "../diagnostics/diagnostic.ts";
import { readSmallFile } from "../files/small-text.ts";
import { fieldKey } from "./selector.ts";

const CLASSIC_NAME_WIDTH = 30;
const CLASSIC_ROW = /(\d+) +\d+ +\d +[01]$/;

/** The field definition table beside an ISIS file: the one whose name is the longest start of the file's. */
export function fdtBeside(file: string): string | undefined {
  const stem = (name: string): string => basename(name, extname(name)).toLowerCase();
  const tables = readdirSync(dirname(file)).filter((name) => /\.fdt$/i.test(name) && stem(file).startsWith(stem(name)));
  const [longest] = tables.sort((a, b) => b.length - a.length);
  return longest && join(dirname(file), longest);
}

async function decode(bytes: Buffer): Promise<string> {
  const { default: iconv } = await import("iconv-lite");
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return iconv.decode(bytes, "utf-16le");
  if (isUtf8(bytes)) return iconv.decode(bytes, "utf-8");
  // Accented letters lie low in the DOS code page, and high in that of Windows.
  const high = bytes.filter((byte) => byte >= 0xc0).length;
  const low = bytes.filter((byte) => byte >= 0x80 && byte <= 0xa5).length;
  return iconv.decode(bytes, low > high ? "cp850" : "windows-1252");
}

/** The names of a CDS/ISIS database's fields, by tag, from its table in the classic form or in ABCD's. */
export async function readFdt(file: string): Promise<Map<string, string>> {
  const names = new Map<string, string>();
  for (const line of (await decode(readSmallFile(file))).split(/[\r\n]+/)) {
    const [, abcdTag, abcdName] = /^\s*\w+\|(\d+)\|([^|]*)/.exec(line) ?? [];
    const tag = abcdTag ?? CLASSIC_ROW.exec(line.trimEnd().slice(-40))?.[1];
    if (tag) names.set(fieldKey(tag), (abcdName ?? line.slice(0, CLASSIC_NAME_WIDTH)).replace(/\s+/g, " ").trim());
  }
  if (names.size > 0) return names;
  throw new Failure("This file defines no fields.", "Name the .fdt file of the database.", { file });
}
