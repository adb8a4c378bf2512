import type { PdfFile } from "./pdfkit-adapter.ts";
import type { PrintedBlock, PrintedParagraph } from "./printed-page.ts";
import { asciiString, reference, textString } from "./syntax.ts";

interface Element {
  id: number;
  type: string;
  parent: number;
  /** The page of its first content. */
  page: number;
  kids: string;
  entries: string;
}

/**
 * Writes the tags of a PDF as its pages go by. Only the elements from the root down to the current paragraph are
 * held; each is written as soon as the text has moved past it.
 */
export class StructureTree {
  readonly #file: PdfFile;
  readonly #logoText: string;
  readonly #root: number;
  readonly #document: number;
  readonly #sections: number[] = [];
  readonly #parentTreeLeaves: number[] = [];
  readonly #open: Element[] = [];
  #block: PrintedBlock | undefined;
  #paragraph: PrintedParagraph | undefined;
  #page = 0;
  /** The owners of the current page's marked content and of its links. */
  #owners: string[] = [];
  #linkOwners: string[] = [];
  #nextKey = 0;

  constructor(file: PdfFile, logoText: string) {
    this.#file = file;
    this.#logoText = logoText;
    this.#root = file.reserve();
    this.#document = file.reserve();
  }

  /** Starts a part of the book, at a place among those begun so far. */
  beginSection(position: number): void {
    this.#closeTo(0);
    const id = this.#file.reserve();
    this.#sections.splice(position, 0, id);
    this.#open.push({ id, type: "Sect", parent: this.#document, page: 0, kids: "", entries: "" });
  }

  /** Starts a page, and returns its key in the parent tree. */
  beginPage(page: number): number {
    [this.#page, this.#owners, this.#linkOwners] = [page, [], []];
    return this.#nextKey;
  }

  /** Makes a paragraph the owner of the content that follows. `language` is that of all its text, if it has one. */
  enter(block: PrintedBlock, paragraph: PrintedParagraph, language: string | undefined): void {
    if (paragraph === this.#paragraph) return;
    const entries = language ? `/Lang${asciiString(language)}` : "";
    const first = block !== this.#block;
    [this.#block, this.#paragraph] = [block, paragraph];
    if (block.role === "item") {
      if (first) this.#enterItem(block.level ?? 0, entries);
      return;
    }
    this.#closeTo(block.role === "entry" && !first ? 2 : 1);
    if (block.role === "entry" && first) this.#push("Div", "");
    if (paragraph.logo) this.#push("Figure", `/Alt${textString(this.#logoText)}`);
    else this.#push(block.role === "heading" && first ? `H${block.level ?? 1}` : "P", entries);
  }

  /** Each depth of a list is three elements: the list, its item, and the item's body, which holds any deeper list. */
  #enterItem(depth: number, entries: string): void {
    this.#closeTo(this.#open[1]?.type === "L" ? 2 + 3 * depth : 1);
    if (this.#open[this.#open.length - 1].type !== "L") this.#push("L", "");
    this.#push("LI", "");
    this.#push("LBody", entries);
  }

  /** The operator that starts content of the current paragraph. */
  mark(): string {
    const element = this.#open[this.#open.length - 1];
    const id = this.#owners.push(reference(element.id)) - 1;
    element.page ||= this.#page;
    element.kids += element.page === this.#page ? `${id} ` : `<</Type/MCR/Pg ${reference(this.#page)}/MCID ${id}>>`;
    return `/${element.type}<</MCID ${id}>>BDC`;
  }

  /** Tags a link in the current paragraph: gives the operator that starts its text, and its annotation's key. */
  link(annotation: number): { operator: string; key: number } {
    const parent = this.#open[this.#open.length - 1];
    const link = this.#file.reserve();
    const self = reference(link);
    const id = this.#owners.push(self) - 1;
    const key = this.#nextKey + this.#linkOwners.length + 1;
    this.#linkOwners.push(`${key} ${self}`);
    parent.kids += `${self} `;
    const kids = `${id}<</Type/OBJR/Obj ${reference(annotation)}>>`;
    this.#file.put(link, `<</S/Link/P ${reference(parent.id)}/Pg ${reference(this.#page)}/K[${kids}]>>`);
    return { operator: `/Link<</MCID ${id}>>BDC`, key };
  }

  endPage(): void {
    const [first, last] = [this.#nextKey, this.#nextKey + this.#linkOwners.length];
    const leaf = `<</Limits[${first} ${last}]/Nums[${first}[${this.#owners.join(" ")}]${this.#linkOwners.join(" ")}]>>`;
    this.#parentTreeLeaves.push(this.#file.put(this.#file.reserve(), leaf));
    this.#nextKey = last + 1;
  }

  /** Writes what is left, and returns the number of the root. */
  end(): number {
    this.#closeTo(0);
    const list = (ids: number[]): string => `[${ids.map(reference).join(" ")}]`;
    this.#file.put(
      this.#document,
      `<</Type/StructElem/S/Document/P ${reference(this.#root)}/K${list(this.#sections)}>>`,
    );
    const parents = reference(this.#file.put(this.#file.reserve(), `<</Kids${list(this.#parentTreeLeaves)}>>`));
    const entries = `/K${list([this.#document])}/ParentTree ${parents}/ParentTreeNextKey ${this.#nextKey}`;
    return this.#file.put(this.#root, `<</Type/StructTreeRoot${entries}>>`);
  }

  #push(type: string, entries: string): void {
    const parent = this.#open[this.#open.length - 1];
    const id = this.#file.reserve();
    parent.kids += `${id} 0 R `;
    this.#open.push({ id, type, parent: parent.id, page: 0, kids: "", entries });
  }

  #closeTo(depth: number): void {
    while (this.#open.length > depth) {
      const { id, type, parent, page, kids, entries } = this.#open.pop() as Element;
      this.#file.put(id, `<</S/${type}/P ${parent} 0 R${page ? `/Pg ${page} 0 R` : ""}${entries}/K[${kids}]>>`);
    }
  }
}
