import type { Link } from "../typeset/text.ts";
import { doiLink } from "../values/links.ts";
import type { Value } from "./value.ts";

/** A web address or DOI within a text. */
interface LinkInText {
  start: number;
  end: number;
  url: string;
}

/** A DOI may hold angle brackets, in pairs: 10.1002/(SICI)1099-162X(199605)16:2<123::AID-PAD867>3.0.CO;2-9. */
const DOI = /\b(?:doi: ?|https?:\/\/(?:dx\.)?doi\.org\/)?10\.\d{4,9}\/(?:[^\s<>"]|<\d[^\s<>"]*>)+/;
const ADDRESS = new RegExp(`${DOI.source}|\\bhttps?://[^\\s<>"]+`, "gi");
const ENDS_SENTENCE = /[.,;:!?'’”»\]]/;
const LONGEST = 2000;

/** The http, https and DOI addresses in a text. Nothing else ever becomes a link. */
export function linksIn(text: string): LinkInText[] {
  if (!text.includes("/")) return [];
  const links: LinkInText[] = [];
  for (const { 0: found, index: start } of text.matchAll(ADDRESS)) {
    if (found.length > LONGEST) continue;
    let end = found.length;
    const closesOwnBracket = found.includes("(");
    while (ENDS_SENTENCE.test(found[end - 1]) || (found[end - 1] === ")" && !closesOwnBracket)) end--;
    const address = found.slice(0, end);
    const url = /^http/i.test(address) ? address : doiLink(address.replace(/^doi: ?/i, ""));
    if (URL.canParse(url)) links.push({ start, end: start + end, url: new URL(url).href });
  }
  return links;
}

/** A part of a value that is all in the same styles, and is all or none of a link. */
interface Stretch {
  start: number;
  end: number;
  styles: string[];
  link?: Link;
}

/** Divides a value where a style or an address starts or ends. Nothing if it has neither, as most have not. */
export function stretchesOf({ text, facts }: Value): Stretch[] | undefined {
  const links = facts.link ? [] : linksIn(text);
  if (links.length === 0 && !facts.spans) return undefined;
  const { spans = [] } = facts;
  const edges = new Set([0, text.length, ...[...links, ...spans].flatMap(({ start, end }) => [start, end])]);
  const ordered = [...edges].sort((a, b) => a - b);
  return ordered.slice(1).map((end, at) => {
    const start = ordered[at];
    const isAround = (span: { start: number; end: number }): boolean => span.start <= start && span.end >= end;
    const address = links.find(isAround);
    const styles = [...new Set(spans.filter(isAround).map(({ style }) => style))];
    return { start, end, styles, link: address && { url: address.url } };
  });
}
