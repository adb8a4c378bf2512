import { XMLParser, XMLValidator } from "fast-xml-parser";
import { Failure } from "../diagnostics/diagnostic.ts";
import { readSmallFile } from "../files/small-text.ts";
import { markedEncoding } from "../formats/encodings/detect.ts";
import { decodeText, encodingNamed } from "../formats/encodings/encoding.ts";
import { LIMITS } from "../limits.ts";

const RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
export const TYPE = `${RDF}type`;

/** The file is parsed whole, which takes many times its size in memory. */
const LARGEST_FILE = 64 * 1024 * 1024;

/** A statement of RDF. Its object is a `resource`, or `text` in a language. */
export interface Statement {
  subject: string;
  predicate: string;
  resource?: string;
  text?: string;
  language?: string;
}

/** As fast-xml-parser gives it: the children under the element's name, and the attributes under ":@". */
type Node = Record<string, unknown>;

interface Scope {
  namespaces: ReadonlyMap<string, string>;
  base: string;
  language?: string;
}

interface Element extends Scope {
  name: string;
  attributes: Map<string, string>;
  children: Node[];
}

const PREDEFINED = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const DECLARATION = /<!ENTITY\s+([\w.-]+)\s+(?:"([^"]*)"|'([^']*)')/g;

async function decoded(file: string): Promise<string> {
  const bytes = readSmallFile(file, LARGEST_FILE);
  const encoding = await encodingNamed(markedEncoding(bytes) ?? "utf-8");
  const text = [...decodeText([bytes], encoding)].join("");
  if (!text.includes("\ufffd") || bytes.includes("\ufffd")) return text;
  throw new Failure(`This file cannot be read as ${encoding.name}.`, "Save it again in UTF-8.", { file });
}

/** Replaces references to characters and to the file's own entities. Entities are not nested, and none is fetched. */
function unescaper(doctype: string, file: string): (text: string) => string {
  const declared = Array.from(
    doctype.matchAll(DECLARATION),
    ([, name, double, single]) => [name, double ?? single] as const,
  );
  const entities = new Map<string, string>([...declared, ...Object.entries(PREDEFINED)]);
  let expanded = 0;
  return (text) =>
    text.replace(/&(?:#(\d{1,7})|#x([\da-fA-F]{1,6})|([\w.-]{1,64}));/g, (reference, decimal, hex, name) => {
      const code = decimal ? Number(decimal) : Number.parseInt(hex, 16);
      if (!name) return code <= 0x10ffff ? String.fromCodePoint(code) : reference;
      const value = entities.get(name) ?? reference;
      // Abbreviating an address in every statement is usual, and is no more than a constant factor.
      expanded += Math.max(0, value.length - 200);
      if (expanded <= LIMITS.expansion) return value;
      const message = `The entities expand past the limit of ${LIMITS.expansion.toLocaleString("en")} characters.`;
      throw new Failure(message, "Export the thesaurus without entities.", { file });
    });
}

function parse(xml: string, file: string): Node[] {
  const hint = "Export the thesaurus again, as SKOS in RDF/XML.";
  const verdict = XMLValidator.validate(xml);
  if (verdict !== true)
    throw new Failure(`This is not well-formed XML: ${verdict.err.msg.slice(0, 200)}`, hint, {
      file,
      line: verdict.err.line,
    });
  try {
    return new XMLParser({
      preserveOrder: true,
      ignoreAttributes: false,
      attributeNamePrefix: "@",
      parseTagValue: false,
      processEntities: false,
      trimValues: false,
      cdataPropName: "#cdata",
      maxNestedTags: LIMITS.nesting,
    }).parse(xml);
  } catch (error) {
    const { message } = error as Error;
    const cause = /nested/i.test(message) ? `it is nested past the limit of ${LIMITS.nesting} levels` : message;
    throw new Failure(`This XML cannot be read: ${cause}.`, hint, { file });
  }
}

/** Reads the statements of an RDF/XML file, whatever its prefixes. */
export async function readRdf(file: string, visit: (statement: Statement) => void): Promise<void> {
  const whole = (await decoded(file)).trimStart();
  const doctype = /<!DOCTYPE[^[>]*(?:\[[^\]]*\]\s*)?>/.exec(whole.slice(0, LIMITS.settingsFile))?.[0] ?? "";
  const unescaped = unescaper(doctype, file);
  let blanks = 0;

  const elementsIn = (nodes: Node[], outer: Scope): Element[] =>
    nodes.flatMap((node) => {
      const tag = Object.keys(node).find((key) => key !== ":@") ?? "#";
      if (/^[#?]/.test(tag)) return [];
      const typed = Object.entries((node[":@"] ?? {}) as Record<string, string>).map(([name, value]) => [
        name.slice(1),
        unescaped(value),
      ]);
      const declared = typed.flatMap(([name, value]) =>
        /^xmlns(:|$)/.test(name) ? [[name.slice(6), value] as const] : [],
      );
      const namespaces = declared.length > 0 ? new Map([...outer.namespaces, ...declared]) : outer.namespaces;
      const expand = (name: string): string => {
        const colon = name.indexOf(":");
        const namespace = namespaces.get(name.slice(0, Math.max(0, colon)));
        return namespace === undefined ? name : namespace + name.slice(colon + 1);
      };
      const attributes = new Map(typed.map(([name, value]) => [name.includes(":") ? expand(name) : RDF + name, value]));
      const [base, language] = [attributes.get("xml:base") ?? outer.base, attributes.get("xml:lang") ?? outer.language];
      return [
        {
          name: expand(tag),
          attributes,
          children: node[tag] as Node[],
          namespaces,
          base,
          language: language || undefined,
        },
      ];
    });

  const textIn = (nodes: Node[], raw = false): string =>
    nodes
      .map((node) =>
        node["#cdata"]
          ? textIn(node["#cdata"] as Node[], true)
          : (raw ? String : unescaped)(String(node["#text"] ?? "")),
      )
      .join("");

  const addressOf = ({ attributes, base }: Element, attribute: string): string | undefined => {
    const [id, blank] = [attributes.get(`${RDF}ID`), attributes.get(`${RDF}nodeID`)];
    const address = attributes.get(RDF + attribute) ?? (id && attribute === "about" ? `#${id}` : undefined);
    if (address === undefined) return blank && `_:${blank}`;
    return base && !address.includes(":") && URL.canParse(address, base) ? new URL(address, base).href : address;
  };

  const describe = (element: Element, subject = addressOf(element, "about") ?? `_${blanks++}`): string => {
    visit({ subject, predicate: TYPE, resource: element.name });
    for (const [predicate, text] of element.attributes) visit({ subject, predicate, text, language: element.language });
    for (const property of elementsIn(element.children, element)) {
      const nested =
        property.attributes.get(`${RDF}parseType`) === "Resource"
          ? property
          : elementsIn(property.children, property)[0];
      const resource = nested ? describe(nested) : addressOf(property, "resource");
      const object = resource ? { resource } : { text: textIn(property.children), language: property.language };
      visit({ subject, predicate: property.name, ...object });
    }
    return subject;
  };

  const xml = whole.replace(doctype, doctype.replace(/[^\n]/g, ""));
  for (const root of elementsIn(parse(xml, file), { namespaces: new Map(), base: "" })) {
    for (const element of root.name === `${RDF}RDF` ? elementsIn(root.children, root) : [root]) describe(element);
  }
}
