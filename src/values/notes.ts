/** The lines that databases and reference managers put among a document's notes for their own use. */
const BOOKKEEPING = new RegExp(
  [
    /^(?:citation key|tex\.\w+|_?eprint|arxiv|pmid|pmcid|doi|isbn|issn|oclc|mag id|s2id|openalex|wos|zscc|ads bibcode)\b[^:]{0,12}:/,
    /^(?:publisher|place|number|issue|volume|pages|type|section|container-title|event-place|(?:page )?version|(?:google-books|open library)[- ]id):/,
    /^(?:accepted|num pages|(?:publication|series|book) title|journal abbreviation|conference name|library catalog|backup publisher):/,
    /^(?:cited by|times cited|export date|query date|cited references?|coden|language of original document|correspondence address)\b/,
    /^(?:\d+ (?:citations|cites)\b|\d{5}$|the following values have no corresponding)/,
    /^(?:all open access|(?:gold|green|bronze|hybrid gold) open access)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "i",
);

/** A note without the lines that are no part of the document's description, such as "Cited By: 3". */
export function withoutBookkeeping(note: string): string {
  const lines = note.split(/[\r\n]+|<br ?\/?>/).map((line) => line.trim());
  return lines.filter((line) => line && !BOOKKEEPING.test(line)).join(" ");
}
