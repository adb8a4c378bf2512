import { detached, linesOf, type Reading } from "./reader.ts";
import type { SourceField, SourceRecord } from "./source-record.ts";

/** The card marks a field's number with two crossed equals signs, which typists render in several ways. */
const MARK = String.raw`(?:# ?#|≠ ?≠|\+\+|//)\s?`;
const FIRST = new RegExp(String.raw`^(?:\s{0,40}${MARK}(\d\d?)\s{0,9}(?:[=:]|[-–](?=\s)|(?=/))|(\d\d)\s{0,9}=)`);
const FURTHER = new RegExp(String.raw`(?<=\s)${MARK}(\d\d?)\s{0,9}=`);
const RULE = /^[\s\-=_*]*$/;

/** The accession number, type and level head a card, so a second one belongs to the next. */
const HEADS = ["1", "2", "3"];
const TITLES = ["9", "19", "53"];
const ABSTRACT = "72";

/** Whether most of the lines that start a text are fields of a record card. */
export function looksLikeCards(sample: string): boolean {
  const lines = sample.split("\n", 40).filter((line) => !RULE.test(line));
  const fields = lines.filter((line) => FIRST.test(line) && line.includes("="));
  return fields.length * 4 >= lines.length && (fields.length > 1 || FURTHER.test(fields[0] ?? ""));
}

/** The fields on a line, which may have several. */
function fieldsOn(text: string, line: number): SourceField[] {
  const first = FIRST.exec(text);
  if (!first) return [];
  const pieces = [first[1] ?? first[2], ...text.slice(first[0].length).split(FURTHER)];
  const fields: SourceField[] = [];
  for (let at = 0; at < pieces.length; at += 2) {
    fields.push({ tag: String(Number(pieces[at])), value: detached(pieces[at + 1].trim()), line });
  }
  return fields;
}

/** A card may be typed with blank lines between its fields, so a gap ends it only where the numbers start again. */
function startsCard(tag: string, last: string, seen: Set<string>, afterGap: boolean): boolean {
  if (seen.has(tag) && (HEADS.includes(tag) || (afterGap && TITLES.includes(tag)))) return true;
  return afterGap && Number(tag) < Number(last);
}

/** CARISPLAN's Bibliographic Record Cards typed as text: `## 04 = PATCHETT, K. ## JENKINS, V.` */
export function* readCards(texts: Iterable<string>, reading: Reading): Generator<SourceRecord> {
  let card: SourceRecord | undefined;
  let seen = new Set<string>();
  let [afterGap, size] = [false, 0];
  for (const [typed, line] of linesOf(texts, reading)) {
    const text = typed.replaceAll("\u00a0", " ").replaceAll("\x1a", "");
    if (RULE.test(text)) {
      afterGap = true;
      continue;
    }
    size += text.length;
    reading.holdMarkup(size, { line });
    const fields = fieldsOn(text, line);
    for (const field of fields) {
      if (!card || startsCard(field.tag, card.fields[card.fields.length - 1].tag, seen, afterGap)) {
        if (card) yield card;
        // The leader tells the profile that these numbers are the card's, whichever fields were filled in.
        [card, seen, size] = [{ fields: [], line, leader: "card" }, new Set(), 0];
      }
      card.fields.push(field);
      seen.add(field.tag);
      afterGap = false;
    }
    if (fields.length > 0) continue;

    const last = card?.fields.at(-1);
    const isMistyped = /(?:##|≠≠)\s?\d/.test(text) || (HEADS.includes(last?.tag ?? "") && last?.value !== "");
    if (last && !isMistyped && (!afterGap || last.tag === ABSTRACT)) {
      last.value = `${last.value} ${text.trim()}`.trim();
      continue;
    }
    reading.report({
      severity: "error",
      code: "stray-text",
      file: reading.file,
      line,
      message: `"${text.trim().slice(0, 60)}" belongs to no field, and is not read.`,
      hint: "Start a field as in `## 19 = Title`, and go on with its text on the very next line.",
    });
  }
  if (card) yield card;
}
