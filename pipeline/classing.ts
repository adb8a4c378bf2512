import type { Authorities } from "../src/authority/authorities.ts";
import { ANY_LANGUAGE, readCaptions } from "../src/classes/captions.ts";
import { Outline } from "../src/classes/outline.ts";
import { schemesFrom } from "../src/classes/schemes.ts";
import { Failure, type Report } from "../src/diagnostics/diagnostic.ts";
import type { Arrangement } from "../src/record/arrangements.ts";
import type { Register } from "../src/register/register.ts";
import type { Lexicon } from "../src/selection/lexicon.ts";
import type { ArrangementSettings } from "../src/settings/subjects/classing.ts";
import type { IndexSettings } from "../src/settings/subjects/indexes.ts";
import { loadWords, type Words } from "../src/words/words.ts";

/** How a publication classes and files its records: its settings, with the files that they name. */
export interface Classing extends Lexicon {
  depth?: number;
  unfiledPrefixes?: string[];
}

/** An outline is the publication's local scheme, so it heads the main index unless the settings choose another. */
function statedArrangement({ arrangeBy, scheme }: ArrangementSettings): Arrangement | undefined {
  if (scheme) return arrangeBy === undefined || arrangeBy === "local" ? "outline" : arrangeBy;
  if (arrangeBy !== "outline") return arrangeBy;
  throw new Failure("There is no outline to arrange by.", "Name its file with --scheme or the setting `scheme`.");
}

/** Reads the outline and the library's own captions, if there are any. */
export async function loadClassing(
  settings: ArrangementSettings & IndexSettings,
  { words, register, authorities }: { words: Words; register: Register; authorities?: Authorities },
  report: Report,
): Promise<Classing> {
  const { categories, concordances = true, headingDepth: depth, unfiledPrefixes } = settings;
  const languages = [words, await loadWords("en")];
  const preferred = (term: string): string | undefined => authorities?.thesaurus?.preferred(term);
  let outline: Outline | undefined;
  if (settings.scheme) {
    const { readOutline } = await import("../src/classes/read-outline.ts");
    outline = new Outline(await readOutline(settings.scheme, words.language, report), { languages, preferred });
  }
  const captions = [
    ...Object.entries(categories).map(([code, name]) => ({ code, captions: { [ANY_LANGUAGE]: name } })),
    ...(settings.captions ? await readCaptions(settings.captions, report) : []),
  ];
  const schemes = schemesFrom({ words, captions, outline, concordances });
  const [stated, kept] = [statedArrangement(settings), register.issues.at(-1)?.arrangeBy];
  return {
    words,
    languages,
    preferred,
    categories,
    schemes,
    outline,
    concordances,
    stated,
    kept,
    depth,
    unfiledPrefixes,
  };
}
