import { looksLikeCards, readCards } from "./carisplan-card.ts";
import type { Encoding } from "./encodings/encoding.ts";
import type { Input } from "./input.ts";
import { looksLikeIso2709, readIso2709 } from "./iso2709/read.ts";
import type { Reading, Records } from "./reader.ts";
import { findDelimiter } from "./tables/delimiter.ts";
import { looksLikeWorksheet } from "./worksheet.ts";
import type { XmlReader } from "./xml/read.ts";

/** What the caller of a reader may say. */
export interface ReadOptions {
  format?: string;
  encoding?: string;
  /** For a table, whether a cell is one of the heads expected; by default, DEVSIS tags and mnemonics are. */
  isHead?: (cell: string) => boolean;
}

/** A syntax of text, known by its start. Readers are loaded only when needed. */
export interface TextFormat {
  name: string;
  fits(sample: string): boolean;
  read(texts: Iterable<string>, reading: Reading, options: ReadOptions, sample: string): Promise<Records>;
}

/** A syntax of bytes, which finds its own encoding unless it is given one. */
export interface BinaryFormat {
  name: string;
  fits(head: Buffer, file: string): boolean;
  read(
    input: Input,
    reading: Reading,
    options: ReadOptions,
    given?: Encoding,
  ): Promise<{ records: Records; encoding: string }>;
}

const readDelimited: TextFormat["read"] = async (texts, reading, { isHead }) => {
  const [{ csvRows }, { tableRecords }] = await Promise.all([import("./tables/csv.ts"), import("./tables/rows.ts")]);
  return tableRecords(csvRows(texts, reading), reading, isHead);
};

/** In the order in which they are tried. */
export const BINARY_FORMATS: BinaryFormat[] = [
  {
    name: "xlsx",
    fits: (head) => head.toString("latin1", 0, 4) === "PK\x03\x04",
    read: async (input, reading, { isHead }) => {
      const [{ workbookRows }, { tableRecords }] = await Promise.all([
        import("./tables/workbook.ts"),
        import("./tables/rows.ts"),
      ]);
      return { records: tableRecords(workbookRows(input, reading), reading, isHead), encoding: "utf-8" };
    },
  },
  {
    name: "isis",
    fits: (head, file) => /\.mst$/i.test(file) && head.length >= 64 && head.readInt32LE(0) === 0,
    read: async (input, reading, _, given) => (await import("./isis/master.ts")).readMaster(input, reading, given),
  },
  { name: "iso2709", fits: looksLikeIso2709, read: (input, reading, _, given) => readIso2709(input, reading, given) },
];

/** A kind of XML, known by an element that it has, whatever its prefix. */
function xmlFormat(
  name: string,
  element: RegExp,
  reader: (xml: typeof import("./xml/read.ts"), sample: string) => XmlReader,
): TextFormat {
  const pattern = new RegExp(`<(?:[\\w.-]+:)?(?:${element.source})`, "i");
  return {
    name,
    fits: (sample) =>
      /^\s*</.test(sample) && pattern.test(sample) && (name === "xml" || !/[<:](?:A110|B230)>/.test(sample)),
    read: async (texts, reading, _, sample) => reader(await import("./xml/read.ts"), sample)(texts, reading),
  };
}

/** In the order in which they are tried. */
export const TEXT_FORMATS: TextFormat[] = [
  xmlFormat("marcxml", /(?:controlfield|datafield)\s/, (xml) => xml.readMarcXml),
  xmlFormat("agris", /resource\s[^>]*ARN=|creatorPersonal|dateIssued/, (xml) => xml.readAgris),
  xmlFormat("oai-dc", /OAI-PMH[\s>]|dc[\s>]/, (xml, sample) =>
    /<([\w.-]+:)?header[\s>]/.test(sample) ? xml.readHarvest : xml.readDublinCore,
  ),
  xmlFormat("isis-xml", /field\s+tag=["']\d+["']|v\d+[\s>]|Tag_\d/, (xml) => xml.readIsisXml),
  xmlFormat("xml", /records?[\s/>]/, (xml) => xml.readDevsisXml),
  {
    name: "csl-json",
    fits: (sample) =>
      /^\s*\[?\s*\{/.test(sample) &&
      /"type"\s*:/.test(sample) &&
      /"(?:title|id)"\s*:/.test(sample) &&
      !/"[A-E]\d{3}"\s*:/.test(sample),
    read: async (texts, reading) => (await import("./references/csl.ts")).readCsl(texts, reading),
  },
  {
    name: "jsonl",
    fits: (sample) => /^\s*\{"[^\n]*(?:\}[ \t]*(?:\n\s*(?:\{|$)|$)|[^\n]{60000}$)/.test(sample),
    read: async (texts, reading) => (await import("./json.ts")).readJsonLines(texts, reading),
  },
  {
    name: "json",
    fits: (sample) => /^\s*(?:\{|\[\s*[{[\]])/.test(sample),
    read: async (texts, reading) => (await import("./json.ts")).readJson(texts, reading),
  },
  {
    name: "isis-id",
    fits: (sample) => /^\s*!ID \d/.test(sample),
    read: async (texts, reading) => (await import("./tagged-lines.ts")).readIsisDump(texts, reading),
  },
  {
    name: "ris",
    fits: (sample) => /^TY\s{1,4}[-–—]\s/m.test(sample.slice(0, 2000)),
    read: async (texts, reading) => (await import("./tagged-lines.ts")).readRis(texts, reading),
  },
  {
    name: "bibtex",
    fits: (sample) => /^[ \t]*@[A-Za-z]+[ \t]*[{(]\s*[^\s,=]*\s*[,=]/m.test(sample),
    read: async (texts, reading) => (await import("./references/bibtex.ts")).readBibtex(texts, reading),
  },
  { name: "carisplan", fits: looksLikeCards, read: async (texts, reading) => readCards(texts, reading) },
  {
    name: "worksheet",
    fits: looksLikeWorksheet,
    read: async (texts, reading) => (await import("./worksheet.ts")).readWorksheet(texts, reading),
  },
  { name: "tsv", fits: (sample) => findDelimiter(sample)?.delimiter === "\t", read: readDelimited },
  { name: "csv", fits: (sample) => findDelimiter(sample) !== undefined, read: readDelimited },
];
