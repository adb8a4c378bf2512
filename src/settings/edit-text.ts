// Changes values in the text of a settings file. All else in it stays as it was typed, comments and blank lines too.

import { isMap, isNode, isScalar, isSeq, type Node, type Pair, parseDocument, stringify, type YAMLMap } from "yaml";
import { camelCase } from "./names.ts";

/** A setting's new value. None removes it. */
export type SettingValue = string | string[] | undefined;

/** A stretch of the text, and what is to stand in its place. */
interface Patch {
  start: number;
  end: number;
  text: string;
}

const INDENT = "  ";

const rangeOf = (node: unknown): number[] => (node as Node).range as number[];
const lineStart = (text: string, at: number): number => text.slice(0, at).lastIndexOf("\n") + 1;
const nextLine = (text: string, at: number): number => text.indexOf("\n", at) + 1 || text.length;

/** Where a node's last character is, which for a block is before the line end that YAML counts with it. */
const endOf = (text: string, node: unknown): number => text.slice(0, rangeOf(node)[1]).trimEnd().length;

/** A value on one line, in quotation marks only where it needs them. */
function written(value: string | string[]): string {
  if (Array.isArray(value)) {
    const items = value.map((item) => (/[,[\]{}]/.test(item) ? JSON.stringify(item) : written(item)));
    return `[${items.join(", ")}]`;
  }
  const plain = stringify(value, { lineWidth: 0 }).trimEnd();
  return plain.includes("\n") ? JSON.stringify(value) : plain;
}

const pairText = (key: string, value: string | string[]): string => `${written(key)}: ${written(value)}`;

const keyOf = ({ key }: Pair): string => (isScalar(key) ? (key.source ?? String(key.value)) : "");

/** In a list with an item to a line, the items that stay keep their lines, and so their comments. */
function listPatches(text: string, items: unknown[], wanted: string[]): Patch[] {
  const valueOfItem = (item: unknown): string => (isScalar(item) ? String(item.value) : "");
  const gone = items.filter((item) => !wanted.includes(valueOfItem(item)));
  const added = wanted.filter((value) => !items.some((item) => valueOfItem(item) === value));
  const [first] = rangeOf(items[0]);
  const dash = text.slice(lineStart(text, first), first);
  const end = nextLine(text, endOf(text, items.at(-1)));
  return [
    ...gone.map((item) => ({
      start: lineStart(text, rangeOf(item)[0]),
      end: nextLine(text, endOf(text, item)),
      text: "",
    })),
    { start: end, end, text: added.map((value) => `${dash}${written(value)}\n`).join("") },
  ];
}

function pairPatches(text: string, pair: Pair, value: SettingValue): Patch[] {
  const [start, keyEnd] = rangeOf(pair.key);
  const hasValue = isNode(pair.value) && rangeOf(pair.value)[1] > rangeOf(pair.value)[0];
  const end = hasValue ? endOf(text, pair.value) : text.indexOf(":", keyEnd) + 1;
  if (value === undefined) return [{ start: lineStart(text, start), end: nextLine(text, end), text: "" }];
  if (Array.isArray(value) && value.length > 0 && isSeq(pair.value) && !pair.value.flow)
    return listPatches(text, pair.value.items, value);
  return [{ start: keyEnd, end, text: `: ${written(value)}` }];
}

function patched(text: string, patches: Patch[]): string {
  let [result, done] = ["", 0];
  for (const patch of patches.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(done, patch.start) + patch.text;
    done = patch.end;
  }
  return result + text.slice(done);
}

function pairNamed(text: string, name: string): Pair | undefined {
  const { contents } = parseDocument(text);
  return isMap(contents) ? contents.items.find((pair) => camelCase(keyOf(pair)) === name) : undefined;
}

/** A new setting goes below the comment that shows it, as those of a new publication do, or else at the end. */
function withLines(text: string, name: string, lines: string): string {
  const shown = new RegExp(`^# ${name}:.*\\n(?:#  .*\\n)*(?![ \\t])`, "m").exec(text);
  const at = shown ? shown.index + shown[0].length : text.length;
  return text.slice(0, at) + lines + text.slice(at);
}

/** The text with one setting changed. It must end with a line feed. */
export function withSetting(text: string, name: string, value: SettingValue): string {
  const pair = pairNamed(text, name);
  if (pair) return patched(text, pairPatches(text, pair, value));
  return value === undefined ? text : withLines(text, name, `${pairText(name, value)}\n`);
}

function entryLines(entries: [string, SettingValue][], indent: string): string {
  return entries.map(([key, value]) => (value === undefined ? "" : `${indent}${pairText(key, value)}\n`)).join("");
}

function blockPatches(text: string, map: YAMLMap, entries: [string, SettingValue][]): Patch[] {
  const pairs = new Map(map.items.map((pair) => [keyOf(pair), pair]));
  const [first] = rangeOf(map.items[0].key);
  const end = nextLine(text, endOf(text, map));
  const added = entries.filter(([key]) => !pairs.has(key));
  return [
    ...entries.flatMap(([key, value]) => (pairs.has(key) ? pairPatches(text, pairs.get(key) as Pair, value) : [])),
    { start: end, end, text: entryLines(added, text.slice(lineStart(text, first), first)) },
  ];
}

/** The text with some entries of a setting such as `waivers` changed. A table in braces gets a line for each. */
export function withEntries(text: string, name: string, entries: [string, SettingValue][]): string {
  const pair = pairNamed(text, name);
  if (!pair) return withLines(text, name, `${name}:\n${entryLines(entries, INDENT)}`);
  const map = isMap(pair.value) ? pair.value : undefined;
  if (map && !map.flow) return patched(text, blockPatches(text, map, entries));

  const kept = (map?.items ?? []).filter((item) => !entries.some(([key]) => key === keyOf(item)));
  const asTyped = kept.map(({ key, value }) => `${INDENT}${text.slice(rangeOf(key)[0], endOf(text, value ?? key))}\n`);
  const colon = text.indexOf(":", rangeOf(pair.key)[1]) + 1;
  const end = map ? endOf(text, map) : colon;
  const below = nextLine(text, end);
  return patched(text, [
    { start: colon, end, text: "" },
    { start: below, end: below, text: asTyped.join("") + entryLines(entries, INDENT) },
  ]);
}
