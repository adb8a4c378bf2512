// What the rules make of a record beside a document, and how near the two are.
import { distanceBetween } from "./citation-likeness.ts";
import type { Evidence } from "./evidence.ts";
import type { Exports } from "./exports.ts";
import type { FileTitles } from "./file-titles.ts";
import { ofTwoAgencies } from "./identifier-kinds.ts";
import { hasId, isForeign, isIdentical, isUntouched, type Pairing } from "./pairings.ts";
import { sameTitle, type Verdict, verdictOn } from "./rules.ts";
import { sketchOf } from "./sketch.ts";
import { plainWords } from "./spelling.ts";
import { areMisspelt } from "./title-likeness.ts";

export interface Judgement extends Pairing {
  evidence: Evidence;
  verdict: Verdict;
  reason: string;
  /** Of several records that could be one document, the one with the least is. */
  distance: number;
}

function isOtherForm({ arrival, document, citation }: Pairing): boolean {
  const types = [arrival.record.documentType, document.type];
  const addresses = [arrival.citation, citation].map(({ remarks = "" }) => /^https?:\S+/.exec(remarks)?.[0]);
  const differ = ([a, b]: (string | undefined)[]): boolean => a !== undefined && b !== undefined && a !== b;
  return differ(types) || differ(addresses) || Boolean(arrival.citation.volume) !== Boolean(citation.volume);
}

function shorterTitle({ arrival, citation }: Pairing): number[] {
  const { words } = sketchOf(citation.title);
  return words.length < arrival.sketch.words.length ? words : arrival.sketch.words;
}

function evidenceFor(pairing: Pairing, exports: Exports, titles: FileTitles): Evidence {
  const { arrival, document, citation, likeness } = pairing;
  const { follows, whole, catalogue, renumbered } = exports.between(arrival, document);
  const [ours, theirs] = [arrival.identifier, document.identifiers[0]];
  const areOwn = [ours, theirs].every(({ kind }) => kind === "local" || kind === "agency");
  // A MARC record that gains or changes its library's code keeps its number in that library.
  const isRecoded = isForeign(arrival) && areOwn && follows && ours.serial === theirs.serial;
  // In an export whose keys have been dealt out anew, a shared key is chance.
  const isDealtAnew = isForeign(arrival) && renumbered && whole;
  const sameId = (hasId(arrival, document) || isRecoded) && !isDealtAnew;
  const isOneAgency = ours.kind === "agency" && ours.prefix === theirs.prefix;
  const sameSource = isOneAgency || (follows && (isRecoded || !ofTwoAgencies(ours, theirs)));
  // A source adds abstracts, but seldom takes one away except by changing its format.
  const isOneFormat = document.profile === arrival.record.origin.source.profile;
  const lostAbstract = isOneFormat && citation.abstract && !arrival.citation.abstract;
  const gainedAbstract = isOneFormat && !citation.abstract && arrival.citation.abstract;
  const mayBeAnothersAbstract =
    likeness.reworded ||
    likeness.abstract === "other" ||
    (gainedAbstract && likeness.commonplace && !likeness.byPersons);
  const isInUse = (word: string): boolean => titles.hasElsewhere(word, arrival);
  // Spreading both into a new object would take longer than all the rest.
  return Object.assign(likeness, {
    changes: likeness.changes + (lostAbstract ? 1 : 0),
    untouched: isUntouched(arrival, document),
    sameId,
    looseId: isForeign(arrival) && (ours.kind === "label" || (ours.kind === "local" && !sameSource)),
    keptApart: !sameId && areOwn && sameSource && !isDealtAnew,
    wholeExport: whole && sameSource,
    catalogue: catalogue && sameSource,
    misspelt:
      whole &&
      likeness.nearlySpelt &&
      !sameTitle(likeness) &&
      areMisspelt(arrival.words, plainWords(citation.title), isInUse),
    oneOfASet: whole && likeness.title === "extended" && titles.hasOtherExtension(shorterTitle(pairing), arrival),
    namesakeAbstract: Boolean(mayBeAnothersAbstract) && titles.hasNamesake(arrival),
    sameSource,
    identical: isIdentical(pairing),
    otherForm: isOneFormat && isOtherForm(pairing),
    keptOut: Boolean(document.suppressed || document.registered?.deleted),
    awaited: document.awaited ?? false,
    poorlyRead: document.registered?.poorlyRead ?? false,
  });
}

/**
 * What brings a pair nearer than its citations alone do. An unchanged citation outweighs an identifier, unless that is
 * a lasting one and the citations agree but for the year: so a number follows its citation when its key passes to another record.
 */
const NEARER = { untouched: 100, confirmedId: 60, identical: 50, id: 2, looseId: 0.5, source: 0.25, sameKey: 0.01 };

function distanceOf({ arrival, document, citation }: Pairing, evidence: Evidence): number {
  const { untouched, identical, sameId, looseId, sameSource, disagreements, abstract } = evidence;
  const contradictions =
    disagreements.length / 2 +
    Number(abstract === "other" || evidence.reworded) +
    Number(!sameTitle(evidence) && !evidence.misspelt);
  const isConfirmed = sameTitle(evidence) && abstract !== "other" && disagreements.every((one) => one === "year");
  const nearer = [
    untouched && NEARER.untouched,
    sameId && !looseId && isConfirmed && NEARER.confirmedId,
    identical && NEARER.identical,
    sameId && (looseId ? NEARER.looseId : NEARER.id),
    sameSource && NEARER.source,
    arrival.key === document.key && NEARER.sameKey,
  ];
  const apart = distanceBetween(arrival.citation, citation) + contradictions;
  return nearer.reduce((distance: number, step) => distance - (step || 0), apart);
}

export function judge(pairing: Pairing, exports: Exports, titles: FileTitles): Judgement {
  const { arrival, document, citation, likeness } = pairing;
  const evidence = evidenceFor(pairing, exports, titles);
  // A centre's own A110 is never replaced unless the editor says so.
  const isOpen = isForeign(arrival) || evidence.sameId;
  const { verdict, reason } = isOpen ? verdictOn(evidence) : { verdict: "different" as const, reason: "its own A110" };
  return {
    arrival,
    document,
    citation,
    likeness,
    evidence,
    verdict,
    reason,
    distance: verdict === "different" ? 0 : distanceOf(pairing, evidence),
  };
}
