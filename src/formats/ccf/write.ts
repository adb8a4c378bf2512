import { compareText } from "../../collections/order.ts";
import type { Report } from "../../diagnostics/diagnostic.ts";
import { fingerprint } from "../../record/comparison.ts";
import { isDay } from "../../record/days.ts";
import { loadWords, type Words } from "../../words/words.ts";
import { type IsoField, isoRecord, reportTooLong, SUBFIELD } from "../iso2709/write.ts";
import type { Outgoing, Sender } from "../outgoing.ts";
import { BASIC_SET, UNICODE } from "./character-sets.ts";
import { UNDETERMINED } from "./codes.ts";
import { type Datafield, UNKNOWN } from "./datafield.ts";
import { copyFields } from "./devsis-copy.ts";
import { levelOf, segmentsFor } from "./fields.ts";
import { STATUS } from "./versions.ts";

/** The names of segments and of occurrences. Occurrences past the last share it, since no link refers to one. */
const NAMES = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const STATUSES: Record<string, string> = { C: STATUS.replacement, D: STATUS.deletion };
const LAST_OF_LABEL = 23;

/** The codes of field 021: every mandatory element is given, or not. */
const COMPLETENESS = { mandatory: "B", less: "C" };

const plain = (text: string): string => text.replace(/[\p{Cc}\p{Cs}]+/gu, " ");
const packedDay = (day = ""): string | undefined => (isDay(day) ? day.replaceAll("-", "") : undefined);
const isLocal = (code: string): boolean => /\d/.test(code);

function toIso([tag, indicators, given]: Datafield): IsoField[] {
  // JavaScript lists numeric keys first; the CCF's own subfields come before local ones.
  const subfields = Object.entries(given)
    .sort(([a], [b]) => Number(isLocal(a)) - Number(isLocal(b)))
    .flatMap(([code, texts = []]) =>
      [texts].flat().flatMap((text) => (plain(text).trim() ? SUBFIELD + code + plain(text) : [])),
    );
  return subfields.length > 0 ? [{ tag, text: indicators + subfields.join("") }] : [];
}

function numbered(fields: IsoField[], segment: number): IsoField[] {
  const counts = new Map<string, number>();
  return fields
    .toSorted((a, b) => compareText(a.tag, b.tag))
    .map((field) => {
      const count = counts.get(field.tag) ?? 0;
      counts.set(field.tag, count + 1);
      return { ...field, entry: NAMES[segment] + NAMES[Math.min(count, NAMES.length - 1)] };
    });
}

/** Field 020 names the sender. Without a name, the centre is known by the code that its A110 starts with. */
function sourceOfRecord({ id = "" }: Outgoing, { agency }: Sender): Datafield {
  const [, centre] = /^(\w\w)-\d\d-\d{5}$/.exec(id) ?? [];
  if (!agency && centre) return ["020", "00", { A: centre, C: "DEVSIS participating centre codes", D: "DEVSIS" }];
  return ["020", "00", { B: agency ?? UNKNOWN, D: "DEVSIS" }];
}

/** Whether a field has a stand-in for a mandatory element. */
function hasUnknown([tag, indicators, subfields]: Datafield): boolean {
  const texts = Object.values(subfields).flat();
  const lacksDate = tag === "440" && indicators.startsWith("0");
  return lacksDate || texts.includes(UNKNOWN) || (["040", "210"].includes(tag) && texts.includes(UNDETERMINED));
}

function ccfRecord(record: Outgoing, words: Words, sender: Sender): Buffer | undefined {
  const [unit, ...others] = segmentsFor(record, words).slice(0, NAMES.length);
  const source = sourceOfRecord(record, sender);
  const isAscii = !/[^\0-\x7f]/.test(JSON.stringify([{ ...record, origin: undefined }, unit, source]));
  const isComplete = ![source, ...unit, ...others.flat()].some(hasUnknown);
  const entered = packedDay(record.dateInput);
  const control: Datafield[] = [
    source,
    // The first indicator says that local fields are present.
    ["021", "20", { A: isComplete ? COMPLETENESS.mandatory : COMPLETENESS.less }],
    // The manual lets the date of distribution stand for that of entry.
    ["022", entered ? "20" : "00", { A: entered ?? packedDay(sender.date) }],
    ["023", "00", { A: packedDay(record.dateChanged) }],
    ["030", "00", { B: BASIC_SET, G: isAscii ? undefined : UNICODE }],
  ];
  const identifier = { tag: "001", text: plain(record.id ?? fingerprint(record)) };
  const primary = [identifier, ...[...control, ...unit].flatMap(toIso)];
  const secondary = others.map((segment) => segment.flatMap(toIso));
  const status = STATUSES[record.status ?? ""] ?? STATUS.new;
  const copy = copyFields(record, [primary, ...secondary].flat(), status);
  const bytes = isoRecord([[...primary, ...copy], ...secondary].flatMap(numbered), `${status} ${levelOf(record)}  22`);
  // The CCF leaves the label's last position blank.
  bytes?.write(" ", LAST_OF_LABEL);
  return bytes;
}

/** Records in Unesco's Common Communication Format. */
export async function writeCcf(records: readonly Outgoing[], report: Report, sender: Sender): Promise<Buffer[]> {
  const words = await loadWords("en");
  let lacksAgency = false;
  const written = records.flatMap((record) => {
    const bytes = ccfRecord(record, words, sender);
    if (bytes) lacksAgency ||= hasUnknown(sourceOfRecord(record, sender));
    else reportTooLong(record, "the CCF", report);
    return bytes ? [bytes] : [];
  });
  if (lacksAgency) {
    const message = "The CCF must name the agency that prepared each record, and none is known.";
    report({ severity: "warning", code: "not-exported", message, hint: "Give your centre's name with --agency." });
  }
  return written;
}
