import { type Filing, nameKey, titleKey, wordsKey } from "../filing/filing.ts";
import { headingKey } from "../filing/heading-key.ts";
import { printedTitle } from "../record/titles.ts";
import type { Entry } from "../volume/volume.ts";
import type { Heading, Index, IndexDefinition, IndexNode } from "./definition.ts";

/** A heading while its entries are being gathered. */
interface Branch extends IndexNode {
  branches: Map<string, Branch> | undefined;
  /** How often each spelling occurs, once there is more than one. */
  spellings: Map<string, number> | undefined;
  uses: number;
}

/** Most headings have one entry and nothing else. They share this rather than hold empty arrays of their own. */
const NONE: never[] = [];

function branchOf(heading: Heading): Branch {
  return {
    heading,
    filingKey: "",
    entries: NONE,
    children: NONE,
    targets: NONE,
    referred: false,
    branches: undefined,
    spellings: undefined,
    uses: 0,
  };
}

/** Builds an index of entries, which must be in the order of their numbers. */
export function buildIndex(definition: IndexDefinition, entries: readonly Entry[], filing: Filing): Index {
  const root = branchOf({ text: "", kind: "words" });
  for (const entry of entries) {
    for (const path of definition.paths(entry)) {
      let branch = root;
      for (const heading of path) branch = descend(branch, heading);
      if (branch.entries === NONE) branch.entries = [entry];
      else if (branch.entries[branch.entries.length - 1] !== entry) branch.entries.push(entry);
    }
  }
  addReferences(root, definition);
  arrange(root, filing, new Map());

  const letters: Index["letters"] = [];
  for (const node of root.children) {
    node.targets.sort((a, b) => compare(a, b, filing));
    const letter = filing.letterOf(node.filingKey);
    if (letters.at(-1)?.letter !== letter) letters.push({ letter, nodes: [] });
    letters[letters.length - 1].nodes.push(node);
  }
  return { name: definition.name, titles: definition.titles === true, letters };
}

function descend(parent: Branch, heading: Heading): Branch {
  parent.branches ??= new Map();
  const text = heading.kind === "title" ? printedTitle(heading.text) : heading.text;
  const key = heading.rank ? `${heading.rank} ${headingKey(text)}` : headingKey(text);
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
  const present = new Map(root.branches);
  for (const { from, to } of references.list) {
    const target = present.get(headingKey(to));
    if (!target || headingKey(from) === headingKey(to)) continue;
    const source = present.get(headingKey(from)) ?? descend(root, { text: from, kind: references.kind });
    if (source.targets === NONE) source.targets = [target];
    else if (!source.targets.includes(target)) source.targets.push(target);
    target.referred = true;
  }
}

function arrange(parent: Branch, filing: Filing, filingKeys: Map<string, string>): void {
  if (!parent.branches) return;
  const children = [...parent.branches.values()];
  parent.branches = undefined;
  for (const child of children) {
    const { kind, language } = child.heading;
    const text = child.spellings ? bestSpelling(child.spellings, kind === "descriptor") : child.heading.text;
    let key = kind === "place" || kind === "descriptor" ? filingKeys.get(text) : undefined;
    if (key === undefined) {
      key =
        kind === "person" || kind === "body"
          ? nameKey(text)
          : kind === "title"
            ? titleKey(text, language)
            : wordsKey(text);
      if (kind === "place" || kind === "descriptor") filingKeys.set(text, key);
    }
    child.filingKey = key;
    const printed = kind === "descriptor" ? capitalised(text) : kind === "title" ? printedTitle(text) : text;
    if (printed !== child.heading.text) child.heading = { ...child.heading, text: printed };
    arrange(child, filing, filingKeys);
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

/**
 * Of spellings that differ in case, the commonest that is not all in capitals. But a short descriptor in capitals
 * is an acronym, and keeps them unless most records write it otherwise.
 */
function bestSpelling(spellings: Map<string, number>, mayBeAcronym: boolean): string {
  const merit = ([text, count]: [string, number]): number => {
    if (text !== text.toUpperCase()) return count + (text === text.toLowerCase() ? 0 : 0.25);
    return mayBeAcronym && text.length <= 6 ? count + 0.5 : 0;
  };
  return [...spellings].sort((a, b) => merit(b) - merit(a) || (a[0] < b[0] ? -1 : 1))[0][0];
}

/** With a capital first, unless the first word has capitals of its own, as "pH" has. */
function capitalised(text: string): string {
  return text.replace(/^\p{Ll}(?!\S*\p{Lu})/u, (letter) => letter.toUpperCase());
}
