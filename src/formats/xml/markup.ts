/** A name without its namespace prefix. */
export function localName(name: string): string {
  return name.slice(name.lastIndexOf(":") + 1);
}

/** A start tag, an end tag, or the tag of an empty element, which is both. */
export interface XmlTag {
  name: string;
  opens: boolean;
  closes: boolean;
}

/** The markup that may hold a `>`, and so ends otherwise. */
const ENCLOSURES = [
  { start: "<!--", end: "-->" },
  { start: "<![CDATA[", end: "]]>" },
  { start: "<?", end: "?>" },
];
const DOCTYPE_WITH_DECLARATIONS = /<!DOCTYPE[^>[]{0,500}\[/y;
const END_OF_DECLARATIONS = /\]\s{0,40}>/g;
const TAG_NAME = /<\/?([^\s/>]{0,200})/y;

function matchFrom(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

const isTag = (text: string, start: number): boolean => text[start + 1] !== "!" && text[start + 1] !== "?";

/** Where the tag, comment or declaration that opens at `start` ends; nothing if that is not in the text yet. */
export function endOfMarkup(text: string, start: number): number | undefined {
  let closer = ">";
  if (!isTag(text, start)) {
    if (matchFrom(DOCTYPE_WITH_DECLARATIONS, text, start)) {
      return matchFrom(END_OF_DECLARATIONS, text, start) ? END_OF_DECLARATIONS.lastIndex : undefined;
    }
    closer = ENCLOSURES.find((one) => text.startsWith(one.start, start))?.end ?? closer;
  }
  const at = text.indexOf(closer, start + 1);
  return at < 0 ? undefined : at + closer.length;
}

/** The tag between two positions; nothing for a comment or a declaration. */
export function tagBetween(text: string, start: number, end: number): XmlTag | undefined {
  if (!isTag(text, start)) return undefined;
  const name = localName(matchFrom(TAG_NAME, text, start)?.[1] ?? "");
  const opens = text[start + 1] !== "/";
  return { name, opens, closes: !opens || text[end - 2] === "/" };
}
