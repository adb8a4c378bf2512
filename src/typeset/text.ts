/** The direction of writing. */
export type Direction = "ltr" | "rtl";

/** Where a link leads: to a block's anchor, or out to the web. `description` is read out if its own text would not do. */
export type Link = { anchor: string; description?: string } | { url: string };

/** Text that is a unit of its own for the direction of writing, such as a title. The typesetter only compares these. */
export interface Isolate {
  text: string;
  /** It is punctuation and words between other values, and takes its direction from the paragraph after all. */
  connective?: boolean;
}

/** A stretch of text in one style and language. */
export interface Run {
  text: string;
  /** The names of its character styles, outermost first, separated by spaces. */
  styles: string;
  /** A BCP 47 tag. Text in no known language is never hyphenated. */
  language?: string;
  /** A number or code: it may break after its punctuation, but gets no hyphen. */
  literal?: boolean;
  /** A title or a name: it gets a hyphen only if a word would fit no line otherwise. */
  unhyphenated?: boolean;
  /** A label or a short name: no line ends at its spaces. */
  tied?: boolean;
  link?: Link;
  /** The value that it is part of, and where in that value's text it starts. */
  value?: Isolate;
  offset?: number;
  /** The statement that it is part of, if that runs the other way than its paragraph: a label with its values. */
  phrase?: { direction: Direction };
}

/** Text between two paragraph breaks. */
export interface Paragraph {
  /** The name of its paragraph style. */
  style: string;
  runs: Run[];
  /** Hangs in the indent of the first line. */
  label?: Run[];
  /** Stands at the far end of the last line. */
  tail?: Run[];
  /** The direction of its text, if not that of the page. */
  direction?: Direction;
  /** The side that its indents and label are on, if not the page's: `ltr` for the left. */
  side?: Direction;
  /** The style of an empty paragraph whose label it took over, and whose space above it keeps. */
  spacedAs?: string;
  /** It repeats other text in another script, and is left out if no font has that. */
  dispensable?: boolean;
  /** It is the logo rather than text. */
  logo?: boolean;
}

/** Paragraphs that belong together: a heading, an entry, a line of an index. */
export interface Block {
  role: "heading" | "entry" | "item" | "text";
  readonly paragraphs: Paragraph[];
  /** All that its paragraphs are made from within one house style, if that is quicker to say than they are to make. */
  readonly key?: string;
  /** Whether later blocks may have this very list of paragraphs, whose lines are then worth keeping. */
  recurs?: boolean;
  /** For a heading, its rank from 1; for an item of a list, its depth from 0. */
  level?: number;
  /** What links call it. */
  anchor?: string;
  /** Its title among the bookmarks. */
  bookmark?: string;
  /** The name of the section that starts here, for the running heads. */
  section?: string;
  /** Its number or heading, for the running heads. */
  guide?: string;
  keepWithNext?: boolean;
  /** Whether each of its paragraphs is cut short to one line. */
  oneLine?: boolean;
  /** What to repeat at the top of a column when this item, or the items beneath it, run on into that column. */
  continued?: () => Paragraph[];
}

/** What the running heads of a page can tell. */
export interface PageFacts {
  folio: string;
  /** Whether it is the first page of its part. */
  opening: boolean;
  section?: string;
  firstGuide?: string;
  lastGuide?: string;
}

/** A part of a book, which starts on a new page. */
export interface Flow<Content extends Block = Block> {
  /** Blocks set across the whole page, above the columns. */
  opening: Content[];
  blocks: Iterable<Content>;
  /** The running heads and folio of a page: paragraphs whose styles say where they go. */
  furniture?: (facts: PageFacts) => Paragraph[];
}

/** The text of runs without their styles. */
export function plainText(runs: readonly Run[] = []): string {
  return runs.map(({ text }) => text).join("");
}
