import { deflateSync } from "node:zlib";
import { type EmbeddedFont, type Image, PDFDocument, type Reference } from "pdfkit";
import { Failure } from "../diagnostics/diagnostic.ts";
import { readFontFile } from "../typeset/font-file.ts";
import { compressor } from "./compression.ts";
import type { EmbeddedFace, NewCode } from "./painted-page.ts";
import type { FileStandards, PdfOptions } from "./pdf-options.ts";
import { isPng, verifyPng } from "./pictures.ts";
import { PRESS_CLAIM, pressIntent } from "./standards.ts";
import { reference } from "./syntax.ts";

/** A picture that may be drawn as `/Logo`. */
export interface Picture {
  aspect: number;
  colorSpace: string;
}

const OBJECTS_PER_STREAM = 400;
/** An object's stream and its place there share one number, since a large index has millions of objects. */
const PLACES = 512;
/** zlib's lowest level. At a higher one, a table of a few million rows takes a second more. */
const CROSS_REFERENCES_LEVEL = 1;
const END_STREAM = Buffer.from("\nendstream\nendobj\n");

/** An object that pdfkit writes as it stands, since it does not know its kind. pdfkit may try to end it. */
function raw(syntax: string): object {
  return { [Symbol.toStringTag]: "Syntax", toString: () => syntax, end() {} };
}

/** Runs a step in which fontkit reads a font, and names the font if it cannot. */
function withFont<Result>({ path }: EmbeddedFace, step: () => Result): Result {
  try {
    return step();
  } catch {
    throw new Failure("This font is damaged, and cannot be embedded.", "Install it again, or use another.", {
      file: path,
    });
  }
}

/**
 * The one module that knows pdfkit, which keeps the cross-reference table, subsets the fonts, and writes pictures,
 * metadata and the PDF/A output intent. The many small objects of a large index bypass its serialiser.
 */
export class PdfFile {
  readonly #document: PDFDocument;
  readonly #standards: FileStandards;
  readonly #compress: (content: Uint8Array) => Buffer;
  readonly #finished: Promise<void>;
  readonly #fonts = new Map<string, { id: number; embedded: EmbeddedFont }>();
  #batch: { ids: number[]; bodies: string[] } = { ids: [], bodies: [] };
  #logo: Image | undefined;

  constructor(write: (chunk: Uint8Array) => void, options: PdfOptions) {
    const { metadata, pdfa, press } = options;
    this.#standards = options;
    this.#compress = compressor(options.build);
    const { title: Title, author: Author, subject: Subject, keywords: Keywords, date: CreationDate } = metadata;
    const facts = Object.entries({ Title, Author, Subject, Keywords }).flatMap(([key, text]) =>
      text ? [[key, text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]+/gu, " ")]] : [],
    );
    const document = new PDFDocument({
      pdfVersion: press ? "1.3" : "1.7",
      subset: pdfa ? "PDF/A-2b" : undefined,
      objectStreams: !press,
      autoFirstPage: false,
      font: null,
      lang: press ? undefined : metadata.language,
      info: { ...Object.fromEntries(facts), Creator: "devindex", CreationDate },
    });
    this.#document = document;
    for (let chunk = document.read(); chunk; chunk = document.read()) write(chunk);
    // Straight to the file: as a stream, pdfkit would hold the whole document for a slow reader.
    this.#finished = new Promise((resolve) => {
      document.push = (chunk) => {
        if (chunk) write(chunk);
        else resolve();
        return true;
      };
    });
    if (!document._objectStreams) return;
    document._objectStreams.locations = {
      set: (id, [stream, index]) => this.#locate(id, stream, index),
      get: (id) => {
        const packed = -(document._offsets[id - 1] ?? 0);
        return packed > 0 ? [Math.floor(packed / PLACES), packed % PLACES] : undefined;
      },
    };
  }

  /** The number of the root of the page tree. */
  get pageTree(): number {
    return this.#document._root.data.Pages.id;
  }

  /** A number for an object that must be put before the file ends. */
  reserve(): number {
    return this.#document._offsets.push(0);
  }

  /** Writes an object other than a stream, given in PDF syntax with a character to a byte. */
  put(id: number, body: string): number {
    const document = this.#document;
    if (!document._objectStreams) {
      document._offsets[id - 1] = document._offset;
      document._write(Buffer.from(`${id} 0 obj\n${body}\nendobj\n`, "latin1"));
      return id;
    }
    this.#batch.ids.push(id);
    if (this.#batch.bodies.push(body) >= OBJECTS_PER_STREAM) this.#flushBatch();
    return id;
  }

  /** Writes a stream, and returns its number. */
  putStream(content: Uint8Array, entries = ""): number {
    const id = this.reserve();
    const document = this.#document;
    const data = this.#compress(content);
    document._offsets[id - 1] = document._offset;
    document._write(Buffer.from(`${id} 0 obj\n<<${entries}/Filter/FlateDecode/Length ${data.length}>>\nstream\n`));
    document._write(data);
    document._write(END_STREAM);
    return id;
  }

  /** An object in a stream has no offset, so its place among pdfkit's offsets holds its location, negated. */
  #locate(id: number, stream: number, index: number): void {
    this.#document._offsets[id - 1] = -(stream * PLACES + index);
  }

  #flushBatch(): void {
    const { ids, bodies } = this.#batch;
    if (ids.length === 0) return;
    this.#batch = { ids: [], bodies: [] };
    let index = "";
    let offset = 0;
    for (let at = 0; at < ids.length; at++) {
      index += `${ids[at]} ${offset} `;
      offset += bodies[at].length + 1;
    }
    const stream = this.putStream(
      Buffer.from(index + bodies.join("\n"), "latin1"),
      `/Type/ObjStm/N ${ids.length}/First ${index.length}`,
    );
    for (let at = 0; at < ids.length; at++) this.#locate(ids[at], stream, at);
  }

  /** Adds a code to the embedded subset of its font. */
  addCode({ face, glyph, width, text }: NewCode): void {
    const embedded = this.#fonts.get(face.name)?.embedded ?? this.#embed(face);
    const code = embedded.subset.glyphs.push(glyph) - 1;
    embedded.widths[code] = width;
    embedded.unicode[code] = [...text].map((char) => char.codePointAt(0) as number);
  }

  #embed(face: EmbeddedFace): EmbeddedFont {
    const bytes = readFontFile(face);
    const inCollection = bytes.toString("latin1", 0, 4) === "ttcf" ? face.postscriptName : undefined;
    const embedded = withFont(face, () => this.#document.font(bytes, inCollection)._font);
    const encode = embedded.subset.encode.bind(embedded.subset);
    embedded.subset.encode = () => withFont(face, encode);
    // pdfkit makes the six capitals of a subset's name from its id, and only digits give capitals.
    embedded.id = `F${String(this.#fonts.size + 1).padStart(6, "0")}`;
    embedded.widths[0] = face.missingGlyphWidth;
    embedded.unicode[0] = [0xfffd];
    this.#fonts.set(face.name, { id: embedded.ref().id, embedded });
    return embedded;
  }

  /** Takes a PNG or JPEG as the logo; nothing if it is neither. */
  openLogo(bytes: Uint8Array): Picture | undefined {
    try {
      if (isPng(Buffer.from(bytes))) verifyPng(Buffer.from(bytes));
      this.#logo = this.#document.openImage(bytes);
    } catch {
      return undefined;
    }
    const { width, height, colorSpace, image } = this.#logo;
    return { aspect: width / height, colorSpace: colorSpace ?? image?.colorSpace ?? "" };
  }

  /** Embeds a file, which PDF readers keep when they save. */
  attach(name: string, bytes: Uint8Array, description: string, date: Date): void {
    this.#document.file(bytes, {
      name,
      description,
      type: "application/octet-stream",
      creationDate: date,
      modifiedDate: date,
    });
  }

  /** Adds descriptions to the file's XMP metadata. */
  describe(xml: string): void {
    this.#document.appendXML(xml);
  }

  /** Writes the shared resources, the root of the page tree and the catalogue, whose entries are in PDF syntax. */
  async end(
    resources: number,
    pages: { kids: number[]; count: number },
    catalogue: Record<string, string>,
  ): Promise<void> {
    const document = this.#document;
    const fonts = [...this.#fonts].map(([name, { id }]) => `/${name} ${reference(id)}`).join("");
    this.#logo?.embed(document);
    const logo = this.#logo ? `/XObject<</Logo ${reference(this.#logo.obj.id)}>>` : "";
    this.put(resources, `<</Font<<${fonts}>>${logo}>>`);
    Object.assign(document._root.data.Pages.data, {
      Kids: pages.kids.map((id) => raw(reference(id))),
      Count: pages.count,
    });
    for (const [key, syntax] of Object.entries(catalogue)) document._root.data[key] = raw(syntax);
    this.#flushBatch();
    if (this.#standards.press) this.#claimPress();
    this.#adjustLastObjects();
    document.end();
    await this.#finished;
  }

  #claimPress(): void {
    const document = this.#document;
    const root = document._root.data;
    document.info.ModDate = document.info.CreationDate;
    for (const [key, syntax] of Object.entries(PRESS_CLAIM)) document.info[key] = raw(syntax);
    if (this.#standards.pdfa) {
      // Left to itself, pdfkit would put PDF/A's output intent in the place of ours, and write no XMP for PDF 1.3.
      document.endSubset();
      document.subset = undefined;
      document.version = 1.4;
    }
    root.OutputIntents = [raw(pressIntent(this.#standards.pressCondition)), ...(root.OutputIntents ?? [])];
  }

  /** Changes two kinds of object that pdfkit makes as it ends the file. */
  #adjustLastObjects(): void {
    const document = this.#document;
    const newObject = document.ref.bind(document);
    document.ref = (data) => {
      // The title, dates and claims stand in the information dictionary itself, where every preflight looks.
      const isInformation = Object.values(document.info).includes(data instanceof String ? String(data) : data);
      if (isInformation) return Object.assign(data as object, { end() {} }) as Reference;
      if (data?.Type !== "XRef") return newObject(data);
      const table = newObject({ ...data, Filter: "FlateDecode" });
      const end = table.end.bind(table);
      table.end = (rows) => end(rows && deflateSync(rows, { level: CROSS_REFERENCES_LEVEL }));
      return table;
    };
  }
}
