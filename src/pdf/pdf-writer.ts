import { Navigation } from "./navigation.ts";
import type { LinkEvent, NewCode, PageEvent, PaintedPage } from "./painted-page.ts";
import type { PdfOptions } from "./pdf-options.ts";
import { PdfFile, type Picture } from "./pdfkit-adapter.ts";
import { pageBoxes, slugOf } from "./press-sheet.ts";
import { accessibilityClaim } from "./standards.ts";
import { StructureTree } from "./structure.ts";
import { reference, textString } from "./syntax.ts";

/** A file to embed. */
export interface Attachment {
  name: string;
  bytes: Uint8Array;
  description: string;
}

/** One step in the writing of a file. `PdfPages` says what each does. */
export interface WritingStep {
  logo?: Uint8Array;
  section?: { front: boolean };
  /** The codes that the page is the first to use. */
  codes?: NewCode[];
  page?: PaintedPage;
  attachment?: Attachment;
  last?: boolean;
}

/** A part of the book. The front matter is set last, once its page numbers are known, but stands first. */
interface Section {
  front: boolean;
  /** The nodes of the page tree that hold its pages. */
  nodes: { id: number; pages: number[] }[];
}

const PAGES_PER_NODE = 64;

/** Writes painted pages to a PDF as they come, with their tags, links and bookmarks. */
export class PdfWriter {
  readonly #file: PdfFile;
  readonly #options: PdfOptions;
  readonly #navigation: Navigation;
  readonly #structure: StructureTree | undefined;
  readonly #resources: number;
  readonly #sections: Section[] = [];
  #section: Section = { front: false, nodes: [] };

  constructor(write: (chunk: Uint8Array) => void, options: PdfOptions) {
    const { metadata, tags } = options;
    const file = new PdfFile(write, options);
    this.#file = file;
    this.#options = options;
    this.#resources = file.reserve();
    this.#navigation = new Navigation(file);
    this.#structure = tags ? new StructureTree(file, metadata.language, metadata.author ?? metadata.title) : undefined;
  }

  /** Takes some steps, and gives the logo if one of them opened it. */
  async take(steps: WritingStep[]): Promise<Picture | undefined> {
    const file = this.#file;
    let picture: Picture | undefined;
    for (const { logo, section, codes = [], page, attachment, last } of steps) {
      if (logo) picture = file.openLogo(logo);
      if (section) this.#beginSection(section.front);
      for (const code of codes) file.addCode(code);
      if (page) this.#addPage(page);
      if (attachment)
        file.attach(attachment.name, attachment.bytes, attachment.description, this.#options.metadata.date);
      if (last) await this.#end();
    }
    return picture;
  }

  #beginSection(front: boolean): void {
    const position = front ? this.#sections.filter((section) => section.front).length : this.#sections.length;
    this.#section = { front, nodes: [] };
    this.#sections.splice(position, 0, this.#section);
    this.#navigation.beginSection(position);
    this.#structure?.beginSection(position);
  }

  #addPage(page: PaintedPage): void {
    const file = this.#file;
    const { nodes } = this.#section;
    const needsNode = nodes.length === 0 || nodes[nodes.length - 1].pages.length === PAGES_PER_NODE;
    if (needsNode) nodes.push({ id: file.reserve(), pages: [] });
    const node = nodes[nodes.length - 1];
    const id = file.reserve();
    node.pages.push(id);

    const key = this.#structure?.beginPage(id);
    const annotations = this.#follow(JSON.parse(page.events), id);
    this.#structure?.endPage();
    const boxes = pageBoxes(page, slugOf(this.#options));
    const entries = [
      `/Type/Page/Parent ${reference(node.id)}${boxes}/Resources ${reference(this.#resources)}`,
      `/Contents ${reference(file.putStream(page.content))}`,
      annotations.length > 0 ? `/Annots[${annotations.map(reference).join(" ")}]` : "",
      key === undefined ? "" : `/StructParents ${key}/Tabs/S`,
    ];
    file.put(id, `<<${entries.join("")}>>`);
  }

  /** Writes the objects that a page's events call for, and gives the numbers of its annotations. */
  #follow(events: PageEvent[], page: number): number[] {
    const structure = this.#structure;
    const annotations: number[] = [];
    for (const event of events) {
      if (event[0] === "text") structure?.mark();
      else if (event[0] === "block") structure?.enterBlock(event[1], event[2]);
      else if (event[0] === "paragraph") structure?.enterParagraph(event[1], event[2]);
      else if (event[0] === "logo") structure?.describeLogo(event[1]);
      else if (event[0] === "target") this.#navigation.reach(event, page);
      else annotations.push(this.#annotate(event));
    }
    return annotations;
  }

  #annotate([kind, box, to, description]: LinkEvent): number {
    const id = this.#file.reserve();
    const key = this.#structure ? `/StructParent ${this.#structure.link(id)}` : "";
    const target = `${this.#navigation.action(kind, to)}/Contents${textString(description)}`;
    return this.#file.put(id, `<</Type/Annot/Subtype/Link/F 4/Border[0 0 0]/Rect[${box}]${target}${key}>>`);
  }

  async #end(): Promise<void> {
    const file = this.#file;
    const nodes = this.#sections.flatMap((section) => section.nodes);
    for (const { id, pages } of nodes) {
      const kids = pages.map(reference).join(" ");
      file.put(id, `<</Type/Pages/Parent ${reference(file.pageTree)}/Kids[${kids}]/Count ${pages.length}>>`);
    }
    const countOf = (sections: Section[]): number =>
      sections.flatMap((section) => section.nodes).reduce((sum, { pages }) => sum + pages.length, 0);
    const count = countOf(this.#sections);
    const front = countOf(this.#sections.filter((section) => section.front));
    const { firstFolio = 1, direction, press, pdfa } = this.#options;
    const labels = `${front > 0 ? "0<</S/r>>" : ""}${front < count ? `${front}<</S/D/St ${firstFolio}>>` : ""}`;
    const preferences = `${press ? "" : "/DisplayDocTitle true"}${direction === "rtl" ? "/Direction/R2L" : ""}`;
    const catalogue: Record<string, string> = {
      PageLabels: `<</Nums[${labels}]>>`,
      ViewerPreferences: `<<${preferences}>>`,
    };
    const outlines = this.#navigation.end();
    if (outlines) Object.assign(catalogue, { Outlines: reference(outlines), PageMode: "/UseOutlines" });
    if (this.#structure) {
      Object.assign(catalogue, { StructTreeRoot: reference(this.#structure.end()), MarkInfo: "<</Marked true>>" });
      file.describe(accessibilityClaim(pdfa));
    }
    await file.end(this.#resources, { kids: nodes.map(({ id }) => id), count }, catalogue);
  }
}
