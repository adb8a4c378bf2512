import type { LinkEvent, TargetEvent } from "./painted-page.ts";
import type { PdfFile } from "./pdfkit-adapter.ts";
import { asciiString, reference, textString } from "./syntax.ts";

interface Bookmark {
  id: number;
  title: string;
  destination: string;
  children: Bookmark[];
}

/** The destinations of links, and the bookmarks. */
export class Navigation {
  readonly #file: PdfFile;
  /** A link may come before its target, so each destination is an object, numbered when first mentioned. */
  readonly #destinations = new Map<string, number>();
  readonly #awaited = new Set<string>();
  readonly #sections: Bookmark[][] = [];
  #path: { level: number; children: Bookmark[] }[] = [];

  constructor(file: PdfFile) {
    this.#file = file;
  }

  /** Starts the bookmarks of a part, at a place among those begun so far. */
  beginSection(position: number): void {
    this.#path = [{ level: 0, children: [] }];
    this.#sections.splice(position, 0, this.#path[0].children);
  }

  /** Notes that a block starts at a point of a page. */
  reach([, x, top, anchor, title, level]: TargetEvent, page: number): void {
    const destination = `[${reference(page)}/XYZ ${x} ${top} null]`;
    if (anchor !== null && (this.#awaited.delete(anchor) || !this.#destinations.has(anchor))) {
      const id = this.#destinations.get(anchor) ?? this.#file.reserve();
      this.#destinations.set(anchor, this.#file.put(id, destination));
    }
    if (title !== null) {
      const bookmark: Bookmark = { id: this.#file.reserve(), title, destination, children: [] };
      while (this.#path[this.#path.length - 1].level >= level) this.#path.pop();
      this.#path[this.#path.length - 1].children.push(bookmark);
      this.#path.push({ level, children: bookmark.children });
    }
  }

  /** The entry that makes an annotation follow a link. */
  action(kind: LinkEvent[0], to: string): string {
    if (kind === "url") return `/A<</S/URI/URI${asciiString(to)}>>`;
    let id = this.#destinations.get(to);
    if (id === undefined) {
      id = this.#file.reserve();
      this.#destinations.set(to, id);
      this.#awaited.add(to);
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
