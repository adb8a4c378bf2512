import { SEPARATORS } from "./punctuation.ts";

/** The pairs that print only around some text. */
export const ENCLOSURES: Readonly<Record<string, [open: string, close: string]>> = {
  parens: ["(", ")"],
  brackets: ["[", "]"],
};

/** The names of all elements of the markup that templates write. */
export const ELEMENTS: readonly string[] = [
  ...["p", "b", "i", "span", "label", "tail", "logo"],
  ...Object.keys(SEPARATORS),
  ...Object.keys(ENCLOSURES),
];

/** A tag of the markup. */
export interface Tag {
  name: string;
  closing: boolean;
  style?: string;
  dir?: string;
}

const tags = new Map<string, Tag>();

/** Reads what stands between angle brackets. */
export function readTag(inside: string): Tag {
  let tag = tags.get(inside);
  if (!tag) {
    const attribute = (name: string): string | undefined => new RegExp(`\\s${name}=["']([^"']*)["']`).exec(inside)?.[1];
    tag = {
      name: /^\/?(\w*)/.exec(inside)?.[1] ?? "",
      closing: inside[0] === "/",
      style: attribute("style"),
      dir: attribute("dir"),
    };
    tags.set(inside, tag);
  }
  return tag;
}

const ENTITY = /&(?:(amp|lt|gt|quot|nbsp)|#x([\da-f]{1,5})|#(\d{1,6}));/gi;
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', nbsp: "\u00a0" };

/** Undoes the escaping of Handlebars, and reads the few entities that a template may use. */
function readText(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(ENTITY, (whole, name?: string, hex?: string, decimal?: string) => {
    if (name) return ENTITIES[name] ?? whole;
    return String.fromCodePoint(hex ? Number.parseInt(hex, 16) : Number(decimal));
  });
}

/** A piece of markup: some text, a tag, or the number of a value. */
export type MarkupPiece = string | Tag | number;

/** Cuts the markup that a template wrote into pieces. A value's placeholder is its number, as `<#3>`. */
export function splitMarkup(markup: string): MarkupPiece[] {
  const pieces: MarkupPiece[] = [];
  let at = 0;
  for (let open = markup.indexOf("<"); open >= 0; open = markup.indexOf("<", at)) {
    const close = markup.indexOf(">", open);
    if (close < 0) break;
    if (open > at) pieces.push(readText(markup.slice(at, open)));
    const inside = markup.slice(open + 1, close);
    pieces.push(inside[0] === "#" ? Number(inside.slice(1)) : readTag(inside));
    at = close + 1;
  }
  if (at < markup.length) pieces.push(readText(markup.slice(at)));
  return pieces;
}
