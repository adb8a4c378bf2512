import { memoised } from "../collections/memoised.ts";
import type { Filing } from "../filing/filing.ts";
import { headingKey } from "../filing/heading-key.ts";
import { plainMarks } from "../typography/marks.ts";
import type { Entry } from "../volume/volume.ts";
import type { Heading, Index, IndexDefinition, IndexNode } from "./definition.ts";
import { settle, withoutMarks } from "./spelling.ts";

/** A heading while its entries are being gathered. */
interface Branch extends IndexNode {
  branches: Map<string, Branch> | undefined;
  /** How often each spelling occurs, once there is more than one. */
  spellings: Map<string, number> | undefined;
  uses: number;
}

/** Most headings have neither subheadings nor references, and a large catalogue has half a million headings. */
const NONE: readonly IndexNode[] = [];

function branchOf(heading: Heading): Branch {
  return {
    heading,
    filingKey: "",
    entries: [],
    children: NONE,
    targets: NONE,
    referred: false,
    branches: undefined,
    spellings: undefined,
    uses: 0,
  };
}

/** Builds an index of entries, which must be in the order of their numbers. */
export function buildIndex(
  definition: IndexDefinition,
  entries: readonly Entry[],
  filing: Filing,
  unfiledPrefixes?: readonly string[],
): Index {
  const root = branchOf({ text: "", kind: "words" });
  for (const entry of entries) {
    for (const path of definition.paths(entry)) {
      const branch = path.reduce(descend, root);
      // An array that is pushed to takes room for sixteen more, and most headings have one entry.
      if (branch.entries.length === 0) branch.entries = [entry];
      else if (branch.entries.at(-1) !== entry) branch.entries.push(entry);
    }
  }
  addReferences(root, definition);
  arrange(root, filing, unfiledPrefixes);

  const letters: Index["letters"] = [];
  for (const node of root.children) {
    if (node.targets.length > 1) node.targets = node.targets.toSorted((a, b) => compare(a, b, filing));
    const letter = filing.letterOf(node.filingKey);
    if (letters.at(-1)?.letter !== letter) letters.push({ letter, nodes: [] });
    letters[letters.length - 1].nodes.push(node);
  }
  return { name: definition.name, titles: definition.titles, letters };
}

const STOP_AND_SPACE_IN_INITIALS = /\. (?=\p{Lu}\.)/gu;

const keyOfText = memoised((text: string) => headingKey(plainMarks(text)));

/** What the spellings of one heading share. Qur'an and Qur’an print alike, and so are one, as are U. R. and U.R. */
function keyOf(heading: Heading): string {
  const text = withoutMarks(heading.text, heading.kind);
  const key = keyOfText(heading.kind === "person" ? text.replace(STOP_AND_SPACE_IN_INITIALS, ".") : text);
  return heading.rank ? `${heading.rank} ${key}` : key;
}

/** The branch for a heading under another, made if it is new. */
function descend(parent: Branch, heading: Heading): Branch {
  parent.branches ??= new Map();
  const key = keyOf(heading);
  let branch = parent.branches.get(key);
  if (!branch) {
    branch = branchOf(heading);
    parent.branches.set(key, branch);
  }
  if (branch.spellings || heading.text !== branch.heading.text) {
    branch.spellings ??= new Map([[branch.heading.text, branch.uses]]);
    branch.spellings.set(heading.text, (branch.spellings.get(heading.text) ?? 0) + 1);
  }
  branch.uses++;
  return branch;
}

/** A reference is printed only if its target has entries. */
function addReferences(root: Branch, { references }: IndexDefinition): void {
  if (!references) return;
  const { kind, list } = references;
  const present = new Map(root.branches);
  for (const reference of list) {
    const [from, to] = [reference.from, reference.to].map((text): Heading => ({ text, kind }));
    const target = present.get(keyOf(to));
    if (!target || keyOf(from) === keyOf(to)) continue;
    const source = present.get(keyOf(from)) ?? descend(root, from);
    if (!source.targets.includes(target)) source.targets = [...source.targets, target];
    target.referred = true;
  }
}

/** Gives the headings under one their printed form and their order. */
function arrange(parent: Branch, filing: Filing, unfiledPrefixes?: readonly string[]): void {
  if (!parent.branches) return;
  const children = [...parent.branches.values()];
  parent.branches = undefined;
  for (const child of children) {
    const { text, filingKey } = settle(child.heading, child.spellings, unfiledPrefixes);
    child.filingKey = filingKey;
    if (text !== child.heading.text) child.heading = { ...child.heading, text };
    arrange(child, filing, unfiledPrefixes);
  }
  parent.children = children.sort((a, b) => compare(a, b, filing));
}

function compare(a: IndexNode, b: IndexNode, filing: Filing): number {
  return (
    (a.heading.rank ?? 0) - (b.heading.rank ?? 0) ||
    filing.compare(a.filingKey, b.filingKey) ||
    filing.breakTie(a.heading.text, b.heading.text)
  );
}
