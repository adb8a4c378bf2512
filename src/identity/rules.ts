// When a record is a document that is already known. docs/identity.md gives the same rules in an editor's words.
import type { CitationLikeness } from "./citation-likeness.ts";
import type { Disagreement } from "./disagreements.ts";
import type { Evidence } from "./evidence.ts";
import type { TitleLikeness } from "./title-likeness.ts";

/** `faint` is unsure if no other record of the export has a title as like the record's, and else different. */
export type Verdict = "same" | "different" | "unsure" | "faint";

type Condition = (pair: Evidence) => boolean;

/** A rule fits if all its conditions hold. The reason of an unsure one is shown in the question. */
type Rule = [verdict: Verdict, reason: string, ...conditions: Condition[]];

/** Two of these at once make another document, whatever its identifier says. */
const TELLING: Disagreement[] = ["author", "year", "edition", "volume"];
/** What two cataloguers, or two formats, may give differently for one document. */
const MINOR: Disagreement[] = ["day", "host", "publisher", "extent"];
/** What is more often mistyped than it is the only sign of another document. */
const CORRECTABLE: Disagreement[] = [...MINOR, "author", "firstPage"];
/** What tells one number of a recurring title from the next. */
const SERIAL: Disagreement[] = ["year", "day", "volume", "host"];

function countOf(kinds: Disagreement[], { disagreements }: CitationLikeness): number {
  return disagreements.filter((one) => kinds.includes(one)).length;
}

export function sameTitle({ title }: CitationLikeness): boolean {
  return title === "equal" || title === "slip";
}

/** Chapters of one book may share its DOI, and even a title. */
const areChapters = (pair: CitationLikeness): boolean => countOf(["author", "firstPage"], pair) === 2;

// biome-ignore-start format: these read best one to a line
const is =
  (fact: keyof Evidence): Condition =>
  (pair) =>
    Boolean(pair[fact]);
const not =
  (condition: Condition): Condition =>
  (pair) =>
    !condition(pair);
const either =
  (...conditions: Condition[]): Condition =>
  (pair) =>
    conditions.some((one) => one(pair));
const both =
  (...conditions: Condition[]): Condition =>
  (pair) =>
    conditions.every((one) => one(pair));
const title =
  (...kinds: TitleLikeness[]): Condition =>
  (pair) =>
    kinds.includes(pair.title);
const abstract =
  (kind: Evidence["abstract"]): Condition =>
  (pair) =>
    pair.abstract === kind;
const atMost =
  (most: number, kinds: Disagreement[]): Condition =>
  (pair) =>
    countOf(kinds, pair) <= most;
const onlyIn =
  (kinds: Disagreement[]): Condition =>
  (pair) =>
    countOf(kinds, pair) === pair.disagreements.length;
const changesOver =
  (most: number): Condition =>
  (pair) =>
    pair.changes > most;
// biome-ignore-end format: these read best one to a line

const agree = onlyIn([]);
const disagreeOnceAtMost: Condition = ({ disagreements }) => disagreements.length <= 1;
const uncontradicted = not(abstract("other"));
const corroborated = either(is("sameNumber"), abstract("same"));
const whole = is("wholeExport");
const recurring = is("recurring");

/** Two documents may have one title. More than one difference then needs something else to speak for the pair. */
const thin = both(
  changesOver(1),
  either(is("commonplace"), not(sameTitle), changesOver(2)),
  not(either(corroborated, is("sameId"), is("poorlyRead"))),
);

/** The record differs in one thing from a document that has gone from its export. */
const oneThingChanged = both(whole, sameTitle, not(agree), disagreeOnceAtMost, uncontradicted);
/** Two slips in a word can make it look like another word, a numeral or a month. */
const mistyped = both(whole, is("nearlySpelt"), not(sameTitle), agree, uncontradicted);
const nextNumber = both(recurring, not(atMost(0, SERIAL)));
const catalogue = is("catalogue");
/** A document that should not have gone, or must not come back unseen: a like record is not new without a question. */
const isMissed = either(catalogue, both(whole, either(is("awaited"), is("keptOut"))));
const standsIn = both(
  isMissed,
  either(sameTitle, is("misspelt")),
  either(is("sameLink"), not(changesOver(3))),
  not(areChapters),
);
const faintlyStandsIn = both(
  isMissed,
  either(is("mostWordsShared"), is("nearlySpelt")),
  either(corroborated, both(uncontradicted, either(agree, both(disagreeOnceAtMost, title("close", "extended"))))),
);

/** The first rule that fits gives the verdict. If none does, the two are different. */
// biome-ignore format: a table reads best a row at a time
const RULES: Rule[] = [
  ["same", "untouched in its source", is("untouched"), either(is("sameId"), is("titleWithin"), not(title("unlike")))],
  ["same", "only its identifier has changed", is("identical"), whole],

  // The source's own identifiers.
  ["unsure", "it has the citation of a record that has gone, under another identifier",
    is("keptApart"), whole, title("equal"), not(changesOver(0))],
  ["different", "its source keeps the two apart", is("keptApart")],
  ["same", "its identifier and title",
    is("sameId"), sameTitle, atMost(1, TELLING), not(both(is("looseId"), recurring, not(atMost(0, TELLING))))],
  ["same", "its identifier, and a subtitle", is("sameId"), title("extended"), atMost(0, TELLING)],
  ["same", "its identifier, and a fuller title",
    is("sameId"), is("titleWithin"), atMost(0, TELLING), either(is("poorlyRead"), not(is("looseId")))],
  ["same", "its identifier, and a word of the title corrected",
    is("sameId"), title("close"), atMost(0, TELLING), either(not(is("looseId")), corroborated)],

  // A DOI or a handle.
  ["same", "its link and title",
    is("sameLink"), sameTitle, not(areChapters), atMost(1, TELLING), atMost(0, ["edition", "language"])],
  ["same", "its link, and nearly its title", is("sameLink"), title("extended", "close"), agree, uncontradicted],

  // The citation alone.
  ["unsure", "it has the title of a record that has gone, and little else",
    thin, whole, title("equal", "slip", "extended"), disagreeOnceAtMost, not(recurring)],
  ["unsure", "it has nearly the title of a record that has gone, and little else",
    thin, mistyped, not(changesOver(2))],
  ["unsure", "it is like a record that a decision was made on, and which has gone",
    is("awaited"), thin, is("sameAuthor"), title("equal", "slip", "extended", "close"), not(nextNumber)],
  ["unsure", "it is like a record that has gone from its export", thin, standsIn],
  ["faint", "it is like a record that has gone from its export", thin, faintlyStandsIn],
  ["different", "only a title in common", thin],
  ["unsure", "it has that document's citation, but another type, volume or address",
    is("otherForm"), not(whole), sameTitle, agree],
  ["unsure", "it has that document's citation, as others do, but another abstract",
    is("namesakeAbstract"), sameTitle, disagreeOnceAtMost, either(whole, agree)],
  ["same", "its citation, but for slips", sameTitle, agree, uncontradicted],
  ["same", "its citation, with a new abstract",
    sameTitle, agree, not(recurring), either(is("sameAuthor"), not(is("commonplace")))],
  ["same", "its citation, but for misspelt words", is("misspelt"), agree, uncontradicted],
  ["same", "a subtitle added or dropped",
    title("extended"), agree, either(abstract("same"), both(whole, uncontradicted, not(is("oneOfASet"))))],
  ["same", "a word of the title corrected", whole, title("close"), agree, abstract("same")],
  ["same", "a word put into the title or left out",
    catalogue, title("close"), is("wordAdded"), agree, uncontradicted, either(is("sameAuthor"), not(is("commonplace")))],
  ["same", "one thing corrected",
    oneThingChanged, onlyIn(CORRECTABLE), either(not(recurring), both(is("sameNumber"), not(nextNumber)))],
  // A body's "Economic survey" with another year may be the next one.
  ["same", "its year corrected",
    oneThingChanged, onlyIn(["year"]), not(recurring), either(corroborated, is("nearYears")),
    either(corroborated, is("byPersons"), not(is("commonplace")), both(catalogue, is("datedTitle")))],
  ["same", "its abstract and title", sameTitle, abstract("same"), not(recurring), onlyIn(MINOR), not(is("otherForm"))],
  ["same", "a better reading",
    is("poorlyRead"), whole, either(sameTitle, is("titleWithin")), uncontradicted, atMost(0, ["author", "year", "volume"])],

  // What is left in doubt.
  ["different", "another source's key for another document",
    is("sameId"), is("looseId"), title("unlike"), not(either(is("sameSource"), is("sameAuthor")))],
  ["unsure", "it has that document's identifier, but another title or author", is("sameId")],
  ["unsure", "it has that document's DOI or handle, but another title",
    is("sameLink"), whole, agree, not(title("sibling"))],
  ["unsure", "it is very like a record that has gone from its export", oneThingChanged, not(nextNumber)],
  ["unsure", "it has the title of a record that has gone from its export, but another year",
    oneThingChanged, onlyIn(["year"]), either(is("datedTitle"), is("sameNumber"), not(is("commonplace")))],
  ["unsure", "it has nearly the title of a record that has gone from its export",
    either(mistyped, both(whole, either(title("extended"), both(title("close"), not(catalogue))), agree, uncontradicted))],
  ["unsure", "it has the abstract of a record that has gone from its export",
    whole, abstract("same"), agree, not(title("sibling"))],
  ["unsure", "it has that document's citation, but another abstract", sameTitle, agree],
  ["unsure", "it has that document's citation, but another subtitle",
    title("extended"), agree, is("sameAuthor"), not(is("commonplace"))],
  ["unsure", "it is like a record that has gone from its export", standsIn],
  ["faint", "it is like a record that has gone from its export", faintlyStandsIn],
];

export function verdictOn(pair: Evidence): { verdict: Verdict; reason: string } {
  const rule = RULES.find(([, , ...conditions]) => conditions.every((holds) => holds(pair)));
  return rule ? { verdict: rule[0], reason: rule[1] } : { verdict: "different", reason: "no rule fits" };
}

/** Whether two centres' records may be of one document. Only the editor can say that they are. */
export function mayBeOneDocument(pair: CitationLikeness): boolean {
  const isAlike = sameTitle(pair) || pair.title === "extended";
  if (pair.sameLink && (isAlike || pair.title === "close"))
    return !areChapters(pair) && countOf(["language"], pair) === 0;
  const isAttested = pair.sameAuthor || pair.sameNumber || (sameTitle(pair) && !pair.recurring);
  const tolerated = pair.recurring ? 0 : Math.min(1, countOf(MINOR, pair));
  return isAlike && isAttested && pair.disagreements.length === tolerated;
}
