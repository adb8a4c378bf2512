import { languageCode, languageTag } from "../codes/languages.ts";
import { isPlace, PLACES } from "../codes/places.ts";
import { PURPOSES, purposeGroup } from "../codes/purposes.ts";
import { Failure } from "../diagnostics/diagnostic.ts";
import { titleLetters as plain } from "../record/comparison.ts";
import type { Selection } from "../volume/volume.ts";
import { languageName, nameIn, placeName } from "../words/names.ts";
import type { Words } from "../words/words.ts";
import { type Criterion, type Preferred, sectorKey } from "./criteria.ts";

/** What the names in a request are looked up in. */
export interface Lexicon {
  /** The words, then any others that an editor may think in. */
  words: Words[];
  /** The names of local sectors, by code. */
  categories: Record<string, string>;
  preferred?: Preferred;
}

type Named = [code: string, name: string][];

/** The codes that have a name. Part of a name will do, if only one has it. */
function codesNamed(typed: string, named: Named, partly: boolean): string[] {
  const codesWhere = (fits: (name: string) => boolean): string[] => [
    ...new Set(named.flatMap(([code, name]) => (fits(name) ? code : []))),
  ];
  const whole = codesWhere((name) => plain(name) === plain(typed));
  if (whole.length > 0 || !partly || plain(typed).length < 4) return whole;
  const inPart = codesWhere((name) => plain(name).includes(plain(typed)));
  if (inPart.length < 2) return inPart;
  const choices = inPart.map((code) => `${code} ${named.find(([one]) => one === code)?.[1]}`);
  throw new Failure(`"${typed}" is part of several names: ${choices.join("; ")}.`, "Give the code.");
}

function everyLanguage(): string[] {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  return letters.flatMap((first) => letters.flatMap((second) => languageCode(first + second) ?? []));
}

function yearRange(typed: string): string {
  const [, first, dash, last] = /^(\d{4})?(?: ?(-|–|\.\.) ?(\d{4})?)?$/.exec(typed) ?? [];
  if ((first || last) && !(first > last)) return dash ? `${first ?? ""}-${last ?? ""}` : first;
  throw new Failure(`"${typed}" is not a year or a range of years.`, "Write 1981, 1978-1982, 1980- or -1979.");
}

/** The codes for one code or name; none if it is neither. */
function lookUp(criterion: Criterion, typed: string, { words, categories }: Lexicon): string[] {
  const capitals = typed.toUpperCase();
  const names = (list: (words: Words) => Named): Named => words.flatMap(list);
  switch (criterion) {
    case "sectors": {
      const named = names(({ sectors }) => Object.entries(sectors)).concat(Object.entries(categories));
      return named.some(([code]) => sectorKey(code) === sectorKey(typed))
        ? [sectorKey(typed)]
        : codesNamed(typed, named, true);
    }
    case "places":
      return isPlace(capitals)
        ? [capitals]
        : codesNamed(
            typed,
            names((own) => PLACES.map((code) => [code, placeName(code, own)])),
            false,
          );
    case "purposes": {
      const code = capitals.padEnd(3, "0");
      if (PURPOSES.some((one) => one === code || purposeGroup(one) === code)) return [code];
      return codesNamed(
        typed,
        names(({ purposes }) => Object.entries(purposes)),
        true,
      );
    }
    case "languages":
      if (languageTag(typed)) return [typed];
      return codesNamed(
        typed,
        names((own) => everyLanguage().map((code) => [code, languageName(code, own)])),
        false,
      ).slice(0, 1);
    case "years":
      return [yearRange(typed)];
    case "descriptors":
      return [];
  }
}

/** One flag's value as codes. It is a list only if it is not, commas and all, a name. What has no code stays as typed. */
function resolve(criterion: Criterion, typed: string, lexicon: Lexicon): string[] {
  if (criterion === "descriptors") {
    const terms = typed.split(/# ?#/).map((term) => term.trim().replace(/^\/|\*?\/?$/g, ""));
    return terms.flatMap((term) => lexicon.preferred?.(term) ?? (term || []));
  }
  const whole =
    typed.includes(",") && (criterion === "years" || /^[\w\s]{1,4}(,[\w\s]{1,4})+$/.test(typed))
      ? []
      : lookUp(criterion, typed.trim(), lexicon);
  if (whole.length > 0) return whole;
  return typed.split(",").flatMap((item) => {
    const codes = item.trim() ? lookUp(criterion, item.trim(), lexicon) : [];
    return codes.length > 0 ? codes : item.trim() || [];
  });
}

/** A selection as an editor typed it, with codes in place of names. */
export function resolveRequest(typed: Selection, lexicon: Lexicon): Selection {
  const stated = Object.entries(typed).filter(([, values]) => values?.length) as [keyof Selection, string[]][];
  return Object.fromEntries(
    stated.map(([criterion, values]) => [
      criterion,
      [...new Set(criterion === "issues" ? values : values.flatMap((value) => resolve(criterion, value, lexicon)))],
    ]),
  );
}

/** A value of a criterion for a message: its code, and its name if it has one. */
export function describeValue(criterion: Criterion, code: string, { words: [words], categories }: Lexicon): string {
  const names: Partial<Record<Criterion, () => string | undefined>> = {
    sectors: () => nameIn(words.sectors, code) ?? nameIn(categories, code),
    places: () => placeName(code, words),
    purposes: () => nameIn(words.purposes, code),
    languages: () => languageName(code, words),
  };
  const name = names[criterion]?.();
  return name && name !== code ? `${code} (${name})` : code;
}
