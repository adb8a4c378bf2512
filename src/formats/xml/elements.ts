import { LIMITS } from "../../limits.ts";
import { countLines, type Reading } from "../reader.ts";
import type { XmlElement } from "./element.ts";
import { Entities } from "./entities.ts";
import { endOfMarkup, tagBetween, type XmlTag } from "./markup.ts";
import { parseElement } from "./parse.ts";

export type { XmlElement };

/** Which elements of a document are wanted: those of some names, or all the children of its root. */
export type WantedElements = readonly string[] | "children of the root";

/** Where OAI-PMH and SRU keep the catalogue's own `<record>`, inside a `<record>` of theirs. */
const ENVELOPES = ["metadata", "recordData"];

/** The element that is being cut out of the document. */
interface OpenElement {
  name: string;
  start: number;
  /** How many elements are open in it, itself included. */
  depth: number;
  inEnvelope: boolean;
}

/** Cuts whole elements out of a document that comes in pieces, keeping no more text than the one at hand. */
class ElementCutter {
  readonly #wanted: WantedElements;
  readonly #reading: Reading;
  readonly #entities: Entities;
  #text = "";
  /** How far the text has been searched for markup. */
  #scanned = 0;
  /** A position in the text, and its line in the file. */
  #counted = { position: 0, line: 1 };
  #open?: OpenElement;
  /** How many elements are open around the wanted ones. */
  #outerDepth = 0;

  constructor(wanted: WantedElements, reading: Reading) {
    this.#wanted = wanted;
    this.#reading = reading;
    this.#entities = new Entities(reading);
  }

  /** Takes the next piece, and gives the elements that it completes. */
  *add(piece: string): Generator<XmlElement> {
    this.#text += piece;
    const text = this.#text;
    for (let start = text.indexOf("<", this.#scanned); start >= 0; start = text.indexOf("<", this.#scanned)) {
      const end = endOfMarkup(text, start);
      if (end === undefined) break;
      this.#scanned = end;
      if (text.startsWith("<!DOCTYPE", start)) this.#entities.declare(text.slice(start, end));
      const tag = tagBetween(text, start, end);
      const element = tag && this.#take(tag, start, end);
      if (element) yield element;
    }
    this.#forgetScanned();
  }

  /** Reports what the end of the file leaves open. */
  finish(): void {
    if (this.#open) {
      this.#loseUnclosed(this.#open);
    } else if (this.#outerDepth > 0 || this.#text.trim()) {
      this.#reading.report({
        severity: "error",
        code: "stray-text",
        file: this.#reading.file,
        line: this.#counted.line,
        message: "The XML ends before its last end tag, so records may be missing.",
        hint: "See whether the file was cut short.",
      });
    }
  }

  #take(tag: XmlTag, start: number, end: number): XmlElement | undefined {
    const { name, opens, closes } = tag;
    if (opens && this.#startsWanted(name)) {
      if (this.#open) this.#loseUnclosed(this.#open);
      this.#open = { name, start, depth: 0, inEnvelope: false };
    }
    const open = this.#open;
    if (!open) {
      this.#takeOutside(tag, start);
      return undefined;
    }
    open.depth += Number(opens) - Number(closes);
    if (this.#outerDepth + open.depth > LIMITS.nesting)
      this.#reading.refuse("nesting", { line: this.#lineAt(open.start) });
    if (ENVELOPES.includes(name)) open.inEnvelope = !closes;
    if (!closes || name !== open.name || this.#holdsNamesakes(open)) return undefined;

    this.#open = undefined;
    const line = this.#lineAt(open.start);
    const text = this.#text.slice(open.start, end);
    this.#reading.holdMarkup(text.length, { line });
    return parseElement(text, line, this.#entities, this.#reading);
  }

  /** Whether an element of the same name belongs inside the open one, rather than being the next record. */
  #holdsNamesakes({ inEnvelope, depth }: OpenElement): boolean {
    return depth > 0 && (inEnvelope || this.#wanted === "children of the root");
  }

  #startsWanted(name: string): boolean {
    if (this.#open) return name === this.#open.name && !this.#holdsNamesakes(this.#open);
    return this.#wanted === "children of the root" ? this.#outerDepth === 1 : this.#wanted.includes(name);
  }

  #takeOutside({ name, opens, closes }: XmlTag, start: number): void {
    this.#outerDepth += Number(opens) - Number(closes);
    if (this.#outerDepth > LIMITS.nesting) this.#reading.refuse("nesting", { line: this.#lineAt(start) });
    if (opens || this.#wanted === "children of the root") return;
    const meant = this.#wanted.find((one) => one.toLowerCase() === name.toLowerCase());
    if (!meant) return;
    this.#reading.lose(
      { line: this.#lineAt(start) },
      `This </${name}> ends no <${meant}>.`,
      `Start the record with <${meant}> and end it with </${meant}>.`,
    );
  }

  #loseUnclosed({ name, start }: OpenElement): void {
    this.#reading.lose(
      { line: this.#lineAt(start) },
      `This <${name}> is not closed.`,
      "Look for a missing end tag, or see whether the file was cut short.",
    );
  }

  #lineAt(position: number): number {
    const line = this.#counted.line + countLines(this.#text, this.#counted.position, position);
    this.#counted = { position, line };
    return line;
  }

  #forgetScanned(): void {
    const unfinishedMarkup = this.#text.indexOf("<", this.#scanned);
    const keptFrom = this.#open?.start ?? (unfinishedMarkup < 0 ? this.#text.length : unfinishedMarkup);
    const line = this.#lineAt(keptFrom);
    this.#text = this.#text.slice(keptFrom);
    this.#counted = { position: 0, line };
    this.#scanned = Math.max(0, this.#scanned - keptFrom);
    if (this.#open) this.#open.start = 0;
    this.#reading.holdMarkup(this.#text.length, { line });
  }
}

/**
 * The wanted elements of a document that comes in pieces. Each is cut out and parsed by itself, so that memory stays
 * small and a fault loses one record. Nothing outside the document is ever read.
 */
export function* elementsOf(wanted: WantedElements, texts: Iterable<string>, reading: Reading): Generator<XmlElement> {
  const cutter = new ElementCutter(wanted, reading);
  for (const text of texts) yield* cutter.add(text);
  cutter.finish();
}
