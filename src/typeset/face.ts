import { Blob, Font, Face as HarfBuzzFace } from "harfbuzzjs";
import { Failure } from "../diagnostics/diagnostic.ts";
import { type FontFile, readFontFile } from "./font-file.ts";

/** A loaded font. */
export interface Face extends FontFile {
  font: Font;
  unitsPerEm: number;
  postscriptName: string;
  spaceGlyph: number;
}

const POSTSCRIPT_NAME = 6;
const faces = new Map<string, Face>();

/** Loads a font, once for the whole process. */
export function loadFace({ path, index }: FontFile): Face {
  const key = `${index}:${path}`;
  let face = faces.get(key);
  if (!face) {
    const tables = new HarfBuzzFace(new Blob(readFontFile({ path, index })), index);
    if (!tables.referenceTable("glyf") && !tables.referenceTable("CFF ")) {
      const hint = "Use a .ttf, .otf or .ttc file with outlines; web fonts (WOFF) and colour fonts cannot be embedded.";
      throw new Failure("This is not a font that can be printed with.", hint, { file: path });
    }
    const postscriptName = tables.getName(POSTSCRIPT_NAME, "en");
    const font = new Font(tables);
    face = { path, index, font, unitsPerEm: tables.upem, postscriptName, spaceGlyph: font.nominalGlyph(0x20) ?? 0 };
    faces.set(key, face);
  }
  return face;
}

/** Has the fonts read again when they are next asked for, since their files may have changed. */
export function forgetFaces(): void {
  faces.clear();
}

const INVISIBLE = /\p{Default_Ignorable_Code_Point}/u;

/** Whether a font can show a letter with its accents, composed or not. */
export function covers(face: Face, grapheme: string): boolean {
  const has = (text: string): boolean =>
    [...text].every((char) => INVISIBLE.test(char) || face.font.nominalGlyph(char.codePointAt(0) as number));
  return has(grapheme) || has(grapheme.normalize("NFC")) || has(grapheme.normalize("NFD"));
}
