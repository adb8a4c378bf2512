// A CSL style takes words such as "and" and "ed." from a locale. The CSL project's locales are not ours to ship, so
// templates/citation-terms has the usual terms, and a locale file beside the style is used instead if there is one.
import { readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { escapeUTF8 } from "entities/escape";
import { packagePath } from "../files/package.ts";
import { readSmallText } from "../files/small-text.ts";
import { readYaml } from "../files/yaml.ts";

/** A file of templates/citation-terms. */
interface Terms {
  punctuationInQuote: boolean;
  /** The order of a date's parts, each with what follows it. */
  dates: Record<"text" | "numeric", Record<string, string>>;
  months: string[];
  shortMonths: string[];
  /** By form, then by name: one text, or the singular and the plural. */
  terms: Record<string, Record<string, string | [string, string]>>;
}

function termXml(name: string, form: string, text: string | [string, string]): string {
  const content =
    typeof text === "string"
      ? escapeUTF8(text)
      : `<single>${escapeUTF8(text[0])}</single><multiple>${escapeUTF8(text[1])}</multiple>`;
  return `<term name="${name}"${form === "long" ? "" : ` form="${form}"`}>${content}</term>`;
}

function dateXml(form: string, parts: Record<string, string>): string {
  const elements = Object.entries(parts).map(([name, suffix]) => {
    const digits = form === "numeric" && name !== "year" ? ' form="numeric-leading-zeros"' : "";
    return `<date-part name="${name}"${digits} suffix="${suffix}"/>`;
  });
  return `<date form="${form}">${elements.join("")}</date>`;
}

function localeXml({ punctuationInQuote, dates, months, shortMonths, terms }: Terms, language: string): string {
  const monthTerms = (names: string[], form: string): string[] =>
    names.map((name, at) => termXml(`month-${String(at + 1).padStart(2, "0")}`, form, name));
  return [
    `<locale xmlns="http://purl.org/net/xbiblio/csl" version="1.0" xml:lang="${language}">`,
    `<style-options punctuation-in-quote="${punctuationInQuote}"/>`,
    ...Object.entries(dates).map(([form, parts]) => dateXml(form, parts)),
    "<terms>",
    ...Object.entries(terms).flatMap(([form, texts]) =>
      Object.entries(texts).map(([name, text]) => termXml(name, form, text)),
    ),
    ...monthTerms(months, "long"),
    ...monthTerms(shortMonths, "short"),
    "</terms></locale>",
  ].join("\n");
}

/** Gives the XML of the locale for a tag such as fr-FR. A language that has none gets the English terms. */
export async function localesFor(styleFile: string): Promise<(tag: string) => string> {
  const folder = packagePath("templates", "citation-terms");
  const builtIn = new Map<string, Terms>();
  for (const name of readdirSync(folder)) {
    builtIn.set(basename(name, ".yaml"), (await readYaml(join(folder, name))).value as Terms);
  }
  const beside = readdirSync(dirname(styleFile)).sort();
  return (tag) => {
    const [language] = tag.split("-");
    const own =
      beside.find((name) => name === `locales-${tag}.xml`) ??
      beside.find((name) => new RegExp(`^locales-${language}(-\\w+)?\\.xml$`).test(name));
    if (own) return readSmallText(join(dirname(styleFile), own));
    return localeXml((builtIn.get(language) ?? builtIn.get("en")) as Terms, tag);
  };
}
