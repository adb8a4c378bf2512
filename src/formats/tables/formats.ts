import { isZip, openZip, type Zip } from "../archives/zip.ts";
import type { BinarySyntax, TextSyntax } from "../format.ts";
import { withItalicMarks } from "../office/italics.ts";
import type { Reading } from "../reader.ts";
import { findDelimiter } from "./delimiter.ts";
import type { WorkbookSheet } from "./sheet.ts";

const readDelimited: TextSyntax["read"] = async (texts, reading, { isHead }) => {
  const [{ csvRows }, { tableRecords }] = await Promise.all([import("./csv.ts"), import("./rows.ts")]);
  return tableRecords(csvRows(texts, reading), reading, isHead);
};

/** Tables as text. Nearly any text fits them, so they are tried last. */
export const DELIMITED_FORMATS: TextSyntax[] = [
  { name: "tsv", fits: (sample) => findDelimiter(sample)?.delimiter === "\t", read: readDelimited },
  { name: "csv", fits: (sample) => findDelimiter(sample) !== undefined, read: readDelimited },
];

function workbookFormat(
  name: string,
  sheetsOf: (zip: Zip, reading: Reading) => Promise<WorkbookSheet[]>,
): BinarySyntax {
  return {
    name,
    fits: isZip,
    async read(input, reading, options) {
      const { workbookRecords } = await import("./workbook.ts");
      const records = workbookRecords(await sheetsOf(openZip(input), reading), reading, options);
      return { records: withItalicMarks(records), encoding: "utf-8" };
    },
  };
}

/** Both are zip files, told apart by the files in them. */
export const WORKBOOK_FORMATS: BinarySyntax[] = [
  workbookFormat("xlsx", async (zip, reading) => (await import("./xlsx.ts")).xlsxSheets(zip, reading)),
  workbookFormat("ods", async (zip, reading) => (await import("./ods.ts")).odsSheets(zip, reading)),
];

/** The formats whose records are rows under column heads. */
export const TABLE_FORMAT_NAMES: string[] = [...DELIMITED_FORMATS, ...WORKBOOK_FORMATS].map(({ name }) => name);
