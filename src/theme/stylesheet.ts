import { Failure } from "../diagnostics/diagnostic.ts";
import type { FontFile } from "../typeset/font-file.ts";
import { FontChain } from "../typeset/shaper.ts";
import type { ParagraphStyle, Stylesheet, TextStyle } from "../typeset/style.ts";
import { systemFontNamed } from "../typeset/system-fonts.ts";
import { type CharacterLook, type Family, isFontFile, lookOf, type ParagraphLook, type Theme } from "./theme.ts";

function fontFile(font: string): FontFile {
  const file = isFontFile(font) ? { path: font, index: 0 } : systemFontNamed(font);
  if (file) return file;
  throw new Failure(
    `No font named "${font}" is installed.`,
    "Check the family's name, or give the path of its .ttf or .otf file.",
  );
}

/** In points, for a theme whose `base` style gives none. */
const DEFAULT_SIZE = 9;
const DEFAULT_LEADING = 11;

function variant(family: Family, { bold, italic }: CharacterLook): string {
  if (bold && italic && family.boldItalic) return family.boldItalic;
  if (bold && family.bold) return family.bold;
  if (italic && family.italic) return family.italic;
  return family.regular;
}

/** The styles of a theme, made when first asked for. `extraFonts` come after the theme's own. */
export function stylesheetOf(theme: Theme, extraFonts: readonly string[] = []): Stylesheet {
  const extra = extraFonts.map(fontFile);
  const chains = new Map<string, FontChain>();
  const paragraphs = new Map<string, ParagraphStyle>();
  const texts = new Map<string, Map<string, TextStyle>>();

  const chainFor = (look: CharacterLook): FontChain => {
    const { font = "serif" } = look;
    // The other families have no semibold, and their regular would look weaker than the text around it.
    const fallbackLook = font === "semibold" ? { ...look, bold: true } : look;
    const others = theme.fallback.filter((name) => name !== font);
    const fonts = [variant(theme.fonts[font], look), ...others.map((name) => variant(theme.fonts[name], fallbackLook))];
    const { signsFrom } = theme.fonts[font];
    const forSigns = signsFrom ? fontFile(variant(theme.fonts[signsFrom], look)) : undefined;
    const key = JSON.stringify([fonts, look.features, signsFrom]);
    const chain = chains.get(key) ?? new FontChain([...fonts.map(fontFile), ...extra], look.features, forSigns);
    chains.set(key, chain);
    return chain;
  };

  const textStyle = (paragraphStyle: string, characterStyles: string): TextStyle => {
    let look: CharacterLook = lookOf(theme, paragraphStyle);
    let size = (look.size ?? DEFAULT_SIZE) * (look.scale ?? 1);
    let rise = 0;
    for (const name of characterStyles.split(" ")) {
      const own = theme.characters[name] ?? {};
      rise += (own.rise ?? 0) * size;
      size = (own.size ?? size) * (own.scale ?? 1);
      const italic = own.italic === "reverse" ? !look.italic : (own.italic ?? look.italic);
      look = { ...look, ...own, italic };
    }
    const scaled = (points: number): number => Math.round(points * theme.scale * 100) / 100;
    const style = { fonts: chainFor(look), size: scaled(size), rise: scaled(rise), rightToLeft: undefined };
    return { ...style, rightToLeft: { ...style, size: scaled(size * theme.rightToLeftScale) } };
  };

  return {
    paragraph(name) {
      let style = paragraphs.get(name);
      if (!style) {
        style = paragraphStyle(lookOf(theme, name), theme.scale);
        paragraphs.set(name, style);
      }
      return style;
    },
    text(paragraphStyle, characterStyles) {
      let known = texts.get(paragraphStyle);
      if (!known) {
        known = new Map();
        texts.set(paragraphStyle, known);
      }
      let style = known.get(characterStyles);
      if (!style) {
        style = textStyle(paragraphStyle, characterStyles);
        known.set(characterStyles, style);
      }
      return style;
    },
    forgetWords() {
      chains.clear();
      texts.clear();
    },
  };
}

function paragraphStyle(look: ParagraphLook, scale: number): ParagraphStyle {
  const points = (length = 0): number => length * scale;
  return {
    size: points((look.size ?? DEFAULT_SIZE) * (look.scale ?? 1)),
    leading: points(look.leading ?? DEFAULT_LEADING),
    align: look.align ?? "start",
    hyphenate: look.hyphenate ?? false,
    indent: points(look.indent),
    firstIndent: points(look.firstIndent),
    labelIndent: points(look.labelIndent),
    endIndent: points(look.endIndent),
    spaceBefore: points(look.spaceBefore),
    spaceAfter: points(look.spaceAfter),
    fillBefore: look.fillBefore ?? 0,
    fillAfter: look.fillAfter ?? 0,
    keepWithNext: look.keepWithNext ?? false,
    keepTogether: look.keepTogether ?? false,
    rule: look.rule ?? 0,
    leader: look.leader ?? false,
    place: look.place,
  };
}
