import { unescapeText } from "../devsis/escapes.ts";
import { plainTag, subfielded } from "../raw-record.ts";
import type { Reading } from "../reader.ts";
import type { SourceField, SourceRecord } from "../source-record.ts";
import { childNamed } from "./element.ts";
import { elementsNamed, type XmlElement } from "./elements.ts";

/** Reads one kind of XML. */
export type XmlReader = (texts: Iterable<string>, reading: Reading) => Generator<SourceRecord>;

function reader(name: string, convert: (record: XmlElement) => Omit<SourceRecord, "line"> | undefined): XmlReader {
  return function* (texts, reading) {
    for (const element of elementsNamed(name, texts, reading)) {
      const record = convert(element);
      if (record) yield { ...record, line: element.line };
    }
  };
}

/** Text without the line ends and indentation of a pretty-printed file. */
const unwrapped = (text: string): string =>
  text.includes("\n")
    ? text
        .split("\n")
        .map((line) => line.trim())
        .filter(Boolean)
        .join(" ")
    : text;

/** DEVSIS records, with an element for each field and subfield. */
export const readDevsisXml = reader("record", ({ children }) => {
  const tagOf = ({ name, attributes }: XmlElement): string => attributes.tag ?? name;
  const textOf = ({ text, attributes }: XmlElement): string =>
    attributes.escaped === "true" ? unescapeText(text) : unwrapped(text).trim();
  return {
    fields: children.map((field) => {
      const subfields = field.children.map((part) => ({ code: tagOf(part), value: textOf(part) }));
      const { line } = field;
      return subfields.length > 0 && !field.hasText
        ? { tag: tagOf(field), value: subfields.map(({ value }) => value).join(" "), subfields, line }
        : { tag: tagOf(field), value: textOf(field), line };
    }),
  };
});

/** MARCXML. Some catalogues give the leader as control field 000. */
export const readMarcXml = reader("record", (outer) => {
  const { children } = childNamed(childNamed(outer, "metadata"), "record") ?? outer;
  const isLeader = ({ name, attributes }: XmlElement): boolean => name === "leader" || attributes.tag === "000";
  const fields = children.flatMap((element): SourceField[] => {
    const { attributes, line } = element;
    if (isLeader(element) || attributes.tag === undefined) return [];
    const tag = plainTag(attributes.tag);
    if (element.name === "controlfield") return [{ tag, value: element.text, line }];
    const subfields = element.children.map((part) => ({
      code: part.attributes.code ?? "",
      value: unwrapped(part.text),
    }));
    const indicators = (attributes.ind1 || " ") + (attributes.ind2 || " ");
    return [{ tag, value: subfields.map(({ value }) => value).join(" "), subfields, indicators, line }];
  });
  // A harvest notes a deletion with a header alone.
  const deleted = children.some(({ name, attributes }) => name === "header" && attributes.status === "deleted");
  return { fields, leader: deleted ? "00000d" : children.find(isLeader)?.text };
});

/** The XML of CDS/ISIS, with `<field tag="24">`, or `<v24>`, or `<Tag_24>`. */
export const readIsisXml = reader("record", ({ children, attributes }) => {
  if (/^deleted$/i.test(attributes.status ?? "")) return undefined;
  const textOf = ({ text, children: parts, hasText }: XmlElement): string => {
    if (hasText || parts.length === 0) return text;
    return parts
      .map((part) =>
        part.name === "occ" || part.name === "head"
          ? textOf(part)
          : `^${part.attributes.id ?? part.attributes.code ?? part.name}${part.text}`,
      )
      .join("");
  };
  const fields = children.flatMap((field) => {
    const tag = plainTag(field.attributes.tag ?? field.name.replace(/^\D+(?=\d)/, ""));
    const occurrences = field.children[0]?.name === "occ" ? field.children : [field];
    return occurrences.map((one) => ({ ...subfielded(tag, textOf(one), true), line: one.line }));
  });
  return { fields };
});

/** Each element that has text, named by its path, with its own attributes and those that it inherits. */
function leaves({ children }: XmlElement, path = "", inherited: Record<string, string> = {}): SourceField[] {
  return children.flatMap((child) => {
    const attributes = { ...inherited, ...child.attributes };
    const tag = path + child.name;
    if (child.children.length > 0 && !child.hasText) return leaves(child, `${tag}/`, attributes);
    const value = unwrapped(child.text).trim();
    return value ? [{ tag, value, attributes, line: child.line }] : [];
  });
}

const attributeFields = ({ attributes, line }: XmlElement, path = ""): SourceField[] =>
  Object.entries(attributes).map(([name, value]) => ({ tag: path + name, value, line }));

/** The AGRIS Application Profile. */
export const readAgris = reader("resource", (resource) => ({
  fields: [...attributeFields(resource), ...leaves(resource)],
}));

/** An OAI-PMH harvest in Dublin Core: the elements by their names, and the header's under `header/`. */
export const readHarvest = reader("record", ({ children }) => ({
  fields: children.flatMap((part) => {
    if (part.name === "header") return [...attributeFields(part, "header/"), ...leaves(part, "header/")];
    return part.name === "metadata" ? part.children.flatMap((dc) => leaves(dc)) : [];
  }),
}));

/** Dublin Core records outside a harvest. */
export const readDublinCore = reader("dc", (dc) => ({ fields: leaves(dc) }));
