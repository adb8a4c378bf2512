import { z } from "zod";
import { PURPOSES } from "../codes/purposes.ts";
import { SECTORS } from "../codes/sectors.ts";
import { lookUp } from "../record/fields.ts";
import { ARRANGEMENTS } from "./settings.ts";

const text = z.string({ error: "expected text" }).trim().min(1, "expected text");

/** Several values, or one without the brackets. */
const listOf = <Item extends z.ZodType>(item: Item) =>
  z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item));

/** Names and codes hold no commas, so `a, b` is a list here as it is after a flag. */
const namesOf = <Item extends z.ZodType>(item: Item) =>
  z.preprocess((value) => (typeof value === "string" ? value.split(",") : value), listOf(item));

const oneOf = <const Values extends readonly string[]>(values: Values) =>
  z.preprocess(
    (value) => (typeof value === "string" ? value.toLowerCase() : value),
    z.enum(values, { error: `expected one of ${values.join(", ")}` }),
  );

const yesOrNo = z.stringbool({
  truthy: ["true", "yes", "on"],
  falsy: ["false", "no", "off"],
  error: "expected yes or no",
});

/** YAML 1.1 programs write `off` as false. */
const severity = z.preprocess((value) => (value === "false" ? "off" : value), oneOf(["error", "warning", "off"]));

const tag = text
  .toUpperCase()
  .refine((name) => lookUp(name) || /^[A-Z]\d{3}$/.test(name), "expected the tag of a field, such as B650")
  .transform((name) => lookUp(name)?.subfield?.tag ?? lookUp(name)?.field.tag ?? name);

/** Lists of a source's terms under our codes. A sector typed as 10 is sector 010. */
const codeTable = (codes: readonly string[], kind: string) =>
  z.record(z.string(), listOf(text)).transform((table, context) => {
    const terms = new Map<string, string[]>();
    for (const [typed, list] of Object.entries(table)) {
      const code = typed.toUpperCase().padStart(3, "0");
      if (codes.includes(code)) terms.set(code, [...(terms.get(code) ?? []), ...list]);
      else context.addIssue({ code: "custom", path: [typed], message: `expected a ${kind} code: ${codes.join(", ")}` });
    }
    return Object.fromEntries(terms);
  });

const customIndex = z.strictObject({
  title: text,
  heading: namesOf(tag),
  subheading: namesOf(tag).optional(),
  titles: yesOrNo.optional(),
  fileAsTitles: yesOrNo.optional(),
});

/** What devindex.yaml may hold. Every value arrives as the text that was typed. */
export const SETTINGS_SCHEMA = z
  .strictObject({
    title: text,
    subtitle: text,
    publisher: text,
    imprint: text,
    issn: text,
    logo: text,
    preface: text,
    records: listOf(text),
    format: text,
    profile: text,
    encoding: text,
    purposeCodes: codeTable(PURPOSES, "purpose"),
    sectorCodes: codeTable(SECTORS, "sector"),
    suppressAccess: namesOf(text),
    register: text,
    output: text,
    institutions: text,
    persons: text,
    thesaurus: text,
    language: text,
    secondLanguage: text,
    arrangeBy: oneOf(ARRANGEMENTS),
    categories: z.record(z.string(), text),
    parts: namesOf(text),
    indexes: namesOf(text),
    customIndexes: z.record(z.string(), customIndex),
    groupByRegion: yesOrNo,
    subjectIndexByLanguage: yesOrNo,
    theme: text,
    paper: text,
    columns: oneOf(["1", "2", "3"]).transform(Number),
    fonts: listOf(text),
    templates: text,
    links: yesOrNo,
    tags: yesOrNo,
    pdfa: yesOrNo,
    press: yesOrNo,
    cropMarks: yesOrNo,
    checks: z.record(z.string(), severity),
    waivers: z.record(z.string(), namesOf(text)),
    strict: yesOrNo,
  })
  .partial();
