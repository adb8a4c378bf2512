const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/**
 * Text as HTML, for content or a quoted attribute. A control character is a space, as it is in print, and an isolate
 * in a record may not close one of ours.
 */
export function escaped(text: string): string {
  return text.replace(/[&<>"\p{Cc}\u2028\u2029]/gu, (char) => ENTITIES[char] ?? " ").replace(/[\u2066-\u2069]/g, "");
}

/** An attribute with the space before it, or nothing if it has no value. */
export function attribute(name: string, value: string | undefined): string {
  return value === undefined ? "" : ` ${name}="${escaped(value)}"`;
}

/** A name that an editor chose, such as a style's or an index's, in characters that are safe in an id, a URL and CSS. */
export function identifier(name: string): string {
  return name.replace(/[^A-Za-z\d-]/g, (char) => `_${char.charCodeAt(0).toString(16)}_`);
}

/** The class of a paragraph style. */
export function paragraphClass(style: string): string {
  return `p-${identifier(style)}`;
}

/** The class of a character style. */
export function characterClass(style: string): string {
  return `c-${identifier(style)}`;
}
