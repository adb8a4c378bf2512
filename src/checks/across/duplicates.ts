import { compareText } from "../../collections/order.ts";
import { type Diagnostic, describePlace } from "../../diagnostics/diagnostic.ts";
import { bodyName } from "../../record/bodies.ts";
import { idKey } from "../../record/comparison.ts";
import { placeOf } from "../../record/diagnostics.ts";
import type { DevsisRecord } from "../../record/record.ts";
import { finding, isSkipped } from "../finding.ts";
import { fold, neighbours, sharing, slipBetween } from "./likeness.ts";

const ARTICLE = /^(?:the|an?|les?|la|l|el|los|las) /;

/** A subtitle that makes another document of the same title proper. */
const NAMES_A_PART = /\d|\b(?:summary|executive|annex|appendi|supplement|addend|vol|part\b|tome\b|resumen?\b|anexo)/;

interface Described {
  record: DevsisRecord;
  title: string;
  surname?: string;
}

const numbersIn = (text: string | undefined): string | undefined => text?.match(/\d+/g)?.join(" ");
const surnameOf = ({ authors }: DevsisRecord): string | undefined => authors && fold(authors[0].split(",")[0]);
const extentOf = ({ collation }: DevsisRecord): string | undefined => numbersIn(collation?.pagination);
const isbnOf = ({ isbn }: DevsisRecord): string | undefined => isbn?.replace(/\D/g, "").replace(/^978|.$/g, "");

function differ<Value>(a: Value | undefined, b: Value | undefined): boolean {
  return a !== undefined && b !== undefined && a !== b;
}

function shareNothing(a: string[] | undefined, b: string[] | undefined): boolean {
  if (!a?.length || !b?.length) return false;
  const folded = new Set(a.map((text) => fold(text).replaceAll(" ", "")));
  return !b.some((text) => folded.has(fold(text).replaceAll(" ", "")));
}

/** Cataloguers count a few pages more or less; two articles, though, start on different pages. */
function differInExtent(a: DevsisRecord, b: DevsisRecord): boolean {
  const [x, y] = [a, b].map((record) => extentOf(record)?.split(" ").map(Number));
  if (!x || !y) return false;
  const [most, least] = [x, y].map((numbers) => numbers.reduce((m, n) => Math.max(m, n))).sort((m, n) => n - m);
  return most - least > most * 0.05;
}

/** "Mar 1981" may be "1981" or "mars 1981", but not "Jun 1981". */
function differInDate({ date: a }: DevsisRecord, { date: b }: DevsisRecord): boolean {
  const month = (date: string | undefined): string | undefined => date && fold(date).match(/\p{L}{3}/u)?.[0];
  const day = (date: string | undefined): number | undefined => Number(date?.match(/^\d\d?(?= )/)?.[0]) || undefined;
  return differ(month(a), month(b)) || differ(day(a), day(b));
}

const bodiesOf = (record: DevsisRecord) => record.institutions?.flatMap((body) => bodyName(body) ?? []);
const areasOf = (record: DevsisRecord) => record.primaryAreas?.flatMap(({ code, nameEn }) => code ?? nameEn ?? []);
const projectsOf = (record: DevsisRecord) => record.projects?.flatMap(({ number }) => number ?? []);

/** A link, a question of identity or a decision shows that the editor knows of both records. */
function linksTo({ related, origin }: DevsisRecord, { id, number }: DevsisRecord): boolean {
  if (id && origin.comparedWith?.includes(idKey(id))) return true;
  return related?.some((link) => (link.id && link.id === id) || (link.number && link.number === number)) ?? false;
}

/** Whether anything shows two records with like titles to be two documents: volumes, issues, editions, versions. */
function areDistinct(a: DevsisRecord, b: DevsisRecord): boolean {
  if (differInExtent(a, b) || differInDate(a, b) || linksTo(a, b) || linksTo(b, a)) return true;
  if (differ(surnameOf(a), surnameOf(b)) || differ(isbnOf(a), isbnOf(b)) || a.edition !== b.edition) return true;
  if (differ(numbersIn(a.hostVolume), numbersIn(b.hostVolume))) return true;
  if (differ(numbersIn(a.serialVolume), numbersIn(b.serialVolume))) return true;
  if (shareNothing(a.languages?.split(","), b.languages?.split(","))) return true;
  if (shareNothing(a.reportNumbers, b.reportNumbers) || shareNothing(projectsOf(a), projectsOf(b))) return true;
  // "Annual report" is the title of many, which only their authors or places tell apart.
  return !(a.authors && b.authors) && (shareNothing(bodiesOf(a), bodiesOf(b)) || shareNothing(areasOf(a), areasOf(b)));
}

/** One title is the other with a slip in it, or without its subtitle. */
function haveLikeTitles(a: Described, b: Described): boolean {
  const [short, long] = a.title.length < b.title.length ? [a, b] : [b, a];
  if (long.title.startsWith(`${short.title} `)) {
    const proper = fold(long.record.titles?.[0].split(":")[0] ?? "").replace(ARTICLE, "");
    return short.title === proper && !NAMES_A_PART.test(long.title.slice(proper.length));
  }
  // A slip in a number or a short word is what tells part I from part II.
  return slipBetween(a.title, b.title)?.every((word) => /^\D{4,}$/.test(word)) ?? false;
}

/** The records that repeat another's document, each reported once, at the later A110. */
export function duplicateDocuments(records: DevsisRecord[]): Diagnostic[] {
  const described = records.flatMap((record): Described[] =>
    record.titles ? [{ record, title: fold(record.titles[0]).replace(ARTICLE, ""), surname: surnameOf(record) }] : [],
  );
  const found = new Map<DevsisRecord, Diagnostic>();
  const compare = (keyOf: (one: Described) => string | undefined, reason: string, alike?: typeof haveLikeTitles) => {
    for (const group of sharing(described, keyOf)) {
      const order = ({ record, title, surname }: Described): string =>
        `${title} ${surname} ${extentOf(record)} ${record.id}`;
      const sorted = group.map((one) => ({ ...one, order: order(one) })).sort((a, b) => compareText(a.order, b.order));
      for (const pair of neighbours(sorted)) {
        const [first, later] = pair.map(({ record }) => record).sort((a, b) => compareText(a.id ?? "", b.id ?? ""));
        if (found.has(later) || isSkipped(later, "duplicate-document", "B230")) continue;
        if ((alike && !alike(...pair)) || areDistinct(first, later)) continue;
        const other = `${first.id ?? "the record"} (${describePlace(placeOf(first))})`;
        const message = `This may be the same document as ${other}: ${reason}.`;
        const hint = `Say whether it is with \`devindex amend ${later.id} --same-as ${first.id}\` or --distinct-from. If it is another version, link the two in A140.`;
        const diagnostic = finding(later, "duplicate-document", "B230", message, hint, later.titles?.[0]);
        found.set(later, { ...diagnostic, otherRecord: first.id });
      }
    }
  };
  compare(({ record, title }) => title && `${record.year} ${title}`, "the same title and year");
  compare(
    ({ record }) => (record.hostTitle || record.levels?.unit === "A" ? undefined : isbnOf(record)),
    "the same ISBN",
  );
  compare(
    ({ record, surname }) => surname && `${record.year} ${surname}`,
    "the same author and year, and nearly the same title",
    haveLikeTitles,
  );
  return [...found.values()];
}
