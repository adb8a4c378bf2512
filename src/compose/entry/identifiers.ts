import type { DevsisRecord } from "../../record/record.ts";
import { doiIn, doiLink } from "../../values/links.ts";
import { type Value, value } from "../value.ts";

/** Ends in the ten signs that are derived for a record whose source gives it no identifier. Not all are digits. */
const DERIVED = /(?:^|-)(?!\d{10})[\dA-HJKMNP-TV-Z]{10}(?:-[\dA-HJKMNP-TV-Z]{6})?$/;
/** Zotero's item keys, the keys by which a writer cites, and the random identifiers of Word and DSpace. */
const PRIVATE_KEY = /^(?:ZOTERO|BIB|CSL)-|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
/** A word that is a DOI and nothing else, with what parts it from the next. */
const DOI_ALONE = /(?<=^|\s)(?:doi: ?|https?:\/\/(?:dx\.|www\.)?doi\.org\/)?10\.\d{4,9}\/\S+\s*/i;

/** A record's identifier, unless it is derived or private. Those mean nothing to a reader, and only a galley shows them. */
export function printedId({ id, origin }: DevsisRecord): Value | undefined {
  // An older register does not say where an identifier came from, so there its form decides.
  const isDerived = origin.sent ? origin.sent.derived : DERIVED.test(id ?? "");
  // Nor is the suffix printed that keeps apart two records which came with one identifier.
  const sent = origin.sent?.id && id?.startsWith(origin.sent.id) ? origin.sent.id : id;
  const isPrivate = origin.sent !== undefined && PRIVATE_KEY.test(origin.sent.id);
  return isDerived || isPrivate ? undefined : value(sent, { tag: "A110", occurrence: 0, literal: true });
}

/** The DOI that a record gives as its availability, as those made before it had a field of its own do. */
function doiInAvailability({ availability = "" }: DevsisRecord): string | undefined {
  const word = DOI_ALONE.exec(availability)?.[0];
  return word && doiIn(word);
}

/** The bare DOI, as one link. */
export function printedDoi(record: DevsisRecord): Value | undefined {
  const doi = record.doi ?? doiInAvailability(record);
  if (!doi) return undefined;
  return value(doi, { tag: record.doi ? "E110" : "B810", occurrence: 0, literal: true, link: { url: doiLink(doi) } });
}

/** The availability, for a template that prints the DOI apart. */
export function availabilityWithoutDoi(record: DevsisRecord): string | undefined {
  const doi = doiInAvailability(record);
  const isPrinted = doi !== undefined && doi.toLowerCase() === (record.doi ?? doi).toLowerCase();
  return isPrinted ? record.availability?.replace(DOI_ALONE, "").replace(/[\s,;]+$/, "") : record.availability;
}

/** The availability, for a template that does not. */
export function availabilityWithDoi(record: DevsisRecord): string | undefined {
  const { availability, doi } = record;
  if (!doi || availability?.includes(doi)) return availability;
  return availability ? `${availability} ${doiLink(doi)}` : doiLink(doi);
}
