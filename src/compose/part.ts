import type { FrontMatterSettings } from "../settings/subjects/book.ts";
import type { ArrangementSettings } from "../settings/subjects/classing.ts";
import type { IndexSettings } from "../settings/subjects/indexes.ts";
import type { Block, Flow } from "../typeset/text.ts";
import type { Entry, Volume } from "../volume/volume.ts";
import type { Words } from "../words/words.ts";
import type { EntryContext } from "./entry.ts";
import type { Templates } from "./templates.ts";
import { value } from "./value.ts";

/** A block that knows which records it prints or points to. */
export interface ComposedBlock extends Block {
  entries?: readonly Entry[];
}

/** A line of the contents. */
export interface ContentsItem {
  anchor: string;
  kind: "part" | "group" | "category" | "subcategory";
  code?: string;
  title: string;
  first?: string;
  last?: string;
}

/** A part of a volume as text. Its blocks are composed as they are read, and anew each time. */
export interface Part extends Flow<ComposedBlock> {
  /** As `--parts` names it; the pages of the front matter go by the names of their templates. */
  name: string;
  kind: "front" | "entries" | "index";
  /** What it adds to the contents; the first item is the part itself. The cover and the like add nothing. */
  contents: ContentsItem[];
  /** About how many blocks it has, for the progress bar. */
  size: number;
}

/** The settings that decide what the parts of a volume say. */
export type ComposeSettings = FrontMatterSettings & ArrangementSettings & IndexSettings;

/** What all parts of a volume are composed with. */
export interface Composer extends EntryContext {
  volume: Volume;
  settings: ComposeSettings;
  secondWords?: Words;
  templates: Templates;
  /** The variables that describe the volume as a whole. */
  volumeVariables: object;
}

/** The anchor of the entry that has a number. */
export function entryAnchor(number: string): string {
  return `entry-${number}`;
}

/** How a part is named and introduced. */
export interface PartHeading {
  name: string;
  kind: Part["kind"];
  anchor?: string;
  title: string;
  secondTitle?: string;
  note?: string;
}

/** The heading of a part whose title and note are among the words. */
export function headingOf(name: string, kind: Part["kind"], { words, secondWords }: Composer): PartHeading {
  return { name, kind, title: words.parts[name], secondTitle: secondWords?.parts[name], note: words.notes[name] };
}

const RIGHT_TO_LEFT_MARK = "\u200f";
const LONGEST_GUIDE = 34;

/** A heading cut at a word to a length that two of them may share a running head. */
export function shortenedHeading(heading: string | undefined): string | undefined {
  if (!heading || heading.length <= LONGEST_GUIDE) return heading;
  const start = [...heading.slice(0, LONGEST_GUIDE * 2)].slice(0, LONGEST_GUIDE).join("");
  return `${start.replace(/ \S*$/, "").replace(/[\s,;:.]+$/, "")}…`;
}

/** A part under its title, with running heads. */
export function titledPart(
  heading: PartHeading,
  size: number,
  blocks: () => Iterable<ComposedBlock>,
  composer: Composer,
): Part {
  const { name, kind, title, note, anchor = `part-${name}` } = heading;
  const { templates, volumeVariables, words, secondWords } = composer;
  const secondTitle = value(heading.secondTitle, { language: secondWords?.language });
  return {
    name,
    kind,
    size,
    contents: [{ anchor, kind: "part", title }],
    opening: [
      {
        role: "heading",
        level: 1,
        anchor,
        bookmark: title,
        paragraphs: templates("heading", { part: true, title, secondTitle, note }),
      },
    ],
    blocks: { [Symbol.iterator]: () => blocks()[Symbol.iterator]() },
    furniture: ({ folio, opening, section, firstGuide, lastGuide }) =>
      templates("running-head", {
        ...volumeVariables,
        part: title,
        // A code in Latin letters would otherwise turn an Arabic heading round.
        section: value(section && words.direction === "rtl" ? RIGHT_TO_LEFT_MARK + section : section),
        from: value(shortenedHeading(firstGuide)),
        to: value(lastGuide === firstGuide ? undefined : shortenedHeading(lastGuide)),
        numbered: kind === "entries",
        folio: value(folio, { literal: true, language: words.language }),
        opening,
      }),
  };
}
