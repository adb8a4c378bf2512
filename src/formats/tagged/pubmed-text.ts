// PubMed saves "Summary (text)" unless it is told otherwise. That and "Abstract (text)" are set out for reading, but by
// a program, so they can be taken apart again. They get the tags of PubMed's own format.
import { linesOf, type Reading } from "../reader.ts";
import type { SourceField, SourceRecord } from "../source-record.ts";

const NUMBER = /^\d+[.:] /;
const PMID = /\bPMID: (\d+)/;
const SOURCE =
  /(?<=^|[.?!]["”']? )(?!["”])(?<TA>[^.?!]+)\. (?<DP>(?:1[89]|20)\d\d(?:[ -][\w -]{1,24})?)(?:;(?<VI>[^(:.]*)(?:\((?<IP>[^:]*)\))?)?(?::(?<PG>\S+(?:[,;] [^.]+)?))?\.(?= |$)/;
const BOOK =
  /(?:^| )(?:(?<DP>\d{4}[\w ]*)(?: \[updated [^\]]*\])?\. )?In: (?<BTI>.+)\. (?<PL>[^.:]+): (?<PB>[^;]+); (?<year>\d{4})/;
const PERSON = /^([^,;.:]{1,60}?) (\p{Lu}{1,5})(?: (Jr|Sr|\d\w\w|I+))?$/u;
/** The paragraphs beside the abstract, by how they start. */
// biome-ignore format: a table reads best a row to a line
const PARAGRAPHS: [tag: string, start: RegExp][] = [
  ["IR", /^Collaborators: /],
  ["RIN", /^Retraction in:? /],
  ["CIN", /^(?:Comment|Erratum|Update|Retraction|Republished|Expression of concern|Summary for patients)s? (?:in|on|for|of|from)\b/],
  ["OAB", /^(?:Publisher|Plain Language Summary): /],
  ["CI", /^(?:Copyright|©|\(c\) |Published by |This article is protected by copyright)/i],
  ["COIS", /^Conflict of interest statement: /],
];

const fieldsOf = (values: Record<string, string | undefined>): SourceField[] =>
  Object.entries(values).flatMap(([tag, value]) => (value?.trim() ? { tag, value: value.trim() } : []));

const unwrapped = (lines: string): string =>
  lines
    .replace(/(?<=\w-)\n/g, "")
    .replace(/\s+/g, " ")
    .trim();

function personIn(name: string): SourceField | undefined {
  const [, family, initials, suffix] = PERSON.exec(name) ?? [];
  if (!family) return undefined;
  return { tag: "AU", value: [family, initials.replace(/./gu, "$&."), suffix ?? []].flat().join(", ") };
}

/** "Okoro A(1), Lund P; Wells Study Group, Sow A": a body follows a semicolon. Nothing for a text that is no such list. */
function authorsIn(text: string): SourceField[] | undefined {
  const parts = text.replace(/\((?:\d+|#)\)|\.$/g, "").split("; ");
  const authors = parts.flatMap((part, at) => {
    const names = part.split(", ");
    // What follows persons is a body, even if it ends as a name does: "Task Force on Hepatitis A".
    const opensWithBody = at > 0 && PERSON.test(parts[at - 1].replace(/.*, /, ""));
    const firstPerson = names.findIndex((name, place) => !(opensWithBody && place === 0) && PERSON.test(name));
    const body = names.splice(0, firstPerson < 0 ? names.length : firstPerson).join(", ");
    const isLoneName = at === 0 && !body.includes(" ");
    return [
      ...fieldsOf(isLoneName ? { AU: body } : { CN: body }),
      ...names.map((name) => personIn(name) ?? { tag: "AU", value: name }),
    ];
  });
  const persons = authors.filter(({ tag }) => tag === "AU").length;
  return PERSON.test(parts[0].split(", ")[0]) || persons > 2 ? authors : undefined;
}

/** Where a document appeared, and the text that stands before that. */
function sourceIn(text: string): { before: string; fields: SourceField[] } | undefined {
  const found = BOOK.exec(text) ?? SOURCE.exec(text);
  if (!found) return undefined;
  const { year, ...groups } = found.groups ?? {};
  return { before: text.slice(0, found.index), fields: fieldsOf({ ...groups, DP: groups.DP ?? year }) };
}

function summaryFields(text: string): SourceField[] | undefined {
  const source = sourceIn(text);
  if (!source) return undefined;
  const [, list = "", rest] = /^(.+?)\. (.+)$/.exec(source.before) ?? [];
  const authors = authorsIn(list);
  const RIN = /Retraction in: (.*?) (?:PubMed )?PMID/.exec(text)?.[1];
  return [...(authors ?? []), ...fieldsOf({ TI: authors ? rest : source.before, RIN }), ...source.fields];
}

function abstractFields(paragraphs: string[]): SourceField[] | undefined {
  const texts = paragraphs.map(unwrapped);
  // An article starts with its journal. A chapter has its book after its authors.
  const sourceAt = texts.findIndex((text, at) => (at === 0 ? SOURCE : BOOK).test(text));
  const source = sourceIn(texts[sourceAt] ?? "");
  if (!source) return undefined;
  const titleAt = sourceAt === 0 ? 1 : 0;
  const fields = [...source.fields, ...fieldsOf({ TI: texts[titleAt] })];
  const abstract: string[] = [];
  let awaitsAuthors = true;
  for (const [at, text] of texts.entries()) {
    if (at === sourceAt || at === titleAt || /^(?:DOI|PMC?ID): /.test(text)) continue;
    const [tag, start] = PARAGRAPHS.find(([, one]) => one.test(text)) ?? [];
    const languages = /^\[Article in ([^;\]]+)/.exec(text)?.[1].split(", ");
    if (languages) {
      fields.push(...languages.flatMap((LA) => fieldsOf({ LA })));
    } else if (awaitsAuthors) {
      awaitsAuthors = false;
      if (text !== "[No authors listed]") fields.push(...(authorsIn(text) ?? fieldsOf({ CN: text })));
    } else if (text.startsWith("Author information:")) {
      const addresses = paragraphs[at].split(/\n\((?:\d+|#)\)/).slice(1);
      fields.push(...addresses.flatMap((one) => fieldsOf({ AD: unwrapped(one).replace(/^Contributed equally$/, "") })));
    } else if (tag && start) {
      fields.push({ tag, value: text.replace(start, "") });
    } else {
      abstract.push(text);
    }
  }
  return [...fields, ...fieldsOf({ AB: abstract.join(" ") })];
}

/** The text of each reference, without its number. A new one starts only when the last has had its PMID. */
function* referencesIn(texts: Iterable<string>, reading: Reading): Generator<{ text: string; line: number }> {
  let open: { text: string; line: number } | undefined;
  for (const [text, line] of linesOf(texts, reading)) {
    if (open && NUMBER.test(text) && open.text.endsWith("\n\n") && PMID.test(unwrapped(open.text))) {
      yield open;
      open = undefined;
    }
    if (open) open.text += `${text.trim() && text}\n`;
    else if (text.trim()) open = { text: `${text.replace(NUMBER, "")}\n`, line };
    reading.holdMarkup(open?.text.length ?? 0, { line: open?.line });
  }
  if (open) yield open;
}

/** PubMed's summaries or abstracts. */
export function* readPubmedText(texts: Iterable<string>, reading: Reading): Generator<SourceRecord> {
  for (const { text, line } of referencesIn(texts, reading)) {
    const paragraphs = text.trim().split(/\n\n+/);
    const whole = unwrapped(text);
    const fields = paragraphs.length === 1 ? summaryFields(whole) : abstractFields(paragraphs);
    const DOI = /^DOI: (\S+)/m.exec(text)?.[1] ?? /\bdoi: (10\.\S+?)\.?(?: |$)/.exec(unwrapped(paragraphs[0]))?.[1];
    const own = /^PMID: (\d+)/m.exec(text) ?? PMID.exec(whole);
    const numbers = fieldsOf({ PMID: own?.[1], PMC: /PMCID: (PMC\d+)/.exec(whole)?.[1], AID: DOI && `${DOI} [doi]` });
    if (fields && own) {
      yield { line, fields: [...numbers, ...fields] };
    } else {
      const message = "This reference has no journal with a date, or no PMID, where PubMed puts them.";
      reading.lose({ line }, message, 'In PubMed, save the same records in the format "PubMed".');
    }
  }
}
