// The formats that devindex reads, each with what tells it from the others. Readers are loaded only when needed.
import { looksLikeCards, readCards } from "./carisplan-card.ts";
import type { BinarySyntax, TextSyntax } from "./format.ts";
import { looksLikeIso2709, readIso2709 } from "./iso2709/read.ts";
import { JSON_FORMATS } from "./json/formats.ts";
import { DELIMITED_FORMATS, WORKBOOK_FORMATS } from "./tables/formats.ts";
import { TAGGED_FORMATS } from "./tagged/formats.ts";
import { looksLikeWorksheet } from "./worksheet.ts";
import { XML_FORMATS } from "./xml/formats.ts";

/** A master file of CDS/ISIS starts with a control record of this length, whose own number is 0. */
const ISIS_CONTROL_RECORD = 64;

/** In the order in which they are tried. */
export const BINARY_FORMATS: BinarySyntax[] = [
  ...WORKBOOK_FORMATS,
  {
    name: "isis",
    fits: (head, file) => /\.mst$/i.test(file) && head.length >= ISIS_CONTROL_RECORD && head.readInt32LE(0) === 0,
    read: async (input, reading, _, given) => (await import("./isis/master.ts")).readMaster(input, reading, given),
  },
  { name: "iso2709", fits: looksLikeIso2709, read: (input, reading, _, given) => readIso2709(input, reading, given) },
];

/** In the order in which they are tried. */
export const TEXT_FORMATS: TextSyntax[] = [
  ...XML_FORMATS,
  ...JSON_FORMATS,
  ...TAGGED_FORMATS,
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
  ...DELIMITED_FORMATS,
];
