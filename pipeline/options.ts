// What a command is called with is checked here, for the command line and the library alike.
import { z } from "zod";
import { Failure } from "../src/diagnostics/diagnostic.ts";
import { fitToSchema } from "../src/files/conform.ts";
import { isMapping } from "../src/files/template-files.ts";
import { GREATEST_NUMBER } from "../src/record/numbers.ts";
import type { DateRange } from "../src/selection/input-dates.ts";
import { outputPath, type Shape, text, wholeNumber, yesOrNo } from "../src/settings/kinds.ts";
import { SETTINGS_SCHEMA } from "../src/settings/schema.ts";
import { defaultSettings, type Settings } from "../src/settings/settings.ts";
import type { Progress } from "./outcome.ts";

/** What every long command takes. */
export interface RunOptions {
  /** Is told of each stage, and of how far it has come. */
  progress?: Progress;
}

const isProgress = (value: unknown): boolean =>
  isMapping(value) && typeof value.stage === "function" && typeof value.advance === "function";

export const RUN_OPTIONS = {
  progress: z.custom<Progress>(isProgress, "expected an object with the functions stage and advance"),
} satisfies Shape<RunOptions>;

/** Where a volume goes, and in what form. */
export interface WritingOptions {
  /** The file to write; by default a well-named one in the output folder. */
  out?: string;
  /** Whether to write a web page instead of a PDF. */
  html?: boolean;
}

export const WRITING_OPTIONS = { out: outputPath, html: yesOrNo } satisfies Shape<WritingOptions>;

/** What decides the next issue, besides the settings. */
export interface IssueOptions extends DateRange, RunOptions {
  /** The issue's label. */
  issue?: string;
  /** YYYY-MM-DD. */
  date?: string;
  /** The first number of a new register. */
  start?: number;
  /** Whether to print every record of the files under a new number, for a one-off printing. */
  renumber?: boolean;
}

export const ISSUE_OPTIONS = {
  ...RUN_OPTIONS,
  from: text,
  until: text,
  issue: text,
  date: text,
  start: wholeNumber(1, GREATEST_NUMBER),
  renumber: yesOrNo,
} satisfies Shape<IssueOptions>;

const flagFor = (name: PropertyKey): string =>
  `--${String(name).replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

function checked(given: unknown, schema: z.ZodType, noun: "option" | "setting"): unknown {
  if (!isMapping(given))
    throw new Failure(`The ${noun}s must be an object.`, "The manual's page on the library has an example.");
  const stated = Object.entries(given).filter(([, value]) => value !== undefined && value !== null);
  return fitToSchema(Object.fromEntries(stated), schema, (misfit) => {
    if ("unknownName" in misfit) return new Failure(`There is no ${noun} "${misfit.unknownName}".`, misfit.hint);
    const [name] = misfit.path;
    const fault = given[String(name)] === undefined ? "is missing" : "does not fit";
    const named = misfit.path.filter((step) => typeof step !== "number").join(".");
    return new Failure(
      `The ${noun} "${named}" ${fault}: ${misfit.expected}.`,
      `Correct it, or its flag ${flagFor(name)}.`,
    );
  });
}

/** A command's options, refused if one is unknown, of the wrong kind, or `required` and missing. */
export function checkedOptions<Options>(
  given: Options,
  shape: NoInfer<Shape<Options>>,
  required: (keyof Options)[] = [],
): Options {
  const schemas = Object.entries<z.ZodType>(shape).map(([name, schema]) => [
    name,
    required.includes(name as keyof Options) ? schema : schema.optional(),
  ]);
  return checked(given, z.strictObject(Object.fromEntries(schemas)), "option") as Options;
}

const GIVEN_SETTINGS = SETTINGS_SCHEMA.extend({ settingsFile: z.string().optional() });

/** Some settings, refused if one is unknown or of the wrong kind. An empty text clears one that has no default. */
export function checkedOverrides(given: Partial<Settings>): Partial<Settings> {
  const defaults = defaultSettings();
  const isCleared = ([name, value]: [string, unknown]): boolean =>
    (value === "" || value === null) && !(name in defaults);
  const cleared = isMapping(given) ? Object.entries(given).filter(isCleared) : [];
  const unset = Object.fromEntries(cleared.map(([name]) => [name, undefined]));
  const stated = checked(isMapping(given) ? { ...given, ...unset } : given, GIVEN_SETTINGS, "setting");
  return { ...unset, ...(stated as Partial<Settings>) };
}

/** The settings that a command is given, which a program may have changed since they were loaded. */
export function checkedSettings(given: Settings): Settings {
  return { ...defaultSettings(), ...checkedOverrides(given) };
}
