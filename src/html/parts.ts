import type { Part } from "../compose/part.ts";
import { Nesting } from "./nesting.ts";
import { blockHtml, type PageContext, paragraphHtml } from "./paragraph.ts";
import { attribute, identifier } from "./syntax.ts";

const BLOCKS_PER_TURN = 2000;

/** The cover, whose first paragraph is the title of the page. */
export function coverHtml({ blocks }: Part, context: PageContext): string {
  const paragraphs = [...blocks].flatMap((block) => block.paragraphs);
  const title = paragraphs.find(({ logo }) => !logo);
  return paragraphs.map((one) => paragraphHtml(one, context, one === title ? "h1" : "p")).join("");
}

/** A part that has no title, such as the imprint. */
export function untitledHtml({ blocks }: Part, context: PageContext): string {
  return [...blocks].map((block) => blockHtml(block, context)).join("");
}

/** A part under its title: a section for each heading, an article for each entry, nested lists for an index. */
export async function partHtml(part: Part, context: PageContext): Promise<string[]> {
  const { anchor, title } = part.contents[0];
  const id = identifier(anchor);
  const body = new Nesting(id, context);
  let count = 0;
  for (const block of part.blocks) {
    body.add(block, part.kind);
    // Now and then, give Ctrl-C its turn.
    if (++count % BLOCKS_PER_TURN === 0) await new Promise(setImmediate);
  }
  const name = attribute("aria-label", `${title}${context.words.punctuation.colon}${context.words.web.letters}`);
  const letters = body.letters.length > 1 ? `<nav class="letters"${name}>${body.letters.join(" ")}</nav>\n` : "";
  const opening = part.opening.map((block) => blockHtml(block, context)).join("");
  return [`<section id="${id}" class="${part.kind}">\n${opening}${letters}`].concat(body.finish(), "</section>\n");
}
