// The lists that a coordinating centre sends out: what the authority files hold, and what the records make of it.
import { addTo, groupBy } from "../collections/groups.ts";
import { Filing, nameKey, titleKey, wordsKey } from "../filing/filing.ts";
import { headingKey } from "../filing/heading-key.ts";
import { bodyHeading, bodyName, splitAuthorityCode } from "../record/bodies.ts";
import { parseDescriptors, splitSubdivisions } from "../record/descriptors.ts";
import { namedPersons } from "../record/persons.ts";
import type { DevsisRecord } from "../record/record.ts";
import { printedName, printedTitle } from "../record/titles.ts";
import { isPlaceName } from "../values/places.ts";
import type { Authorities } from "./authorities.ts";
import type { AuthorityHeadings } from "./headings.ts";
import type { AuthorityList, ListedHeading, ListName } from "./list.ts";

/** How the lists are drawn up. */
export interface ListOptions {
  language: string;
  unfiledPrefixes?: readonly string[];
  onlyUsed?: boolean;
}

/** A larger thesaurus is somebody else's publication, and would fill hundreds of pages with terms that nobody uses. */
const LARGEST_WHOLE_THESAURUS = 10_000;

/** A heading as one record has it. */
interface Form {
  text: string;
  code?: string;
}

interface Kind {
  file(authorities: Authorities): AuthorityHeadings | undefined;
  formsIn(record: DevsisRecord): Form[];
  key(text: string, options: ListOptions): string;
  printed(text: string): string;
}

const NAME = {
  key: (text: string, options: ListOptions) => nameKey(text, options.unfiledPrefixes),
  printed: printedName,
};
const TERM = { key: wordsKey, printed: (text: string) => text };
const termsIn = (list: string | undefined): Form[] =>
  parseDescriptors(list).map(({ term }) => ({ text: splitSubdivisions(term)[0] }));

const KINDS: Record<ListName, Kind> = {
  persons: {
    ...NAME,
    file: ({ persons }) => persons,
    formsIn: ({ authors = [], hostAuthors = [] }) =>
      namedPersons([...authors, ...hostAuthors]).map((text) => ({ text })),
  },
  institutions: {
    ...NAME,
    file: ({ institutions }) => institutions?.headings,
    formsIn: ({ institutions = [], hostInstitutions = [] }) =>
      [...institutions, ...hostInstitutions]
        .filter(bodyName)
        .map((body) => ({ text: bodyHeading(body), code: body.code && splitAuthorityCode(body.code).code })),
  },
  serials: {
    key: (text, { language }) => titleKey(text, language),
    printed: printedTitle,
    file: ({ serials }) => serials?.headings,
    formsIn({ serialTitle, levels, titles, issn }) {
      const text = serialTitle ?? (levels?.unit === "S" ? titles?.[0] : undefined);
      return text ? [{ text, code: issn }] : [];
    },
  },
  descriptors: {
    ...TERM,
    file: ({ thesaurus }) => thesaurus,
    formsIn: ({ descriptors, tables = [] }) =>
      [descriptors, ...tables.map((table) => table.descriptors)].flatMap(termsIn),
  },
  proposals: { ...TERM, file: () => undefined, formsIn: ({ proposedDescriptors }) => termsIn(proposedDescriptors) },
};

type Line = Omit<ListedHeading, "letter">;

function emptyLine(heading: string, inFile: boolean, code?: string): Line {
  return { heading, code, uses: 0, inFile, variants: [], see: [], seeAlso: [] };
}

function commonest(texts: string[]): string | undefined {
  return [...groupBy(texts, (text) => text).values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

/** The headings that the records have, by key. */
function linesInUse(name: ListName, records: readonly DevsisRecord[], authorities: Authorities): Map<string, Line> {
  const { file, formsIn, printed } = KINDS[name];
  const headings = file(authorities);
  const uses = new Map<string, (Form & { record: DevsisRecord })[]>();
  for (const record of records) {
    for (const form of formsIn(record)) {
      addTo(uses, headingKey(printed(headings?.preferred(form.text) ?? form.text)), { ...form, record });
    }
  }
  const lines = new Map<string, Line>();
  for (const [key, forms] of uses) {
    const authority = headings?.authorityFor(forms[0].text);
    // Places have codes of their own, and need not be in a thesaurus.
    if (name === "descriptors" && headings && !authority && isPlaceName(forms[0].text)) continue;
    const heading = authority?.heading ?? (commonest(forms.map(({ text }) => text)) as string);
    const code = authority?.code ?? commonest(forms.flatMap((form) => form.code ?? []));
    const users = [...new Set(forms.map(({ record }) => record))];
    const line = { ...emptyLine(heading, authority !== undefined, code), uses: users.length };
    if (name === "proposals") {
      line.records = users.flatMap(({ id }) => id ?? []);
      line.accepted = authorities.thesaurus?.preferred(heading);
      line.inFile = line.accepted !== undefined;
    }
    lines.set(key, line);
  }
  return lines;
}

function addReferences(lines: Map<string, Line>, headings: AuthorityHeadings, keyOf: (text: string) => string): void {
  const addOnce = (texts: string[], text: string): void => {
    if (!texts.includes(text)) texts.push(text);
  };
  for (const { kind, from, to } of headings.referencesTo({ has: () => true })) {
    const [source, target] = [lines.get(keyOf(from)), lines.get(keyOf(to))];
    if (!target || source === target) continue;
    if (kind === "seeAlso") {
      if (source) addOnce(source.seeAlso, target.heading);
      continue;
    }
    const variant = source ?? emptyLine(from, true);
    lines.set(keyOf(from), variant);
    addOnce(variant.see, target.heading);
    addOnce(target.variants, from);
  }
}

/** Draws up one list from records that have their established forms. */
export function authorityList(
  name: ListName,
  records: readonly DevsisRecord[],
  authorities: Authorities,
  options: ListOptions,
): AuthorityList {
  const { file, key, printed } = KINDS[name];
  const headings = file(authorities);
  const keyOf = (text: string): string => headingKey(printed(text));
  const isLarge = name === "descriptors" && (headings?.authorities.length ?? 0) > LARGEST_WHOLE_THESAURUS;
  const onlyUsed = headings !== undefined && (options.onlyUsed || isLarge);

  const lines = linesInUse(name, records, authorities);
  for (const row of onlyUsed ? [] : (headings?.authorities ?? [])) {
    const { heading, code } = headings?.authorityFor(row.heading) ?? row;
    if (!lines.has(keyOf(heading))) lines.set(keyOf(heading), emptyLine(heading, true, code));
  }
  if (headings) addReferences(lines, headings, keyOf);

  const filing = new Filing(options.language);
  const filed = Array.from(lines.values(), (line) => ({ line, filingKey: key(line.heading, options) }));
  filed.sort((a, b) => filing.compare(a.filingKey, b.filingKey) || filing.breakTie(a.line.heading, b.line.heading));
  const listed = filed.map(({ line, filingKey }) => ({
    ...line,
    heading: printed(line.heading),
    letter: filing.letterOf(filingKey),
    variants: line.variants.map(printed),
    see: line.see.map(printed),
    seeAlso: line.seeAlso.map(printed),
  }));
  return { name, hasFile: headings !== undefined, onlyUsed, headings: listed };
}
