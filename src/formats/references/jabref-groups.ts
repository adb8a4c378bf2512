import { addTo } from "../../collections/groups.ts";

/** JabRef's tree of groups. A path is the names from the top down: `Crops > Rice`. */
export interface GroupTree {
  pathsByName: Map<string, string>;
  /** Older versions list each group's entries in the tree, and not each entry's groups in the entry. */
  pathsByEntryKey: Map<string, string[]>;
  /** The groups of all entries that have a word in a field. */
  byWord: { path: string; field: string; word: string }[];
}

/** Reads the tree from the comment that holds it, in lines such as `2 StaticGroup:Rice\;0\;1\;;`. */
export function readGroupTree(comments: string[]): GroupTree {
  const tree: GroupTree = { pathsByName: new Map(), pathsByEntryKey: new Map(), byWord: [] };
  const comment = comments.find((text) => /^\s*jabref-meta: (?:grouping|groupstree):/.test(text)) ?? "";
  const names: string[] = [];
  // Older versions also wrap these lines, even within a word.
  for (const line of comment.replace(/^[^:]*:[^:]*:|[\r\n]/g, "").split(/(?<!\\);/)) {
    const [, depth, kind, rest] = /^\s*([1-9]\d?) (\w+):(.*)$/.exec(line) ?? [];
    if (!depth) continue;
    const [name, , ...settings] = rest.split("\\;").map((part) => part.replaceAll("\\", ""));
    names.splice(Number(depth) - 1, names.length, name);
    const path = names.join(" > ");
    tree.pathsByName.set(name, path);
    if (kind === "ExplicitGroup") for (const key of settings) addTo(tree.pathsByEntryKey, key, path);
    if (kind === "KeywordGroup" && settings[1])
      tree.byWord.push({ path, field: settings[0], word: settings[1].toLowerCase() });
  }
  return tree;
}
