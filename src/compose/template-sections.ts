import { Handlebars } from "./handlebars.ts";

/** Some statements that follow each other in a template, and the names that they use at any depth. */
export interface TemplateSection {
  program: hbs.AST.Program;
  names: string[];
}

class NameFinder extends Handlebars.Visitor {
  readonly names = new Set<string>();

  override BlockStatement(block: hbs.AST.BlockStatement): void {
    this.acceptArray(block.params);
    this.accept(block.program);
    this.accept(block.inverse);
  }

  override PathExpression({ data, parts }: hbs.AST.PathExpression): void {
    if (!data || parts[0] === "root") for (const part of parts) this.names.add(part);
  }
}

const endsWithTag = (statement: hbs.AST.Statement): boolean =>
  statement.type === "ContentStatement" && (statement as hbs.AST.ContentStatement).value.endsWith(">");

/**
 * Cuts a template wherever a tag ends outside any block. Each section can then be filled alone, and their markup
 * together is the template's. Handlebars' rules for the spaces around blocks are applied first, to the whole.
 */
export function sectionsOf(template: hbs.AST.Program): TemplateSection[] {
  const bodies: hbs.AST.Statement[][] = [[]];
  for (const statement of Handlebars.parse(template as unknown as string).body) {
    bodies[bodies.length - 1].push(statement);
    if (endsWithTag(statement)) bodies.push([]);
  }
  return bodies
    .filter((body) => body.length > 0)
    .map((body) => {
      const program = { ...template, body };
      const finder = new NameFinder();
      finder.accept(program);
      return { program, names: [...finder.names] };
    });
}
