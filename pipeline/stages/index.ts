import { addTo } from "../../src/collections/groups.ts";
import { type Diagnostic, Failure } from "../../src/diagnostics/diagnostic.ts";
import { nearest } from "../../src/diagnostics/nearest.ts";
import { Filing } from "../../src/filing/filing.ts";
import { buildIndex } from "../../src/indexes/builder.ts";
import { INDEXES } from "../../src/indexes/catalogue.ts";
import { customIndex } from "../../src/indexes/custom.ts";
import type { Heading, Index, IndexDefinition, IndexNode } from "../../src/indexes/definition.ts";
import { locatorsOf } from "../../src/indexes/locators.ts";
import { diagnosticFor } from "../../src/record/diagnostics.ts";
import { analysisLanguage } from "../../src/record/language.ts";
import type { IndexSettings } from "../../src/settings/subjects/indexes.ts";
import type { Entry, Volume } from "../../src/volume/volume.ts";
import type { Words } from "../../src/words/words.ts";

const OTHER_PARTS = ["front", "main", "corrections"];
/** More locators than this under one heading, and a reader will not look them all up. */
const MOST_LOCATORS = 50;

/** Builds the indexes that the settings ask for. One that would be empty is left out. */
export function index(
  volume: Volume,
  settings: IndexSettings,
  words: Words,
  canPrint: (text: string) => boolean = () => true,
): { indexes: Index[]; diagnostics: Diagnostic[] } {
  const context = { volume, words, groupByRegion: settings.groupByRegion, subjectTitles: settings.subjectTitles };
  const entries = [...volume.entries].sort((a, b) => Number(a.number) - Number(b.number));
  const filing = new Filing(words.language);
  const { parts, customIndexes, unfiledPrefixes } = settings;
  const wanted = [...new Set([...settings.indexes, ...(parts ?? [])])].filter(
    (name) => !OTHER_PARTS.includes(name) && (parts?.includes(name) ?? true),
  );

  const indexes = wanted.flatMap((name): Index[] => {
    const defined = Object.hasOwn(customIndexes, name)
      ? customIndex(name, customIndexes[name], context)
      : INDEXES.get(name)?.(context);
    if (!defined) {
      const names = [...OTHER_PARTS, ...INDEXES.keys(), ...Object.keys(customIndexes)];
      throw new Failure(
        `There is no part or index "${name}".`,
        `Did you mean "${nearest(name, names)}"? There are: ${names.join(", ")}.`,
      );
    }
    const definition = withPrintableScripts(defined, canPrint);
    if (name !== "subject" || !settings.subjectIndexByLanguage)
      return [buildIndex(definition, entries, filing, unfiledPrefixes)];
    return byLanguage(entries, words.language).map(([language, own]) => ({
      ...buildIndex(definition, own, new Filing(language)),
      language,
    }));
  });
  const printed = indexes.filter(({ letters }) => letters.length > 0);
  return { indexes: printed, diagnostics: printed.flatMap(undividedHeadings) };
}

/** An entry whose original script no font has is printed romanized only, with a warning. So are its headings. */
function withPrintableScripts(definition: IndexDefinition, canPrint: (text: string) => boolean): IndexDefinition {
  const paths = (entry: Entry): Heading[][] => {
    const lost = entry.record.originalScript?.flatMap(({ text, romanized }) =>
      text && romanized && !canPrint(text) ? text : [],
    );
    const all = definition.paths(entry);
    if (!lost?.length) return all;
    const isLost = ({ text }: Heading): boolean =>
      !canPrint(text) && lost.some((one) => one.includes(text) || text.includes(one));
    return all.filter((path) => !path.some(isLost));
  };
  return { ...definition, paths };
}

/** Entries by their language of analysis, the volume's own first. Those of unknown language go with it. */
function byLanguage(entries: Entry[], first: string): [string, Entry[]][] {
  const groups = new Map<string, Entry[]>([[first, []]]);
  for (const entry of entries) addTo(groups, analysisLanguage(entry.record) ?? first, entry);
  const [own, ...others] = groups;
  return [own, ...others.sort(([a], [b]) => (a < b ? -1 : 1))];
}

function undividedHeadings({ name, titles, letters }: Index): Diagnostic[] {
  if (titles) return [];
  const visit = (node: IndexNode, main: IndexNode): Diagnostic[] => {
    const below = node.children.flatMap((child) => visit(child, main));
    if (node.entries.length <= MOST_LOCATORS) return below;
    const count = locatorsOf(node.entries.map(({ number }) => number)).length;
    if (count <= MOST_LOCATORS) return below;
    const heading = node === main ? node.heading.text : `${main.heading.text}: ${node.heading.text}`;
    const finding = {
      field: main.heading.tag,
      message: `"${heading}" has ${count} undivided locators in the ${name} index.`,
      hint: "Divide it with sub-bodies or narrower descriptors, or switch this check off.",
      excerpt: main.heading.text,
    };
    return [diagnosticFor(node.entries[0].record, "warning", "undivided-locators", finding), ...below];
  };
  return letters.flatMap(({ nodes }) => nodes.flatMap((node) => visit(node, node)));
}
