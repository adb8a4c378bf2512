// Reads keywords as sources write them.
import { tidy, withoutEmoji } from "./text.ts";
import { byName, foldedKey } from "./words.ts";

/** The subheadings of MeSH and Emtree. After a slash they qualify a term; "HIV/AIDS" is one term. */
const QUALIFIERS = byName({
  qualifier: `abnormalities, administration & dosage, adverse effects, agonists, analogs & derivatives, analysis, anatomy & histology,
    antagonists & inhibitors, biosynthesis, blood, blood supply, cerebrospinal fluid, chemical synthesis, chemically induced, chemistry,
    classification, complications, congenital, cytology, deficiency, diagnosis, diagnostic imaging, diet therapy, drug effects,
    drug therapy, economics, education, embryology, enzymology, epidemiology, ethics, ethnology, etiology, genetics,
    growth & development, history, immunology, injuries, innervation, instrumentation, isolation & purification,
    legislation & jurisprudence, manpower, metabolism, methods, microbiology, mortality, nursing, organization & administration,
    parasitology, pathogenicity, pathology, pharmacokinetics, pharmacology, physiology, physiopathology, poisoning,
    prevention & control, psychology, radiation effects, radiography, radiotherapy, rehabilitation, secondary, secretion, standards,
    statistics & numerical data, supply & distribution, surgery, therapeutic use, therapy, toxicity, transmission, transplantation,
    trends, ultrasonography, ultrastructure, urine, utilization, veterinary, virology`,
});

/** A keyword, and what its source says of it. */
export interface Keyword {
  /** The term, then its qualifiers or subdivisions. */
  parts: string[];
  major: boolean;
}

/** The keywords in a cell: between semicolons, bars or lines, or failing those between commas. */
export function splitKeywords(cell: string): string[] {
  const separator = /[;؛|\n•·]|##/.test(cell) ? /[;؛|\n•·]|##/ : /[,،](?![^()]{0,80}\))(?!\d)| \/ /;
  return cell.split(separator).map(tidy).filter(Boolean);
}

/** Ovid writes qualifiers by code and name, several after one slash: "dt [Drug Therapy], ep [Epidemiology]". */
const OVID_QUALIFIER = /\*?\b[a-z]{2} \[([^[\]]+)\]/g;

/** The qualifiers in the text after a slash; undefined if it is a part of the term. */
function qualifiersIn(text: string): string[] | undefined {
  const coded = Array.from(text.matchAll(OVID_QUALIFIER), ([, name]) => name);
  if (coded.length > 0) return coded;
  return !text.trim() || QUALIFIERS.has(foldedKey(text.replaceAll(" and ", " & "))) ? [text] : undefined;
}

function splitQualifiers(text: string): string[] {
  const parts = text.split("/");
  const qualifiers: string[] = [];
  while (parts.length > 1) {
    const last = qualifiersIn(parts[parts.length - 1]);
    if (!last) break;
    qualifiers.unshift(...last);
    parts.pop();
  }
  return [parts.join("/"), ...qualifiers];
}

/** Reads "*Malaria/diagnosis", "Agriculture -- History" or "wells::c_8351::600". An address or a bare number is no keyword. */
export function readKeyword(written: string): Keyword | undefined {
  const text = withoutEmoji(written)
    .replace(/::[\w:./-]*::-?\d+$/, "")
    .replace(/^(?:key ?words?|mots[- ]cl[ée]s|palabras claves?|palavras[- ]chave) ?: ?/i, "");
  if (/^(?:https?:\/\/|info:|urn:)/i.test(text) || !/\p{L}/u.test(text)) return undefined;
  const major = /^\*|\/ ?\*|(?<=\p{L}{2}|\))\*(?:$|\/)/u.test(text);
  const parts = text
    .split(/ ?-- ?| [–—] |::/)
    .flatMap(splitQualifiers)
    .map((part) => part.replace(/^[*#/ ]+|(?<![*/,; ])[*/,; ]+$/g, "").replace(/(?<=\p{Ll}{4})\.$/u, ""))
    .filter(Boolean);
  return parts.length > 0 ? { parts, major } : undefined;
}
