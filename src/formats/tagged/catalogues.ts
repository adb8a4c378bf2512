// The text forms of library catalogues.
import { plainTag, subfielded } from "../raw-record.ts";
import type { Reading } from "../reader.ts";
import type { SourceField, SourceRecord } from "../source-record.ts";
import { fieldMatching, hasTag, type LineSyntax, taggedRecords } from "./lines.ts";
import { withoutMnemonics } from "./marc-mnemonics.ts";

const ISIS_DUMP: LineSyntax = {
  field: fieldMatching(/^!v?(\d+(?=!)|ID(?= )).(.*)$/is),
  starts: ({ tag }) => tag === "ID",
  once: [],
};

/** The text dump of a CDS/ISIS database. */
export function* readIsisDump(texts: Iterable<string>, reading: Reading): Generator<SourceRecord> {
  for (const { fields, line } of taggedRecords(texts, reading, ISIS_DUMP)) {
    const data = fields.filter(({ tag }) => tag !== "ID");
    yield { line, fields: data.map((one) => ({ ...subfielded(plainTag(one.tag), one.value, true), line: one.line })) };
  }
}

/** How a text form of MARC writes what is not text. */
interface MarcNotation {
  lines: LineSyntax;
  /** The sign for a blank in the leader, a control field or an indicator. */
  blank: string;
  subfieldMark: string;
}

const MARC_EDIT: MarcNotation = {
  lines: {
    field: fieldMatching(/^=(\w{3})(?:\s{1,2}(.*))?$/s),
    starts: ({ tag }, open, afterBlankLine) =>
      (tag === "LDR" || tag === "000" || tag === "001") &&
      (hasTag(open, tag) || (afterBlankLine && hasTag(open, "245"))),
    once: [
      ["245", "200"],
      ["008", "100"],
    ],
  },
  blank: "\\",
  subfieldMark: "$",
};

/** A line is the record's number, the tag, two indicators, a letter for the script, and the text. */
const ALEPH_LINE = /^(\d{9}) (\w{3})(..) \w (.*)$/s;

/** Aleph's sequential form has no line between records: the number that starts each line changes. */
function alephNotation(): MarcNotation {
  let lastNumber: string | undefined;
  let isNewNumber = false;
  const field: LineSyntax["field"] = (line) => {
    const [, number, tag, indicators, text] = ALEPH_LINE.exec(line) ?? [];
    if (!tag) return undefined;
    isNewNumber = number !== lastNumber;
    lastNumber = number;
    return { tag, value: text.startsWith("$$") ? indicators + text : text };
  };
  return { lines: { field, starts: () => isNewNumber, once: [] }, blank: "^", subfieldMark: "$$" };
}

function marcField({ tag, value: written, line }: SourceField, { blank, subfieldMark }: MarcNotation): SourceField {
  const [before, ...pieces] = written.split(subfieldMark);
  const name = plainTag(tag);
  if (pieces.length === 0 || /^00\d$/.test(tag)) {
    return { tag: name, value: withoutMnemonics(written.replaceAll(blank, " ")), line };
  }
  const subfields = pieces.map((piece) => ({ code: piece.slice(0, 1), value: withoutMnemonics(piece.slice(1)) }));
  const indicators = before.slice(0, 2).replaceAll(blank, " ").padEnd(2);
  const uncoded = before.slice(2).trim();
  if (uncoded) subfields.unshift({ code: "a", value: withoutMnemonics(uncoded) });
  return { tag: name, value: subfields.map(({ value }) => value).join(" "), subfields, indicators, line };
}

/** MARC as MarcEdit writes it (.mrk), or as Aleph does. */
export function* readMarcText(texts: Iterable<string>, reading: Reading, sample: string): Generator<SourceRecord> {
  const notation = /^\s*\d{9} /.test(sample) ? alephNotation() : MARC_EDIT;
  const isLeader = ({ tag }: SourceField): boolean => tag === "LDR" || tag === "0";
  for (const record of taggedRecords(texts, reading, notation.lines)) {
    const fields = record.fields.map((field) => marcField(field, notation));
    yield { line: record.line, leader: fields.find(isLeader)?.value, fields: fields.filter((one) => !isLeader(one)) };
  }
}
