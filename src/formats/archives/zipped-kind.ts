import type { Zip } from "./zip.ts";

/** What a zip file really is, by a file that it has. The first that fits counts. */
const TELLING_FILES = {
  "xl/workbook.xml": "xlsx",
  "_rels/workbook.xml.rels": "xlsx",
  "xl/workbook.bin": "xlsb",
  "word/document.xml": "docx",
  "ppt/presentation.xml": "pptx",
  "Index/Document.iwa": "iwork",
  "META-INF/container.xml": "epub",
  "content.xml": "opendocument",
  "sdb/sdb.eni": "enlx",
  "rdb/refs.MYD": "enlx",
} as const;

/** A document that is a zip file inside, or else a plain archive. */
export type ZippedKind = (typeof TELLING_FILES)[keyof typeof TELLING_FILES] | "archive";

export function zippedKind(zip: Zip): ZippedKind {
  const [, kind = "archive"] = Object.entries(TELLING_FILES).find(([name]) => zip.has(name)) ?? [];
  return kind === "opendocument" && !zip.has("mimetype") ? "archive" : kind;
}
