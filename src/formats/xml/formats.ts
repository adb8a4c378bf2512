import type { TextSyntax } from "../format.ts";
import type { XmlSyntax } from "./records.ts";

type Syntaxes = typeof import("./syntaxes.ts");

const isXml = (sample: string): boolean => /^\s*</.test(sample);
const hasDevsisFields = (sample: string): boolean => /[<:](?:A110|B230)>/.test(sample);

/** Whether XML has a start tag like this, whatever its prefix. */
function hasElement(start: RegExp): (sample: string) => boolean {
  const pattern = new RegExp(`<(?:[\\w.-]+:)?(?:${start.source})`, "i");
  return (sample) => isXml(sample) && pattern.test(sample);
}

/** The same, for another system's XML. DEVSIS records may have a local field of any name. */
function foreignWith(start: RegExp): (sample: string) => boolean {
  const hasIt = hasElement(start);
  return (sample) => hasIt(sample) && !hasDevsisFields(sample);
}

function xmlFormat(
  name: string,
  fits: TextSyntax["fits"],
  choose: (syntaxes: Syntaxes, sample: string) => XmlSyntax,
): TextSyntax {
  const read: TextSyntax["read"] = async (texts, reading, _, sample) => {
    const [{ xmlRecords }, syntaxes] = await Promise.all([import("./records.ts"), import("./syntaxes.ts")]);
    return xmlRecords(choose(syntaxes, sample), texts, reading, sample);
  };
  return { name, fits, read };
}

/** In the order in which they are tried: a harvest is known by what it holds before it is taken for Dublin Core. */
export const XML_FORMATS: TextSyntax[] = [
  xmlFormat("marcxml", foreignWith(/(?:controlfield|datafield)\s/), (all) => all.MARCXML),
  xmlFormat("mods", foreignWith(/mods(?:Collection)?[\s>]/), (all) => all.MODS),
  xmlFormat("agris", foreignWith(/resource\s[^>]*ARN=|creatorPersonal|dateIssued/), (all) => all.AGRIS_XML),
  xmlFormat(
    "endnote-xml",
    foreignWith(/ref-type[\s>]|REFERENCE_TYPE>|source-app[\s>]|titles>\s*<title>\s*<style/),
    (all) => all.ENDNOTE_XML,
  ),
  xmlFormat("pubmed-xml", foreignWith(/Pubmed(?:Book)?Article(?:Set)?[\s>]/), (all) => all.PUBMED_XML),
  xmlFormat("word-sources", foreignWith(/SourceType>/), (all) => all.WORD_SOURCES),
  xmlFormat("eprints", foreignWith(/eprints?[\s>]/), (all) => all.EPRINTS_XML),
  {
    name: "zotero-rdf",
    fits: (sample) => isXml(sample) && sample.includes("zotero.org/namespaces/export") && /:itemType>/.test(sample),
    read: async (texts, reading) => (await import("./zotero-rdf.ts")).readZoteroRdf(texts, reading),
  },
  xmlFormat("oai-dc", foreignWith(/OAI-PMH[\s>]|(?:dc|qualifieddc|dim|dublin_core)[\s>]/), (all) => all.DUBLIN_CORE),
  xmlFormat("isis-xml", foreignWith(/field\s+tag=["']\d+["']|v\d+[\s>]|Tag_\d/), (all) => all.ISIS_XML),
  xmlFormat("xml", hasElement(/records?[\s/>]/), (all) => all.DEVSIS_XML),
  xmlFormat("other-xml", isXml, (all, sample) => all.otherXml(sample)),
];
