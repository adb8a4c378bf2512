import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { memoised } from "../collections/memoised.ts";
import { type Diagnostic, Failure } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { packagePath } from "../files/package.ts";
import { isMapping, overlay, templateFile } from "../files/template-files.ts";
import { readYaml, type YamlFile } from "../files/yaml.ts";
import type { Direction } from "../typeset/text.ts";

type Names = Record<string, string>;

/** All that a volume says in its own voice, in one language. templates/words/en.yaml has every word. */
export interface Words {
  language: string;
  direction: Direction;
  punctuation: Record<"stop" | "comma" | "semicolon" | "colon", string>;
  labels: Names;
  parts: Names;
  notes: Names;
  front: Names;
  guide: Names;
  specimen: Names;
  galley: Names;
  web: Names;
  authorityLists: Names;
  purposes: Names;
  sectors: Names;
  roles: Names;
  /** The same, before several bodies. */
  pluralRoles: Names;
  /** Names that ICU lacks or gets wrong, by code. */
  places: Names;
  languages: Names;
  /** A warning for the words that an editor's file for a new language lacks, and that are printed in English. */
  diagnostics: Diagnostic[];
}

/** Sections to which a language may add any code. */
const OPEN_SECTIONS = ["places", "languages"];
const MISSING_NAMED = 6;

const readBuiltIn = memoised(async (language: string): Promise<unknown> => {
  const file = templateFile(undefined, "words", `${language}.yaml`);
  return file && (await readYaml(file)).value;
});

function missingWordFindings(missing: string[], file: string): Diagnostic[] {
  if (missing.length === 0) return [];
  const named = missing.slice(0, MISSING_NAMED).join(", ");
  const message = `${missing.length} words are missing and are printed in English: ${named}.`;
  const hint = "Copy them from words/en.yaml and translate them.";
  return [{ severity: "warning", code: "missing-word", file, message, hint }];
}

/** The words of a language: the publication's own file, if it has one, over the built-in one. */
export async function loadWords(language: string, templatesFolder?: string): Promise<Words> {
  const file = /^[a-z]{2,3}(-[A-Za-z\d]{2,8})?$/.test(language)
    ? templateFile(templatesFolder, "words", `${language}.yaml`)
    : undefined;
  if (!file) {
    const names = readdirSync(packagePath("templates", "words")).map((name) => basename(name, ".yaml"));
    const hint = `Use ${names.join(", ")}, or translate words/en.yaml into a new file in the templates folder.`;
    throw new Failure(`There are no words for the language "${language}".`, hint);
  }
  const ours = await readBuiltIn(language);
  if (file === templateFile(undefined, "words", `${language}.yaml`))
    return { ...(ours as Words), language, diagnostics: [] };

  const english = (await readBuiltIn("en")) as Words;
  const own = await readYaml(file);
  checkShape(own.value, english, [], own, file);
  const diagnostics = ours ? [] : missingWordFindings(missingWords(own.value, english), file);
  const base = (ours ?? english) as Words;
  const words = overlay(base, own.value);
  return { ...words, pluralRoles: pluralsOf(words, base), language, diagnostics };
}

/** A role that an editor has reworded, but not in the plural, is printed in the editor's words in both. */
function pluralsOf({ roles, pluralRoles }: Words, base: Words): Names {
  const plurals = Object.entries(pluralRoles).map(([code, plural]) => {
    const isOnlyReworded = roles[code] !== base.roles[code] && plural === base.pluralRoles[code];
    return [code, isOnlyReworded ? roles[code] : plural];
  });
  return Object.fromEntries(plurals);
}

/** The dotted names of the words in `model` that `words` lacks. */
export function missingWords(words: unknown, model: unknown, path = ""): string[] {
  if (!isMapping(model)) return typeof words === "string" ? [] : [path];
  return Object.keys(model).flatMap((key) =>
    missingWords(isMapping(words) ? words[key] : undefined, model[key], path ? `${path}.${key}` : key),
  );
}

function checkShape(own: unknown, model: unknown, path: string[], yaml: YamlFile, file: string): void {
  const fail = (message: string, hint: string, at = path): never => {
    throw new Failure(message, hint, { file, line: yaml.lineOf(at) });
  };
  if (!isMapping(model)) {
    if (typeof own !== "string") fail(`"${path.join(".")}" must be text.`, "Put quotes around it.");
    if (path[0] === "direction" && own !== "ltr" && own !== "rtl")
      fail(`"${own}" is no direction.`, "Write ltr or rtl.");
    return;
  }
  if (!isMapping(own)) fail(`"${path.join(".")}" must hold names with their words.`, "Lay it out as in words/en.yaml.");
  for (const [key, value] of Object.entries(own as object)) {
    const open = OPEN_SECTIONS.includes(path[0]);
    if (!open && !Object.hasOwn(model, key)) {
      fail(`"${key}" is not a known name here.`, `Did you mean "${nearest(key, Object.keys(model))}"?`, [...path, key]);
    }
    checkShape(value, open ? "" : model[key], [...path, key], yaml, file);
  }
}
