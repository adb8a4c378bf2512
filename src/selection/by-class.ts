// Selection by a heading of any scheme. A record's classes are written after their schemes: `dewey:33817`.
import { classLabel, className } from "../classes/class-names.ts";
import { isNumbered } from "../classes/notations.ts";
import { holdsClass, rangeCode, readRange } from "../classes/ranges.ts";
import { namesInPath, PATH_SIGN } from "../classes/record-values.ts";
import type { Class } from "../classes/scheme.ts";
import { memoised } from "../collections/memoised.ts";
import { headingKey } from "../filing/heading-key.ts";
import { ARRANGEMENTS, type Arrangement } from "../record/arrangements.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Lexicon } from "./lexicon.ts";

/** A bare 100 or 1982 is not taken for one of these, unless they head the main index: they have flags of their own. */
const NOT_BY_BARE_CODE: readonly Arrangement[] = ["sector", "country", "year"];

function parted(text: string): { scheme?: Arrangement; name: string } {
  const scheme = ARRANGEMENTS.find((one) => text.toLowerCase().startsWith(`${one}:`));
  return { scheme, name: scheme ? text.slice(scheme.length + 1).trim() : text };
}

/** All of a record's classes, in every scheme. */
export function everyClassOf(record: DevsisRecord, { schemes }: Lexicon): string[] {
  return ARRANGEMENTS.flatMap((scheme) =>
    schemes(scheme)
      .classesOf(record)
      .map((found) => `${scheme}:${found}`),
  );
}

/** The one scheme that a request is for, if it says so or the publication's own arrangement has such a class. */
function schemeMeant(typed: string, { outline, stated, kept }: Lexicon): Arrangement | undefined {
  const { scheme, name } = parted(typed);
  if (scheme) return scheme === "local" && outline?.keyNamed(name) ? "outline" : scheme;
  if (outline?.keyNamed(name)) return "outline";
  const own = stated ?? kept;
  return own && isNumbered(own) && readRange(name, own) ? own : undefined;
}

/** Gives the words for the heading that a request names, if one of a record's classes is it or lies below it. */
function headingFinder(typed: string, lexicon: Lexicon): (value: string) => string | undefined {
  const { schemes, words, languages, stated, kept } = lexicon;
  const [meant, { name }] = [schemeMeant(typed, lexicon), parted(typed)];
  const wanted = headingKey(namesInPath(name).join(PATH_SIGN));
  // "Physics" names "Physics: matter and energy".
  const isWanted = (text: string): boolean => [text, text.split(/ ?: /)[0]].some((one) => headingKey(one) === wanted);

  return memoised((value: string) => {
    const { scheme, name: found } = parted(value) as { scheme: Arrangement; name: string };
    if (meant && scheme !== meant) return undefined;
    const path = schemes(scheme).pathTo(found);
    const range = isNumbered(scheme) ? readRange(name, scheme) : undefined;
    if (range && isNumbered(scheme)) {
      if (!holdsClass(range, found)) return undefined;
      const isWhole = ({ key, borrowsCaptions }: Class): boolean => {
        const { from, to } = readRange(key, scheme) ?? {};
        return !borrowsCaptions && from === range.from && to === range.to;
      };
      const heading = path.find(isWhole);
      return heading ? classLabel(heading, scheme, words) : rangeCode(range, scheme);
    }
    const byCode = meant || scheme === (stated ?? kept) || !NOT_BY_BARE_CODE.includes(scheme);
    const namesOf = (one: Class): string[] => [
      ...(byCode ? [one.key] : []),
      ...Object.values(one.captions ?? {}),
      ...languages.map((language) => className(one, scheme, language)),
    ];
    const heading = path.find((one) => namesOf(one).some(isWanted));
    return heading && classLabel(heading, scheme, words);
  });
}

/** Tells whether one of a record's classes is the heading that was asked for, or lies below it. */
export function classTest(typed: string, lexicon: Lexicon): (value: string) => boolean {
  const headingOver = headingFinder(typed, lexicon);
  return (value) => headingOver(value) !== undefined;
}

/** For the cover: the words for the headings that a request took these records by. */
export function headingsMet(typed: string[], records: readonly DevsisRecord[], lexicon: Lexicon): string[] {
  const values = [...new Set(records.flatMap((record) => everyClassOf(record, lexicon)))].sort();
  return typed.flatMap((one) => values.map(headingFinder(one, lexicon)).find(Boolean) ?? []);
}

/** A record's class as it could be asked for, to the second level: `dewey:630 (Agriculture)`. */
export function describeClass(value: string, { schemes, words }: Lexicon): string | undefined {
  const { scheme, name } = parted(value) as { scheme: Arrangement; name: string };
  if (NOT_BY_BARE_CODE.includes(scheme)) return undefined;
  const path = schemes(scheme).pathTo(name);
  const heading = (isNumbered(scheme) ? path.slice(0, 2) : path).findLast((one) => !one.borrowsCaptions) as Class;
  const [code, caption] = [heading.code ?? heading.key, className(heading, scheme, words)];
  return `${scheme}:${code}${heading.code ? ` (${caption})` : ""}`;
}
