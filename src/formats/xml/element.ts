/** An element, named without its prefix, as are its attributes. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  /** Its own texts and its children, in their order. */
  content: (string | XmlElement)[];
  children: XmlElement[];
  /** All the text in it, that of its children included, exactly. */
  text: string;
  /** Whether it has text of its own beside any children. */
  hasText: boolean;
  line: number;
}

/** The first child of a name. */
export function childNamed(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find((child) => child.name === name);
}

/** Text without the line ends and indentation of a pretty-printed file. */
export function unwrapped(text: string): string {
  if (!text.includes("\n")) return text;
  const lines = text.split("\n").map((line) => line.trim());
  return lines.filter(Boolean).join(" ");
}
