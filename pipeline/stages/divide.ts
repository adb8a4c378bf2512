import { type BookBreak, breakBefore, chooseBookBreaks } from "../../src/book/breaks.ts";
import { type PartPiece, piecesBetween } from "../../src/book/pieces.ts";
import type { Division, VolumeContents } from "../../src/compose/division.ts";
import { frontMatter } from "../../src/compose/front-matter.ts";
import { type ComposedBlock, type Part, shortenedHeading } from "../../src/compose/part.ts";
import { Failure } from "../../src/diagnostics/diagnostic.ts";
import type { Block } from "../../src/typeset/text.ts";
import type { Words } from "../../src/words/words.ts";
import type { Composition } from "./compose.ts";
import { type Leaf, PAGES_PER_SHEET, type TypesetOptions, Typesetter } from "./typeset.ts";

/** What is bound between two covers: a whole book, or one of its volumes. */
export interface BoundVolume extends Pick<Composition, "front" | "body"> {
  division?: Division;
  firstFolio?: number;
  anchorsElsewhere?: Set<string>;
}

/** A volume's body once it has been set. */
interface MeasuredBody extends VolumeContents {
  body: Part[];
  firstFolio: number;
  pages: number;
  anchors: Set<string>;
}

/**
 * Divides a book into volumes of at most `maxPages`, whose pages are numbered in one sequence. The book is set once as
 * a whole to choose the breaks, and then as volumes, to learn their pages and to be sure that each is short enough.
 */
export async function divide(book: Composition, options: TypesetOptions): Promise<BoundVolume[]> {
  const { maxPages, press } = options.settings;
  if (!maxPages) return [book];
  const typesetter = new Typesetter(options);
  const frontPages = async ({ front }: Pick<BoundVolume, "front">): Promise<number> =>
    follow(
      typesetter.front(
        front((anchor) => typesetter.folios.get(anchor)),
        book.body.length > 0,
      ),
    );
  const excess = (pages: number): number => pages + typesetter.padding(pages) - maxPages;

  const { breaks, pages } = await findBreaks(book.body, typesetter);
  const front = await frontPages(book);
  if (excess(front + pages) <= 0) return [book];

  const laterFront = await frontPages({
    front: (folios) => book.front(folios).filter(({ name }) => name !== "preface" && name !== "guide"),
  });
  let capacity = press ? maxPages - (maxPages % PAGES_PER_SHEET) : maxPages;
  for (;;) {
    const chosen = chooseBookBreaks(breaks, { first: capacity - front, later: capacity - laterFront });
    if (!chosen || chosen.length < 2) throw tooFewPages(maxPages, front);
    const bodies: MeasuredBody[] = [];
    for (const pieces of piecesBetween(chosen, book.body, options.style.words)) {
      bodies.push(await measure(pieces, bodies.at(-1), typesetter, options.style.words));
    }
    const volumes = bodies.map((_, at) => boundVolume(book, bodies, at, typesetter.folios));
    let worst = 0;
    for (const [at, volume] of volumes.entries()) {
      worst = Math.max(worst, excess((await frontPages(volume)) + bodies[at].pages));
    }
    if (worst === 0) return volumes;
    capacity -= press ? 2 : worst;
  }
}

function tooFewPages(maxPages: number, front: number): Failure {
  return new Failure(
    `The book cannot be divided into volumes of ${maxPages} pages: its front matter takes ${front}, and leaves too few.`,
    "Give --max-pages a greater number, with several pages to spare.",
  );
}

/** Sets pages for what `visit` learns from them, and returns how many there were. */
async function follow(leaves: Iterable<Leaf>, visit?: (leaf: Leaf, before: number) => void): Promise<number> {
  let count = 0;
  for (const leaf of leaves) {
    visit?.(leaf, count);
    count++;
    // Give Ctrl-C its turn.
    await new Promise(setImmediate);
  }
  return count;
}

/** Every place where a volume could start, and last the end of the book. */
async function findBreaks(parts: Part[], typesetter: Typesetter): Promise<{ breaks: BookBreak[]; pages: number }> {
  const awaited = new Map<Block, Omit<BookBreak, "page">>();
  function* noted({ blocks }: Part, part: number): Generator<ComposedBlock> {
    let before: Block | undefined;
    let at = 0;
    for (const block of blocks) {
      const kind = before && breakBefore(block, before);
      if (kind) awaited.set(block, { part, block: at, kind });
      yield block;
      before = block;
      at++;
    }
  }

  const breaks: BookBreak[] = [];
  let part = 0;
  const watched = parts.map((one, at) => ({ ...one, blocks: noted(one, at) }));
  const pages = await follow(typesetter.body(watched), ({ page: { lines }, starts }, page) => {
    if (starts) breaks.push({ part: part++, block: 0, page, kind: "part" });
    for (const { block } of lines) {
      const found = block && awaited.get(block);
      if (!found) continue;
      awaited.delete(block);
      breaks.push({ ...found, page });
    }
  });
  breaks.push({ part, block: 0, page: pages, kind: "part" });
  return { breaks, pages };
}

/** Sets the body of a volume, to learn its length and what it holds. */
async function measure(
  body: PartPiece[],
  previous: MeasuredBody | undefined,
  typesetter: Typesetter,
  words: Words,
): Promise<MeasuredBody> {
  const following = previous ? previous.firstFolio + previous.pages : 1;
  const firstFolio = following % 2 === 1 ? following : following + 1;
  const anchors = new Set<string>();
  const spans: { from?: string; to?: string }[] = [];
  const pages = await follow(typesetter.body(body, firstFolio), ({ page, starts }) => {
    if (starts) spans.push({});
    const span = spans[spans.length - 1];
    for (const { block } of page.lines) {
      if (block?.anchor) anchors.add(block.anchor);
      span.from ??= block?.guide;
      span.to = block?.guide ?? span.to;
    }
  });

  const isCut = ({ continued, continues }: PartPiece): boolean => continued || continues;
  const holds = body.map((piece, at) => ({ title: piece.contents[0].title, ...(isCut(piece) && spans[at]) }));
  const contents = body.flatMap((piece, at) => {
    const [part, ...headings] = piece.contents;
    const title = piece.continued ? `${part.title} (${words.labels.continued})` : part.title;
    const [first, last] = [spans[at].from, spans[at].to].map(shortenedHeading);
    const line = isCut(piece) ? { ...part, title, first, last } : part;
    return [line, ...headings.filter(({ anchor }) => anchors.has(anchor))];
  });
  const entries = spans[body.findIndex(({ name }) => name === "main")];
  return { body, firstFolio, pages, anchors, holds, contents, first: entries?.from, last: entries?.to };
}

function boundVolume(book: Composition, bodies: MeasuredBody[], at: number, folios: Map<string, string>): BoundVolume {
  const { body, firstFolio } = bodies[at];
  const division = { number: at + 1, volumes: bodies };
  const wholeFront = book.front(() => undefined);
  const firstOnly = at > 0 ? wholeFront.flatMap(({ contents }) => contents.map(({ anchor }) => anchor)) : [];
  const elsewhere = bodies.flatMap(({ anchors }, other) => (other === at ? [] : [...anchors]));
  const front = (): Part[] =>
    wholeFront.length > 0
      ? frontMatter(book.body, book.indexHeadings, (anchor) => folios.get(anchor), book.composer, division)
      : [];
  return { body, front, division, firstFolio, anchorsElsewhere: new Set([...firstOnly, ...elsewhere]) };
}
