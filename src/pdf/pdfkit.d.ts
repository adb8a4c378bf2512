/** The parts of pdfkit 0.21.0 that the adapter uses, private ones included. test/pdf holds them to this shape. */
declare module "pdfkit" {
  export interface Reference {
    id: number;
    data: Record<string, unknown>;
    end(stream?: Uint8Array): void;
  }

  export interface EmbeddedFont {
    id: string;
    subset: { glyphs: number[]; encode(): Uint8Array };
    widths: number[];
    unicode: number[][];
    ref(): Reference;
  }

  export interface Image {
    width: number;
    height: number;
    obj: Reference;
    /** Of a JPEG. */
    colorSpace?: string;
    /** Of a PNG. */
    image?: { colorSpace: string };
    embed(document: PDFDocument): void;
  }

  export class PDFDocument {
    constructor(options: object);
    ref(data?: Record<string, unknown>): Reference;
    font(bytes: Uint8Array, postscriptName?: string): this;
    openImage(bytes: Uint8Array): Image;
    file(bytes: Uint8Array, options: object): Reference;
    appendXML(xml: string): void;
    /** Writes PDF/A's declaration and output intent. `end` calls it if there is a `subset`. */
    endSubset(): void;
    subset: number | undefined;
    version: number;
    info: Record<string, unknown>;
    end(): void;
    read(): Uint8Array | null;
    push(chunk: Uint8Array | null): boolean;
    _write(data: Uint8Array): void;
    _font: EmbeddedFont;
    _root: Reference & { data: { Pages: Reference; OutputIntents?: object[] } };
    _offset: number;
    _offsets: (number | null)[];
    _objectStreams?: {
      locations: {
        get(id: number): [stream: number, index: number] | undefined;
        set(id: number, location: [stream: number, index: number]): void;
      };
    };
  }
}
