/** The values of E140, in the order in which a main index prints them. */
export const DOCUMENT_TYPES = [
  "book",
  "chapter",
  "article",
  "newspaper-article",
  "proceedings",
  "conference-paper",
  "report",
  "thesis",
  "serial",
  "patent",
  "legislation",
  "manuscript",
  "map",
  "audiovisual",
  "dataset",
  "software",
  "web-page",
  "other",
] as const;

export type DocumentType = (typeof DOCUMENT_TYPES)[number];
