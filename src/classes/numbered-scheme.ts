import { memoised } from "../collections/memoised.ts";
import type { NumberedScheme } from "../record/arrangements.ts";
import { ANY_LANGUAGE, type CaptionRow, captionsByKey, shippedCaptions } from "./captions.ts";
import { classKeysOf, NOTATIONS } from "./notations.ts";
import { type ClassRange, compareRanges, holdsClass, holdsRange, rangeCode, readRange } from "./ranges.ts";
import type { Class, Scheme } from "./scheme.ts";

/** Dewey prints both a main class and its first division as 300, so their keys spell the span out: 300-399, 300-309. */
function keyOf(range: ClassRange, scheme: NumberedScheme): string {
  const isSpan = scheme === "dewey" && range.to.length < 3;
  return rangeCode(isSpan ? { from: range.from.padEnd(3, "0"), to: range.to.padEnd(3, "9") } : range, scheme);
}

function loadCaptions(scheme: NumberedScheme, own: CaptionRow[]) {
  const spans = new Map<string, ClassRange>();
  const byKey = captionsByKey([...shippedCaptions(scheme), ...own], (code) => {
    const range = readRange(code, scheme);
    // A centre may have AGRIS categories of its own, in any form.
    if (!range) return scheme === "agris" ? code.toUpperCase() : undefined;
    if (range.from !== range.to) spans.set(keyOf(range, scheme), range);
    return keyOf(range, scheme);
  });
  return { byKey, spans: [...spans.values()] };
}

/** Dewey, UDC, the Library of Congress's classes or the AGRIS categories, with a library's own captions over ours. */
export function numberedScheme(scheme: NumberedScheme, own: CaptionRow[]): Scheme {
  let captioned: ReturnType<typeof loadCaptions> | undefined;
  const ranges = new Map<string, ClassRange>();

  const pathTo = (key: string): Class[] => {
    captioned ??= loadCaptions(scheme, own);
    const levels = NOTATIONS[scheme].levelsOf(key).map((level) => ({ from: level, to: level }));
    // A span that has a caption, such as HD1401-2210, is a level too, unless it cuts across another.
    for (const span of captioned.spans) {
      const nests = (level: ClassRange): boolean => holdsRange(level, span) || holdsRange(span, level);
      if (holdsClass(span, key) && levels.every(nests)) levels.push(span);
    }
    const path: Class[] = [];
    for (const range of levels.sort(compareRanges)) {
      const [key, code] = [keyOf(range, scheme), rangeCode(range, scheme)];
      const [captions, above] = [captioned.byKey.get(key), path.at(-1)];
      ranges.set(key, range);
      if (captions) path.push({ key, code, captions });
      else if (above) path.push({ key, code, captions: above.captions, borrowsCaptions: true });
      else path.push({ key, captions: { [ANY_LANGUAGE]: code } });
    }
    return path;
  };

  return {
    classesOf: (record) => classKeysOf(record, scheme),
    pathTo: memoised(pathTo),
    compare: (a, b) => compareRanges(ranges.get(a.key) as ClassRange, ranges.get(b.key) as ClassRange),
    // Agrindex prints every category, and there are little more than a hundred.
    rollsUp: scheme === "agris" ? "never" : "always",
  };
}
