// Zotero's RDF is a graph: an item names its journal, notes and files by reference, and a collection names its items.
// So the whole file is read before the first record is given.
import { addTo } from "../../collections/groups.ts";
import type { Reading } from "../reader.ts";
import type { SourceRecord } from "../source-record.ts";
import { fieldsOfTree, type TreeNode } from "../tree.ts";
import { childNamed, unwrapped, type XmlElement } from "./element.ts";
import { elementsOf } from "./elements.ts";

/** These properties are told apart by the class of their value, and take its name: `Journal/title`, `URI/value`. */
const NAMED_BY_CLASS = ["isPartOf", "subject", "identifier"];
/** A reference to another item is not followed. */
const RELATIONS = ["relation"];
/** A chapter is part of a book, and that of a series. The bound also ends a circle of references. */
const MOST_REFERENCES = 3;
const BETWEEN_COLLECTIONS = " > ";

type Resources = Map<string, XmlElement>;

const nameOfResource = ({ attributes }: XmlElement): string | undefined => attributes.about ?? attributes.nodeID;
const referenceIn = ({ attributes }: XmlElement): string | undefined => attributes.resource ?? attributes.nodeID;

function addResources(element: XmlElement, resources: Resources): void {
  const name = nameOfResource(element);
  if (name && element.children.length > 0) resources.set(name, element);
  for (const child of element.children) addResources(child, resources);
}

/** The resource that a property has as its value, written out in it or referred to. */
function resourceIn(property: XmlElement, resources: Resources): XmlElement | undefined {
  return property.children[0] ?? resources.get(referenceIn(property) ?? "");
}

/** The properties of a resource as a tree. Each member of a list repeats its property. */
function propertiesOf(resource: XmlElement, resources: Resources, followed = 0): TreeNode[] {
  const nodesOf = (name: string, property: XmlElement): TreeNode[] => {
    const { line } = property;
    const isReference = property.children.length === 0 && referenceIn(property) !== undefined;
    const stops = RELATIONS.includes(name) || (isReference && followed >= MOST_REFERENCES);
    const value = stops ? undefined : resourceIn(property, resources);
    if (!value) return [{ name, line, text: unwrapped(property.text).trim() || referenceIn(property) }];
    if (value.name === "Seq") return value.children.flatMap((member) => nodesOf(name, member));
    const children = propertiesOf(value, resources, followed + Number(isReference));
    return [{ name: NAMED_BY_CLASS.includes(name) ? value.name : name, line, children }];
  };
  return resource.children.flatMap((property) => nodesOf(property.name, property));
}

/** The paths of the collections that hold each item, such as "Crops > Rice". */
function collectionPaths(collections: XmlElement[], resources: Resources): Map<XmlElement, string[]> {
  const partsOf = (collection: XmlElement): XmlElement[] =>
    collection.children.flatMap((child) => (child.name === "hasPart" ? (resourceIn(child, resources) ?? []) : []));
  const inner = new Set(collections.flatMap(partsOf));
  const paths = new Map<XmlElement, string[]>();
  const visited = new Set<XmlElement>();
  const waiting = collections.filter((one) => !inner.has(one)).map((collection) => ({ collection, above: "" }));
  for (const { collection, above } of waiting) {
    if (visited.has(collection)) continue;
    visited.add(collection);
    const path = above + (childNamed(collection, "title")?.text.trim() ?? "");
    for (const part of partsOf(collection)) {
      if (part.name === "Collection") waiting.push({ collection: part, above: path + BETWEEN_COLLECTIONS });
      else addTo(paths, part, path);
    }
  }
  return paths;
}

const typeOf = (element: XmlElement): string | undefined =>
  element.name === "Memo" ? "note" : childNamed(element, "itemType")?.text.trim();

/** The items of a Zotero library. A note or a file is a record only where it belongs to no item. */
export function* readZoteroRdf(texts: Iterable<string>, reading: Reading): Generator<SourceRecord> {
  const elements = [...elementsOf("children of the root", texts, reading)];
  const resources: Resources = new Map();
  for (const element of elements) addResources(element, resources);
  const items = elements.filter(typeOf);
  const properties = items.flatMap(({ children }) => children).filter(({ name }) => !RELATIONS.includes(name));
  const partsOfItems = new Set(properties.map((property) => resourceIn(property, resources)));
  const collections = elements.filter(({ name }) => name === "Collection");
  const paths = collectionPaths(collections, resources);
  for (const item of items) {
    if (partsOfItems.has(item)) continue;
    const added = (paths.get(item) ?? []).map((text): TreeNode => ({ name: "collection", text }));
    if (item.name === "Memo") added.push({ name: "itemType", text: "note" });
    const children = [...propertiesOf(item, resources), ...added];
    yield { line: item.line, fields: fieldsOfTree({ name: item.name, children }) };
  }
}
