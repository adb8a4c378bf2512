import type { Rule } from "../typeset/page.ts";
import type { Direction } from "../typeset/text.ts";
import type { Metadata } from "../volume/metadata.ts";
import { Navigation } from "./navigation.ts";
import { Painter } from "./painter.ts";
import { PdfFile, type Picture } from "./pdfkit-adapter.ts";
import type { PrintedPage } from "./printed-page.ts";
import { StructureTree } from "./structure.ts";
import { decimal, reference } from "./syntax.ts";

/** What kind of PDF to write. */
export interface PdfOptions {
  metadata: Metadata;
  direction: Direction;
  links: boolean;
  tags: boolean;
  pdfa: boolean;
  press: boolean;
  cropMarks: boolean;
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

const MM = 72 / 25.4;
const BLEED = 3 * MM;
const CROP_MARK = 6 * MM;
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
    const file = new PdfFile(write, metadata, options.pdfa);
    this.#file = file;
    this.#options = options;
    this.#resources = file.reserve();
    this.#navigation = new Navigation(file);
    this.#structure = options.tags ? new StructureTree(file, metadata.author ?? metadata.title) : undefined;
    this.#slug = press ? BLEED + (options.cropMarks ? CROP_MARK + MM : 0) : 0;
    this.#painter = new Painter({
      file,
      navigation: this.#navigation,
      structure: this.#structure,
      language: metadata.language,
      links: options.links && !press,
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
    const file = this.#file;
    const { nodes } = this.#section;
    if ((nodes.at(-1)?.pages.length ?? PAGES_PER_NODE) === PAGES_PER_NODE)
      nodes.push({ id: file.reserve(), pages: [] });
    const node = nodes[nodes.length - 1];
    const id = file.reserve();
    node.pages.push(id);

    const key = this.#structure?.beginPage(id);
    const marked =
      this.#options.press && this.#options.cropMarks ? { ...page, rules: [...page.rules, ...cropMarks(page)] } : page;
    const { content, annotations } = this.#painter.paint(marked, id);
    this.#structure?.endPage();
    const entries = [
      `/Type/Page/Parent ${reference(node.id)}${this.#boxes(page)}/Resources ${reference(this.#resources)}`,
      `/Contents ${reference(file.putStream(content))}`,
      annotations.length > 0 ? `/Annots[${annotations.map(reference).join(" ")}]` : "",
      key === undefined ? "" : `/StructParents ${key}/Tabs/S`,
    ];
    file.put(id, `<<${entries.join("")}>>`);
    return new Promise(setImmediate);
  }

  #boxes({ width, height }: PrintedPage): string {
    const slug = this.#slug;
    const box = (inset: number): string =>
      `[${[inset, inset, width + 2 * slug - inset, height + 2 * slug - inset].map(decimal).join(" ")}]`;
    return `/MediaBox${box(0)}${this.#options.press ? `/BleedBox${box(slug - BLEED)}/TrimBox${box(slug)}` : ""}`;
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
    const labels = `${front > 0 ? "0<</S/r>>" : ""}${front < count ? `${front}<</S/D>>` : ""}`;
    const catalogue: Record<string, string> = {
      PageLabels: `<</Nums[${labels}]>>`,
      ViewerPreferences: `<</DisplayDocTitle true${this.#options.direction === "rtl" ? "/Direction/R2L" : ""}>>`,
    };
    const outlines = this.#navigation.end();
    if (outlines) Object.assign(catalogue, { Outlines: reference(outlines), PageMode: "/UseOutlines" });
    if (this.#structure) {
      Object.assign(catalogue, { StructTreeRoot: reference(this.#structure.end()), MarkInfo: "<</Marked true>>" });
    }
    await file.end(this.#resources, { kids: nodes.map(({ id }) => id), count }, catalogue);
  }
}

/** Hairlines that prolong the edges of the trimmed page, outside its bleed. */
function cropMarks({ width, height }: PrintedPage): Rule[] {
  const outwards = (edge: number): number[] => [BLEED, BLEED + CROP_MARK].map((by) => (edge === 0 ? -by : edge + by));
  return [0, width].flatMap((x) =>
    [0, height].flatMap((y): Rule[] => {
      const [[x1, x2], [y1, y2]] = [outwards(x), outwards(y)];
      return [
        { x1, y1: y, x2, y2: y, thickness: 0.25 },
        { x1: x, y1, x2: x, y2, thickness: 0.25 },
      ];
    }),
  );
}
