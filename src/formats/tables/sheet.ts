/** A row of a table, and the line or row number that it starts on. */
export interface Row {
  line: number;
  cells: string[];
  /** The address that a cell links to, by its column. */
  links?: Map<number, string>;
}

/** A sheet of a workbook, without its empty rows. */
export interface WorkbookSheet {
  name: string;
  hidden: boolean;
  rows: Row[];
}

/** No spreadsheet program has more. */
export const MOST_COLUMNS = 16_384;

/** What stands for the result of a formula that the program which wrote the file never worked out. */
export const NOT_CALCULATED = "#NOT CALCULATED!";

/** What a spreadsheet shows for a failed formula, in English, French, Spanish, Portuguese and German. */
// biome-ignore format: one list
const ERRORS = new Set([
  "#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", "#ERROR!", "#GETTING_DATA",
  "#FIELD!", "#BLOCKED!", "#CONNECT!", "#UNKNOWN!", "#BUSY!", "#VALEUR!", "#NOM?", "#NOMBRE!", "#NUL!", "#N/D",
  "#¡DIV/0!", "#¡VALOR!", "#¡REF!", "#¿NOMBRE?", "#¡NUM!", "#¡NULO!", "#VALOR!", "#NOME?", "#NÚM!", "#NULO!", "#NV",
  "#WERT!", "#BEZUG!", "#ZAHL!", NOT_CALCULATED,
]);

/** Whether a cell shows an error. LibreOffice has numbered ones, and a column too narrow for a date is saved as ####. */
export function isErrorCell(cell: string): boolean {
  return ERRORS.has(cell) || /^(Err:\d{3}|#{4,})$/.test(cell);
}

/** What to say of a cell that shows an error. */
export function errorCellWords(cell: string): { message: string; hint: string } {
  if (cell === NOT_CALCULATED) {
    const message = "This cell has a formula without its result, and is read as empty.";
    return { message, hint: "Open the file in a spreadsheet program, and save it again." };
  }
  const message = `This cell shows the error ${cell}, and is read as empty.`;
  return { message, hint: "Correct its formula, or type the value." };
}

/** A number without the noise in the last digits of its binary form. */
export function plainNumber(text: string): string {
  const number = Number(text);
  return text && Number.isFinite(number) ? String(Number(number.toPrecision(15))) : text;
}
