// The kinds of value that settings and options take. Each reads what is typed, in a file or after a flag, what a
// program passes, and its own result.
import { z } from "zod";

/** A schema for each property of a type. */
export type Shape<Values> = { [Name in keyof Values]-?: z.ZodType<Values[Name]> };

const fromNumber = (value: unknown): unknown => (typeof value === "number" ? String(value) : value);

export const text = z.preprocess(fromNumber, z.string({ error: "expected text" }).trim().min(1, "expected text"));

const pathText = () => z.string({ error: "expected the name of a file or folder" }).min(1, "expected a name");

/** A file or folder that a run reads. In a settings file it counts from that file's folder. */
export const inputPath = pathText();

/** A file or folder that a run writes. In a settings file it counts from that file's folder. */
export const outputPath = pathText();

/** The name of something built in, or a file that a run reads in its place. */
export const nameOrPath = pathText();

/** Several values, or one without the brackets. */
export const listOf = <Item extends z.ZodType>(item: Item) =>
  z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item));

export const inputPaths = listOf(inputPath);

export const namesOrPaths = listOf(nameOrPath);

/** Names and codes hold no commas, so `a, b` is a list here as it is after a flag. */
export const namesOf = <Item extends z.ZodType>(item: Item) =>
  z.preprocess((value) => (typeof value === "string" ? value.split(",") : value), listOf(item));

export const oneOf = <const Values extends readonly string[]>(values: Values) =>
  z.preprocess(
    (value) => (typeof value === "string" ? value.toLowerCase() : value),
    z.enum(values, { error: `expected one of ${values.join(", ")}` }),
  );

export const yesOrNo = z.preprocess(
  (value) => (typeof value === "boolean" ? String(value) : value),
  z.stringbool({ truthy: ["true", "yes", "on"], falsy: ["false", "no", "off"], error: "expected yes or no" }),
);

export function wholeNumber(least: number, greatest: number): z.ZodType<number> {
  const error = `expected a whole number from ${least} to ${greatest}`;
  return z.preprocess(
    (value) => (typeof value === "string" && /^\d+$/.test(value) ? Number(value) : value),
    z.int({ error }).min(least, error).max(greatest, error),
  );
}
