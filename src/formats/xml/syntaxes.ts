import { unescapeText } from "../devsis/escapes.ts";
import { plainTag, subfielded } from "../raw-record.ts";
import type { SourceField } from "../source-record.ts";
import { fieldsOfTree } from "../tree.ts";
import { childNamed, unwrapped, type XmlElement } from "./element.ts";
import { recordElementIn } from "./other.ts";
import { attributeFields, type XmlSyntax } from "./records.ts";
import { treeOf } from "./tree.ts";

function devsisField(field: XmlElement): SourceField {
  const tagOf = ({ name, attributes }: XmlElement): string => attributes.tag ?? name;
  const textOf = ({ text, attributes }: XmlElement): string =>
    attributes.escaped === "true" ? unescapeText(text) : unwrapped(text).trim();
  const { line } = field;
  if (field.children.length === 0 || field.hasText) return { tag: tagOf(field), value: textOf(field), line };
  const subfields = field.children.map((part) => ({ code: tagOf(part), value: textOf(part) }));
  return { tag: tagOf(field), value: subfields.map(({ value }) => value).join(" "), subfields, line };
}

/** DEVSIS records, with an element for each field and subfield. */
export const DEVSIS_XML: XmlSyntax = {
  elements: ["record"],
  convert: ({ children }) => ({ fields: children.map(devsisField) }),
};

/** Some catalogues give the leader as control field 000. */
const isLeader = ({ name, attributes }: XmlElement): boolean => name === "leader" || attributes.tag === "000";

function marcField({ name, attributes, children, text, line }: XmlElement): SourceField {
  const tag = plainTag(attributes.tag);
  if (name === "controlfield") return { tag, value: text, line };
  const subfields = children.map((part) => ({ code: part.attributes.code ?? "", value: unwrapped(part.text) }));
  const indicators = (attributes.ind1 || " ") + (attributes.ind2 || " ");
  return { tag, value: subfields.map(({ value }) => value).join(" "), subfields, indicators, line };
}

export const MARCXML: XmlSyntax = {
  elements: ["record"],
  convert: ({ children }) => ({
    leader: children.find(isLeader)?.text,
    fields: children.filter((child) => !isLeader(child) && child.attributes.tag !== undefined).map(marcField),
  }),
};

/** The text of a field of CDS/ISIS, with its subfields marked by `^` again. */
function isisText({ text, children, hasText }: XmlElement): string {
  if (hasText || children.length === 0) return text;
  const pieces = children.map((part) => {
    if (part.name === "occ" || part.name === "head") return isisText(part);
    return `^${part.attributes.id ?? part.attributes.code ?? part.name}${part.text}`;
  });
  return pieces.join("");
}

function isisFields(field: XmlElement): SourceField[] {
  const tag = plainTag(field.attributes.tag ?? field.name.replace(/^\D+(?=\d)/, ""));
  const occurrences = field.children[0]?.name === "occ" ? field.children : [field];
  return occurrences.map((one) => ({ ...subfielded(tag, isisText(one), true), line: one.line }));
}

/** The XML of CDS/ISIS, with `<field tag="24">`, or `<v24>`, or `<Tag_24>`. */
export const ISIS_XML: XmlSyntax = {
  elements: ["record"],
  convert: ({ children, attributes }) =>
    /^deleted$/i.test(attributes.status ?? "") ? undefined : { fields: children.flatMap(isisFields) },
};

/** Records whose fields are named by their paths, after the attributes of the record's own element. */
function nestedXml(elements: readonly string[], nameOf?: (element: XmlElement) => string): XmlSyntax {
  const convert: XmlSyntax["convert"] = (record) => {
    const own = attributeFields(record).filter(({ tag }) => tag !== "schemaLocation");
    return { fields: [...own, ...fieldsOfTree(treeOf(record, nameOf))] };
  };
  return { elements, convert };
}

/** In MODS it is their `type` that tells these elements apart, so they are named by it: `host/name/family`. */
const NAMED_BY_TYPE = ["relatedItem", "namePart", "detail"];

export const MODS = nestedXml(["mods"], ({ name, attributes }) =>
  NAMED_BY_TYPE.includes(name) ? (attributes.type ?? name) : name,
);

/** DSpace's own `<dim:field element="date" qualifier="issued">` is named as in its CSV: `dc.date.issued`. */
export const DUBLIN_CORE = nestedXml(["dc", "qualifieddc", "dim", "dublin_core"], ({ name, attributes }) => {
  const { mdschema = "dc", element, qualifier } = attributes;
  if (!element) return name;
  return qualifier && qualifier !== "none" ? `${mdschema}.${element}.${qualifier}` : `${mdschema}.${element}`;
});

/** PubMed marks the major topics among a heading's qualifiers by an attribute, which a group would not keep apart. */
export const PUBMED_XML = nestedXml(["PubmedArticle", "PubmedBookArticle"], ({ name, attributes }) =>
  name === "QualifierName" && attributes.MajorTopicYN === "Y" ? `${name}.major` : name,
);

const ENDNOTE_TREE = nestedXml(["record", "RECORD"]);

/** Mendeley names the type of reference only in the attribute of an empty element, which would give no field. */
export const ENDNOTE_XML: XmlSyntax = {
  ...ENDNOTE_TREE,
  convert(record, ...rest) {
    const converted = ENDNOTE_TREE.convert(record, ...rest);
    const type = childNamed(record, "ref-type");
    if (type?.attributes.name && !type.hasText)
      converted?.fields.push({ tag: "ref-type", value: type.attributes.name });
    return converted;
  },
};

export const EPRINTS_XML = nestedXml(["eprint"]);
export const WORD_SOURCES = nestedXml(["Source"]);
export const AGRIS_XML = nestedXml(["resource"]);

/** XML of no known kind, for a profile that a user writes. */
export function otherXml(sample: string): XmlSyntax {
  return nestedXml([recordElementIn(sample)]);
}
