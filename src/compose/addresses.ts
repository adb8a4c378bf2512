/** A web address or DOI within a text. */
export interface Address {
  start: number;
  end: number;
  url: string;
}

const ADDRESS = /\bhttps?:\/\/[^\s<>"]+|\b(?:doi: ?)?10\.\d{4,9}\/[^\s<>"]+/gi;
const LONGEST = 2000;

/** The http, https and DOI addresses in a text. Nothing else ever becomes a link. */
export function addressesIn(text: string): Address[] {
  if (!text.includes("/")) return [];
  const addresses: Address[] = [];
  for (const { 0: found, index: start } of text.matchAll(ADDRESS)) {
    if (found.length > LONGEST) continue;
    let end = found.length;
    const closesOwnBracket = found.includes("(");
    while (/[.,;:!?'’”»\]]/.test(found[end - 1]) || (found[end - 1] === ")" && !closesOwnBracket)) end--;
    const address = found.slice(0, end);
    const doi = address.replace(/^doi: ?/i, "").replace(/[#?]/g, encodeURIComponent);
    const url = /^http/i.test(address) ? address : `https://doi.org/${doi}`;
    if (URL.canParse(url)) addresses.push({ start, end: start + end, url: new URL(url).href });
  }
  return addresses;
}
