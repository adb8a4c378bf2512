import { settledItalics, settledParagraph } from "./italics.ts";

/** Gathers the text of a word processor's document: a line for each paragraph, and for each row of a table. */
export class PlainText {
  readonly #lines: string[] = [];
  #cells: string[] = [];
  #text = "";

  add(text: string): void {
    this.#text += text;
  }

  endParagraph(inTable: boolean): void {
    if (inTable) {
      this.#text += " ";
    } else {
      this.#lines.push(...this.#text.split("\n").map(settledParagraph));
      this.#text = "";
    }
  }

  endCell(): void {
    const cell = settledItalics(this.#text).replace(/\s+/g, " ").trim();
    this.#cells.push(cell);
    this.#text = "";
  }

  /** A row has tabs between its cells. One of two cells may be a worksheet's tag and text, so gets no quotes. */
  endRow(): void {
    const quoted = (cell: string): string => (cell.startsWith('"') ? `"${cell.replaceAll('"', '""')}"` : cell);
    this.#lines.push((this.#cells.length > 2 ? this.#cells.map(quoted) : this.#cells).join("\t"));
    this.#cells = [];
  }

  toString(): string {
    return [...this.#lines, [...this.#cells, settledParagraph(this.#text)].join("\t")].join("\n");
  }
}
