import { z } from "zod";
import { PURPOSES } from "../codes/purposes.ts";
import { SECTORS } from "../codes/sectors.ts";
import { conform } from "../files/conform.ts";
import { readYaml, type YamlFile } from "../files/yaml.ts";
import { ARRANGEMENTS } from "../record/arrangements.ts";
import { FIELDS, type Field } from "../record/fields.ts";
import { CONVERSIONS } from "./conversions.ts";
import { type MappingRule, NAME_FORMS, type ProfileDefinition } from "./definition.ts";
import { isPattern, toRegExp } from "./pattern.ts";
import { parseSelector } from "./selector.ts";
import { STRUCTURES } from "./structures.ts";
import { parseValueTemplate } from "./template.ts";

/** One YAML file of a profile. */
export interface ProfileFile extends Omit<ProfileDefinition, "name" | "native" | "builtOn" | "fields"> {
  extends?: string;
  fields?: Record<string, MappingRule[]>;
  add?: Record<string, MappingRule[]>;
}

/** YAML reads a tag or a code as a number unless it is quoted. */
const text = z.preprocess((value) => (typeof value === "number" ? String(value) : value), z.string());
const textOrNothing = z.preprocess((value) => value ?? "", text);
const count = z.int().min(0);

function listOf<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z.preprocess((value) => [value ?? []].flat(), z.array(item));
}

function readableBy(parse: (written: string) => unknown): z.ZodType<string> {
  return text.superRefine((written, context) => {
    try {
      parse(written);
    } catch (error) {
      context.addIssue({ code: "custom", message: (error as Error).message });
    }
  });
}

const pattern = readableBy(toRegExp);
const table = z.record(z.string(), textOrNothing);
const replacements = table.superRefine((pairs, context) => {
  for (const key of Object.keys(pairs)) {
    const message = pattern.safeParse(key).error?.issues[0].message;
    if (message) context.addIssue({ code: "custom", message, path: [key] });
  }
});
const condition = listOf(z.record(z.string(), z.union([z.boolean(), listOf(pattern)])));
const conditions = { when: condition.optional(), unless: condition.optional() };

const steps = {
  fallback: z.boolean(),
  from: listOf(readableBy(parseSelector)),
  only: z.enum(["first", "later"]),
  split: pattern,
  find: pattern,
  match: pattern,
  when: condition,
  unless: condition,
  inYear: readableBy(parseSelector),
  text: readableBy(parseValueTemplate),
  replace: replacements,
  lookup: z.union([z.string(), table]),
  otherwise: textOrNothing,
  as: listOf(z.enum(Object.keys(CONVERSIONS))),
  nonfiling: text,
  longestFirst: z.boolean(),
  skip: count,
  take: count,
  join: z.string(),
};

/** A rule that is only a name takes that field; one with braces in it is a template. */
function spellOut(rule: unknown): unknown {
  if (typeof rule !== "string" && typeof rule !== "number") return rule;
  return String(rule).includes("{") && !isPattern(String(rule)) ? { text: rule } : { from: rule };
}

function rulesWith(further: z.ZodRawShape): z.ZodType<MappingRule[]> {
  const rule = z.strictObject({ ...steps, ...further }).partial();
  return listOf(z.preprocess(spellOut, rule)) as z.ZodType<MappingRule[]>;
}

const follow = rulesWith({});
const rules = rulesWith({ follow });

/** A prefix is mostly a fixed text, so there a bare word is no field's name. */
const prefix = z.preprocess((value) => (typeof value === "object" ? value : { text: value }), rules);

function rulesFor({ key, subfields }: Field): z.ZodType<MappingRule[]> {
  if (key === "descriptors") {
    return rulesWith({
      follow,
      primary: z.union([z.boolean(), count, z.enum(["auto", "lesser"])]),
      subdivisions: rules,
    });
  }
  if (key === "authors" || key === "hostAuthors") return rulesWith({ follow, names: z.enum(NAME_FORMS), roles: rules });
  if (!subfields) return rules;
  const tags = subfields.map(({ tag }) => tag);
  const gather = (rule: MappingRule): MappingRule => {
    const entries = Object.entries(rule);
    const inner = Object.fromEntries(entries.filter(([name]) => tags.includes(name)));
    return { ...Object.fromEntries(entries.filter(([name]) => !tags.includes(name))), subfields: inner };
  };
  const ofBodies: z.ZodRawShape =
    key === "institutions" || key === "hostInstitutions" ? { roles: rules, affiliation: z.boolean() } : {};
  const further = { follow, ...ofBodies, ...Object.fromEntries(tags.map((tag) => [tag, rules])) };
  return rulesWith(further).transform((list) => list.map(gather));
}

/** A110 is the business of `identifier`. */
const devsisFields = Object.fromEntries(
  FIELDS.filter(({ key }) => key !== "id").map((field) => [field.tag, rulesFor(field)]),
);

function codeTable(codes: readonly string[]): z.ZodType {
  return z.strictObject(Object.fromEntries(codes.map((code) => [code, listOf(text).optional()])));
}

/** The shape of a profile's file. Beside the manual's fields it may fill the local D fields that it names. */
function profileSchema(content: unknown): z.ZodType<ProfileFile> {
  const { fields, add } = Object(content);
  const local = Object.keys({ ...fields, ...add }).filter((tag) => /^D\d{3}$/.test(tag));
  const targets = z.strictObject({ ...Object.fromEntries(local.map((tag) => [tag, rules])), ...devsisFields });
  const file = z.strictObject({
    description: text,
    extends: text,
    detect: z.strictObject({ formats: listOf(text).optional(), ...conditions, lastResort: z.boolean().optional() }),
    plainHeads: z.boolean(),
    structure: z.enum(Object.keys(STRUCTURES)),
    rename: replacements,
    escapes: table,
    countryCodes: text.pipe(z.enum(["current", "1974"])),
    languageCodes: z.enum(["iso639", "devsis"]),
    arrangeBy: z.enum(ARRANGEMENTS),
    skipChecks: listOf(text),
    leaveOut: listOf(z.strictObject({ reason: text, ...conditions })),
    deleted: z.strictObject(conditions),
    notForPrint: rules,
    identifier: z.strictObject({ prefix, from: rules, digest: rules }).partial(),
    tables: z.record(z.string(), table),
    fields: z.preprocess((value) => value ?? {}, targets.partial()),
    add: targets.partial(),
    classes: rules,
    purposeCodes: codeTable(PURPOSES),
    sectorCodes: codeTable(SECTORS),
  });
  return file.partial() as z.ZodType<ProfileFile>;
}

/** The schema makes a list of a single rule, so its paths have steps that the file has not. */
function asWritten([step, ...rest]: readonly PropertyKey[], value: unknown): PropertyKey[] {
  if (step === undefined) return [];
  if (typeof step === "number" && !Array.isArray(value)) return asWritten(rest, value);
  return [step, ...asWritten(rest, Object(value)[step])];
}

/** A profile's file, checked and spelt out. The build keeps this for the built-in ones, which spares every run the work. */
export async function checkedProfile(file: string, yaml?: YamlFile): Promise<ProfileFile> {
  const { value, lineOf } = yaml ?? (await readYaml(file));
  return conform({ value, lineOf: (path) => lineOf(asWritten(path, value)) }, profileSchema(value), file);
}
