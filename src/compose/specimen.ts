import { ROLE } from "../codes/roles.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Paragraph, Run } from "../typeset/text.ts";
import type { Words } from "../words/words.ts";
import { printedDoi, printedId } from "./entry/identifiers.ts";
import { hasLongList } from "./entry/names.ts";
import { entryParagraphs } from "./entry.ts";
import type { Composer } from "./part.ts";
import { Value } from "./value.ts";

/** The fields of the specimen that get a note, with the name of the note among the words. */
const NOTES: Record<string, string> = {
  A100: "number",
  B210: "authors",
  B222: "institution",
  B230: "title",
  B620: "imprint",
  B642: "collation",
  B420: "series",
  B650: "reportNumber",
  B540: "language",
  E110: "doi",
  A122: "callNumber",
  C310: "abstract",
  C210: "descriptors",
  C100: "areas",
  A110: "id",
};
const HAIR_SPACE = "\u200a";

/** A made-up record in the volume's language. It has an identifier and a DOI only if some real entry prints one. */
function specimen({ specimen: text, language: tag }: Words, records: DevsisRecord[]): DevsisRecord {
  const [language] = tag.split("-");
  return {
    id: records.some(printedId) ? "XX-82-00001" : undefined,
    holdings: [{ library: "KE-RDI", callNumber: "332.7 O3" }],
    levels: { unit: "M", host: "S" },
    authors: [text.author],
    institutions: [{ name: text.institution, city: text.city, country: "KE", role: ROLE.affiliation }],
    titles: [text.title],
    serialTitle: text.series,
    serialVolume: text.volume,
    languages: `${language}, ${language === "en" ? "fr" : "en"}`,
    analysisLanguage: language,
    publishers: [{ name: text.publisher, city: text.city, country: "KE" }],
    date: "1981",
    year: "1981",
    collation: { pagination: text.pagination, notes: text.collationNotes },
    reportNumbers: ["RDI/WP/81/4"],
    // 10.5555 is the prefix that is kept for examples.
    doi: records.some(printedDoi) ? "10.5555/12345678" : undefined,
    primaryAreas: [{ code: "KE" }],
    descriptors: text.descriptors,
    abstract: text.abstract,
    origin: { source: { file: "", format: "", profile: "", encoding: "" } },
  };
}

/**
 * The entry that "How to use this index" explains, and its notes. It goes through the publication's own template, so
 * the notes follow that template's order and leave out what it does not print.
 */
export function annotatedEntry(composer: Composer): { paragraphs: Paragraph[]; callouts: object[] } {
  const { volume, words, entrySettings } = composer;
  const records = volume.entries.map(({ record }) => record);
  const number = volume.kind === "bibliography" ? "0" : "000000";
  const paragraphs = entryParagraphs({ number, record: specimen(words, records) }, composer);

  const lastOfField = new Map<string, { runs: Run[]; run: Run }>();
  for (const runs of paragraphs.flatMap(({ label = [], runs, tail = [] }) => [label, runs, tail])) {
    for (const run of runs) {
      const tag = run.value instanceof Value ? run.value.facts.tag : undefined;
      if (tag && NOTES[tag]) lastOfField.set(tag, { runs, run });
    }
  }
  const additions: Record<string, string | undefined> = {
    B540: words.guide.ownLanguage,
    B210: records.some((record) => hasLongList(record, entrySettings)) ? words.guide.etAl : undefined,
  };
  const callouts = [...lastOfField].map(([tag, { runs, run }], at) => {
    runs.splice(runs.indexOf(run) + 1, 0, { text: HAIR_SPACE + (at + 1), styles: "callout", phrase: run.phrase });
    const text = [words.guide[NOTES[tag]], additions[tag]].filter(Boolean).join(words.punctuation.stop);
    return { number: String(at + 1), text };
  });
  return { paragraphs, callouts };
}
