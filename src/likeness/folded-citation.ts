import type { DocumentCitation } from "../record/citation.ts";
import { type Sketch, sketchOf } from "./sketch.ts";
import { plainWords } from "./spelling.ts";

/** A citation with its title in the forms that are compared. Each is made once, and for most citations never. */
export class FoldedCitation {
  readonly citation: DocumentCitation;
  #sketch?: Sketch;
  #words?: string[];
  #letters?: string;

  constructor(citation: DocumentCitation) {
    this.citation = citation;
  }

  get sketch(): Sketch {
    this.#sketch ??= sketchOf(this.citation.title);
    return this.#sketch;
  }

  get words(): string[] {
    this.#words ??= plainWords(this.citation.title);
    return this.#words;
  }

  get letters(): string {
    this.#letters ??= this.words.join("");
    return this.#letters;
  }
}
