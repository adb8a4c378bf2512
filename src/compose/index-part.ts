import { memoised } from "../collections/memoised.ts";
import type { Index, IndexNode } from "../indexes/definition.ts";
import { inBothScripts } from "../indexes/headings.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Paragraph } from "../typeset/text.ts";
import type { Entry } from "../volume/volume.ts";
import { languageTagName } from "../words/names.ts";
import { DeferredBlock } from "./deferred-block.ts";
import { leadsWithOriginal } from "./entry/script.ts";
import { contentKey, titleValue } from "./entry.ts";
import { locatorVariables } from "./main-index.ts";
import { type ComposedBlock, type Composer, headingOf, type Part, type PartHeading, titledPart } from "./part.ts";
import { Value } from "./value.ts";

const HEADING_STYLES = ["index0", "index1", "index2", "index3"];
const TITLE_STYLES = ["indexTitle0", "indexTitle1", "indexTitle2", "indexTitle3"];
/** A title that stands under several headings is set once. With more entries than this, its lines take too much memory. */
const MOST_ENTRIES_FOR_REUSE = 20_000;

/** What follows the heading on a line. */
interface LineRest {
  locators?: object[];
  see?: Value[];
  seeAlso?: Value[];
  continued?: boolean;
}

/** The title and note of an index. */
export function indexHeading({ name, language, titles }: Index, composer: Composer): PartHeading {
  const { settings, words } = composer;
  if (Object.hasOwn(settings.customIndexes, name))
    return { name, kind: "index", title: settings.customIndexes[name].title };
  const heading = headingOf(name, "index", composer);
  if (name === "subject" && !titles) heading.note = words.notes.subjectWithoutTitles;
  if (!language) return heading;
  return {
    ...heading,
    anchor: `part-${name}-${language}`,
    title: `${heading.title} (${languageTagName(language, words)})`,
  };
}

/** An index as letter heads and lines. */
export function indexPart(index: Index, composer: Composer): Part {
  const { templates, words } = composer;
  const heading = indexHeading(index, composer);
  const anchors = new Map<IndexNode, string>();
  const anchorOf = (node: IndexNode): string => {
    if (!anchors.has(node)) anchors.set(node, `${heading.anchor ?? index.name}-${anchors.size + 1}`);
    return anchors.get(node) as string;
  };
  const titleOf = memoised((record: DevsisRecord) => leadingTitle(record, composer));
  const recurs = composer.volume.entries.length <= MOST_ENTRIES_FOR_REUSE;

  const headingValue = (node: IndexNode): Value | undefined => {
    const { text, kind, tag, language } = node.heading;
    if (kind === "title" && tag) return titleValue(entriesUnder(node)[0].record, text, tag, composer);
    const isInOurWords = kind === "role" || kind === "place";
    return new Value(text, { tag, language: isInOurWords ? words.language : language, literal: kind === "code" });
  };

  const line = (node: IndexNode, level: number, rest: LineRest): Paragraph[] =>
    templates("index-line", {
      heading: headingValue(node),
      style: HEADING_STYLES[level] ?? HEADING_STYLES.at(-1),
      main: level === 0,
      role: node.heading.kind === "role",
      place: node.heading.kind === "place",
      overTitles: index.titles !== undefined,
      locators: rest.locators,
      see: rest.see,
      seeAlso: rest.seeAlso,
      continued: rest.continued,
    });

  const titleLine = ({ record, number }: Entry, level: number): Paragraph[] =>
    templates("index-line", {
      heading: titleOf(record),
      style: TITLE_STYLES[level] ?? TITLE_STYLES.at(-1),
      title: true,
      locators: [{ first: composer.locator(number) }],
    });

  const titleLinesAt = memoised((level: number) => memoised((entry: Entry) => titleLine(entry, level)));

  function* lines(node: IndexNode, level: number): Generator<ComposedBlock> {
    const { entries, children, targets } = node;
    const anchors = targets.map(anchorOf);
    const empty = entries.length === 0 && children.length === 0;
    const located = index.titles ? [] : entries;
    const numbers = (): string[] => located.map(({ number }) => number);
    yield new DeferredBlock(
      {
        role: "item",
        level,
        anchor: node.referred ? anchorOf(node) : undefined,
        guide: level === 0 ? node.heading.text : undefined,
        keepWithNext: !empty && located.length === 0,
        continued: () => line(node, level, { continued: true }),
        entries: children.length === 0 ? entries : entriesUnder(node),
      },
      {
        paragraphs() {
          const references = targets.map(
            ({ heading }, at) => new Value(heading.text, { link: { anchor: anchors[at] } }),
          );
          const locators = locatorVariables(numbers(), composer);
          return line(node, level, empty ? { see: references } : { locators, seeAlso: references });
        },
        key() {
          const { text, kind, tag, language } = node.heading;
          const printed = kind === "title" ? JSON.stringify(headingValue(node)) : text;
          const references = targets.map(({ heading }, at) => `${heading.text}\0${anchors[at]}`).join("\0");
          return `${index.name} ${empty} ${kind} ${tag} ${language} ${numbers()}\0${printed}\0${references}`;
        },
      },
    );
    for (const entry of index.titles ? entries : []) {
      yield new DeferredBlock(
        { role: "item", level: level + 1, entries: [entry], oneLine: index.titles === "short", recurs },
        {
          paragraphs: () => (recurs ? titleLinesAt(level)(entry) : titleLine(entry, level)),
          key: () => `${entry.number} ${contentKey(entry.record, composer)}`,
        },
      );
    }
    for (const child of children) yield* lines(child, level + 1);
  }

  function* blocks(): Generator<ComposedBlock> {
    for (const { letter, nodes } of index.letters) {
      const paragraphs = templates("heading", { letter: true, title: letter || "*" });
      yield { role: "heading", level: 2, paragraphs, bookmark: letter || undefined };
      for (const node of nodes) yield* lines(node, 0);
    }
  }

  const sizeOf = (nodes: readonly IndexNode[]): number =>
    nodes.reduce((sum, node) => sum + 1 + (index.titles ? node.entries.length : 0) + sizeOf(node.children), 0);
  return titledPart(heading, sizeOf(index.letters.flatMap(({ nodes }) => nodes)), blocks, composer);
}

/** A record's first title, in the script that its entry leads with. */
function leadingTitle(record: DevsisRecord, composer: Composer): Value | undefined {
  const [first, original = first] = inBothScripts(record, "B230", record.titles?.slice(0, 1));
  return titleValue(record, leadsWithOriginal(record, composer) ? original : first, "B230", composer);
}

function entriesUnder(node: IndexNode): Entry[] {
  const found = new Set<Entry>();
  const gather = ({ entries, children }: IndexNode): void => {
    for (const entry of entries) found.add(entry);
    children.forEach(gather);
  };
  gather(node);
  return [...found];
}
