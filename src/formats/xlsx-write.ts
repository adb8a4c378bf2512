import { Zip, ZipDeflate } from "fflate";
import { xmlText } from "./devsis/write-text.ts";

/** The most characters that Excel takes in a cell. */
export const LONGEST_CELL = 32_767;

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONSHIP = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const SHEET = "xl/worksheets/sheet1.xml";

/** The places of two styles in styles.xml. Both have the number format 49, which is "Text". */
const [TEXT_STYLE, HEAD_STYLE] = [1, 2];
const COLUMN_WIDTH = 24;
/** The same records give the same bytes. */
const FIXED_TIME = new Date(2000, 0, 1);

function relationships(targets: Record<string, string>): string {
  const each = Object.entries(targets).map(
    ([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONSHIP}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each.join("")}</Relationships>`;
}

const fixedParts = (sheetName: string): Record<string, string> => ({
  "[Content_Types].xml": `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${CONTENT_TYPE}.sheet.main+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${CONTENT_TYPE}.styles+xml"/>
<Override PartName="/${SHEET}" ContentType="${CONTENT_TYPE}.worksheet+xml"/>
</Types>`,
  "_rels/.rels": relationships({ officeDocument: "xl/workbook.xml" }),
  "xl/workbook.xml": `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIP}">
<sheets><sheet name="${xmlText(sheetName)}" sheetId="1" r:id="rId1"/></sheets>
</workbook>`,
  "xl/_rels/workbook.xml.rels": relationships({ worksheet: "worksheets/sheet1.xml", styles: "styles.xml" }),
  "xl/styles.xml": `<styleSheet xmlns="${MAIN}">
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3">
<xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>
<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>
<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`,
});

/** A, B ... Z, AA, AB ... */
function columnName(at: number): string {
  const letter = String.fromCharCode("A".charCodeAt(0) + (at % 26));
  return at < 26 ? letter : columnName(Math.floor(at / 26) - 1) + letter;
}

function rowXml(cells: readonly string[], number: number): string {
  const style = number === 1 ? HEAD_STYLE : TEXT_STYLE;
  const written = cells.map((cell, at) => {
    // Excel reads _x0041_ as the letter A, unless its first sign is itself written so.
    const text = xmlText(cell).replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
    const place = `r="${columnName(at)}${number}" s="${style}"`;
    return cell && `<c ${place} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
  });
  return `<row r="${number}">${written.join("")}</row>\n`;
}

/** The head row stays in view, and the columns are text, so that what is typed in them later stays as typed too. */
function* sheetXml(rows: Iterable<readonly string[]>): Generator<string> {
  let number = 0;
  for (const cells of rows) {
    if (number === 0) {
      yield `<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">
<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>
<cols><col min="1" max="${cells.length}" width="${COLUMN_WIDTH}" customWidth="1" style="${TEXT_STYLE}"/></cols>
<sheetData>\n`;
    }
    yield rowXml(cells, ++number);
  }
  yield "</sheetData></worksheet>";
}

/** A workbook of one sheet, in pieces. Every cell is text, and the first row holds the heads. */
export function* xlsxOf(sheetName: string, rows: Iterable<readonly string[]>): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((_error, bytes) => ready.push(bytes));
  const parts = Object.entries(fixedParts(sheetName)).map(([name, xml]): [string, Iterable<string>] => [name, [xml]]);
  for (const [name, texts] of [...parts, [SHEET, sheetXml(rows)] as const]) {
    const part = Object.assign(new ZipDeflate(name), { mtime: FIXED_TIME });
    zip.add(part);
    part.push(Buffer.from(DECLARATION));
    for (const text of texts) {
      part.push(Buffer.from(text));
      yield* ready.splice(0);
    }
    part.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
