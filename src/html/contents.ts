import type { ContentsItem, Part } from "../compose/part.ts";
import type { Words } from "../words/words.ts";
import { escaped, identifier } from "./syntax.ts";

/** The contents as nested lists of links. Categories fold away, so that the indexes after them stay in sight. */
export function contentsHtml(parts: Part[], words: Words): string {
  const items = parts.map(({ contents: [part, ...headings] }) => {
    const summary = `<summary>${escaped(words.web.categories)}</summary>`;
    return `<li>${link(part)}${headings.length > 0 ? `<details>${summary}${nestedList(headings)}</details>` : ""}</li>\n`;
  });
  const title = `<h2 id="contents-title">${escaped(words.parts.contents)}</h2>`;
  return `<nav id="contents" aria-labelledby="contents-title">\n${title}\n<ul>\n${items.join("")}</ul>\n</nav>\n`;
}

/** Each heading of the first level that there is, with those that follow it at lower levels in a list of their own. */
function nestedList(headings: ContentsItem[]): string {
  const found: { heading: ContentsItem; below: ContentsItem[] }[] = [];
  for (const heading of headings) {
    if (heading.kind === headings[0].kind) found.push({ heading, below: [] });
    else found[found.length - 1].below.push(heading);
  }
  const items = found.map(
    ({ heading, below }) => `<li>${link(heading)}${below.length > 0 ? nestedList(below) : ""}</li>\n`,
  );
  return `<ul>${items.join("")}</ul>`;
}

function link({ anchor, code, title, first, last }: ContentsItem): string {
  const isolated = (text: string): string => `<bdi>${escaped(text)}</bdi>`;
  const numbers = [...new Set([first, last])].flatMap((number) => (number ? isolated(number) : [])).join("–");
  const name = `<span>${isolated(title)}${numbers && ` <small>${numbers}</small>`}</span>`;
  return `<a href="#${identifier(anchor)}">${code ? `${isolated(code)} ` : ""}${name}</a>`;
}
