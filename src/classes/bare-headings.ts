// Format 1 of the register stores no headings, only the code that each entry stood under. Its issues are reprinted as
// they were first printed: on one level but for the purposes, and with no captions but those of `categories`.
import { purposeGroup } from "../codes/purposes.ts";
import { Filing, wordsKey } from "../filing/filing.ts";
import type { Arrangement } from "../record/arrangements.ts";
import { codesIn } from "../record/values.ts";
import type { Entry, MainHeading, Volume } from "../volume/volume.ts";
import { nameIn } from "../words/names.ts";
import { ANY_LANGUAGE } from "./captions.ts";

function headingsFor(key: string, arrangeBy: Arrangement, categories: Record<string, string>): MainHeading[] {
  if (arrangeBy === "purpose") return [purposeGroup(key), key].map((code, at) => ({ key: code, code, level: at + 1 }));
  if (arrangeBy === "sector") return [{ key, code: key, level: 1 }];
  if (arrangeBy === "country") return [{ key, level: 1 }];
  const name = nameIn(categories, key) ?? key;
  return [{ key, code: name === key ? undefined : key, level: 1, captions: { [ANY_LANGUAGE]: name } }];
}

function withSecondaryCategories(entry: Entry): Entry {
  const codes = new Set(codesIn(entry.record.agrisCategories?.toUpperCase()));
  return { ...entry, alsoUnder: [...codes].filter((code) => code !== entry.heading) };
}

/** The headings of a volume that has no classification, and its entries with their cross-references. */
export function bareHeadings(
  { arrangeBy, entries: given }: Volume,
  categories: Record<string, string>,
  language: string,
): { headings: MainHeading[]; entries: Entry[] } {
  const entries = arrangeBy === "agris" ? given.map(withSecondaryCategories) : given;
  const keys = [...new Set(entries.flatMap(({ heading = [], alsoUnder = [] }) => [heading, alsoUnder].flat()))];
  if (arrangeBy === "agris") {
    const filing = new Filing(language);
    keys.sort((a, b) => filing.compare(wordsKey(a), wordsKey(b)) || filing.breakTie(a, b));
  }
  const all = keys.flatMap((key) => headingsFor(key, arrangeBy, categories));
  return { headings: [...new Map(all.map((heading) => [heading.key, heading])).values()], entries };
}
