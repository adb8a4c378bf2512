// A library's next export may come under another name and in another format. It is known by the records that it holds.
import { groupBy } from "../collections/groups.ts";
import { compareText } from "../collections/order.ts";
import type { Arrival, KnownDocument } from "./documents.ts";
import { ofTwoAgencies } from "./identifier-kinds.ts";
import { type KnownDocuments, sourceOf, UNNAMED } from "./known-documents.ts";

/** A record that is plainly a known document, whoever sent it. */
export interface Sighting {
  arrival: Arrival;
  document: KnownDocument;
  untouched: boolean;
  /** Whether it has its own abstract or descriptors, as another centre's record would. */
  cataloguedAnew: boolean;
}

/** How a file of this run stands to an earlier export. */
export interface Succession {
  /** Whether it is from the same source. */
  follows: boolean;
  /** Whether it holds that source's whole catalogue, and not just what is new. */
  whole: boolean;
  /** Whether it is whole, and too large to be a list of the latest titles. */
  catalogue: boolean;
  /** Whether most of its records have other identifiers than they had. */
  renumbered: boolean;
  /** Whether the record's identifier or the document's has passed to another, as when rows are numbered in turn. */
  passedOn: boolean;
}

/** What a file holds of one source's documents. */
interface Holding {
  follows: boolean;
  documents: Set<KnownDocument>;
  /** How many of the source's documents it has, and how many a whole export would. */
  held: number;
  expected: number;
  /** Those that still have an identifier that they had. */
  withOwnId: Set<KnownDocument>;
  /** The identifiers that the others have now, and those that they had. */
  taken: Set<string>;
  vacated: Set<string>;
}

const APART: Succession = { follows: false, whole: false, catalogue: false, renumbered: false, passedOn: false };

/** Fewer records than this may be in two centres' files by chance. */
const BEYOND_CHANCE = 3;
const SMALLEST_CATALOGUE = 20;

/** Which of the register's sources each file of a run follows on from. */
export class Exports {
  readonly #named: Readonly<Record<string, string>>;
  /** The file of this run that has each source's name. */
  readonly #ownFiles: Map<string, string>;
  readonly #sources: ReturnType<KnownDocuments["bySource"]>;
  readonly #successions = new Map<string, Map<string, Holding>>();

  /** `named` gives the source of each file that the register has seen. */
  constructor(
    named: Readonly<Record<string, string>>,
    known: KnownDocuments,
    arrivals: readonly Arrival[],
    sightings: readonly Sighting[],
  ) {
    this.#named = named;
    this.#sources = known.bySource();
    const files = groupBy(arrivals, ({ file }) => file);
    this.#ownFiles = new Map(Array.from(files.keys(), (file) => [this.#nameOf(file), file]));
    const plain = sightings.filter(({ arrival: { identifier }, document }) => {
      const [earlier] = document.identifiers;
      return !ofTwoAgencies(identifier, earlier) || identifier.serial === earlier.serial;
    });
    for (const [file, inFile] of groupBy(plain, ({ arrival }) => arrival.file)) {
      const successions = new Map<string, Holding>();
      for (const [source, seen] of groupBy(inFile, ({ document }) => sourceOf(document))) {
        const sizes = { file: files.get(file)?.length ?? 0, besideOwn: (this.#ownFiles.get(source) ?? file) !== file };
        successions.set(source, this.#judge(file, source, seen, sizes));
      }
      this.#successions.set(file, successions);
    }
  }

  #nameOf(file: string): string {
    return Object.hasOwn(this.#named, file) ? this.#named[file] : file;
  }

  #size(source: string): number {
    return this.#sources.get(source)?.live ?? 0;
  }

  #judge(file: string, source: string, seen: Sighting[], about: { file: number; besideOwn: boolean }): Holding {
    const documents = new Set(seen.map(({ document }) => document));
    const held = Math.min(documents.size, new Set(seen.map(({ arrival }) => arrival)).size);
    const size = this.#size(source);
    // Several exports may lie behind the records of one prefix, so there it is enough that most of the file is known.
    const expected = source.startsWith(UNNAMED) ? Math.min(size, about.file) : size;
    const holdsMost = held * 2 > expected;
    const repeats = seen.some(({ untouched }) => untouched);
    const looksTheSame = held >= BEYOND_CHANCE || !seen.some(({ cataloguedAnew }) => cataloguedAnew);
    const isNamed = this.#nameOf(file) === source;
    const follows = isNamed || (repeats && held * 2 >= size) || (holdsMost && looksTheSame && !about.besideOwn);
    const keepsId = ({ arrival, document }: Sighting): boolean =>
      document.identifiers.some(({ serial }) => serial === arrival.identifier.serial);
    const withOwnId = new Set(seen.filter(keepsId).map(({ document }) => document));
    const displaced = seen.filter(({ document }) => !withOwnId.has(document));
    const taken = new Set(displaced.map(({ arrival }) => arrival.identifier.serial));
    const vacated = new Set(displaced.map(({ document }) => document.identifiers[0].serial));
    return { follows, documents, held, expected, withOwnId, taken, vacated };
  }

  /** How a record's file stands to the export that a document came in. The document itself is no evidence of that. */
  between({ file, identifier }: Arrival, document: KnownDocument): Succession {
    const source = sourceOf(document);
    // An unpublished record stays in its export until it is published, so if it has gone it has been edited.
    if (document.awaited && (this.#ownFiles.get(source) ?? file) === file)
      return { ...APART, follows: true, whole: true };
    const holding = this.#successions.get(file)?.get(source);
    if (!holding) return { ...APART, follows: this.#nameOf(file) === source };
    const { follows, documents, held, expected, withOwnId, taken, vacated } = holding;
    const others = Math.min(held, documents.size - Number(documents.has(document)));
    const othersWithOwnId = withOwnId.size - Number(withOwnId.has(document));
    const whole = follows && others > 0 && others * 2 >= expected - 1;
    return {
      follows,
      whole,
      catalogue: whole && others >= SMALLEST_CATALOGUE,
      renumbered: othersWithOwnId * 2 < others,
      passedOn: taken.has(document.identifiers[0].serial) || vacated.has(identifier.serial),
    };
  }

  /** The keys of the documents of the sources of which a file holds at least half. */
  wholeIn(file: string): string[] {
    const wholes = [...(this.#successions.get(file) ?? [])].filter(
      ([source, { follows, held }]) => follows && held * 2 >= this.#size(source),
    );
    return wholes.flatMap(([source]) => this.#sources.get(source)?.keys ?? []);
  }

  /** The name under which the register is to keep a file's records: that of the first export that it follows on from. */
  sourceFor(file: string): string {
    const followed = [...(this.#successions.get(file) ?? [])].filter(
      ([source, { follows }]) => follows && !source.startsWith(UNNAMED),
    );
    followed.sort(([a, one], [b, other]) => other.held - one.held || compareText(a, b));
    return followed[0]?.[0] ?? this.#nameOf(file);
  }
}
