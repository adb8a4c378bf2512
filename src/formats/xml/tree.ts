import type { TreeNode } from "../tree.ts";
import { unwrapped, type XmlElement } from "./element.ts";

/** The mark that each inline element becomes, or each value of EndNote's `face`. */
// biome-ignore format: a table reads best packed
const MARKS = new Map(Object.entries({
  i: "i", em: "i", italic: "i", sub: "sub", inf: "sub", subscript: "sub", sup: "sup", superscript: "sup",
}));
const OTHER_INLINE = ["style", "b", "bold", "strong", "u", "sc", "span", "math"];
const PARAGRAPHS = ["p", "br", "div", "li"];

const isPartOfText = ({ name }: XmlElement): boolean =>
  MARKS.has(name) || OTHER_INLINE.includes(name) || PARAGRAPHS.includes(name);

function markedText(element: XmlElement): string {
  const pieces = element.content.map((part) => {
    if (typeof part === "string") return !element.hasText && part.includes("\n") ? "" : part;
    const styles = part.name === "style" ? (part.attributes.face ?? "").split(" ") : [part.name];
    const marks = styles.flatMap((style) => MARKS.get(style) ?? []);
    const text = marks.reduce((inner, mark) => `<${mark}>${inner}</${mark}>`, markedText(part));
    return PARAGRAPHS.includes(part.name) ? ` ${text} ` : text;
  });
  return pieces.join("");
}

/** An element as a tree. In its texts, italics, subscripts and superscripts become `<i>`, `<sub>` and `<sup>`. */
export function treeOf(element: XmlElement, nameOf = ({ name }: XmlElement): string => name): TreeNode {
  const { attributes, line, children } = element;
  const name = nameOf(element);
  if (element.hasText || children.every(isPartOfText)) {
    return { name, attributes, line, text: unwrapped(markedText(element)).trim() };
  }
  return { name, attributes, line, children: children.map((child) => treeOf(child, nameOf)) };
}
