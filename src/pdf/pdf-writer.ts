import type { Panel, Spread } from "../typeset/spread.ts";
import type { Direction } from "../typeset/text.ts";
import type { Metadata } from "../volume/metadata.ts";
import { Navigation } from "./navigation.ts";
import { Painter } from "./painter.ts";
import { type FileStandards, PdfFile, type Picture } from "./pdfkit-adapter.ts";
import { cropMarksOf, pageBoxes, slugOf } from "./press-sheet.ts";
import type { PrintedPage } from "./printed-page.ts";
import { accessibilityClaim } from "./standards.ts";
import { StructureTree } from "./structure.ts";
import { reference } from "./syntax.ts";

/** What kind of PDF to write. */
export interface PdfOptions extends FileStandards {
  metadata: Metadata;
  direction: Direction;
  links: boolean;
  tags: boolean;
  cropMarks: boolean;
  /** In a later volume of a book, the number of the first page after the front matter. */
  firstFolio?: number;
  /** The anchors that lie in other volumes. What refers to one is printed, but is no link. */
  anchorsElsewhere?: ReadonlySet<string>;
}

/** A file to embed. */
export interface Attachment {
  name: string;
  bytes: Uint8Array;
  description: string;
}

/** A part of the book. The front matter is set last, once its page numbers are known, but stands first. */
interface Section {
  front: boolean;
  /** The nodes of the page tree that hold its pages. */
  nodes: { id: number; pages: number[] }[];
}

const PAGES_PER_NODE = 64;

/** Writes pages to a PDF as they come. */
export class PdfWriter {
  readonly #file: PdfFile;
  readonly #options: PdfOptions;
  readonly #navigation: Navigation;
  readonly #structure: StructureTree | undefined;
  readonly #painter: Painter;
  readonly #resources: number;
  readonly #slug: number;
  readonly #sections: Section[] = [];
  #section: Section = { front: false, nodes: [] };

  constructor(write: (chunk: Uint8Array) => void, options: PdfOptions) {
    const { metadata, press } = options;
    const { language } = metadata;
    const file = new PdfFile(write, metadata, options);
    this.#file = file;
    this.#options = options;
    this.#resources = file.reserve();
    this.#navigation = new Navigation(file, options.anchorsElsewhere);
    // PDF/X-1a allows no annotation on the page, and is older than tagged PDF.
    const [links, tags] = [options.links && !press, options.tags && !press];
    this.#structure = tags ? new StructureTree(file, language, metadata.author ?? metadata.title) : undefined;
    this.#slug = press ? slugOf(options.cropMarks) : 0;
    this.#painter = new Painter({
      file,
      navigation: this.#navigation,
      structure: this.#structure,
      language,
      links,
      slug: this.#slug,
    });
  }

  /** Takes a PNG or JPEG as the logo; nothing if it is neither. */
  async openLogo(bytes: Uint8Array): Promise<Picture | undefined> {
    try {
      return this.#file.openLogo(bytes);
    } catch {
      return undefined;
    }
  }

  /** Embeds a file, which PDF readers keep when they save. */
  attach({ name, bytes, description }: Attachment): void {
    this.#file.attach(name, bytes, description, this.#options.metadata.date);
  }

  /** Starts a part. Front matter goes before all other parts, and its pages are labelled in roman numerals. */
  beginSection(front: boolean): void {
    const position = front ? this.#sections.filter((section) => section.front).length : this.#sections.length;
    this.#section = { front, nodes: [] };
    this.#sections.splice(position, 0, this.#section);
    this.#navigation.beginSection(position);
    this.#structure?.beginSection(position);
  }

  /** Adds a page to the current part. It resolves once Ctrl-C has had its turn. */
  addPage(page: PrintedPage): Promise<void> {
    this.#add(page, [{ page }]);
    return new Promise(setImmediate);
  }

  /** Adds several pages as one. It must be in a file without links and tags. */
  addSpread(spread: Spread): void {
    this.#add(spread, spread.panels);
  }

  #add(sheet: { width: number; height: number; folds?: number[] }, panels: Panel<PrintedPage>[]): void {
    const file = this.#file;
    const { nodes } = this.#section;
    const needsNode = nodes.length === 0 || nodes[nodes.length - 1].pages.length === PAGES_PER_NODE;
    if (needsNode) nodes.push({ id: file.reserve(), pages: [] });
    const node = nodes[nodes.length - 1];
    const id = file.reserve();
    node.pages.push(id);

    const key = this.#structure?.beginPage(id);
    const { width, height, folds } = sheet;
    const marked = this.#options.press && this.#options.cropMarks;
    const marks = marked ? [{ page: { width, height, lines: [], rules: cropMarksOf(sheet, folds) } }] : [];
    const { content, annotations } = this.#painter.paint([...marks, ...panels], id);
    this.#structure?.endPage();
    const entries = [
      `/Type/Page/Parent ${reference(node.id)}${pageBoxes(sheet, this.#slug)}/Resources ${reference(this.#resources)}`,
      `/Contents ${reference(file.putStream(content))}`,
      annotations.length > 0 ? `/Annots[${annotations.map(reference).join(" ")}]` : "",
      key === undefined ? "" : `/StructParents ${key}/Tabs/S`,
    ];
    file.put(id, `<<${entries.join("")}>>`);
  }

  /** Finishes the file. */
  async end(): Promise<void> {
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
