// DEVSIS records under the numeric tags of the manual's Annex 10.
import type { Report } from "../../diagnostics/diagnostic.ts";
import { diagnosticFor } from "../../record/diagnostics.ts";
import { FIELDS, type Field } from "../../record/fields.ts";
import type { DevsisRecord } from "../../record/record.ts";
import { textsOf } from "../../record/values.ts";
import type { SourceField, SourceSubfield } from "../source-record.ts";
import { unescapeText } from "./escapes.ts";
import { fieldOfIsoTag, LOCAL_TAG } from "./iso-tags.ts";

/** CDS/ISIS writes an accented letter as `@`, a digit for the accent, and the letter. A mail address is no such thing. */
const ACCENT_ESCAPE = /@\d[aeiouycn](?![\w-]*\.[a-z]{2,})/i;
const ACUTE = "7";

/**
 * Annex 10 marks subfields with `@1` to `@9`, and accents in the same way: `@1Universit@7e Laval@2Qu@7ebec`. A mark
 * before a letter that takes accents is an accent if it is out of the order of the subfields, or is `@7` within a word.
 */
function markedSubfields(text: string, field: Field): SourceSubfield[] {
  const pieces = text.slice(1).split(/@(?=\d)/);
  const couldBeAccent = (piece: string): boolean => /^(?:\d[aeiouycn]|7[AEIOU])/.test(piece);
  const subfields: SourceSubfield[] = [];
  pieces.forEach((piece, at) => {
    const [code, last] = [piece[0], subfields.at(-1)];
    const nextSure = pieces.slice(at + 1).find((later) => !couldBeAccent(later))?.[0];
    const inOrder =
      code > (last?.code ?? "") && code < (nextSure ?? "A") && Number(code) <= (field.subfields?.length ?? 0);
    // B227 spells out the role before it.
    const followsRole = /^[A-F]$/.test(last?.value ?? "") && last?.code === "6";
    const isAccent =
      couldBeAccent(piece) &&
      (!inOrder || (code === ACUTE && !followsRole && /(?:^|[\p{L} '])$/u.test(last?.value ?? "")));
    if (last && isAccent) last.value += `@${piece}`;
    else subfields.push({ code, value: piece.slice(1) });
  });
  return subfields;
}

/** A field under its DEVSIS tag. */
export function fromIso({ tag, value, subfields }: SourceField): SourceField[] {
  const field = fieldOfIsoTag(tag);
  const part = (code: string): string | undefined => subfields?.find((one) => one.code === code)?.value;
  const localTag = tag === LOCAL_TAG ? part("t") : undefined;
  if (localTag) return [{ tag: unescapeText(localTag), value: unescapeText(part("v") ?? "") }];
  // 001 is the sending system's own sequence number, which no other system can use.
  if (!field) return tag === "1" ? [] : [{ tag: tag.padStart(3, "0"), value: unescapeText(value) }];
  if (!field.subfields) return [{ tag: field.tag, value: unescapeText(value) }];
  const parts = subfields ?? (/^@\d/.test(value) ? markedSubfields(value, field) : undefined);
  return [
    { tag: field.tag, value, subfields: parts?.map(({ code, value }) => ({ code, value: unescapeText(value) })) },
  ];
}

/** Reports the accent escapes that are left in a record, since its profile does not declare them. */
export function reportAccentEscapes(record: DevsisRecord, report: Report): void {
  for (const { tag, key } of FIELDS) {
    if (record[key] === undefined) continue;
    const [sequence] = textsOf(record, tag).flatMap((text) => ACCENT_ESCAPE.exec(text) ?? []);
    if (!sequence) continue;
    const message = `"${sequence}" looks like an accented letter in the sender's own coding, and would be printed as it stands.`;
    const hint = `Ask the sender what it stands for, and declare it in a profile: \`extends: ${record.origin.source.profile}\` and, say, \`escapes: { "@7e": é }\`.`;
    report(diagnosticFor(record, "error", "undeclared-escape", { field: tag, message, hint, excerpt: sequence }));
  }
}
