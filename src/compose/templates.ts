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
import { type CompiledTemplate, fillTemplate } from "./placeholders.ts";
import { TemplateCache } from "./template-cache.ts";
import { parseTemplate } from "./template-lint.ts";
import { type TemplateName, VARIABLES } from "./variables.ts";

/** Fills the named template with variables, and gives its paragraphs. Every template also gets `@words`. */
export type Templates = (name: TemplateName, variables: object) => Paragraph[];

/** Handlebars' other helpers could reach variables by computed names, or write to the terminal. */
const OPTIONS = { knownHelpersOnly: true, knownHelpers: { lookup: false, log: false } };

/** The publication's templates, and the built-in ones for those that it does not keep. */
export function loadTemplates(folder: string | undefined, words: Words, theme: Theme): Templates {
  if (folder && !existsSync(folder)) {
    throw new Failure("The templates folder does not exist.", "Make it with `devindex init --templates`.", {
      file: folder,
    });
  }
  const compile = (name: TemplateName): ((variables: object) => Paragraph[]) => {
    const file = templateFile(folder, `${name}.hbs`) as string;
    const template = Handlebars.compile(parseTemplate(readSmallText(file), file, { name, words, theme }), OPTIONS);
    const options = { data: { words } };
    const run: CompiledTemplate = (variables) => template(variables, options);
    const cache = name === "index-line" ? new TemplateCache(run) : undefined;
    return (variables) => {
      try {
        const { pieces, values } = cache ? cache.fill(variables) : fillTemplate(run, variables);
        return readMarkup(pieces, values, words);
      } catch (error) {
        const { message, lineNumber: line } = error as Error & { lineNumber?: number };
        throw new Failure(`This template cannot be used: ${message}.`, "Compare it with the built-in one.", {
          file,
          line,
        });
      }
    };
  };
  const compiled = new Map<TemplateName, ReturnType<typeof compile>>();
  // An editor's mistake is found at once, rather than after a thousand pages.
  for (const name of Object.keys(VARIABLES) as TemplateName[]) {
    if (templateFile(folder, `${name}.hbs`) !== packagePath("templates", `${name}.hbs`))
      compiled.set(name, compile(name));
  }
  return (name, variables) => {
    let template = compiled.get(name);
    if (!template) {
      template = compile(name);
      compiled.set(name, template);
    }
    return template(variables);
  };
}
