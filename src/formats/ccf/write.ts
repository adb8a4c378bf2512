import type { Report } from "../../diagnostics/diagnostic.ts";
import { diagnosticFor } from "../../record/diagnostics.ts";
import type { DevsisRecord } from "../../record/record.ts";
import { loadWords, type Words } from "../../words/words.ts";
import { type IsoField, isoRecord, LONGEST_RECORD, SUBFIELD } from "../iso2709/write.ts";
import { UNICODE } from "./character-sets.ts";
import { copyFields, OWN_AGENCY } from "./devsis-copy.ts";
import { type Datafield, levelOf, segmentsFor } from "./fields.ts";
import { STATUS } from "./versions.ts";

/** The names of segments and of occurrences. Occurrences past the last share it, since no link refers to one. */
const NAMES = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

const plain = (text: string): string => text.replace(/[\p{Cc}\p{Cs}]+/gu, " ").trim();
const packedDate = (date = ""): string | undefined => /^\d{8}$/.exec(date.replaceAll("-", ""))?.[0];

function toIso([tag, indicators, given]: Datafield): IsoField[] {
  const subfields = Object.entries(given)
    .sort(([a], [b]) => Number(a < "A") - Number(b < "A"))
    .flatMap(([code, texts = []]) =>
      [texts].flat().flatMap((text) => (plain(text) ? SUBFIELD + code + plain(text) : [])),
    );
  return subfields.length > 0 ? [{ tag, text: indicators + subfields.join("") }] : [];
}

function numbered(fields: IsoField[], segment: number): IsoField[] {
  const counts = new Map<string, number>();
  return fields
    .toSorted((a, b) => (a.tag < b.tag ? -1 : a.tag > b.tag ? 1 : 0))
    .map((field) => {
      const count = counts.get(field.tag) ?? 0;
      counts.set(field.tag, count + 1);
      return { ...field, entry: NAMES[segment] + NAMES[Math.min(count, NAMES.length - 1)] };
    });
}

function ccfRecord(record: DevsisRecord, words: Words): Buffer | undefined {
  const [unit, ...others] = segmentsFor(record, words)
    .slice(0, NAMES.length)
    .map((segment) => segment.flatMap(toIso));
  const isAscii = !/[^\0-\x7f]/.test(JSON.stringify([{ ...record, origin: undefined }, unit]));
  const entered = packedDate(record.dateInput);
  const isWhole = record.id && entered && record.languages && record.year;
  const control: Datafield[] = [
    ["020", "00", { B: OWN_AGENCY, D: "DEVSIS" }],
    ["021", "20", { A: isWhole ? "B" : "C" }],
    ["022", "20", { A: entered }],
    ["023", "00", { A: packedDate(record.dateChanged) }],
    ["030", "00", { B: "2", G: isAscii ? undefined : UNICODE }],
  ];
  const primary = [...(record.id ? [{ tag: "001", text: plain(record.id) }] : []), ...control.flatMap(toIso), ...unit];
  const status = record.status === "D" ? STATUS.deletion : record.status === "C" ? STATUS.replacement : STATUS.new;
  const copy = copyFields(record, [primary, ...others].flat(), status);
  const bytes = isoRecord([[...primary, ...copy], ...others].flatMap(numbered), `${status} ${levelOf(record)}  22`);
  // The CCF leaves the label's last position blank.
  bytes?.write(" ", 23);
  return bytes;
}

/** Records in Unesco's Common Communication Format. */
export async function writeCcf(records: readonly DevsisRecord[], report: Report): Promise<Buffer[]> {
  const words = await loadWords("en");
  return records.flatMap((record) => {
    const bytes = ccfRecord(record, words);
    if (bytes) return [bytes];
    const message = `This record is left out: in the CCF it would take more than ${LONGEST_RECORD.toLocaleString("en")} bytes.`;
    report(
      diagnosticFor(record, "error", "record-too-long", { message, hint: "Shorten it, or convert to another format." }),
    );
    return [];
  });
}
