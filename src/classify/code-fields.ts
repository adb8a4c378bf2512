import { classLabel, className } from "../classes/class-names.ts";
import type { Outline, OutlineRow } from "../classes/outline.ts";
import { partRule } from "../classes/rules.ts";
import type { Class } from "../classes/scheme.ts";
import { MOST_SECTORS } from "../classes/sectors.ts";
import { PURPOSES } from "../codes/purposes.ts";
import { SECTORS } from "../codes/sectors.ts";
import { addTo } from "../collections/groups.ts";
import { compareText } from "../collections/order.ts";
import { headingKey } from "../filing/heading-key.ts";
import type { Arrangement, CodeFieldName } from "../record/arrangements.ts";
import { formatDescriptors } from "../record/descriptors.ts";
import type { DevsisRecord } from "../record/record.ts";
import { codesIn } from "../record/values.ts";
import { sectorKey } from "../selection/criteria.ts";
import type { Lexicon } from "../selection/lexicon.ts";
import { noGuesses, sectorGuesses } from "./first-guesses.ts";
import { purposeGuesses } from "./purpose-guesses.ts";
import type { Coded, Lessons } from "./suggester.ts";

/** A field that codes are suggested for, as one publication uses it. */
export interface CodeField {
  name: CodeFieldName;
  tag: string;
  /** For a message. */
  noun: string;
  /** The codes that a record has, be they its own or from a concordance or a rule of the outline. */
  codesOf(record: DevsisRecord): string[];
  /** A code with its caption. */
  labelOf(code: string): string;
  /** The field's value for what an editor has typed; nothing if that is no code or caption. */
  valueFor(typed: string): string | undefined;
  /** What there is to learn from some records. */
  lessonsFrom(records: readonly DevsisRecord[]): Lessons;
}

/** A made-up record that has the captions of a class as its titles, and those and some more words as its keywords. */
function definition(code: string, captions: string[], keywords: string[] = []): Coded {
  // "Agriculture (General)" is known to cataloguers as "Agriculture".
  const terms = [...captions, ...keywords].map((text) => text.replace(/\(.*\)|[/*]/g, " "));
  const descriptors = formatDescriptors(terms.map((term) => ({ term, primary: true })));
  return { codes: [code], record: { titles: captions, descriptors } };
}

function headingDefinition({ key, captions, rules }: OutlineRow): Coded {
  const terms = rules
    .map(partRule)
    .flatMap(({ kind, value }) => (kind === "keyword" || kind === "collection" ? value : []));
  return definition(key, Object.values(captions), terms);
}

/** Of a larger outline, such as a whole thesaurus, only the headings that some record has are suggested. */
const MOST_HEADINGS = 1000;

/** What all fields do alike through their scheme. `known` are the codes that an editor may give by their captions. */
function throughScheme(name: Arrangement, known: readonly string[], { schemes, words, languages }: Lexicon) {
  const scheme = schemes(name);
  const classOf = (code: string): Class => scheme.pathTo(code).at(-1) as Class;
  const captionsOf = (code: string): string[] => languages.map((language) => className(classOf(code), name, language));
  const labelOf = (code: string): string => classLabel(classOf(code), name, words);
  const named = (namesOf: (code: string) => string[]): Map<string, string[]> => {
    const codes = new Map<string, string[]>();
    for (const code of known) for (const name of new Set(namesOf(code).map(headingKey))) addTo(codes, name, code);
    return codes;
  };
  const lookUps = [named((code) => [code]), named((code) => [labelOf(code)]), named(captionsOf)];
  /** A caption that several codes have names none of them. */
  const codeNamed = (typed: string): string | undefined => {
    const codes = lookUps.map((byName) => byName.get(headingKey(typed))).find(Boolean) ?? [];
    return codes.length === 1 ? codes[0] : codes.find((code) => code === typed);
  };
  return {
    codesOf: (record: DevsisRecord): string[] => scheme.classesOf(record),
    labelOf,
    captionsOf,
    codeNamed,
    coded: (records: readonly DevsisRecord[], most: number): Coded[] =>
      records
        .map((record) => ({ record, codes: scheme.classesOf(record).slice(0, most) }))
        .filter(({ codes }) => codes.length > 0),
  };
}

function sectorField(lexicon: Lexicon): CodeField {
  const { codesOf, labelOf, codeNamed, coded } = throughScheme("sector", SECTORS, lexicon);
  const valueFor = (typed: string): string | undefined => {
    const codes = [...new Set(codesIn(typed.replaceAll("#", " ")).map(sectorKey))];
    const areSectors =
      codes.length > 0 && codes.length <= MOST_SECTORS && codes.every((code) => SECTORS.includes(code));
    return areSectors ? codes.join(" ") : codeNamed(typed);
  };
  return {
    name: "sector",
    tag: "C150",
    noun: "sector",
    codesOf,
    labelOf,
    valueFor,
    lessonsFrom: (records) => ({
      codes: SECTORS,
      coded: coded(records, MOST_SECTORS),
      definitions: [],
      guesses: sectorGuesses,
    }),
  };
}

function purposeField(lexicon: Lexicon): CodeField {
  const { codesOf, labelOf, codeNamed, coded } = throughScheme("purpose", PURPOSES, lexicon);
  return {
    name: "purpose",
    tag: "C130",
    noun: "purpose",
    codesOf,
    labelOf,
    valueFor: codeNamed,
    lessonsFrom: (records) => ({ codes: PURPOSES, coded: coded(records, 1), definitions: [], guesses: purposeGuesses }),
  };
}

function outlineField(outline: Outline, lexicon: Lexicon): CodeField {
  const codes = outline.rows.map(({ key }) => key);
  const { codesOf, labelOf, codeNamed, coded } = throughScheme("outline", codes, lexicon);
  const withOrigin = (one: Coded): Coded => ({
    ...one,
    byRule: outline.keyNamed(one.record.localCategory) === undefined,
  });
  return {
    name: "local",
    tag: "C140",
    noun: "heading of the outline",
    codesOf,
    labelOf,
    valueFor: codeNamed,
    lessonsFrom(records) {
      const placed = coded(records, 1).map(withOrigin);
      const used = new Set(placed.flatMap(({ codes }) => codes));
      const rows = outline.rows.filter(({ key }) => outline.rows.length <= MOST_HEADINGS || used.has(key));
      return {
        codes: rows.map(({ key }) => key),
        coded: placed,
        definitions: rows.map(headingDefinition),
        guesses: noGuesses,
      };
    },
  };
}

/** Without an outline, the categories are those that the records have, and an editor may start a new one. */
function localField(records: readonly DevsisRecord[], lexicon: Lexicon): CodeField {
  const codes = [...new Set(records.flatMap(lexicon.schemes("local").classesOf))].sort(compareText);
  const { codesOf, labelOf, captionsOf, codeNamed, coded } = throughScheme("local", codes, lexicon);
  return {
    name: "local",
    tag: "C140",
    noun: "local category",
    codesOf,
    labelOf,
    valueFor: (typed) => codeNamed(typed) ?? typed,
    lessonsFrom: (from) => ({
      codes,
      coded: coded(from, 1),
      definitions: codes.map((code) => definition(code, [...new Set(captionsOf(code))])),
      guesses: noGuesses,
    }),
  };
}

/** One of the fields, for a publication with these records. */
export function codeField(name: CodeFieldName, records: readonly DevsisRecord[], lexicon: Lexicon): CodeField {
  if (name === "sector") return sectorField(lexicon);
  if (name === "purpose") return purposeField(lexicon);
  return lexicon.outline ? outlineField(lexicon.outline, lexicon) : localField(records, lexicon);
}
