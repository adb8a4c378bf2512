import type { Report } from "../../diagnostics/diagnostic.ts";
import type { DevsisRecord } from "../../record/record.ts";
import { type IsoField, isoRecord, reportTooLong, SUBFIELD } from "../iso2709/write.ts";
import { escapeText } from "./escapes.ts";
import { isoTag, LOCAL_TAG } from "./iso-tags.ts";
import { subfieldsOf, taggedFields } from "./json.ts";

const escaped = (text: string): string => escapeText(text, /[\p{Cc}\p{Cs}]/gu);

function fieldsOf(record: DevsisRecord): IsoField[] {
  return taggedFields(record).flatMap(({ tag, field, occurrences }) =>
    occurrences.map((one): IsoField => {
      const text =
        typeof one === "string"
          ? escaped(one)
          : subfieldsOf(one, field)
              .map(([own, part]) => SUBFIELD + own[3] + escaped(part))
              .join("");
      if (field) return { tag: isoTag(field), text };
      return /^9[5-9]\d$/.test(tag) && tag !== LOCAL_TAG
        ? { tag, text }
        : { tag: LOCAL_TAG, text: `${SUBFIELD}t${escaped(tag)}${SUBFIELD}v${text}` };
    }),
  );
}

/** DEVSIS records in ISO 2709, without indicators. */
export function writeIso2709(records: readonly DevsisRecord[], report: Report): Buffer[] {
  return records.flatMap((record) => {
    const bytes = isoRecord(fieldsOf(record), "n   a02");
    if (!bytes) reportTooLong(record, "ISO 2709", report);
    return bytes ? [bytes] : [];
  });
}
