// When a record is a document that is already known. docs/identity.md gives the same rules in an editor's words.
import type { CitationLikeness, Disagreement } from "./citation-likeness.ts";
import type { TitleLikeness } from "./title-likeness.ts";

/** All that is known of a record and a document that it may be. */
export interface Evidence extends CitationLikeness {
  /** The source's record is, to the letter, one that the document has been sent as. */
  untouched: boolean;
  /** The source's own identifier is one that the document has had. */
  sameId: boolean;
  /** That identifier is of a kind, or from an export, in which identifiers pass from record to record. */
  looseId: boolean;
  /** One source has given the two different identifiers of its own. */
  keptApart: boolean;
  /** The record's export holds its source's whole catalogue, so a document that no record of it claims has gone. */
  wholeExport: boolean;
  /** The record's export follows on from the document's. */
  sameSource: boolean;
  /** Nothing at all differs but the identifier. */
  identical: boolean;
  /** The document was stored in register format 1, perhaps from a poor reading. */
  poorlyRead: boolean;
}

export type Verdict = "same" | "different" | "unsure";

const titled = ({ title }: CitationLikeness, ...kinds: TitleLikeness[]): boolean => kinds.includes(title);
const sameTitle = (e: CitationLikeness): boolean => titled(e, "equal", "slip");
const agree = (e: CitationLikeness): boolean => e.disagreements.length === 0;
const count = (e: CitationLikeness, kinds: Disagreement[]): number =>
  e.disagreements.filter((one) => kinds.includes(one)).length;
const differOnlyIn = (e: CitationLikeness, kinds: Disagreement[]): boolean =>
  count(e, kinds) === e.disagreements.length;
const corroborated = (e: CitationLikeness): boolean => e.sameNumber || e.abstract === "same";

/** Two of these at once make another document, whatever its identifier says. */
const TELLING: Disagreement[] = ["author", "year", "edition", "volume"];
/** What two cataloguers, or two formats, may give differently for one document. */
const MINOR: Disagreement[] = ["day", "host", "publisher", "extent"];
/** What is more often mistyped than it is the only sign of another document. */
const CORRECTABLE: Disagreement[] = [...MINOR, "author", "year", "firstPage"];

/** Chapters of one book may share its DOI, and even a title. */
const areChapters = (e: CitationLikeness): boolean => count(e, ["author", "firstPage"]) === 2;

/** Two documents may have one short title. More than one difference then needs something else to speak for them. */
const isThin = (e: Evidence): boolean =>
  e.changes > 1 && (e.commonplace || e.changes > 2) && !corroborated(e) && !e.sameId && !e.poorlyRead;

/** One correction to a record that has gone from the export in its old form. */
const oneThingChanged = (e: Evidence): boolean =>
  e.wholeExport && sameTitle(e) && e.disagreements.length === 1 && e.abstract !== "other";

/** The first rule that fits gives the verdict. If none does, the two are different. */
// biome-ignore format: a table reads best a row to a line
export const IDENTITY_RULES: [Verdict, reason: string, fits: (e: Evidence) => boolean][] = [
  ["same", "the source's record is untouched", (e) => e.untouched && (e.sameId || e.titleWithin || !titled(e, "unlike"))],
  ["same", "only the identifier has changed", (e) => e.identical && e.wholeExport],

  ["unsure", "it has the citation of a record that has gone, under another identifier", (e) => e.keptApart && e.wholeExport && titled(e, "equal") && e.changes === 0],
  ["different", "its source keeps the two apart", (e) => e.keptApart],

  ["same", "its identifier and title", (e) => e.sameId && sameTitle(e) && count(e, TELLING) < (e.looseId && e.recurring ? 1 : 2)],
  ["same", "its identifier, and a fuller title", (e) => e.sameId && (titled(e, "extended") || (e.titleWithin && (e.poorlyRead || !e.looseId))) && count(e, TELLING) === 0],
  ["same", "its identifier, and a word of the title corrected", (e) => e.sameId && titled(e, "close") && count(e, TELLING) === 0 && (!e.looseId || corroborated(e))],
  ["same", "its DOI or handle, and title", (e) => e.sameLink && sameTitle(e) && !areChapters(e) && count(e, TELLING) < 2 && count(e, ["edition", "language"]) === 0],
  ["same", "its DOI or handle, and nearly its title", (e) => e.sameLink && titled(e, "extended", "close") && agree(e) && e.abstract !== "other"],

  ["unsure", "it has the title of a record that has gone, and little else", (e) => isThin(e) && e.wholeExport && (sameTitle(e) || titled(e, "extended")) && e.disagreements.length <= 1 && !e.recurring],
  ["different", "only a title in common", isThin],

  ["same", "its citation, but for slips", (e) => sameTitle(e) && agree(e) && (e.abstract !== "other" || !(e.recurring || (e.commonplace && !e.sameAuthor)))],
  ["same", "a subtitle added or dropped", (e) => titled(e, "extended") && agree(e) && (e.abstract === "same" || (e.wholeExport && e.abstract === "none"))],
  ["same", "a word of the title corrected", (e) => e.wholeExport && titled(e, "close") && agree(e) && e.abstract === "same"],
  ["same", "one thing corrected", (e) => oneThingChanged(e) && differOnlyIn(e, CORRECTABLE) && (!e.recurring || (e.sameNumber && count(e, ["year", "day"]) === 0))],
  ["same", "its abstract and title", (e) => sameTitle(e) && e.abstract === "same" && !e.recurring && differOnlyIn(e, MINOR)],
  ["same", "a better reading", (e) => e.poorlyRead && e.wholeExport && (sameTitle(e) || e.titleWithin) && e.abstract !== "other" && count(e, ["author", "year", "volume"]) === 0],

  ["different", "another source's key for another document", (e) => e.sameId && e.looseId && !e.sameSource && !e.sameAuthor && titled(e, "unlike")],
  ["unsure", "it has that document's identifier, but another title or author", (e) => e.sameId],
  ["unsure", "it has that document's DOI or handle, but another title", (e) => e.sameLink && e.wholeExport && agree(e) && !titled(e, "sibling")],
  ["unsure", "it is very like a record that has gone from its export", (e) => oneThingChanged(e) && !(e.recurring && count(e, ["year", "day", "volume", "host"]) > 0)],
  ["unsure", "it has nearly the title of a record that has gone from its export", (e) => e.wholeExport && agree(e) && e.abstract !== "other" && titled(e, "close", "extended")],
  ["unsure", "it has the abstract of a record that has gone from its export", (e) => e.wholeExport && agree(e) && e.abstract === "same" && !titled(e, "sibling")],
  ["unsure", "it has that document's citation, but another abstract or subtitle", (e) => agree(e) && (sameTitle(e) || (titled(e, "extended") && e.sameAuthor && !e.commonplace))],
];

/** Whether two centres' records may be of one document. Only the editor can say that they are. */
export function mayBeOneDocument(e: CitationLikeness): boolean {
  if (e.sameLink && titled(e, "equal", "slip", "extended", "close"))
    return !areChapters(e) && count(e, ["language"]) === 0;
  if (!titled(e, "equal", "slip", "extended") || !(e.sameAuthor || e.sameNumber || (sameTitle(e) && !e.recurring)))
    return false;
  return differOnlyIn(e, e.recurring ? [] : MINOR) && e.disagreements.length <= 1;
}
