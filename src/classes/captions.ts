import { Failure, type Report } from "../diagnostics/diagnostic.ts";
import { readTable, type TableRow } from "../formats/table.ts";
import type { Arrangement } from "../record/arrangements.ts";
import { cellText } from "./cells.ts";
import { isNumbered, NOTATIONS } from "./notations.ts";
import { readRange } from "./ranges.ts";
import { shippedTable } from "./shipped-tables.ts";

/** The words for a class, by language. */
export type Captions = Record<string, string>;

/** Stands for the language of a caption that serves in all of them. */
export const ANY_LANGUAGE = "und";

/** The captions of one class. Without a scheme, they serve whichever scheme has that code. */
export interface CaptionRow {
  scheme?: string;
  code: string;
  captions: Captions;
}

const SCHEMES_WITH_CAPTIONS: readonly Arrangement[] = ["dewey", "udc", "lcc", "agris", "local", "collection", "type"];

/** `caption_fr`, `caption (fr)` or `caption@fr`; or just `fr`, for the languages that devindex speaks. */
const LANGUAGE_COLUMN = /^(?:caption[\s_.:@([-]+([a-z]{2,3})[)\]]?|(en|fr|es|ar))$/;

/** The caption for a volume in some language. */
export function captionIn(captions: Captions, language: string): string {
  const [base] = language.split("-");
  return captions[language] ?? captions[base] ?? captions[ANY_LANGUAGE] ?? captions.en ?? Object.values(captions)[0];
}

/** Whether a column holds captions. */
export function isCaptionColumn(head: string): boolean {
  return head === "caption" || LANGUAGE_COLUMN.test(head);
}

/** The captions in a row of an editor's table; nothing if it has none. */
export function captionsOfRow(row: TableRow): Captions | undefined {
  const found = [...row.cells.keys()].flatMap((column) => {
    const [, afterWord, alone] = LANGUAGE_COLUMN.exec(column) ?? [];
    const language = column === "caption" ? ANY_LANGUAGE : (afterWord ?? alone);
    const text = cellText(row, column);
    return language && text ? [[language, text]] : [];
  });
  return found.length > 0 ? Object.fromEntries(found) : undefined;
}

/** Reads a library's own captions. */
export async function readCaptions(file: string, report: Report): Promise<CaptionRow[]> {
  const rows = await readTable(file, { columns: ["scheme", "code", "caption"] }, report);
  const heads = "The first row should be: scheme,code,caption.";
  if (rows.length === 0) throw new Failure("This file has no captions.", heads, { file });
  return rows.map((row) => {
    const place = { file, sheet: row.sheet, line: row.line };
    const [scheme, code, captions] = [
      cellText(row, "scheme")?.toLowerCase(),
      cellText(row, "code"),
      captionsOfRow(row),
    ];
    if (!code || !captions) throw new Failure("This row needs both a code and a caption.", heads, place);
    if (scheme && !SCHEMES_WITH_CAPTIONS.includes(scheme as Arrangement)) {
      throw new Failure(`"${scheme}" is no scheme.`, `Write one of ${SCHEMES_WITH_CAPTIONS.join(", ")}.`, place);
    }
    if (scheme && isNumbered(scheme) && !readRange(code, scheme)) {
      const hint = `Write it like ${NOTATIONS[scheme].example}. In a spreadsheet, format the column as text.`;
      throw new Failure(`"${code}" is not a class of ${scheme}.`, hint, place);
    }
    return { scheme, code, captions };
  });
}

/** The captions that come with devindex for a scheme. */
export function shippedCaptions(scheme: Arrangement): CaptionRow[] {
  return shippedTable(`captions/${scheme}`).map(({ code, ...captions }) => ({ code, captions }));
}

/** Captions by what `keyOf` makes of their codes. A later row replaces an earlier one in the languages that it serves. */
export function captionsByKey(rows: CaptionRow[], keyOf: (code: string) => string | undefined): Map<string, Captions> {
  const byKey = new Map<string, Captions>();
  for (const { code, captions } of rows) {
    const key = keyOf(code);
    if (key !== undefined) byKey.set(key, ANY_LANGUAGE in captions ? captions : { ...byKey.get(key), ...captions });
  }
  return byKey;
}
