import { Failure } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { isMapping } from "../files/template-files.ts";
import type { Theme } from "../theme/theme.ts";
import type { Words } from "../words/words.ts";
import { ELEMENTS, readTag } from "./elements.ts";
import { Handlebars } from "./handlebars.ts";
import { type TemplateName, variableNames } from "./variables.ts";

interface Scope {
  name: TemplateName;
  words: Words;
  theme: Theme;
}

/** A template's syntax tree, and the names of the variables that it uses at any depth. */
interface ParsedTemplate {
  program: hbs.AST.Program;
  named: string[];
}

const HELPERS = ["if", "unless", "each", "with"];
const LOOP_DATA = ["first", "last", "index", "root"];
/** A member of `local`. */
const FIELD_TAG = /^[A-Z]\d{3}$/;
const PAIRED = ["p", "b", "i", "span", "label", "tail", "parens", "brackets"];

/**
 * Parses a template and refuses, with its line, anything that would fail or silently print nothing: a misspelt
 * variable, word, element or style. Line ends and the indentation after them are taken out.
 */
export function parseTemplate(source: string, file: string, scope: Scope): ParsedTemplate {
  let program: hbs.AST.Program;
  try {
    program = Handlebars.parseWithoutProcessing(source);
  } catch (error) {
    const { message, lineNumber } = error as Error & { lineNumber?: number };
    const line = lineNumber ?? Number(/line (\d+)/.exec(message)?.[1] ?? 1);
    const cause = lineNumber
      ? message.replace(/ - \d+:\d+$/, "")
      : "the braces here are not complete, or a block is not closed";
    throw new Failure(
      `This template has a mistake: ${cause}.`,
      "Close each {{ with }}, and each {{#if}} with {{/if}}.",
      { file, line },
    );
  }
  const linter = new Linter(file, scope);
  linter.accept(program);
  linter.finish();
  return { program, named: [...variableNames(scope.name)].filter((name) => linter.used.has(name)) };
}

class Linter extends Handlebars.Visitor {
  readonly used = new Set<string>();
  readonly #file: string;
  readonly #scope: Scope;
  readonly #variables: Set<string>;
  readonly #open: { name: string; line: number }[] = [];

  constructor(file: string, scope: Scope) {
    super();
    this.#file = file;
    this.#scope = scope;
    this.#variables = variableNames(scope.name);
  }

  #fail(line: number, message: string, hint: string): never {
    throw new Failure(message, hint, { file: this.#file, line });
  }

  #require(line: number, what: string, name: string, names: Iterable<string>): void {
    if (![...names].includes(name))
      this.#fail(line, `There is no ${what} "${name}".`, `Did you mean "${nearest(name, names)}"?`);
  }

  #refuse({ loc }: hbs.AST.Node): never {
    this.#fail(
      loc.start.line,
      "A template cannot include files or call functions.",
      `It may use variables and ${HELPERS.map((name) => `#${name}`).join(", ")}.`,
    );
  }

  override Program(program: hbs.AST.Program): void {
    for (const name of program.blockParams ?? []) this.#variables.add(name);
    super.Program(program);
  }

  override BlockStatement(block: hbs.AST.BlockStatement): void {
    const { line } = block.loc.start;
    this.#require(line, "block", block.path.original, HELPERS);
    if (block.params.length !== 1)
      this.#fail(line, `#${block.path.original} needs one variable.`, "Name it after a space.");
    this.acceptArray(block.params);
    this.accept(block.program);
    this.accept(block.inverse);
  }

  override MustacheStatement(mustache: hbs.AST.MustacheStatement): void {
    if (mustache.params.length > 0 || mustache.hash || mustache.path.type !== "PathExpression") this.#refuse(mustache);
    this.accept(mustache.path);
  }

  override PathExpression({ data, parts, loc }: hbs.AST.PathExpression): void {
    const { line } = loc.start;
    if (data)
      this.#require(
        line,
        "variable",
        `@${parts[0]}`,
        ["words", ...LOOP_DATA].map((name) => `@${name}`),
      );
    let known: unknown = this.#scope.words;
    for (const part of parts.slice(data ? 1 : 0)) {
      if (data && parts[0] === "words") {
        this.#require(line, "word", part, isMapping(known) ? Object.keys(known) : []);
        known = (known as Record<string, unknown>)[part];
      } else if (!FIELD_TAG.test(part)) {
        this.#require(line, "variable", part, this.#variables);
        this.used.add(part);
      }
    }
  }

  override ContentStatement(content: hbs.AST.ContentStatement): void {
    const { paragraphs, characters } = this.#scope.theme;
    for (const { 1: inside, 2: end, index } of content.value.matchAll(/<([^<>]*)(>?)/g)) {
      const line = content.loc.start.line + content.value.slice(0, index).split("\n").length - 1;
      const { name, closing, style } = readTag(inside);
      this.#require(line, "element", name, ELEMENTS);
      if (end && style)
        this.#require(line, "style in the theme named", style, Object.keys(name === "p" ? paragraphs : characters));
      if (!PAIRED.includes(name)) continue;
      if (!closing) this.#open.push({ name, line });
      else if (this.#open.pop()?.name !== name)
        this.#fail(
          line,
          `</${name}> does not close the last element opened.`,
          "Close elements in the reverse order of their opening.",
        );
    }
    content.value = content.value.replace(/\n[ \t]*/g, "");
  }

  override PartialStatement = this.#refuse;
  override PartialBlockStatement = this.#refuse;
  override Decorator = this.#refuse;
  override DecoratorBlock = this.#refuse;
  override SubExpression = this.#refuse;

  finish(): void {
    const [unclosed] = this.#open;
    if (unclosed) this.#fail(unclosed.line, `<${unclosed.name}> is not closed.`, `Add </${unclosed.name}>.`);
  }
}
