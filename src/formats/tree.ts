import type { SourceField } from "./source-record.ts";

/** A record or a part of one in a nested syntax, XML or JSON. It has either text or children. */
export interface TreeNode {
  name: string;
  text?: string;
  children?: TreeNode[];
  attributes?: Record<string, string>;
  line?: number;
}

/** How far below a group its attributes reach. */
const GROUP_DEPTH = 3;
const BETWEEN_REPEATS = "; ";

function collectTexts(node: TreeNode, path: string, depth: number, texts: Map<string, string>): void {
  for (const child of node.children ?? []) {
    const name = path + child.name;
    const earlier = texts.get(name);
    if (child.text) texts.set(name, earlier ? earlier + BETWEEN_REPEATS + child.text : child.text);
    else if (depth < GROUP_DEPTH) collectTexts(child, `${name}/`, depth + 1, texts);
  }
}

function collectFields(parent: TreeNode, path: string, inherited: Record<string, string>, fields: SourceField[]): void {
  for (const node of parent.children ?? []) {
    const { text, line } = node;
    const tag = path + node.name;
    const attributes = node.attributes ? { ...inherited, ...node.attributes } : inherited;
    if (text) {
      fields.push({ tag, value: text, attributes, line });
      continue;
    }
    const texts = new Map<string, string>();
    collectTexts(node, "", 1, texts);
    const [first] = texts.values();
    if (first) {
      const all = { ...attributes, ...Object.fromEntries(texts), group: "yes" };
      fields.push({ tag, value: first, group: true, attributes: all, line });
    }
    collectFields(node, `${tag}/`, attributes, fields);
  }
}

/**
 * The fields of a nested record. Each text is a field named by its path, such as `creators/item/name/family`, with
 * the attributes of all that hold it. Each holder is a field too, a group, so that a rule can keep one author's family
 * name, given name and role together. A group's own text is the first that it holds.
 */
export function fieldsOfTree(record: TreeNode, path = ""): SourceField[] {
  const fields: SourceField[] = [];
  collectFields(record, path, {}, fields);
  return fields;
}
