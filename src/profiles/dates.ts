const MONTHS: Record<string, string[]> = {
  En: "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" "),
  Fr: "janv. févr. mars avr. mai juin juill. août sept. oct. nov. déc.".split(" "),
  Es: "ene. feb. mar. abr. mayo jun. jul. ago. sep. oct. nov. dic.".split(" "),
};

const PACKED = /^(\d{4})(\d\d)(\d\d)(?:\d{6}(?:\.\d)?)?$/;
const SEPARATED = /^(\d{4})(?:[-/](\d\d?)?(?:[-/](\d\d?)?\/?)?)?(?:[T ]\d\d?:[\d:.]+(?:Z|[+-][\d:]+)?)?$/;
const DAY = 86_400_000;
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);

/** Year, month and day, with 0 for an unknown part. Five digits are a spreadsheet's count of days. */
function partsOf(text: string): number[] | undefined {
  const written = /^[1-6]\d{4}$/.test(text) ? new Date(SPREADSHEET_EPOCH + Number(text) * DAY).toISOString() : text;
  const parts = (PACKED.exec(written) ?? SEPARATED.exec(written))?.slice(1).map((part) => Number(part ?? 0));
  return parts && parts[1] <= 12 && parts[2] <= 31 ? parts : undefined;
}

function isoForm([year, month, day]: number[]): string {
  const known = [year, month, month && day].filter(Boolean);
  return known.map((part) => String(part).padStart(2, "0")).join("-");
}

/** A coded date as a citation gives it: `Dec 1979` for 19791200. Any other text stays as it is. */
export function printedDate(text: string, language = "En"): string {
  const range = /^(\d{8})-(\d{8})?$/.exec(text);
  if (range) return `${printedDate(range[1], language)}-${printedDate(range[2] ?? "", language)}`;
  const parts = partsOf(text);
  if (!parts) return text;
  const [year, month, day] = parts;
  if (year === 0) return "";
  if (month === 0 || !Object.hasOwn(MONTHS, language)) return isoForm(parts);
  return [day, MONTHS[language][month - 1], year].filter(Boolean).join(" ");
}

/** A whole coded date as YYYY-MM-DD, or nothing. Six digits are YYMMDD, from 1950 to 2049. */
export function isoDate(text: string): string | undefined {
  const parts = partsOf(/^\d{6}$/.test(text) ? (text < "5" ? "20" : "19") + text : text);
  return parts?.every(Boolean) ? isoForm(parts) : undefined;
}

/** The latest year of the common era in a date of any form. */
export function latestYear(text: string): string | undefined {
  const years = printedDate(text).match(/(?<!\d)(?:1\d|20)\d\d(?!\d)/g);
  return years?.sort().at(-1);
}
