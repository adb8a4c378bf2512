import { sentenceCaseFor } from "../../src/compose/entry.ts";
import { type Folios, frontMatter } from "../../src/compose/front-matter.ts";
import type { HouseStyle } from "../../src/compose/house-style.ts";
import { indexHeading, indexPart } from "../../src/compose/index-part.ts";
import { correctionsPart, mainIndex } from "../../src/compose/main-index.ts";
import {
  type Composer,
  type ComposeSettings,
  entryAnchor,
  type Part,
  type PartHeading,
} from "../../src/compose/part.ts";
import { Value } from "../../src/compose/value.ts";
import { volumeVariables } from "../../src/compose/volume-variables.ts";
import type { Index } from "../../src/indexes/definition.ts";
import type { EntrySettings } from "../../src/settings/subjects/house-style.ts";
import type { Volume } from "../../src/volume/volume.ts";

/** A volume as styled text. The front matter needs to know the pages of the rest. */
export interface Composition {
  front: (folios: Folios) => Part[];
  body: Part[];
  composer: Composer;
  indexHeadings: PartHeading[];
}

/** Puts a volume and its indexes into words, through the templates. */
export function compose(
  volume: Volume,
  indexes: Index[],
  settings: ComposeSettings & EntrySettings,
  style: HouseStyle,
): Composition {
  const { words, secondWords, oppositeWords, citationStyle, templates, theme } = style;
  const wanted = (part: string): boolean => settings.parts?.includes(part) ?? true;
  const hasMain = wanted("main") && volume.kind !== "cumulation" && volume.entries.length > 0;
  const hasCorrections =
    (wanted("main") || wanted("corrections")) && volume.kind === "issue" && volume.corrections?.length;

  const linked = new Set(hasMain ? volume.entries.map(({ number }) => number) : []);
  const locator = (number: string): Value =>
    new Value(number, {
      literal: true,
      link: linked.has(number)
        ? { anchor: entryAnchor(number), description: `${words.labels.entry} ${number}` }
        : undefined,
    });
  const printed = [...volume.entries, ...(volume.corrections ?? [])].map(({ record }) => record);
  const composer: Composer = {
    volume,
    settings,
    words,
    secondWords,
    oppositeWords,
    citationStyle,
    entrySettings: settings,
    sentenceCase: settings.sentenceCase ? sentenceCaseFor(printed, words) : undefined,
    templates,
    abstracts: theme.abstracts,
    volumeVariables: volumeVariables(volume, settings, words),
    locator,
  };

  const body = [
    ...(hasMain ? [mainIndex(composer)] : []),
    ...(hasCorrections ? [correctionsPart(composer)] : []),
    ...indexes.map((index) => indexPart(index, composer)),
  ];
  const indexHeadings = indexes.map((index) => indexHeading(index, composer));
  return {
    body,
    composer,
    indexHeadings,
    front: (folios) => (wanted("front") ? frontMatter(body, indexHeadings, folios, composer) : []),
  };
}
