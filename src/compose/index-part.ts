import type { Index, IndexNode } from "../indexes/definition.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Paragraph } from "../typeset/text.ts";
import { firstTitle } from "./entry.ts";
import { locatorVariables } from "./main-index.ts";
import { languageTagName } from "./names.ts";
import { type ComposedBlock, type Composer, headingOf, type Part, type PartHeading, titledPart } from "./part.ts";
import { Value } from "./value.ts";

const DEEPEST_STYLE = 3;

/** The title and note of an index. */
export function indexHeading({ name, language }: Index, composer: Composer): PartHeading {
  const { settings, words } = composer;
  if (Object.hasOwn(settings.customIndexes, name))
    return { name, kind: "index", title: settings.customIndexes[name].title };
  const heading = headingOf(name, "index", composer);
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
  const titles = new Map<DevsisRecord, Value | undefined>();

  function* lines(node: IndexNode, level: number): Generator<ComposedBlock> {
    const { entries, children, targets } = node;
    const { text, kind, tag, language } = node.heading;
    const ownVoice = kind === "role" || kind === "place";
    const variables = {
      heading: new Value(text, { tag, language: ownVoice ? words.language : language, literal: kind === "code" }),
      style: `index${Math.min(level, DEEPEST_STYLE)}`,
      main: level === 0,
      role: kind === "role",
      place: kind === "place",
    };
    const references = targets.map((target) => new Value(target.heading.text, { link: { anchor: anchorOf(target) } }));
    const empty = entries.length === 0 && children.length === 0;
    const locators = index.titles
      ? []
      : locatorVariables(
          entries.map(({ number }) => number),
          composer,
        );
    let repeated: Paragraph[] | undefined;
    yield {
      role: "item",
      level,
      paragraphs: templates("index-line", { ...variables, locators, [empty ? "see" : "seeAlso"]: references }),
      anchor: node.referred ? anchorOf(node) : undefined,
      guide: level === 0 ? text : undefined,
      keepWithNext: !empty && locators.length === 0,
      continued: () => (repeated ??= templates("index-line", { ...variables, continued: true })),
      get entries() {
        return children.length === 0 ? entries : entriesUnder(node);
      },
    };
    for (const entry of index.titles ? entries : []) {
      if (!titles.has(entry.record)) titles.set(entry.record, firstTitle(entry.record));
      const line = {
        heading: titles.get(entry.record),
        style: `indexTitle${Math.min(level, DEEPEST_STYLE)}`,
        title: true,
        locators: [{ first: composer.locator(entry.number) }],
      };
      yield { role: "item", level: level + 1, paragraphs: templates("index-line", line), entries: [entry] };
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

  const sizeOf = (nodes: IndexNode[]): number =>
    nodes.reduce((sum, node) => sum + 1 + (index.titles ? node.entries.length : 0) + sizeOf(node.children), 0);
  return titledPart(heading, sizeOf(index.letters.flatMap(({ nodes }) => nodes)), blocks, composer);
}

function entriesUnder({ entries, children }: IndexNode): IndexNode["entries"] {
  return [...new Set([...entries, ...children.flatMap(entriesUnder)])];
}
