import { dirname } from "node:path";
import { XMLValidator } from "fast-xml-parser";
import { Failure } from "../diagnostics/diagnostic.ts";
import { readSmallText } from "../files/small-text.ts";
import type { Words } from "../words/words.ts";
import { type CitationEngine, type CitedItem, loadCiteproc } from "./citeproc.ts";
import { type FormattedText, formattedText } from "./formatted-text.ts";
import { localesFor } from "./locales.ts";

/** A CSL style, ready to set one record at a time. */
export interface CslStyle {
  /** `moreAuthors` says that the source cut the item's list of authors short. */
  cite(item: CitedItem, words: Words, moreAuthors: boolean): FormattedText;
}

const WHERE_TO_GET = "Get the style again, as a .csl file, from zotero.org/styles or from the journal.";
/** The entries have our numbers, so the style's own are taken out. */
const OWN_NUMBER = /<(text|number)\b[^<>]*\bvariable=["']citation-number["'][^<>]*(?:\/>|>\s*<\/\1>)/g;
/** citeproc would take a record's `<` for a tag, and curl the quotes that are to stay straight. These stand in for them. */
const STAND_INS: Record<string, string> = { "<": "\ufdd0", "'": "\ufdd2", '"': "\ufdd3" };
const NEEDS_STAND_IN = /<(?!\/?(?:i|su[bp])>)|['"]/g;
/** Stands last among the authors of a cut list, and becomes "et al." with the "and" before it. */
const OTHERS = "\ufdd1";
const AND_OTHERS = /[,;،]?\s*(?:(?:&#38;|\b(?:and|et|y)\b|و)\s*)?((?:<[^<>]*>)*)\ufdd1(?:((?:<[^<>]*>)*)\.)?/;
/** citeproc puts a comma after a quoted title that has its own question mark or stop. */
const DOUBLED_MARK = /(?<=[?!]),(?=”)|(?<=\p{Ll}{4})\.(?=,”)/gu;
const NO_PRINTED_FORM = /\[CSL STYLE ERROR[^\]]*\]|\[NO_PRINTED_FORM\]/;

/**
 * A style without what concerns a list of records: its numbers, its order and, if it has a bibliography, the citations
 * in a text. citeproc would work those out for every record, at more cost than the entry itself.
 */
function forSingleRecords(xml: string): string {
  const unsorted = xml.replace(OWN_NUMBER, '<text value=""/>').replace(/<sort>.*?<\/sort>/gs, "");
  if (!/<bibliography\b/.test(unsorted)) return unsorted;
  return unsorted.replace(/<citation[\s>].*<\/citation>/s, '<citation><layout><text value=""/></layout></citation>');
}

function readStyle(file: string): string {
  if (!/\.(csl|xml)$/i.test(file)) {
    throw new Failure(`There is no style "${file}".`, "Use devsis, isbd or the path of a .csl file.");
  }
  const xml = readSmallText(file);
  const validity = XMLValidator.validate(xml);
  if (validity !== true) {
    const { msg, line } = validity.err;
    throw new Failure(`This style is not well-formed XML: ${msg}`, WHERE_TO_GET, { file, line });
  }
  const bare = xml.replace(/<!--.*?-->/gs, "");
  const parent = /<link\b(?=[^<>]*independent-parent)[^<>]*href=["']([^"']+)/.exec(bare)?.[1];
  if (/<citation\b/.test(bare)) return forSingleRecords(bare);
  if (parent) throw new Failure("This style only points to another.", `Use that one: ${parent}`, { file });
  throw new Failure("This is not a CSL style: it has no <citation>.", WHERE_TO_GET, { file });
}

function asText(item: CitedItem): CitedItem {
  const masked = (_: string, part: unknown): unknown =>
    typeof part === "string" ? part.replace(NEEDS_STAND_IN, (char) => STAND_INS[char]) : part;
  return JSON.parse(JSON.stringify(item, masked));
}

function withoutStandIns(html: string): string {
  return Object.entries(STAND_INS).reduce(
    (text, [char, standIn]) => text.replaceAll(standIn, `&#${char.charCodeAt(0)};`),
    html,
  );
}

/** Reads a style. Each record is set alone, so none gets a dash for its author or a letter after its year. */
export async function loadCslStyle(file: string): Promise<CslStyle> {
  const xml = readStyle(file);
  const { Engine } = loadCiteproc([process.cwd(), dirname(file)]);
  const retrieveLocale = await localesFor(file);
  const ownLocale = /\bdefault-locale=["']([\w-]+)/.exec(xml)?.[1];
  const engines = new Map<string, CitationEngine>();
  let current: CitedItem = {};
  let count = 0;

  const engineFor = (language: string): CitationEngine => {
    const locale = ownLocale?.startsWith(`${language}-`) ? ownLocale : language;
    const engine =
      engines.get(language) ?? new Engine({ retrieveLocale, retrieveItem: () => current }, xml, locale, true);
    engines.set(language, engine);
    return engine;
  };

  /** The entry of the style's bibliography or, if it has none, its note. */
  const html = (item: CitedItem, language: string): string => {
    const engine = engineFor(language);
    // citeproc remembers items by their identifier.
    const id = String(++count);
    current = { ...asText(item), id };
    engine.updateItems([id]);
    const bibliography = engine.makeBibliography();
    return bibliography ? (bibliography[1][0] ?? "") : engine.makeCitationCluster([{ id }]);
  };

  const cite: CslStyle["cite"] = (item, { language, labels }, moreAuthors) => {
    const author = moreAuthors && Array.isArray(item.author) ? [...item.author, { literal: OTHERS }] : item.author;
    try {
      const set = html({ ...item, author }, language)
        .replace(NO_PRINTED_FORM, "")
        .replace(DOUBLED_MARK, "");
      const ended = set.replace(AND_OTHERS, (_, before, after = "") => `${before} ${labels.etAl}${after}`);
      return formattedText(withoutStandIns(ended).replaceAll(OTHERS, labels.etAl));
    } catch (error) {
      // citeproc throws plain text.
      const cause = error instanceof Error ? error.message : String(error);
      throw new Failure(`citeproc cannot set the record ${item.id} in this style: ${cause}`, WHERE_TO_GET, { file });
    }
  };
  return { cite };
}
