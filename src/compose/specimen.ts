import { ROLE } from "../codes/roles.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Paragraph } from "../typeset/text.ts";
import type { Words } from "../words/words.ts";
import { entryVariables } from "./entry.ts";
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
  A122: "callNumber",
  C310: "abstract",
  C210: "descriptors",
  C100: "areas",
  A110: "id",
};

/** A made-up record in the volume's language. */
function specimen({ specimen: text, language }: Words): DevsisRecord {
  return {
    id: "XX-82-00001",
    holdings: [{ library: "KE-RDI", callNumber: "332.7 O3" }],
    levels: { unit: "M", host: "S" },
    authors: [text.author],
    institutions: [{ name: text.institution, city: text.city, country: "KE", role: ROLE.affiliation }],
    titles: [text.title],
    serialTitle: text.series,
    serialVolume: text.volume,
    languages: language.split("-")[0],
    analysisLanguage: language.split("-")[0],
    publishers: [{ name: text.publisher, city: text.city, country: "KE" }],
    date: "1981",
    collation: { pagination: text.pagination, notes: text.collationNotes },
    reportNumbers: ["RDI/WP/81/4"],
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
  const { volume, words, templates } = composer;
  const number = volume.kind === "bibliography" ? "0" : "000000";
  const variables = entryVariables({ number, record: specimen(words) }, composer);
  const lastOfField = new Map<string, Value>();
  for (const { label = [], runs, tail = [] } of templates("entry", variables)) {
    for (const { value } of [...label, ...runs, ...tail]) {
      if (value instanceof Value && NOTES[value.facts.tag ?? ""]) lastOfField.set(value.facts.tag as string, value);
    }
  }
  const callouts = [...lastOfField].map(([tag, value], at) => {
    value.callout = at + 1;
    return { number: String(at + 1), text: words.guide[NOTES[tag]] };
  });
  return { paragraphs: templates("entry", variables), callouts };
}
