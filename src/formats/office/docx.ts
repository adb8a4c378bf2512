import { shifted } from "../../values/shifted.ts";
import { Allowance, type Zip } from "../archives/zip.ts";
import type { Reading } from "../reader.ts";
import { italicIf } from "./italics.ts";
import { PlainText } from "./plain-text.ts";
import { attributesOf, isSwitchedOn, tokensOf, without } from "./tokens.ts";

/** The elements that stand for a character. */
const CHARACTERS = new Map([
  ["tab", "\t"],
  ["br", "\n"],
  ["cr", "\n"],
  ["noBreakHyphen", "-"],
]);

/** What a paragraph's settings, tracked changes and second copies of text boxes are in. None is the document's text. */
const PASSED_OVER = ["pPr", "del", "moveFrom", "rPrChange", "Fallback"];

/** The text of a Word document, with its tracked changes accepted. Headers, footnotes and comments are not part of it. */
export function docxText(zip: Zip, reading: Reading): string {
  const text = new PlainText();
  let tables = 0;
  let position: string | undefined;
  let isItalic = false;
  const xml = zip.get("word/document.xml")?.unpack(new Allowance("archive", reading));
  for (const token of without(PASSED_OVER, tokensOf(xml, reading))) {
    const { kind, name } = token;
    if (kind === "text") {
      if (name === "t") text.add(italicIf(isItalic, shifted(token.text, position)));
    } else if (kind === "start") {
      if (name === "tbl") tables++;
      else if (name === "r") [position, isItalic] = [undefined, false];
      else if (name === "i") isItalic = isSwitchedOn(token);
      else if (name === "vertAlign") position = attributesOf(token).val;
      else text.add(CHARACTERS.get(name) ?? "");
    } else if (name === "p") {
      text.endParagraph(tables > 0);
    } else if (name === "tc" && tables === 1) {
      text.endCell();
    } else if (name === "tr" && tables === 1) {
      text.endRow();
    } else if (name === "tbl" && --tables === 0) {
      // Each table may be the form for one record.
      text.endParagraph(false);
    }
  }
  return text.toString();
}
