import { lookUp } from "../../record/fields.ts";
import { splitNames } from "../../values/names/lists.ts";
import { personName } from "../../values/names/person.ts";
import type { SourceField } from "../source-record.ts";
import { escapedCharacter, unescapeText } from "./escapes.ts";

const AUTHOR_TAGS = ["B210", "B310"];
const DAY_TAGS = ["D120", "D140"];

/** The names in a cell of authors. One with `##` or an escape is in the manual's notation, and means what it says. */
const namesIn = (cell: string): string[] => (/# ?#|\\u\{/.test(cell) ? [cell] : splitNames(cell));

/** A cell of a table as a field in worksheet notation. People divide authors with semicolons, line ends and "and". */
export function fromCell(cell: SourceField): SourceField {
  const tag = lookUp(cell.tag)?.field.tag;
  if (!tag) return { ...cell, tag: unescapeText(cell.tag) };
  if (cell.day && DAY_TAGS.includes(tag)) return { ...cell, value: cell.day };
  const names = AUTHOR_TAGS.includes(tag) ? namesIn(cell.attributes?.lines ?? cell.value) : [];
  return names.length > 1 ? { ...cell, value: names.map((name) => personName(name)).join(" ## ") } : cell;
}

/** A field's text for a cell. One name that would be read as several gets an escape, which keeps it whole. */
export function toCell(tag: string, text: string): string {
  const looksLikeSeveral = AUTHOR_TAGS.includes(tag) && namesIn(text).length > 1;
  return looksLikeSeveral ? text.replace(/[ ,;|؛،]/, escapedCharacter) : text;
}
