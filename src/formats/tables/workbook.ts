import { Unzip, UnzipInflate } from "fflate";
import { Failure } from "../../diagnostics/diagnostic.ts";
import { LIMITS } from "../../limits.ts";
import { decodeText, UTF_8 } from "../encodings/encoding.ts";
import type { Input } from "../input.ts";
import { Reading } from "../reader.ts";
import { elementsNamed, type XmlElement } from "../xml/elements.ts";
import { dateOfSerial } from "./dates.ts";
import type { Row } from "./rows.ts";

/** Small, since a piece of a ZIP file may unpack to a thousand times its size before the limit can be checked. */
const PIECE = 1 << 14;
const WANTED = /^xl\/(workbook\.xml|_rels\/workbook\.xml\.rels|sharedStrings\.xml|styles\.xml|worksheets\/[^/]+\.xml)$/;
const LAST_COLUMN = 16_384;

/** The parts of a workbook that hold its cells, unpacked within the limit whatever sizes the file claims. */
function unpack(input: Input, reading: Reading): Map<string, Buffer[]> {
  const parts = new Map<string, Buffer[]>();
  const finished = new Set<string>();
  let size = 0;
  const unzip = new Unzip((file) => {
    if (!WANTED.test(file.name)) return;
    const pieces: Buffer[] = [];
    parts.set(file.name, pieces);
    file.ondata = (error, data, final) => {
      if (error) throw error;
      size += data.length;
      if (size > LIMITS.workbook) reading.refuse("workbook");
      for (let at = 0; at < data.length; at += 1 << 18) pieces.push(Buffer.from(data.subarray(at, at + (1 << 18))));
      if (final) finished.add(file.name);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  try {
    for (let at = 0; at < input.size; at += PIECE) unzip.push(input.read(at, PIECE), at + PIECE >= input.size);
  } catch (error) {
    if (error instanceof Failure) throw error;
    parts.clear();
  }
  if (parts.has("xl/workbook.xml") && finished.size === parts.size) return parts;
  throw new Failure("This is not an Excel workbook, or is damaged.", "Save it again as .xlsx or as CSV.", {
    file: input.file,
  });
}

const child = ({ children }: XmlElement, name: string): XmlElement | undefined =>
  children.find((one) => one.name === name);

/** The text of a string, whose runs may differ in style. Excel writes control characters as _x000D_. */
function stringOf(element: XmlElement | undefined): string {
  const runs = element?.children.filter(({ name }) => name === "t" || name === "r") ?? [];
  const text = runs.map((run) => (run.name === "t" ? run : child(run, "t"))?.text ?? "").join("");
  return text
    .replace(/_x([\dA-F]{4})_/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/\r\n?/g, "\n");
}

/** A number as its cell shows it, where that carries meaning: as a date, or with leading zeros. */
function numberAsShown(text: string, format: string, from1904: boolean): string {
  const number = Number(text);
  if (/^0+$/.test(format) && Number.isInteger(number)) return String(number).padStart(format.length, "0");
  const letters = format.replace(/"[^"]*"|\[[^\]]*\]|\\./g, "");
  const date = /[dy]/i.test(letters) ? dateOfSerial(number + (from1904 ? 1462 : 0)) : undefined;
  if (date) return /d/i.test(letters) ? date : date.slice(0, /m/i.test(letters) ? 7 : 4);
  return text && Number.isFinite(number) ? String(Number(number.toPrecision(15))) : text;
}

/** The formats that Excel knows by number. */
const BUILT_IN_FORMATS: Record<string, string> = { 14: "y-m-d", 15: "y-m-d", 16: "y-m-d", 17: "y-m", 22: "y-m-d" };

/** The rows of every visible sheet of a workbook. */
export function workbookRows(input: Input, reading: Reading): Iterable<Row[]> {
  const parts = unpack(input, reading);
  const elements = (part: string, name: string): Iterable<XmlElement> => {
    // Lines of the XML inside would mean nothing to the user.
    const inside = new Reading(reading.file, ({ line: _, ...diagnostic }) => {
      if (diagnostic.code === "unreadable-record") reading.lost++;
      reading.report(diagnostic);
    });
    return elementsNamed(name, decodeText(parts.get(`xl/${part}`) ?? [], UTF_8), inside);
  };
  const strings = Array.from(elements("sharedStrings.xml", "si"), stringOf);
  const custom = new Map(
    Array.from(elements("styles.xml", "numFmt"), ({ attributes }) => [attributes.numFmtId, attributes.formatCode]),
  );
  const [styles] = elements("styles.xml", "cellXfs");
  const formats =
    styles?.children.map(
      ({ attributes: { numFmtId } }) => custom.get(numFmtId) ?? BUILT_IN_FORMATS[Number(numFmtId)] ?? "",
    ) ?? [];
  const [properties] = elements("workbook.xml", "workbookPr");
  const from1904 = /^(1|true)$/.test(properties?.attributes.date1904 ?? "");
  const targets = new Map(
    Array.from(elements("_rels/workbook.xml.rels", "Relationship"), ({ attributes }) => [
      attributes.Id,
      attributes.Target,
    ]),
  );

  const cellText = (cell: XmlElement): string => {
    const { t: type, s: style } = cell.attributes;
    const value = child(cell, "v")?.text ?? "";
    if (type === "s") return strings[Number(value)] ?? "";
    if (type === "inlineStr") return stringOf(child(cell, "is"));
    return type && type !== "n" ? value : numberAsShown(value, formats[Number(style)] ?? "", from1904);
  };

  return (function* () {
    for (const { attributes: sheet } of elements("workbook.xml", "sheet")) {
      if (sheet.state && sheet.state !== "visible") continue;
      let line = 0;
      for (const row of elements((targets.get(sheet.id) ?? "").replace(/^\/?xl\//, ""), "row")) {
        const cells: string[] = [];
        for (const cell of row.children) {
          const column = [...(/^[A-Z]{1,3}/.exec(cell.attributes.r ?? "")?.[0] ?? "")].reduce(
            (sum, letter) => sum * 26 + letter.charCodeAt(0) - 64,
            0,
          );
          const text = cellText(cell);
          if (column && !text) continue;
          while (cells.length < Math.min(column, LAST_COLUMN) - 1) cells.push("");
          cells.push(text);
        }
        const startsSheet = line === 0;
        line = Number(row.attributes.r) || line + 1;
        yield [{ line, cells, startsSheet }];
      }
    }
  })();
}
