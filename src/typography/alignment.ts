// The page may show a text with other quotes, dashes, spaces and capitals than the record has, or only its start.
// What lies at a place in one is found in the other by walking the two together.
import { plainMarks } from "./marks.ts";
import { isInCapitals } from "./sentence-case.ts";
import { CUT_MARK } from "./sentences.ts";

/** New text for the characters from `start` to `end`. */
interface TextEdit {
  start: number;
  end: number;
  text: string;
}

const isSameLetter = (a: string | undefined, b: string): boolean => a === b || a?.toUpperCase() === b.toUpperCase();

/** For each offset in `printed`, and for its end, the offset in `stored`. Nothing if it is no printed form of that. */
export function storedOffsets(stored: string, printed: string): number[] | undefined {
  const isCut = printed.endsWith(CUT_MARK) && !stored.endsWith(CUT_MARK);
  const typed = plainMarks(stored);
  const shown = plainMarks(isCut ? printed.slice(0, -CUT_MARK.length) : printed);
  const offsets: number[] = [];
  let at = 0;
  for (let place = 0; place < shown.length; place++) {
    offsets.push(at);
    if (isSameLetter(typed[at], shown[place])) {
      const isNewDash = stored[at] === "-" && printed[place] !== "-";
      at++;
      while (isNewDash && stored[at] === "-") at++;
    } else if (shown[place] !== " ") {
      return undefined;
    }
  }
  if (at < stored.length && !isCut) return undefined;
  while (offsets.length <= printed.length) offsets.push(at);
  return offsets;
}

/**
 * Edits to a printed text as edits to the record's own. Words typed into a title that the record has in capitals get
 * capitals too. Nothing if the texts do not correspond, or if an edit touches only what the page added.
 */
export function editsInRecord<Edit extends TextEdit>(
  stored: string,
  printed: string,
  edits: readonly Edit[],
): Edit[] | undefined {
  if (stored === printed) return [...edits];
  const offsets = storedOffsets(stored, printed);
  if (!offsets) return undefined;
  if (edits.some(({ start, end }) => end > start && offsets[end] === offsets[start])) return undefined;
  const capitals = isInCapitals(stored) && !isInCapitals(printed);
  return edits.map((edit) => ({
    ...edit,
    start: offsets[edit.start],
    end: offsets[edit.end],
    text: capitals ? edit.text.toUpperCase() : edit.text,
  }));
}
