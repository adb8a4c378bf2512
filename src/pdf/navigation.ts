import type { Link } from "../typeset/text.ts";
import type { PdfFile } from "./pdfkit-adapter.ts";
import type { PrintedBlock } from "./printed-page.ts";
import { asciiString, decimal, reference, textString } from "./syntax.ts";

interface Bookmark {
  id: number;
  title: string;
  destination: string;
  children: Bookmark[];
}

/** The destinations of links, and the bookmarks. */
export class Navigation {
  readonly #file: PdfFile;
  readonly #elsewhere: ReadonlySet<string> | undefined;
  /** A link may come before its target, so each destination is an object, numbered when first mentioned. */
  readonly #destinations = new Map<string, number>();
  readonly #awaited = new Set<string>();
  readonly #sections: Bookmark[][] = [];
  #path: { level: number; children: Bookmark[] }[] = [];

  /** `elsewhere` is the anchors that lie in other volumes of the book. */
  constructor(file: PdfFile, elsewhere?: ReadonlySet<string>) {
    this.#file = file;
    this.#elsewhere = elsewhere;
  }

  /** Whether a link can be followed from this file. */
  canFollow(link: Link): boolean {
    return "url" in link || !this.#elsewhere?.has(link.anchor);
  }

  /** Starts the bookmarks of a part, at a place among those begun so far. */
  beginSection(position: number): void {
    this.#path = [{ level: 0, children: [] }];
    this.#sections.splice(position, 0, this.#path[0].children);
  }

  /** Notes that a block starts at a point of a page. */
  reach({ anchor, bookmark: title, level = 1 }: PrintedBlock, page: number, x: number, top: number): void {
    if (anchor === undefined && title === undefined) return;
    const destination = `[${reference(page)}/XYZ ${decimal(x)} ${decimal(top)} null]`;
    if (anchor !== undefined && (this.#awaited.delete(anchor) || !this.#destinations.has(anchor))) {
      const id = this.#destinations.get(anchor) ?? this.#file.reserve();
      this.#destinations.set(anchor, this.#file.put(id, destination));
    }
    if (title !== undefined) {
      const bookmark: Bookmark = { id: this.#file.reserve(), title, destination, children: [] };
      while (this.#path[this.#path.length - 1].level >= level) this.#path.pop();
      this.#path[this.#path.length - 1].children.push(bookmark);
      this.#path.push({ level, children: bookmark.children });
    }
  }

  /** The entry that makes an annotation follow a link. */
  action(link: Link): string {
    if ("url" in link) return `/A<</S/URI/URI${asciiString(link.url)}>>`;
    let id = this.#destinations.get(link.anchor);
    if (id === undefined) {
      id = this.#file.reserve();
      this.#destinations.set(link.anchor, id);
      this.#awaited.add(link.anchor);
    }
    return `/Dest ${id} 0 R`;
  }

  /** Writes the bookmarks, and returns the number of their root if there are any. */
  end(): number | undefined {
    if (this.#awaited.size > 0) throw new Error(`Links lead nowhere: ${[...this.#awaited].slice(0, 5).join(", ")}`);
    const top = this.#sections.flat();
    if (top.length === 0) return undefined;
    const root = this.#file.reserve();
    return this.#file.put(root, `<</Type/Outlines${this.#writeChildren(root, top, top.length)}>>`);
  }

  #writeChildren(parent: number, children: Bookmark[], count: number): string {
    if (children.length === 0) return "";
    children.forEach(({ id, title, destination, children: below }, at) => {
      const neighbours = Object.entries({ Prev: children[at - 1], Next: children[at + 1] })
        .map(([key, neighbour]) => (neighbour ? `/${key} ${reference(neighbour.id)}` : ""))
        .join("");
      const folded = this.#writeChildren(id, below, -below.length);
      this.#file.put(
        id,
        `<</Title${textString(title)}/Parent ${reference(parent)}/Dest${destination}${neighbours}${folded}>>`,
      );
    });
    return `/First ${reference(children[0].id)}/Last ${reference(children[children.length - 1].id)}/Count ${count}`;
  }
}
