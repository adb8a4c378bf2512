import type { Block } from "../typeset/text.ts";
import type { PdfFile } from "./pdfkit-adapter.ts";
import { asciiString, decimal, reference, textString } from "./syntax.ts";

interface Element {
  id: number;
  type: string;
  parent: number;
  /** The page of its first content. */
  page: number;
  kids: string;
  entries: string;
  /** Its own or, failing that, its parent's. */
  language: string;
}

/** The open elements are the section, then for each depth of a list three more: the list, its item and the item's body. */
const LIST_ELEMENTS = 3;

/**
 * Writes the tags of a PDF as its pages go by. Only the elements from the root down to the current paragraph are
 * held; each is written as soon as the text has moved past it.
 */
export class StructureTree {
  readonly #file: PdfFile;
  readonly #logoText: string;
  readonly #language: string;
  readonly #root: number;
  readonly #document: number;
  readonly #sections: number[] = [];
  readonly #parentTreeLeaves: number[] = [];
  readonly #open: Element[] = [];
  #block = { role: "text" as Block["role"], level: 0, hasParagraph: false };
  #page = 0;
  /** The owners of the current page's marked content and of its links. */
  #owners: string[] = [];
  #linkOwners: string[] = [];
  #nextKey = 0;
  #headingRank = 0;

  constructor(file: PdfFile, language: string, logoText: string) {
    this.#language = language;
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
    this.#open.push({
      id,
      type: "Sect",
      parent: this.#document,
      page: 0,
      kids: "",
      entries: "",
      language: this.#language,
    });
    this.#headingRank = 0;
  }

  /** Starts a page, and returns its key in the parent tree. */
  beginPage(page: number): number {
    [this.#page, this.#owners, this.#linkOwners] = [page, [], []];
    return this.#nextKey;
  }

  enterBlock(role: Block["role"], level: number): void {
    this.#block = { role, level, hasParagraph: false };
  }

  /** Makes the block's next paragraph the owner of the content that follows. */
  enterParagraph(language: string, isLogo: boolean): void {
    const { role, level, hasParagraph } = this.#block;
    this.#block.hasParagraph = true;
    if (role === "item") {
      if (!hasParagraph) this.#enterItem(level, language);
      return;
    }
    this.#closeTo(role === "entry" && hasParagraph ? 2 : 1);
    if (role === "entry" && !hasParagraph) this.#push("Div");
    if (isLogo) this.#push("Figure");
    else if (role === "heading" && !hasParagraph) this.#enterHeading(level, language);
    else this.#push("P", language);
  }

  /** PDF/UA lets no rank be skipped on the way down. */
  #enterHeading(level: number, language: string): void {
    this.#headingRank = Math.min(level, this.#headingRank + 1);
    this.#push(`H${this.#headingRank}`, language);
  }

  #enterItem(depth: number, language: string): void {
    const withinList = this.#open[1]?.type === "L";
    this.#closeTo(withinList ? 2 + LIST_ELEMENTS * depth : 1);
    if (this.#open[this.#open.length - 1].type !== "L") this.#push("L");
    this.#push("LI");
    this.#push("LBody", language);
  }

  /** Says what the current paragraph, which is the logo, shows, and where: left, bottom, right and top. */
  describeLogo(box: number[]): void {
    const layout = `<</O/Layout/Placement/Block/BBox[${box.map(decimal).join(" ")}]>>`;
    this.#open[this.#open.length - 1].entries += `/Alt${textString(this.#logoText)}/A${layout}`;
  }

  /** Gives the page's next marked content to the current paragraph. */
  mark(): void {
    const element = this.#open[this.#open.length - 1];
    const id = this.#owners.push(reference(element.id)) - 1;
    element.page ||= this.#page;
    element.kids += element.page === this.#page ? `${id} ` : `<</Type/MCR/Pg ${reference(this.#page)}/MCID ${id}>>`;
  }

  /** Gives the page's next marked content to a link in the current paragraph, and returns its annotation's key. */
  link(annotation: number): number {
    const parent = this.#open[this.#open.length - 1];
    const link = this.#file.reserve();
    const self = reference(link);
    const id = this.#owners.push(self) - 1;
    const key = this.#nextKey + this.#linkOwners.length + 1;
    this.#linkOwners.push(`${key} ${self}`);
    parent.kids += `${self} `;
    const kids = `${id}<</Type/OBJR/Obj ${reference(annotation)}>>`;
    this.#file.put(link, `<</S/Link/P ${reference(parent.id)}/Pg ${reference(this.#page)}/K[${kids}]>>`);
    return key;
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

  #push(type: string, ownLanguage?: string): void {
    const parent = this.#open[this.#open.length - 1];
    const id = this.#file.reserve();
    const language = ownLanguage ?? parent.language;
    const entries = language === parent.language ? "" : `/Lang${asciiString(language)}`;
    parent.kids += `${id} 0 R `;
    this.#open.push({ id, type, parent: parent.id, page: 0, kids: "", entries, language });
  }

  #closeTo(depth: number): void {
    while (this.#open.length > depth) {
      const { id, type, parent, page, kids, entries } = this.#open.pop() as Element;
      this.#file.put(id, `<</S/${type}/P ${parent} 0 R${page ? `/Pg ${page} 0 R` : ""}${entries}/K[${kids}]>>`);
    }
  }
}
