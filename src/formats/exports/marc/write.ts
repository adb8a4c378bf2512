import type { Report } from "../../../diagnostics/diagnostic.ts";
import type { DevsisRecord } from "../../../record/record.ts";
import { loadWords } from "../../../words/words.ts";
import { xmlText } from "../../devsis/write-text.ts";
import { type IsoField, isoRecord, LONGEST_FIELD, reportTooLong, SUBFIELD } from "../../iso2709/write.ts";
import type { Sender } from "../../outgoing.ts";
import { reportLosses } from "../losses.ts";
import type { DataField } from "./data-field.ts";
import { LEVEL_AND_FORM, toMarc } from "./record.ts";

const HOLDS = `A100 A110 A120 A130 A150 B210 B221 B222 B223 B225 B226 B230 B240 B250 B260 B270 B310 B320 B330 B340 B410 B420 B430
  B540 B560 B611 B612 B620 B630 B640 B650 B660 B670 B711 B712 B714 B720 B730 B741 B742 B810 B820 C100 C110 C120 C130 C150
  C210 C220 C310 D120 D140 E110 E120 E130 E140 E150 E210 E310`;
const LOSES = 'collections, "et al.", or which areas are primary';

/** Notes and abstracts may repeat, so a long one can go on in a further field. */
const DIVISIBLE = ["500", "520"];
/** Characters that fit in a field whatever their script, and end at a space if there is one. */
const PIECE = /.{1,2400}(?: |$)|.{2400}/gsu;

function isoFields({ tag, indicators, subfields }: DataField): IsoField[] {
  const text = indicators + subfields.map(([code, value]) => SUBFIELD + code + value).join("");
  if (Buffer.byteLength(text) < LONGEST_FIELD || !DIVISIBLE.includes(tag)) return [{ tag, text }];
  return subfields.flatMap(([code, value = ""]) =>
    code === "a"
      ? Array.from(value.matchAll(PIECE), ([piece]) => ({ tag, text: `${indicators}${SUBFIELD}a${piece.trim()}` }))
      : [],
  );
}

/** MARC 21 in ISO 2709 and UTF-8, for library catalogues. */
export async function writeMarc(records: readonly DevsisRecord[], report: Report, sender: Sender): Promise<Buffer[]> {
  const words = await loadWords("en");
  reportLosses(records, { format: "MARC", holds: HOLDS, loses: LOSES }, report);
  return records.flatMap((record) => {
    const { codes, controlFields, dataFields } = toMarc(record, words, sender.date);
    const fields = [...controlFields.map(([tag, text]) => ({ tag, text })), ...dataFields.flatMap(isoFields)];
    // MARC does not take up ISO 2709's way of spreading a field over several directory entries.
    const fits = fields.every(({ text }) => Buffer.byteLength(text) < LONGEST_FIELD);
    const bytes = fits ? isoRecord(fields, codes, LEVEL_AND_FORM) : undefined;
    if (!bytes) reportTooLong(record, "MARC", report, fits ? "record" : "field");
    return bytes ? [bytes] : [];
  });
}

function fieldXml({ tag, indicators, subfields }: DataField): string {
  const inner = subfields.map(([code, text = ""]) => `      <subfield code="${code}">${xmlText(text)}</subfield>\n`);
  return `    <datafield tag="${tag}" ind1="${indicators[0]}" ind2="${indicators[1]}">\n${inner.join("")}    </datafield>\n`;
}

/** The same records as MARCXML, which has no limit on length. */
export async function writeMarcXml(
  records: readonly DevsisRecord[],
  report: Report,
  sender: Sender,
): Promise<string[]> {
  const words = await loadWords("en");
  reportLosses(records, { format: "MARCXML", holds: HOLDS, loses: LOSES }, report);
  const written = records.map((record) => {
    const { codes, controlFields, dataFields } = toMarc(record, words, sender.date);
    return [
      `  <record>\n    <leader>00000${codes}00000${LEVEL_AND_FORM}4500</leader>\n`,
      ...controlFields.map(([tag, text]) => `    <controlfield tag="${tag}">${xmlText(text)}</controlfield>\n`),
      ...dataFields.map(fieldXml),
      "  </record>\n",
    ].join("");
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n',
    ...written,
    "</collection>\n",
  ];
}
