import type { z } from "zod";
import { Failure } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import type { YamlFile } from "./yaml.ts";

type Path = readonly PropertyKey[];

/** The first thing in a value that a schema does not allow: a name that it does not know, or a wrong value. */
export type Misfit = { path: Path } & ({ unknownName: string; hint: string } | { expected: string });

/** A value as a schema reads it. What does not fit ends the run, with the failure that `refuse` words. */
export function fitToSchema<Schema extends z.ZodType>(
  value: unknown,
  schema: Schema,
  refuse: (misfit: Misfit) => Failure,
): z.output<Schema> {
  const validNamesBeside = new Map<string, string[]>();
  const result = schema.safeParse(value, {
    error: (issue) => {
      if (issue.code !== "unrecognized_keys") return undefined;
      validNamesBeside.set(issue.keys[0], Object.keys((issue.inst as unknown as z.ZodObject).shape ?? {}));
      return undefined;
    },
  });
  if (result.success) return result.data;

  const { issue, path } = plainestIssue(result.error.issues, []);
  if (issue.code !== "unrecognized_keys") {
    throw refuse({ path, expected: issue.message.replace(/^Invalid \w+: /, "").replace(/\.$/, "") });
  }
  const [unknownName] = issue.keys;
  const meant = nearest(unknownName, validNamesBeside.get(unknownName) ?? []);
  throw refuse({ path: [...path, unknownName], unknownName, hint: meant ? `Did you mean "${meant}"?` : "Remove it." });
}

/** The content of a YAML file as a schema reads it, or a Failure at the line of the first thing that does not fit. */
export function conform<Schema extends z.ZodType>(yaml: YamlFile, schema: Schema, file: string): z.output<Schema> {
  return fitToSchema(yaml.value, schema, (misfit) => {
    const place = { file, line: yaml.lineOf(misfit.path) };
    if ("unknownName" in misfit)
      return new Failure(`"${misfit.unknownName}" is not a known name here.`, misfit.hint, place);
    const what = misfit.path.length > 0 ? `The value of "${misfit.path.join(".")}"` : "The content of this file";
    return new Failure(`${what} does not fit: ${misfit.expected}.`, "Correct it as the manual shows.", place);
  });
}

/** A misspelt key explains the other complaints; among alternatives, the one of the right type is the one meant. */
function plainestIssue(issues: z.core.$ZodIssue[], parent: Path): { issue: z.core.$ZodIssue; path: Path } {
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const path = [...parent, ...issue.path];
  if (issue.code !== "invalid_union" || issue.errors.length === 0) return { issue, path };
  const meant = issue.errors.find(([first]) => first.code !== "invalid_type" || first.path.length > 0);
  return plainestIssue(meant ?? issue.errors[0], path);
}
