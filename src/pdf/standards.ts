// What a file must say about itself to meet PDF/UA-1 (ISO 14289-1) and PDF/X-1a:2001 (ISO 15930-1).
import { asciiString } from "./syntax.ts";

const UA_NAMESPACE = "http://www.aiim.org/pdfua/ns/id/";

const UA_IDENTIFIER = `<rdf:Description rdf:about="" xmlns:pdfuaid="${UA_NAMESPACE}">
<pdfuaid:part>1</pdfuaid:part>
</rdf:Description>`;

/** PDF/A allows only the metadata that it knows, or that the file describes. */
const UA_SCHEMA = `<rdf:Description rdf:about="" xmlns:pdfaExtension="http://www.aiim.org/pdfa/ns/extension/"
 xmlns:pdfaSchema="http://www.aiim.org/pdfa/ns/schema#" xmlns:pdfaProperty="http://www.aiim.org/pdfa/ns/property#">
<pdfaExtension:schemas><rdf:Bag><rdf:li rdf:parseType="Resource">
<pdfaSchema:schema>PDF/UA identification</pdfaSchema:schema>
<pdfaSchema:namespaceURI>${UA_NAMESPACE}</pdfaSchema:namespaceURI>
<pdfaSchema:prefix>pdfuaid</pdfaSchema:prefix>
<pdfaSchema:property><rdf:Seq><rdf:li rdf:parseType="Resource">
<pdfaProperty:name>part</pdfaProperty:name>
<pdfaProperty:valueType>Integer</pdfaProperty:valueType>
<pdfaProperty:category>internal</pdfaProperty:category>
<pdfaProperty:description>The part of ISO 14289 that the file follows</pdfaProperty:description>
</rdf:li></rdf:Seq></pdfaSchema:property>
</rdf:li></rdf:Bag></pdfaExtension:schemas>
</rdf:Description>`;

/** The XMP metadata that declares PDF/UA-1. */
export function accessibilityClaim(isAlsoPdfa: boolean): string {
  return isAlsoPdfa ? `${UA_IDENTIFIER}\n${UA_SCHEMA}` : UA_IDENTIFIER;
}

/** The entries of the information dictionary that declare PDF/X-1a:2001, in PDF syntax. */
export const PRESS_CLAIM = {
  GTS_PDFXVersion: "(PDF/X-1:2001)",
  GTS_PDFXConformance: "(PDF/X-1a:2001)",
  Trapped: "/False",
};

/** The output intent of PDF/X. A printing condition that is in the ICC's registry needs no colour profile. */
export function pressIntent(condition = "FOGRA39"): string {
  const name = asciiString(condition);
  const registry = "/RegistryName(http://www.color.org)";
  return `<</Type/OutputIntent/S/GTS_PDFX/OutputConditionIdentifier${name}/Info${name}${registry}>>`;
}
