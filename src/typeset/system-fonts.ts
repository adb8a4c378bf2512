import { closeSync, fstatSync, openSync, readdirSync, readSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { Blob, Face } from "harfbuzzjs";
import type { FontFile } from "./font-file.ts";

interface SystemFont extends FontFile {
  family: string;
  plain: boolean;
  characters: Uint32Array;
}

const FAMILY_NAME = 1;
const STYLE_NAME = 2;
/** An OpenType file starts with a header, then has a row for each table: its tag, checksum, offset and length. */
const HEADER = { size: 12, tableCount: 4, collectionCount: 8 };
const ROW = { size: 16, offset: 8, length: 12 };
const MOST_IN_COLLECTION = 64;

function fontFolders(): string[] {
  const { DEVINDEX_FONT_FOLDERS: chosen, WINDIR = "C:\\Windows", LOCALAPPDATA = "" } = process.env;
  if (chosen !== undefined) return chosen.split(process.platform === "win32" ? ";" : ":").filter(Boolean);
  if (process.platform === "win32") return [join(WINDIR, "Fonts"), join(LOCALAPPDATA, "Microsoft/Windows/Fonts")];
  if (process.platform === "darwin")
    return [join(homedir(), "Library/Fonts"), "/Library/Fonts", "/System/Library/Fonts"];
  const own = [".local/share/fonts", ".fonts"].map((name) => join(homedir(), name));
  return [...own, "/usr/local/share/fonts", "/usr/share/fonts"];
}

function fontPaths(folder: string): string[] {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
    return names
      .filter((name) => /\.(ttf|otf|ttc)$/i.test(name))
      .sort()
      .map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** Reads only the names and character maps of a file: a system's fonts together run to hundreds of megabytes. */
function describe(path: string): SystemFont[] {
  const file = openSync(path, "r");
  const { size } = fstatSync(file);
  const read = (position: number, length: number): Buffer => {
    const bytes = Buffer.alloc(Math.min(length, size));
    readSync(file, bytes, 0, bytes.length, position);
    return bytes;
  };
  try {
    const head = read(0, HEADER.size);
    const isCollection = head.toString("latin1", 0, 4) === "ttcf";
    const length = Math.min(head.readUInt32BE(HEADER.collectionCount), MOST_IN_COLLECTION);
    const starts = isCollection ? Array.from({ length }, (_, at) => read(HEADER.size + 4 * at, 4).readUInt32BE()) : [0];
    return starts.flatMap((start, index) => {
      const directory = read(start + HEADER.size, ROW.size * read(start + HEADER.tableCount, 2).readUInt16BE());
      const tables = new Map<string, () => Buffer>();
      for (let at = 0; at < directory.length; at += ROW.size) {
        const table = (): Buffer =>
          read(directory.readUInt32BE(at + ROW.offset), directory.readUInt32BE(at + ROW.length));
        tables.set(directory.toString("latin1", at, at + 4), table);
      }
      const drawable = (tables.has("glyf") || tables.has("CFF ")) && !tables.has("COLR") && !tables.has("sbix");
      if (!drawable) return [];
      const face = new Face(new Blob(sfnt(["cmap", "maxp", "name"].map((tag) => [tag, tables.get(tag)?.()]))));
      const plain = /^(regular|book|roman|normal|medium)?$/i.test(face.getName(STYLE_NAME, "en"));
      return {
        path,
        index,
        family: face.getName(FAMILY_NAME, "en"),
        plain,
        characters: face.collectUnicodes().slice(),
      };
    });
  } finally {
    closeSync(file);
  }
}

/** A font file that holds just the given tables. */
function sfnt(tables: [tag: string, bytes: Buffer | undefined][]): Buffer {
  const head = Buffer.alloc(HEADER.size + ROW.size * tables.length);
  head.writeUInt32BE(0x10000, 0);
  head.writeUInt16BE(tables.length, HEADER.tableCount);
  let offset = head.length;
  tables.forEach(([tag, bytes], at) => {
    const row = HEADER.size + ROW.size * at;
    head.write(tag, row, "latin1");
    head.writeUInt32BE(offset, row + ROW.offset);
    head.writeUInt32BE(bytes?.length ?? 0, row + ROW.length);
    offset += bytes?.length ?? 0;
  });
  return Buffer.concat([head, ...tables.flatMap(([, bytes]) => bytes ?? [])]);
}

/** The paths of the installed fonts. */
export const installedFontFiles = (): string[] => fontFolders().flatMap(fontPaths);

const catalogues = new Map<string, SystemFont[]>();

/** Has the fonts looked for again, since one may have been installed. */
export function forgetInstalledFonts(): void {
  catalogues.clear();
}

/** The installed fonts: upright regular ones first, and among those the serifs, which match the text. */
function installedFonts(): SystemFont[] {
  const folders = fontFolders();
  let fonts = catalogues.get(folders.join());
  if (!fonts) {
    const rank = ({ plain, family }: SystemFont): number => (plain ? 0 : 2) + (/serif/i.test(family) ? 0 : 1);
    fonts = installedFontFiles()
      .flatMap((path) => {
        try {
          return describe(path);
        } catch {
          return []; // A damaged font that nobody asked for is no reason to stop.
        }
      })
      .filter(({ family }) => !/last ?resort/i.test(family))
      .sort((a, b) => rank(a) - rank(b));
    catalogues.set(folders.join(), fonts);
  }
  return fonts;
}

/** The installed font of a family. */
export function systemFontNamed(name: string): FontFile | undefined {
  return installedFonts().find(({ family }) => family.toLowerCase() === name.toLowerCase());
}

/** The first installed font that has a character. A private-use character means something else in each, so has none. */
export function systemFontWith(char: string): FontFile | undefined {
  if (/[\p{Private_Use}\p{Unassigned}\p{Surrogate}]/u.test(char)) return undefined;
  const code = char.codePointAt(0) as number;
  return installedFonts().find(({ characters }) => characters.includes(code));
}
