// A typewriter's marks become a printer's on the way to the page. The record keeps what was typed.
import { withDashes } from "./dashes.ts";
import { withCurledQuotes } from "./quotes.ts";

const NO_BREAK_SPACE = "\u00a0";
const NARROW_SPACE = "\u202f";

/** Most texts have nothing to change, and these tests spare them the rest. */
const HAS_QUOTE = /["']/;
const HAS_DASH = /--|[\d ]-/;
/** Web and mail addresses, DOIs and the like, which must stay as they are. */
const ADDRESS = /((?:\b(?:https?:\/\/|ftp:\/\/|www\.|doi:|hdl:|urn:|10\.\d{4,9}\/)|\b[\w.+'-]{1,64}@)[^\s"]+)/gi;
const MAY_HAVE_ADDRESS = /[/@]|www\.|:\S/;
/** Holds an address's place, a character for a character, while the text around it is changed. */
const MASK = "\ufffc";

function withFrenchSpaces(text: string): string {
  return text
    .replace(/(?<=[^\s([;:!?]) ?([;!?]+)(?=$|[\s»)\].,])/g, `${NARROW_SPACE}$1`)
    .replace(/(?<=\S) ?:(?=$|\s)/g, `${NO_BREAK_SPACE}:`)
    .replace(/« ?(?=\S)/g, `«${NO_BREAK_SPACE}`)
    .replace(/(?<=\S) ?»/g, `${NO_BREAK_SPACE}»`);
}

function outsideAddresses(text: string, change: (text: string) => string): string {
  const addresses = MAY_HAVE_ADDRESS.test(text) ? text.match(ADDRESS)?.join("") : undefined;
  if (!addresses) return change(text);
  if (text.includes(MASK)) return text;
  let next = 0;
  const masked = text.replace(ADDRESS, (address) => MASK.repeat(address.length));
  return change(masked).replaceAll(MASK, () => addresses[next++]);
}

/** A text with the quotes, dashes and spaces of its language. `ranges` says that it is a date or a count of pages. */
export function withPrintersMarks(text: string, languageTag = "", ranges = false): string {
  const hasQuote = HAS_QUOTE.test(text);
  const hasDash = ranges ? text.includes("-") : HAS_DASH.test(text);
  const isFrench = languageTag === "fr" || languageTag.startsWith("fr-");
  if (!hasQuote && !hasDash && !isFrench) return text;
  return outsideAddresses(text, (typed) => {
    const dashed = hasDash ? withDashes(typed, ranges) : typed;
    const curled = hasQuote ? withCurledQuotes(dashed, languageTag.split("-")[0]) : dashed;
    return isFrench ? withFrenchSpaces(curled) : curled;
  });
}

/** A text with each printer's mark as the one character that a typewriter has for it. */
export function plainMarks(text: string): string {
  return text
    .replace(/[“”„«»]/g, '"')
    .replace(/[‘’‚]/g, "'")
    .replace(/[–—]/g, "-")
    .replace(/[\u00a0\u202f]/g, " ");
}
