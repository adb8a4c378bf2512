import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { Failure } from "../diagnostics/diagnostic.ts";
import type { PdfOptions } from "./pdf-options.ts";
import type { WritingStep } from "./pdf-writer.ts";
import type { Picture } from "./pdfkit-adapter.ts";

/** The way to a `PdfWriter`, on this thread or another. */
export interface WriterLine {
  /** Waits until no more than so many parcels are still being written. With none, it gives the last one's picture. */
  send(parcel: WritingStep[], mayBeUnanswered: number): Promise<Picture | undefined>;
  close(): Promise<void>;
}

/** The thread is sent the options of a file, and then its parcels. It answers each with the bytes that are now ready. */
export type Request = { options: PdfOptions } | { parcel: WritingStep[] };
export type Answer = { bytes: Uint8Array; picture?: Picture };

const WORKER = new URL("pdf-worker.js", import.meta.url);
/** What the thread makes is soon written and dropped, so it needs a quarter of the usual room for new objects. */
const YOUNG_MEGABYTES = 12;

let waiting: Worker | undefined;

/** There is no thread without a second core, nor where the source runs uncompiled. */
function newWorker(): Worker | undefined {
  if (availableParallelism() < 2 || !existsSync(WORKER)) return undefined;
  // The flags that a host program was started with may be of no use to a worker, or forbidden in one.
  return new Worker(WORKER, { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES } });
}

/** Starts the thread for the next PDF, so that it loads its libraries while the records are read. */
export function prepareForPdf(): void {
  if (!waiting) setAside(newWorker());
}

function setAside(worker: Worker | undefined): void {
  waiting = worker?.on("error", () => {
    waiting = undefined;
  });
  waiting?.unref();
}

/** Starts a file, on a thread of its own if it can. The bytes are the same either way. */
export async function openWriter(write: (chunk: Uint8Array) => void, options: PdfOptions): Promise<WriterLine> {
  const worker = waiting ?? newWorker();
  waiting = undefined;
  if (worker) return new PdfThread(worker, write, options);
  const writer = new (await import("./pdf-writer.ts")).PdfWriter(write, options);
  // Give Ctrl-C its turn.
  return { send: (parcel) => setImmediate().then(() => writer.take(parcel)), async close() {} };
}

/** Has another thread tag and compress the pages, while this one sets the next. */
class PdfThread implements WriterLine {
  readonly #write: (chunk: Uint8Array) => void;
  readonly #worker: Worker;
  readonly #answers: Answer[] = [];
  #unanswered = 0;
  /** After the last step the thread ends by itself, unless it keeps its work for another build. */
  readonly #isInSeries: boolean;
  #isFinished = false;
  #error: unknown;
  #wake = (): void => {};

  constructor(worker: Worker, write: (chunk: Uint8Array) => void, options: PdfOptions) {
    this.#write = write;
    this.#isInSeries = options.build !== undefined;
    worker.removeAllListeners("message").removeAllListeners("error").ref();
    worker.postMessage({ options } satisfies Request);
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

  async send(parcel: WritingStep[], mayBeUnanswered: number): Promise<Picture | undefined> {
    // A page that is kept for the next build is copied, and any other is handed over.
    const contents = parcel.flatMap(({ page }) =>
      page && !this.#isInSeries ? (page.content.buffer as ArrayBuffer) : [],
    );
    this.#worker.postMessage({ parcel } satisfies Request, contents);
    this.#unanswered++;
    this.#isFinished = parcel.at(-1)?.last === true;
    // Give Ctrl-C its turn.
    await setImmediate();
    return (await this.#receive(mayBeUnanswered, this.#write))?.picture;
  }

  async #receive(mayBeUnanswered: number, write?: (chunk: Uint8Array) => void): Promise<Answer | undefined> {
    let answer: Answer | undefined;
    while (this.#unanswered > mayBeUnanswered) {
      if (this.#error) throw this.#error;
      answer = this.#answers.shift();
      if (answer) {
        this.#unanswered--;
        write?.(answer.bytes);
      } else {
        await new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
      }
    }
    return answer;
  }

  async close(): Promise<void> {
    const worker = this.#worker;
    if (this.#isInSeries) {
      // What is still on its way from a file that was given up must not reach the next.
      await this.#receive(0).then(
        () => setAside(worker),
        () => {},
      );
    } else if (!this.#isFinished || this.#unanswered > 0) {
      void worker.terminate();
    } else {
      worker.unref();
    }
  }
}
