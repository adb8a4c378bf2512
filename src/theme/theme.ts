import { existsSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, resolve } from "node:path";
import { Failure, type Place } from "../diagnostics/diagnostic.ts";
import { conform } from "../files/conform.ts";
import { packagePath } from "../files/package.ts";
import { overlay, templateFile } from "../files/template-files.ts";
import { placeIn, readYaml } from "../files/yaml.ts";
import type { ParagraphStyle } from "../typeset/style.ts";

/** The files of a font family. */
export interface Family {
  regular: string;
  italic?: string;
  bold?: string;
  boldItalic?: string;
  /** The family that sets +, =, × and their like in its place. */
  signsFrom?: string;
}

/** What a character style changes. A size is in points; `scale` and `rise` are shares of the surrounding size. */
export interface CharacterLook {
  font?: string;
  size?: number;
  scale?: number;
  rise?: number;
  bold?: boolean;
  /** `reverse` is italic in upright text, and upright in italic. */
  italic?: boolean | "reverse";
  /** OpenType features, such as smcp. */
  features?: string[];
}

/** A paragraph style as a theme writes it: only what differs from the style named in `like`, else from `base`. */
export type ParagraphLook = CharacterLook & Partial<ParagraphStyle> & { like?: string };

/** The paper, columns, fonts and sizes of a volume. Margins and gaps are in millimetres, type in points. */
export interface Theme {
  paper: string;
  /** For A4; on other paper they keep their proportion. */
  margins: Record<"top" | "bottom" | "inner" | "outer", number>;
  columnGap: number;
  /** An index gets fewer columns than it asks for rather than narrower ones than this. */
  narrowestColumn: number;
  /** By part; `index` for any index that is not named. */
  columns: Record<string, number>;
  abstracts: boolean;
  /** Multiplies every size in points. */
  scale: number;
  /** Multiplies the size of right-to-left text besides. */
  rightToLeftScale: number;
  fonts: Record<string, Family>;
  /** The families tried, in order, for a character that a style's own font lacks. */
  fallback: string[];
  paragraphs: Record<string, ParagraphLook>;
  characters: Record<string, CharacterLook>;
}

/** A theme file, which need give only what differs from the theme that it extends. */
type ThemeFile = Partial<Theme> & { extends?: string };

const STANDARD = "standard";
const builtIn = (name: string): string => packagePath("templates", "themes", `${name}.yaml`);

/** Loads a theme by name or path, over the built-in ones that it extends. */
export async function loadTheme(name: string, templatesFolder?: string): Promise<Theme> {
  const path = /\.ya?ml$/i.test(name) ? name : templateFile(templatesFolder, "themes", `${basename(name)}.yaml`);
  if (!path) throw unknownTheme(name);
  return loadThemeFile(path);
}

function unknownTheme(name: string, place?: Place): Failure {
  const names = readdirSync(dirname(builtIn(STANDARD))).map((file) => basename(file, ".yaml"));
  return new Failure(`There is no theme "${name}".`, `Use ${names.join(", ")} or a .yaml file of your own.`, place);
}

async function loadThemeFile(file: string): Promise<Theme> {
  const yaml = await readYaml(file);
  const ours = dirname(file) === dirname(builtIn(STANDARD));
  const read = ours ? yaml.value : conform(yaml, (await import("./schema.ts")).themeSchema, file);
  const { extends: parent = STANDARD, ...own } = read as ThemeFile;
  const at = (...path: string[]): Place => placeIn(yaml, file, path);

  for (const [name, family] of Object.entries(own.fonts ?? {})) {
    for (const [variant, font] of Object.entries(family)) {
      family[variant as keyof Family] = findFont(font, file, at("fonts", name, variant));
    }
  }
  if (file === builtIn(STANDARD)) return own as Theme;
  if (!existsSync(builtIn(basename(parent)))) throw unknownTheme(parent, at("extends"));
  const base = await loadThemeFile(builtIn(basename(parent)));
  const theme = { ...overlay(base, own), fonts: { ...base.fonts, ...own.fonts } };
  // The abstract is `like` the citation, so a theme that aligns only the citation means both.
  const align = own.paragraphs?.abstract?.align ?? own.paragraphs?.citation?.align;
  if (align) theme.paragraphs.abstract = { ...theme.paragraphs.abstract, align };

  const refer = (name: string | undefined, known: object, kind: string, place: Place): void => {
    if (name === undefined || Object.hasOwn(known, name)) return;
    throw new Failure(`The theme has no ${kind} "${name}".`, `Use one of: ${Object.keys(known).join(", ")}.`, place);
  };
  for (const name of own.fallback ?? []) refer(name, theme.fonts, "font", at("fallback"));
  for (const [name, { signsFrom }] of Object.entries(own.fonts ?? {})) {
    refer(signsFrom, theme.fonts, "font", at("fonts", name, "signsFrom"));
  }
  for (const kind of ["paragraphs", "characters"] as const) {
    for (const [name, look] of Object.entries<ParagraphLook>(own[kind] ?? {})) {
      refer(look.font, theme.fonts, "font", at(kind, name, "font"));
      refer(look.like, theme.paragraphs, "paragraph style", at(kind, name, "like"));
    }
  }
  return theme;
}

/** A font file beside the theme or in an installed package. A name that is no file name is a system font's family. */
function findFont(font: string, themeFile: string, place: Place): string {
  if (!isFontFile(font)) return font;
  const beside = resolve(dirname(themeFile), font);
  if (existsSync(beside)) return beside;
  for (const from of [import.meta.url, resolve(themeFile)]) {
    const found = createRequire(from)
      .resolve.paths(font)
      ?.find((folder) => existsSync(resolve(folder, font)));
    if (found) return resolve(found, font);
  }
  throw new Failure(`The font file ${font} does not exist.`, "Give its path from the folder of the theme.", place);
}

/** Whether a font is named by its file rather than by its family. */
export function isFontFile(font: string): boolean {
  return /\.(ttf|otf|ttc|woff2?)$/i.test(font);
}

/** A paragraph style with all that it takes from those that it is `like`, and from `base`. */
export function lookOf({ paragraphs }: Theme, name: string): ParagraphLook {
  const names: string[] = [];
  for (let one = name; !names.includes(one); one = paragraphs[one]?.like ?? "base") names.unshift(one);
  return Object.assign({}, paragraphs.base, ...names.map((one) => paragraphs[one]));
}
