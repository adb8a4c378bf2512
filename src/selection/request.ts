import { itemsIn } from "../classes/cells.ts";
import { placeCodes } from "../classes/record-values.ts";
import { languageCode, languageTag } from "../codes/languages.ts";
import { PURPOSES, purposeGroup } from "../codes/purposes.ts";
import { Failure } from "../diagnostics/diagnostic.ts";
import { titleLetters } from "../record/comparison.ts";
import { languageName } from "../words/names.ts";
import { type Criteria, type Criterion, criteriaIn, sectorKey } from "./criteria.ts";
import type { Lexicon } from "./lexicon.ts";

type Named = [code: string, name: string][];

/** Fewer letters than this are part of too many names to stand for one. */
const SHORTEST_PART = 4;

const CODES_WITH_COMMAS = /^[\w\s]{1,4}(,[\w\s]{1,4})+$/;

function codesWhere(named: Named, fits: (letters: string) => boolean): string[] {
  return [...new Set(named.filter(([, name]) => fits(titleLetters(name))).map(([code]) => code))];
}

/** The codes that have a name. Part of a name will do, if only one has it. */
function codesNamed(typed: string, named: Named): string[] {
  const letters = titleLetters(typed);
  const whole = codesWhere(named, (name) => name === letters);
  if (whole.length > 0 || letters.length < SHORTEST_PART) return whole;
  const inPart = codesWhere(named, (name) => name.includes(letters));
  if (inPart.length < 2) return inPart;
  const choices = inPart.map((code) => `${code} ${named.find(([one]) => one === code)?.[1]}`);
  throw new Failure(`"${typed}" is part of several names: ${choices.join("; ")}.`, "Give the code.");
}

function sectorCodes(typed: string, { languages, categories }: Lexicon): string[] {
  const named = [...languages.flatMap(({ sectors }) => Object.entries(sectors)), ...Object.entries(categories)];
  return named.some(([code]) => sectorKey(code) === sectorKey(typed)) ? [sectorKey(typed)] : codesNamed(typed, named);
}

/** A letter alone is its group: C is C00. */
function purposeCodes(typed: string, { languages }: Lexicon): string[] {
  const code = typed.toUpperCase().padEnd(3, "0");
  if (PURPOSES.some((one) => one === code || purposeGroup(one) === code)) return [code];
  const named = languages.flatMap(({ purposes }) => Object.entries(purposes));
  return codesNamed(typed, named);
}

function languageCodes(typed: string, { languages }: Lexicon): string[] {
  if (languageTag(typed)) return [typed];
  const alphabet = [..."abcdefghijklmnopqrstuvwxyz"];
  const codes = alphabet.flatMap((first) => alphabet.flatMap((second) => languageCode(first + second) ?? []));
  const named: Named = languages.flatMap((words) => codes.map((code) => [code, languageName(code, words)] as Named[0]));
  return codesWhere(named, (name) => name === titleLetters(typed)).slice(0, 1);
}

function yearRange(typed: string): string {
  const [, first, dash, last] = /^(\d{4})?(?: ?(-|–|\.\.) ?(\d{4})?)?$/.exec(typed) ?? [];
  const runsBackwards = first && last && first > last;
  if ((first || last) && !runsBackwards) return dash ? `${first ?? ""}-${last ?? ""}` : first;
  throw new Failure(`"${typed}" is not a year or a range of years.`, "Write 1981, 1978-1982, 1980- or -1979.");
}

const commaList = (typed: string): string[] => typed.split(",").flatMap((item) => item.trim() || []);

/** Terms may hold commas, so `##` parts them. The slashes and the star of the manual's notation are taken off. */
const termList = (typed: string): string[] => itemsIn(typed).flatMap((term) => term.replace(/^\/|\*?\/?$/g, "") || []);

/** Codes or names. Commas part them unless the whole, commas and all, is a name. What has no code stays as typed. */
function namesOrCodes(codesFor: (typed: string, lexicon: Lexicon) => string[]) {
  return (typed: string, lexicon: Lexicon): string[] => {
    const whole = CODES_WITH_COMMAS.test(typed) ? [] : codesFor(typed.trim(), lexicon);
    if (whole.length > 0) return whole;
    return commaList(typed).flatMap((item) => {
      const codes = codesFor(item, lexicon);
      return codes.length > 0 ? codes : item;
    });
  };
}

const places = namesOrCodes((typed, { languages }) => placeCodes(typed, languages));

/** Class numbers with commas between them. A caption with a comma in it stays whole. */
const CLASS_LIST = /^(?:\s*(?:[a-z]+:)?(?:[A-Z]{1,3}|[A-Z]{0,3}\d[\d.]*)(?:-[A-Z\d.]+)?\s*(?:,|$))+$/;

/** How each criterion reads one value of its flag. */
const READERS: Record<Criterion, (typed: string, lexicon: Lexicon) => string[]> = {
  sectors: namesOrCodes(sectorCodes),
  classes: (typed) => (CLASS_LIST.test(typed) ? commaList(typed) : itemsIn(typed)),
  places,
  purposes: namesOrCodes(purposeCodes),
  descriptors: (typed, { preferred }) => termList(typed).map((term) => preferred(term) ?? term),
  languages: namesOrCodes(languageCodes),
  years: (typed) => commaList(typed).map(yearRange),
  origins: places,
  divisions: commaList,
  naturalRegions: (typed) => commaList(typed).flatMap(termList),
  otherSystems: commaList,
};

/** Criteria as an editor typed them, with codes in place of names. */
export function resolveRequest(typed: Criteria, lexicon: Lexicon): Criteria {
  const resolved = criteriaIn(typed).map((criterion) => {
    const values = typed[criterion]?.flatMap((value) => READERS[criterion](value, lexicon));
    if (values?.length) return [criterion, [...new Set(values)]];
    throw new Failure(`The criterion "${criterion}" is empty.`, "Give it a code or a name, or leave it out.");
  });
  return Object.fromEntries(resolved);
}
