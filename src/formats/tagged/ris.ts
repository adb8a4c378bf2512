import type { Reading } from "../reader.ts";
import type { SourceField, SourceRecord } from "../source-record.ts";
import { type LineSyntax, type TaggedLine, trimmedRecords } from "./lines.ts";

/** A word processor turns the hyphen into a dash, and mail may turn the two spaces into one, or into a tab. */
const FIELD = /^([A-Z][A-Z\d])(\s{1,4}[-–—](?=\s|$)|\s\s[-–—])(.*)$/s;

// biome-ignore format: one list
const KNOWN_TAGS = new Set([
  "A1", "A2", "A3", "A4", "AB", "AD", "AN", "AU", "AV", "BT", "C1", "C2", "C3", "C4", "C5", "C6", "C7", "C8", "CA", "CN",
  "CP", "CT", "CY", "DA", "DB", "DO", "DP", "ED", "EP", "ER", "ET", "ID", "IS", "J1", "J2", "JA", "JF", "JO", "KW", "L1",
  "L2", "L3", "L4", "LA", "LB", "LK", "M1", "M2", "M3", "N1", "N2", "NV", "OP", "PB", "PP", "PY", "RI", "RN", "RP", "SE",
  "SN", "SP", "ST", "SV", "T1", "T2", "T3", "TA", "TI", "TT", "TY", "U1", "U2", "U3", "U4", "U5", "UR", "VL", "VO", "Y1",
  "Y2",
]);
const TITLE_TAGS = ["TI", "T1"];
const PROSE_TAGS = ["AB", "N1", "N2"];
const NAME_TAGS = ["AU", "A1", "A2", "A3", "A4", "ED"];
const LINK_TAGS = ["UR", "L1", "L2", "L4"];

/** Whether a line such as "UK - both large and small" goes on with a text that was wrapped before it. */
function continuesText({ tag, value }: TaggedLine, above: SourceField): boolean {
  const isProse = PROSE_TAGS.includes(above.tag);
  if (!KNOWN_TAGS.has(tag)) return isProse || TITLE_TAGS.includes(above.tag);
  const stopsInMidSentence = /[\p{L},]\s*$/u.test(above.value);
  return isProse && stopsInMidSentence && /^ \p{Ll}+ \p{L}+ /u.test(value);
}

const RIS: LineSyntax = {
  field(line, above) {
    const [, tag, separator, value] = FIELD.exec(line) ?? [];
    if (!tag) return undefined;
    const mayBeProse = above !== undefined && /^ [-–—]/.test(separator);
    return mayBeProse && continuesText({ tag, value }, above) ? undefined : { tag, value };
  },
  starts: ({ tag }) => tag === "TY",
  framing: ["ER"],
  // EndNote lists keywords, links and addresses a line each under one tag.
  repeats({ tag, value }, line) {
    if (LINK_TAGS.includes(tag)) return /^\s*[a-z-]+:\/\//.test(line);
    if (NAME_TAGS.includes(tag)) return value.includes(",") && /^\S[^,]*, \p{Lu}/u.test(line);
    return tag === "KW" || (tag === "AD" && /\.\s*$/.test(value) && /^\p{Lu}/u.test(line));
  },
  neverWrapped: ["TY", "ID", "PY", "Y1", "VL", "IS", "EP"],
  once: [TITLE_TAGS, ["PY", "Y1", "DP"]],
};

/** RIS, as reference managers and literature databases write it. */
export function readRis(texts: Iterable<string>, reading: Reading): Iterable<SourceRecord> {
  return trimmedRecords(texts, reading, RIS);
}
