import { reportPartialExport } from "../partial-export.ts";
import type { Reading } from "../reader.ts";
import type { SourceField, SourceRecord } from "../source-record.ts";
import { fieldsOfTree } from "../tree.ts";
import { childNamed, type XmlElement } from "./element.ts";
import { elementsOf } from "./elements.ts";
import { treeOf } from "./tree.ts";

/** One kind of XML record. */
export interface XmlSyntax {
  /** The names that its element may have. */
  elements: readonly string[];
  /** Nothing for an element that is no record. */
  convert(record: XmlElement): Omit<SourceRecord, "line"> | undefined;
}

/** The answer of an OAI-PMH or SRU server, which wraps each record in a `<record>` of its own. */
const WRAPPED = /<(?:[\w.-]+:)?(?:header[\s>][^<]*<(?:[\w.-]+:)?identifier|recordData)[\s>]/;

/** An element's attributes as fields. */
export function attributeFields({ attributes, line }: XmlElement, path = ""): SourceField[] {
  return Object.entries(attributes).map(([name, value]) => ({ tag: path + name, value, line }));
}

function firstNamed(element: XmlElement, names: readonly string[]): XmlElement | undefined {
  for (const child of element.children) {
    const found = names.includes(child.name) ? child : firstNamed(child, names);
    if (found) return found;
  }
  return undefined;
}

/** A wrapped record, with its header's fields under `header/`. A deleted one has only those. */
function unwrappedRecord(wrapper: XmlElement, syntax: XmlSyntax): SourceRecord {
  const header = childNamed(wrapper, "header");
  const headerFields = header
    ? [...attributeFields(header, "header/"), ...fieldsOfTree(treeOf(header), "header/")]
    : [];
  const envelope = childNamed(wrapper, "metadata") ?? childNamed(wrapper, "recordData");
  const inner = envelope && (firstNamed(envelope, syntax.elements) ?? envelope.children[0]);
  const record = inner && syntax.convert(inner);
  return { ...record, fields: [...headerFields, ...(record?.fields ?? [])], line: wrapper.line };
}

function* wrappedRecords(syntax: XmlSyntax, texts: Iterable<string>, reading: Reading): Generator<SourceRecord> {
  let count = 0;
  let total = 0;
  let goesOn = false;
  for (const element of elementsOf(["record", "resumptionToken", "numberOfRecords"], texts, reading)) {
    if (element.name === "record") {
      count++;
      yield unwrappedRecord(element, syntax);
    } else if (element.name === "resumptionToken") {
      goesOn = element.text.trim() !== "";
      total = Number(element.attributes.completeListSize) || total;
    } else {
      total = Number(element.text) || total;
    }
  }
  const held = count + reading.lost;
  if (total > held) reportPartialExport(reading, count, total);
  else if (goesOn && total === 0) reportPartialExport(reading, count);
}

/** The records of a kind of XML, whether they stand alone or in a harvest. */
export function* xmlRecords(
  syntax: XmlSyntax,
  texts: Iterable<string>,
  reading: Reading,
  sample: string,
): Generator<SourceRecord> {
  if (WRAPPED.test(sample)) {
    yield* wrappedRecords(syntax, texts, reading);
    return;
  }
  for (const element of elementsOf(syntax.elements, texts, reading)) {
    const record = syntax.convert(element);
    if (record) yield { ...record, line: element.line };
  }
}
