import type { TextSyntax } from "../format.ts";
import { envelopeOf } from "./envelope.ts";

/** Whether JSON has all these keys, and is not DEVSIS's own. */
function hasKeys(...keys: RegExp[]): (sample: string) => boolean {
  const patterns = keys.map((key) => new RegExp(`"(?:${key.source})"\\s*:`));
  return (sample) =>
    /^\s*\[?\s*\{/.test(sample) && patterns.every((key) => key.test(sample)) && !/"[A-E]\d{3}"\s*:/.test(sample);
}

const readNested: TextSyntax["read"] = async (texts, reading, _, sample) =>
  (await import("./nested.ts")).readNestedJson(texts, reading, envelopeOf(sample));

const isCrossrefAnswer = hasKeys(
  /message-type|items/,
  /DOI/,
  /message-type|container-title|member|is-referenced-by-count|reference-count/,
);
const isCrossrefList = hasKeys(/DOI/, /is-referenced-by-count|references?-count/);
const isZoteroItem = hasKeys(/itemType/, /creators/);
const isBetterBibtex = (sample: string): boolean =>
  /^\s*\{\s*"(?:collections|config)"\s*:\s*\{/.test(sample) &&
  /"BetterBibTeX JSON"|"key"\s*:\s*"[A-Z\d]{8}"/.test(sample);
const isForeign = hasKeys();
const OPENALEX_WORK = /"id"\s*:\s*"https:\\?\/\\?\/openalex\.org\\?\/W/;

/** In the order in which they are tried. */
export const JSON_FORMATS: TextSyntax[] = [
  { name: "openalex", fits: (sample) => isForeign(sample) && OPENALEX_WORK.test(sample), read: readNested },
  { name: "crossref", fits: (sample) => isCrossrefAnswer(sample) || isCrossrefList(sample), read: readNested },
  { name: "eprints-json", fits: hasKeys(/eprintid/, /eprint_status|rev_number/), read: readNested },
  {
    name: "marc-json",
    fits: hasKeys(/fields/, /subfields/, /ind1/),
    read: async (texts, reading) => (await import("./nested.ts")).readMarcJson(texts, reading),
  },
  {
    name: "zotero-json",
    fits: (sample) => isZoteroItem(sample) || isBetterBibtex(sample),
    // Better BibTeX's collections come first, and may fill the sample.
    read: async (texts, reading, _, sample) =>
      (await import("./nested.ts")).readNestedJson(
        texts,
        reading,
        isBetterBibtex(sample) ? { listKey: "items" } : envelopeOf(sample),
      ),
  },
  { name: "other-json", fits: (sample) => isForeign(sample) && envelopeOf(sample) !== undefined, read: readNested },
  {
    name: "csl-json",
    fits: hasKeys(/type/, /title|id/),
    read: async (texts, reading) => (await import("../references/csl.ts")).readCsl(texts, reading),
  },
  {
    name: "jsonl",
    fits: isObjectALine,
    read: async (texts, reading) => (await import("./devsis.ts")).readJsonLines(texts, reading),
  },
  {
    name: "json",
    fits: (sample) => /^\s*(?:\{|\[\s*[{[\]])/.test(sample),
    read: async (texts, reading) => (await import("./devsis.ts")).readJson(texts, reading),
  },
];

/** Whether the first line is a whole object, with another or nothing after it; or is one too long for the sample. */
function isObjectALine(sample: string): boolean {
  return /^\s*\{"[^\n]*(?:\}[ \t]*(?:\n\s*(?:\{|$)|$)|[^\n]{60000}$)/.test(sample);
}
