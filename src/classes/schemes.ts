import { DOCUMENT_TYPES } from "../codes/document-types.ts";
import { isPlace } from "../codes/places.ts";
import { PURPOSES, purposeGroup } from "../codes/purposes.ts";
import { SECTORS } from "../codes/sectors.ts";
import { memoised } from "../collections/memoised.ts";
import { compareText } from "../collections/order.ts";
import { Filing, wordsKey } from "../filing/filing.ts";
import type { Arrangement } from "../record/arrangements.ts";
import type { DevsisRecord } from "../record/record.ts";
import { codesIn } from "../record/values.ts";
import { areaName, placeName } from "../words/names.ts";
import type { Words } from "../words/words.ts";
import { ANY_LANGUAGE, type CaptionRow, captionIn, captionsByKey, shippedCaptions } from "./captions.ts";
import { isNumbered } from "./notations.ts";
import { numberedScheme } from "./numbered-scheme.ts";
import type { Outline } from "./outline.ts";
import { collectionsOf, namesInPath, PATH_SIGN, yearOf } from "./record-values.ts";
import type { Class, Scheme } from "./scheme.ts";
import { sectorsOf } from "./sectors.ts";

/** What a publication adds to the schemes that come with devindex. */
export interface SchemeSources {
  words: Words;
  captions?: CaptionRow[];
  outline?: Outline;
  concordances?: boolean;
}

/** Gives each scheme by the name of its arrangement. */
export type Schemes = (name: Arrangement) => Scheme;

/** For a scheme of one level whose codes sort as they file. */
const FLAT: Omit<Scheme, "classesOf"> = {
  pathTo: (code) => [{ key: code, code }],
  compare: (a, b) => compareText(a.key, b.key),
  rollsUp: "never",
};

const NO_CLASSES: Scheme = { ...FLAT, classesOf: () => [] };

const PURPOSE_SCHEME: Scheme = {
  ...FLAT,
  classesOf: ({ purpose }) =>
    codesIn(purpose?.toUpperCase())
      .filter((code) => PURPOSES.includes(code))
      .slice(0, 1),
  pathTo: (purpose) => [purposeGroup(purpose), purpose].map((code) => ({ key: code, code })),
};

const YEAR_SCHEME: Scheme = {
  ...FLAT,
  classesOf: (record) => [yearOf(record) ?? []].flat(),
  pathTo(year) {
    const decade = year.slice(0, -1);
    return [`${decade}0–${decade}9`, year].map((key) => ({ key, captions: { [ANY_LANGUAGE]: key } }));
  },
  rollsUp: "whenSparse",
};

/** The alphabetical order of the names of classes. */
function byName(nameOf: (one: Class) => string, { language }: Words): Scheme["compare"] {
  const filing = new Filing(language);
  return (a, b) => filing.compare(wordsKey(nameOf(a)), wordsKey(nameOf(b))) || filing.breakTie(a.key, b.key);
}

function countryScheme(words: Words): Scheme {
  const classesOf = ({ primaryAreas: [area] = [] }: DevsisRecord): string[] => {
    const code = area?.code?.toUpperCase() ?? "";
    return isPlace(code) ? [code] : [(area && areaName(area, words)) ?? []].flat();
  };
  return { ...FLAT, classesOf, pathTo: (key) => [{ key }], compare: byName(({ key }) => placeName(key, words), words) };
}

/** A local category that begins like this is a decimal class number: 338.17 files before 338.2, unlike 1.17 and 1.2. */
const DECIMAL_CLASS = /^(\d{3})\.([\d.]*\d)/;

/** Decimals of one length file as whole numbers do. */
const LONGEST_DECIMALS = 15;

function localScheme(own: CaptionRow[], words: Words): Scheme {
  const captions = captionsByKey(own, (code) => code.normalize("NFC"));
  const filedAs = ({ key }: Class): string =>
    key.replace(
      DECIMAL_CLASS,
      (_, whole, decimals) => `${whole} ${decimals.replaceAll(".", "").padEnd(LONGEST_DECIMALS, "0")}`,
    );
  return {
    ...FLAT,
    classesOf: ({ localCategory }) => (localCategory ? [localCategory.normalize("NFC")] : []),
    pathTo: (key) => [
      captions.has(key) ? { key, code: key, captions: captions.get(key) } : { key, captions: { [ANY_LANGUAGE]: key } },
    ],
    compare: byName(filedAs, words),
  };
}

function collectionScheme(own: CaptionRow[], words: Words): Scheme {
  const captions = captionsByKey(own, (path) => namesInPath(path).join(PATH_SIGN));
  const pathTo = (path: string): Class[] =>
    namesInPath(path).map((name, at, names) => {
      const key = names.slice(0, at + 1).join(PATH_SIGN);
      return { key, captions: { [ANY_LANGUAGE]: name, ...captions.get(key) } };
    });
  return {
    classesOf: collectionsOf,
    pathTo: memoised(pathTo),
    compare: byName((one) => captionIn(one.captions ?? {}, words.language), words),
    rollsUp: "whenSparse",
  };
}

function typeScheme(own: CaptionRow[]): Scheme {
  const types: readonly string[] = DOCUMENT_TYPES;
  const captions = () => captionsByKey([...shippedCaptions("type"), ...own], (code) => code.toLowerCase());
  return {
    ...FLAT,
    classesOf: ({ documentType = "" }) => types.filter((type) => type === documentType.toLowerCase()),
    pathTo: memoised((key: string) => [{ key, captions: captions().get(key) }]),
    compare: (a, b) => types.indexOf(a.key) - types.indexOf(b.key),
  };
}

function makeScheme(name: Arrangement, sources: SchemeSources): Scheme {
  const { words, outline, captions = [] } = sources;
  const own = captions.filter(({ scheme = name }) => scheme === name);
  if (isNumbered(name)) return numberedScheme(name, own);
  switch (name) {
    case "purpose":
      return PURPOSE_SCHEME;
    case "sector":
      return { ...FLAT, classesOf: (record) => sectorsOf(record, sources).filter((code) => SECTORS.includes(code)) };
    case "country":
      return countryScheme(words);
    case "local":
      return localScheme(own, words);
    case "collection":
      return collectionScheme(own, words);
    case "type":
      return typeScheme(own);
    case "year":
      return YEAR_SCHEME;
    case "outline":
      return outline ?? NO_CLASSES;
    case "none":
      return NO_CLASSES;
  }
}

/** All the schemes of a publication. Each is made when it is first asked for. */
export function schemesFrom(sources: SchemeSources): Schemes {
  return memoised((name: Arrangement) => makeScheme(name, sources));
}
