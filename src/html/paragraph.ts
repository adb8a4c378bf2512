import { directionOf } from "../typeset/bidi.ts";
import type { Block, Direction, Paragraph, Run } from "../typeset/text.ts";
import type { Ties } from "../typeset/ties.ts";
import type { Words } from "../words/words.ts";
import { attribute, characterClass, identifier, paragraphClass } from "./syntax.ts";
import { tiedHtml, tiedStretches } from "./ties.ts";

/** What paragraphs are written with. */
export interface PageContext {
  words: Words;
  /** The element that stands for the logo. */
  logo?: string;
  tiesOf(word: string): Ties;
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202a-\u202e\ufb1d-\ufdff\ufe70-\ufefc]/;

const ELEMENT_FOR_STYLE = new Map([
  ["callout", "sup"],
  ["superscript", "sup"],
  ["subscript", "sub"],
  ["emphasis", "i"],
]);

/** A composed paragraph as an element, with the class of its style. */
export function paragraphHtml(paragraph: Paragraph, context: PageContext, element = "p"): string {
  const { words, logo } = context;
  const { style, label, runs, tail, direction = words.direction } = paragraph;
  const html = (some: Run[]): string => runsHtml(some, direction, context);
  let content = (paragraph.logo && logo ? logo : "") + html(runs);
  if (label) content = `<span class="label">${html(label)}</span> ${content}`;
  if (tail?.length) content = `<span>${content}</span> <span class="tail">${html(tail)}</span>`;
  const classes = paragraphClass(style) + (tail?.length ? " tailed" : "") + (paragraph.side ? " turned" : "");
  const dir = attribute("dir", direction === words.direction ? undefined : direction);
  return `<${element} class="${classes}"${dir}>${content}</${element}>\n`;
}

/** The paragraphs of a block. The first of a heading has its rank. */
export function blockHtml({ role, level = 1, paragraphs }: Block, context: PageContext): string {
  const first = role === "heading" ? `h${level + 1}` : "p";
  return paragraphs.map((paragraph, at) => paragraphHtml(paragraph, context, at === 0 ? first : "p")).join("");
}

/**
 * Where directions mix, each value is isolated, as it is in print. So is a label that runs against its paragraph,
 * with its values: two such labels would otherwise reverse all that stands between them.
 */
function runsHtml(runs: Run[], direction: Direction, { words, tiesOf }: PageContext): string {
  const tied = tiedStretches(runs, tiesOf);
  let offset = 0;
  const plain = runs.map((run) => {
    const html = runHtml(run, tiedHtml(run.text, offset, tied), words);
    offset += run.text.length;
    return html;
  });
  const mixed = direction === "rtl" || runs.some(({ text }) => RIGHT_TO_LEFT.test(text));
  if (!mixed) return plain.join("").trim();
  const pieces = runs.map((run, at) => {
    const { value, phrase } = run;
    const [previous, next] = [runs[at - 1], runs[at + 1]];
    let html = plain[at];
    const isolated = value !== undefined && !value.connective;
    if (isolated && value !== previous?.value) html = `<bdi>${html}`;
    if (isolated && value !== next?.value) html += "</bdi>";
    if (phrase && phrase !== previous?.phrase) html = `<bdi dir="${phrase.direction}">${html}`;
    if (phrase && phrase !== next?.phrase) html += "</bdi>";
    return html;
  });
  return pieces.join("").trim();
}

function runHtml(run: Run, content: string, words: Words): string {
  const { styles, link } = run;
  let html = content.replace(/ {2,}/g, " ");
  if (html === " ") return html;
  let attributes = attribute("lang", languageMark(run, words));
  if (link) attributes += attribute("href", "url" in link ? link.url : `#${identifier(link.anchor)}`);
  const [innermost, ...outer] = styles.split(" ").filter(Boolean).reverse();
  if (innermost) attributes += ` class="${characterClass(innermost)}"`;
  const element = link ? "a" : (ELEMENT_FOR_STYLE.get(innermost) ?? "span");
  if (attributes) html = `<${element}${attributes}>${html}</${element}>`;
  for (const style of outer) {
    const around = ELEMENT_FOR_STYLE.get(style) ?? "span";
    html = `<${around} class="${characterClass(style)}">${html}</${around}>`;
  }
  return html;
}

/** The language of a run if it is not the page's. A name in another script is marked as of no known language. */
function languageMark({ text, language }: Run, words: Words): string | undefined {
  if (language === words.language) return undefined;
  const direction = directionOf(text);
  if (!direction) return undefined;
  return language ?? (direction === words.direction ? undefined : "");
}
