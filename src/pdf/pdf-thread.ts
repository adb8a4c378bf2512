import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { Failure } from "../diagnostics/diagnostic.ts";
import type { Page } from "../typeset/page.ts";
import { PagePacker, type Parcel } from "./page-packer.ts";
import type { Attachment, PdfOptions } from "./pdf-writer.ts";
import type { Picture } from "./pdfkit-adapter.ts";

/** Takes the pages of a PDF as they come. */
export interface PageWriter {
  /** Takes a PNG or JPEG as the logo; nothing if it is neither. */
  openLogo(bytes: Uint8Array): Promise<Picture | undefined>;
  beginSection(front: boolean): void;
  addPage(page: Page): Promise<void>;
  attach(attachment: Attachment): void;
}

export type Request = { logo?: Uint8Array; attachment?: Attachment; parcel?: Parcel; last?: boolean };
export type Answer = { bytes: Uint8Array; picture?: Picture };

const WORKER = new URL("pdf-worker.js", import.meta.url);
const PAGES_PER_PARCEL = 4;
/** Enough for the typesetter to go on while the other thread starts. */
const PARCELS_IN_FLIGHT = 24;

let waiting: Worker | undefined;

/** There is no thread without a second core, nor where the source runs uncompiled. */
function newWorker(): Worker | undefined {
  if (availableParallelism() < 2 || !existsSync(WORKER)) return undefined;
  // The flags that a host program was started with may be of no use to a worker, or forbidden in one.
  return new Worker(WORKER, { execArgv: [] });
}

/** Starts the thread for the next PDF, so that it loads its libraries while the records are read. */
export function prepareForPdf(): void {
  if (waiting) return;
  waiting = newWorker()?.on("error", () => {
    waiting = undefined;
  });
  waiting?.unref();
}

/** Writes the PDF of the pages that `produce` adds, on a thread of its own if it can. The bytes are the same either way. */
export async function writePdf<Result>(
  write: (chunk: Uint8Array) => void,
  options: PdfOptions,
  produce: (writer: PageWriter) => Promise<Result>,
): Promise<Result> {
  const worker = waiting ?? newWorker();
  waiting = undefined;
  try {
    const writer = worker
      ? new PdfThread(worker, write, options)
      : new (await import("./pdf-writer.ts")).PdfWriter(write, options);
    const result = await produce(writer);
    await writer.end();
    return result;
  } finally {
    void worker?.terminate();
  }
}

/** Has a `PdfWriter` on another thread paint, tag and compress the pages, while this one sets the next. */
class PdfThread implements PageWriter {
  readonly #write: (chunk: Uint8Array) => void;
  readonly #worker: Worker;
  readonly #packer: PagePacker;
  readonly #answers: Answer[] = [];
  #unanswered = 0;
  #error: unknown;
  #wake = (): void => {};
  #pages = 0;

  constructor(worker: Worker, write: (chunk: Uint8Array) => void, options: PdfOptions) {
    this.#write = write;
    this.#packer = new PagePacker(options.links && !options.press);
    worker.ref();
    worker.postMessage(options);
    this.#worker = worker
      .on("message", (answer: Answer) => {
        this.#answers.push(answer);
        this.#wake();
      })
      .on("error", (error) => {
        // An error arrives with its members, but without its class.
        const { message, hint, place } = error as Failure;
        this.#error = hint ? new Failure(message, hint, place) : error;
        this.#wake();
      });
  }

  async openLogo(logo: Uint8Array): Promise<Picture | undefined> {
    this.#ask({ logo });
    return (await this.#receive(0))?.picture;
  }

  beginSection(front: boolean): void {
    this.#packer.beginSection(front);
  }

  async addPage(page: Page): Promise<void> {
    this.#packer.addPage(page);
    if (++this.#pages % PAGES_PER_PARCEL !== 0) return;
    this.#ask({ parcel: this.#packer.take() });
    await this.#receive(PARCELS_IN_FLIGHT);
  }

  async end(): Promise<void> {
    this.#ask({ parcel: this.#packer.take(), last: true });
    await this.#receive(0);
  }

  attach(attachment: Attachment): void {
    this.#ask({ parcel: this.#packer.take(), attachment });
  }

  #ask(request: Request): void {
    this.#worker.postMessage(request, request.parcel ? [request.parcel.numbers.buffer as ArrayBuffer] : []);
    this.#unanswered++;
  }

  /** Writes what comes back until few enough requests are unanswered, and returns the last answer. */
  async #receive(allowed: number): Promise<Answer | undefined> {
    let answer: Answer | undefined;
    while (this.#unanswered > allowed) {
      if (this.#error) throw this.#error;
      answer = this.#answers.shift();
      if (answer) {
        this.#unanswered--;
        this.#write(answer.bytes);
      } else {
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
      }
    }
    return answer;
  }
}
