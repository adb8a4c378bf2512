import { titleLetters } from "../record/comparison.ts";
import type { DevsisRecord } from "../record/record.ts";

/** What an amendment's B230 says: the titles that confirm the record, and any that are to take their place. */
export interface TitleStatement {
  existing: string[];
  amended?: string[];
}

const EXISTING = /^existing ?:/i;
const AMENDED = /(?<!\S)amended ?:/i;

const titlesIn = (text: string): string[] =>
  text.split("\0").flatMap((title) => title.trim().replace(/^\* ?\*$/, "") || []);

/** Reads B230 in the manual's two forms: the bare title, or `Existing: ... Amended: ...`. */
export function titleStatement({ titles = [] }: DevsisRecord): TitleStatement {
  if (!EXISTING.test(titles[0] ?? "") && titles.every((title) => title.search(AMENDED) !== 0))
    return { existing: titles };
  const text = titles.join("\0").replace(EXISTING, "").replaceAll("\0", " \0 ");
  const label = AMENDED.exec(text);
  const amended = label ? titlesIn(text.slice(label.index + label[0].length)) : [];
  return { existing: titlesIn(text.slice(0, label?.index)), amended: amended.length > 0 ? amended : undefined };
}

function hasTitles({ titles = [] }: DevsisRecord, wanted: string[]): boolean {
  const keys = new Set(titles.map(titleLetters));
  return wanted.length === 0 ? titles.length === 0 : wanted.every((title) => keys.has(titleLetters(title)));
}

/** Whether an amendment's title is the record's. The amended title will do, since the source may have it already. */
export function confirms({ existing, amended }: TitleStatement, record: DevsisRecord): boolean {
  return hasTitles(record, existing) || (amended !== undefined && hasTitles(record, amended));
}

/** A record's titles with the amended ones in place of those named as existing. Parallel titles not named stay. */
export function amendedTitles({ existing, amended = [] }: TitleStatement, { titles = [] }: DevsisRecord): string[] {
  const replaced = new Set([...existing, ...amended].map(titleLetters));
  const first = Math.max(
    0,
    titles.findIndex((title) => replaced.has(titleLetters(title))),
  );
  const kept = titles.filter((title) => !replaced.has(titleLetters(title)));
  return kept.slice(0, first).concat(amended, kept.slice(first));
}
