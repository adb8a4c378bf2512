import { existsSync } from "node:fs";
import { Failure } from "../diagnostics/diagnostic.ts";
import { packagePath } from "../files/package.ts";
import { readSmallText } from "../files/small-text.ts";
import { templateFile } from "../files/template-files.ts";
import type { Theme } from "../theme/theme.ts";
import type { Paragraph } from "../typeset/text.ts";
import type { Words } from "../words/words.ts";
import { Handlebars } from "./handlebars.ts";
import { readMarkup } from "./markup.ts";
import { TemplateCache } from "./template-cache.ts";
import { parseTemplate } from "./template-lint.ts";
import { sectionsOf } from "./template-sections.ts";
import { type TemplateName, VARIABLES } from "./variables.ts";

/** The entry has a template for each style of citation, and they have the same variables. */
export const ENTRY_TEMPLATES = { devsis: "entry", isbd: "entry-isbd", csl: "entry-csl" } as const;
type TemplateFile = TemplateName | (typeof ENTRY_TEMPLATES)[keyof typeof ENTRY_TEMPLATES];

/** A template's variables, or a function that is asked for those that the template names. */
type Variables = object | ((name: string) => unknown);

/** Fills the named template, and gives its paragraphs. Its `@words` are the volume's unless others are given. */
export type Templates = (name: TemplateFile, variables: Variables, words?: Words) => Paragraph[];

/** What all templates of a volume are filled with. */
interface TemplateContext {
  words: Words;
  theme: Theme;
  printersMarks: boolean;
}

/** Handlebars' other helpers could reach variables by computed names, or write to the terminal. `sectionsOf` has seen to the spaces. */
const OPTIONS = { knownHelpersOnly: true, knownHelpers: { lookup: false, log: false }, ignoreStandalone: true };

function compile(name: TemplateFile, file: string, context: TemplateContext) {
  const { words: volumeWords, theme, printersMarks } = context;
  const scope = { name: name in VARIABLES ? (name as TemplateName) : "entry", words: volumeWords, theme } as const;
  const { program, named } = parseTemplate(readSmallText(file), file, scope);
  const sections = sectionsOf(program).map(
    (section) =>
      new TemplateCache(
        Handlebars.compile(section.program, OPTIONS),
        section.names.filter((one) => named.includes(one)),
      ),
  );

  const asked = (variable: (name: string) => unknown): Record<string, unknown> => {
    const variables: Record<string, unknown> = {};
    for (const one of named) variables[one] = variable(one);
    return variables;
  };
  return (given: Variables, words: Words): Paragraph[] => {
    const variables = typeof given === "function" ? asked(given as (name: string) => unknown) : given;
    try {
      const filled = sections.map((section) => section.fill(variables as Record<string, unknown>, words));
      return readMarkup(filled, { words, pageDirection: volumeWords.direction, printersMarks });
    } catch (error) {
      const { message, lineNumber: line } = error as Error & { lineNumber?: number };
      throw new Failure(`This template cannot be used: ${message}.`, "Compare it with the built-in one.", {
        file,
        line,
      });
    }
  };
}

/** The publication's templates, and the built-in ones for those that it does not keep. */
export function loadTemplates(folder: string | undefined, context: TemplateContext): Templates {
  if (folder && !existsSync(folder)) {
    throw new Failure("The templates folder does not exist.", "Make it with `devindex init --templates`.", {
      file: folder,
    });
  }
  const fileOf = (name: TemplateFile): string => templateFile(folder, `${name}.hbs`) as string;
  const compiled = new Map<TemplateFile, ReturnType<typeof compile>>();
  const templateNamed = (name: TemplateFile): ReturnType<typeof compile> => {
    let template = compiled.get(name);
    if (!template) {
      template = compile(name, fileOf(name), context);
      compiled.set(name, template);
    }
    return template;
  };
  // An editor's mistake is found at once, rather than after a thousand pages.
  for (const name of [...(Object.keys(VARIABLES) as TemplateName[]), ...Object.values(ENTRY_TEMPLATES)]) {
    if (fileOf(name) !== packagePath("templates", `${name}.hbs`)) templateNamed(name);
  }
  return (name, variables, words = context.words) => templateNamed(name)(variables, words);
}
