// What the rules make of a record beside a document, and how near the two are.

import { FileTitles } from "../likeness/file-titles.ts";
import { isMisspelling, type TitleEdit } from "../likeness/title-likeness.ts";
import type { Arrival } from "./documents.ts";
import type { Evidence } from "./evidence.ts";
import type { Exports } from "./exports.ts";
import { ofTwoAgencies } from "./identifier-kinds.ts";
import { hasId, hasSerial, isForeign, isIdentical, isOneFormat, isUntouched, type Pairing } from "./pairings.ts";
import { sameTitle, type Verdict, verdictOn } from "./rules.ts";
import { usualChanges, weightBesideTitle, weightOfTitle } from "./weights.ts";

/** What the rest of a record's file shows. */
interface Surroundings {
  titles: FileTitles;
  serials: ReadonlySet<string>;
  /** The changes that are the export's doing, and say nothing of one record. */
  usual: ReadonlySet<string>;
}

/** `plain` are the file's records beside the documents that they plainly are. */
export function surroundingsIn(arrivals: readonly Arrival[], plain: readonly Pairing[]): Surroundings {
  const serials = new Set(arrivals.map(({ identifier }) => identifier.serial));
  return { titles: new FileTitles(arrivals), serials, usual: usualChanges(arrivals, plain) };
}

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

function evidenceFor(pairing: Pairing, exports: Exports, { titles, usual, serials }: Surroundings): Evidence {
  const { arrival, document, citation, cited, likeness } = pairing;
  const { follows, whole, catalogue, renumbered, passedOn } = exports.between(arrival, document);
  const [ours, theirs] = [arrival.identifier, document.identifiers[0]];
  const areOwn = [ours, theirs].every(({ kind }) => kind === "local" || kind === "agency");
  // A MARC record that gains or changes its library's code keeps its number in that library.
  const isRecoded = follows && hasSerial(arrival, document);
  // In an export whose keys have been dealt out anew, a shared key is chance.
  const isDealtAnew = isForeign(arrival) && renumbered && whole;
  const sameId = (hasId(arrival, document) || isRecoded) && !isDealtAnew;
  const isOneAgency = ours.kind === "agency" && ours.prefix === theirs.prefix;
  const sameSource = isOneAgency || (follows && (isRecoded || !ofTwoAgencies(ours, theirs)));
  const isMisspelt = ({ kind, old, now }: TitleEdit): boolean =>
    whole && kind === "respelt" && isMisspelling(old[0], now[0], (word) => titles.hasElsewhere(word, arrival));
  const misspelt = !sameTitle(likeness) && likeness.edits.every((one) => one.kind === "slip" || isMisspelt(one));
  const beside = weightBesideTitle(pairing, usual);
  const gainedAbstract = !citation.abstract && Boolean(arrival.citation.abstract) && !usual.has("abstract gained");
  // Spreading both into a new object would take longer than all the rest.
  return Object.assign(likeness, {
    weight: beside + weightOfTitle(pairing, usual, isMisspelt),
    weightBesideTitle: beside,
    untouched: isUntouched(arrival, document),
    sameId,
    looseId: isForeign(arrival) && (ours.kind === "label" || (ours.kind === "local" && !sameSource)),
    keptApart: !sameId && areOwn && sameSource && !isDealtAnew && !(passedOn && isForeign(arrival)),
    idTaken: serials.has(theirs.serial),
    wholeExport: whole && sameSource,
    catalogue: catalogue && sameSource,
    misspelt,
    oneOfASet:
      sameTitle(likeness) || misspelt
        ? titles.hasNamesake(arrival, cited)
        : titles.hasSibling(arrival, cited, likeness.title === "extended"),
    newAbstract:
      likeness.reworded ||
      likeness.abstract === "other" ||
      (gainedAbstract && likeness.commonplace && !likeness.byPersons),
    sameSource,
    identical: isIdentical(pairing),
    otherForm: isOneFormat(pairing) && isOtherForm(pairing),
    keptOut: Boolean(document.suppressed || document.registered?.deleted),
    awaited: document.awaited ?? false,
    poorlyRead: document.registered?.poorlyRead ?? false,
  });
}

/**
 * What brings a pair nearer than its weight alone does. An unchanged citation outweighs an identifier, unless that is
 * a lasting one and the citations agree but for the year: so a number follows its citation when its key passes to another record.
 */
const NEARER = { untouched: 1000, confirmedId: 600, identical: 500, id: 12, link: 8, looseId: 2, source: 1, key: 0.01 };

function distanceOf({ arrival, document }: Pairing, evidence: Evidence): number {
  const { weight, untouched, identical, sameId, looseId, sameLink, sameSource, disagreements, abstract } = evidence;
  const isConfirmed = sameTitle(evidence) && abstract !== "other" && disagreements.every((one) => one === "year");
  const nearer = [
    untouched && NEARER.untouched,
    sameId && !looseId && isConfirmed && NEARER.confirmedId,
    identical && NEARER.identical,
    sameId && (looseId ? NEARER.looseId : NEARER.id),
    sameLink && NEARER.link,
    sameSource && NEARER.source,
    arrival.key === document.key && NEARER.key,
  ];
  return nearer.reduce((distance: number, step) => distance - (step || 0), weight);
}

export function judge(pairing: Pairing, exports: Exports, surroundings: Surroundings): Judgement {
  const { arrival, document, cited, citation, likeness } = pairing;
  const evidence = evidenceFor(pairing, exports, surroundings);
  // A centre's own A110 is never replaced unless the editor says so.
  const isOpen = isForeign(arrival) || evidence.sameId;
  const { verdict, reason } = isOpen ? verdictOn(evidence) : { verdict: "different" as const, reason: "its own A110" };
  const distance = verdict === "different" ? 0 : distanceOf(pairing, evidence);
  return { arrival, document, cited, citation, likeness, evidence, verdict, reason, distance };
}
