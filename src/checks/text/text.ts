import { FIELDS } from "../../record/fields.ts";
import type { DevsisRecord } from "../../record/record.ts";
import type { Occurrence } from "../../record/values.ts";
import type { Raise } from "../finding.ts";
import { controlCharacter, mixedScripts, wrongEncoding } from "./characters.ts";
import { doubledWord, unbalancedBrackets, unbalancedQuotes } from "./pairs.ts";
import type { Slip } from "./slip.ts";

/** Most values are a code or a number, in which there is nothing to find. */
const PLAIN_WORD = /^[\w./-]*$/;
const BEYOND_ASCII = /[^ -~]/;

/** The fields of running text. Names, numbers and lists of terms may well repeat a word. */
const PROSE = /^(?:B2[3-7]0|B3[35]0|B410|B711|B741|B8[12]0|C310)$/;

/** Emphasis (E320) only has pieces of other fields. */
const CHECKED = FIELDS.filter(({ key }) => key !== "emphasis");
const FIELD_BY_KEY = new Map<string, (typeof FIELDS)[number]>(CHECKED.map((field) => [field.key, field]));

function note(raise: Raise, tag: string, slip: Slip | undefined): boolean {
  if (slip) raise(slip.code, tag, slip.message, slip.hint, slip.excerpt);
  return slip !== undefined;
}

function checkOneText(text: string, tag: string, raise: Raise): void {
  if (PLAIN_WORD.test(text)) return;
  if (BEYOND_ASCII.test(text)) {
    // Misread text is full of stray marks, which all go when its one fault is mended.
    if (note(raise, tag, wrongEncoding(text))) return;
    note(raise, tag, controlCharacter(text));
    note(raise, tag, mixedScripts(text));
  }
  note(raise, tag, unbalancedBrackets(text));
  note(raise, tag, unbalancedQuotes(text));
  if (PROSE.test(tag)) note(raise, tag, doubledWord(text));
}

/** Looks for slips in every field and subfield: the first of each kind in each text. */
export function checkText(record: DevsisRecord, raise: Raise): void {
  for (const key in record) {
    const value = record[key as keyof DevsisRecord];
    const field = FIELD_BY_KEY.get(key);
    if (!field || value === undefined) continue;
    for (const occurrence of (field.listed ? value : [value]) as Occurrence[]) {
      if (typeof occurrence === "string") checkOneText(occurrence, field.tag, raise);
      else {
        for (const subfield of field.subfields ?? []) {
          const text = occurrence[subfield.key];
          if (text) checkOneText(text, subfield.tag, raise);
        }
      }
    }
  }
}
