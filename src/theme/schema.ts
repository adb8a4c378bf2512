import { z } from "zod";

const points = z.number().min(0).max(500);
const size = z.number().min(3).max(200);
const millimetres = z.number().min(0).max(100);

const characterLook = {
  font: z.string(),
  size,
  scale: z.number().min(0.2).max(5),
  rise: z.number().min(-1).max(1),
  bold: z.boolean(),
  italic: z.union([z.boolean(), z.literal("reverse")]),
  features: z.array(z.string().regex(/^\w{4}$/, "expected a four-letter OpenType feature")),
};

const paragraphLook = {
  ...characterLook,
  like: z.string(),
  leading: size,
  align: z.enum(["justify", "start", "center", "end"]),
  hyphenate: z.boolean(),
  indent: points,
  firstIndent: z.number().min(-500).max(500),
  labelIndent: points,
  endIndent: points,
  spaceBefore: points,
  spaceAfter: points,
  fillBefore: points,
  fillAfter: points,
  keepWithNext: z.boolean(),
  keepTogether: z.boolean(),
  rule: points,
  leader: z.boolean(),
  place: z.enum(["head inner", "head outer", "foot inner", "foot outer"]),
};

const font = z.string().min(1);

/** What a theme file may say. */
export const themeSchema = z
  .strictObject({
    extends: z.string(),
    paper: z.string(),
    margins: z
      .strictObject({ top: millimetres, bottom: millimetres, inner: millimetres, outer: millimetres })
      .partial(),
    columnGap: millimetres,
    narrowestColumn: millimetres,
    columns: z.record(z.string(), z.int().min(1).max(4)),
    abstracts: z.boolean(),
    scale: z.number().min(0.5).max(3),
    rightToLeftScale: z.number().min(0.5).max(1.5),
    fonts: z.record(
      z.string(),
      z.strictObject({
        regular: font,
        italic: font.optional(),
        bold: font.optional(),
        boldItalic: font.optional(),
        signsFrom: font.optional(),
      }),
    ),
    fallback: z.array(z.string()),
    paragraphs: z.record(z.string(), z.strictObject(paragraphLook).partial()),
    characters: z.record(z.string(), z.strictObject(characterLook).partial()),
  })
  .partial();
