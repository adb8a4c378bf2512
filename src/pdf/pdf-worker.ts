// The other end of PdfThread.
import { on } from "node:events";
import { type MessagePort, parentPort } from "node:worker_threads";
import type { Answer, Request } from "./pdf-thread.ts";
import { PdfWriter } from "./pdf-writer.ts";

const port = parentPort as MessagePort;
const chunks: Uint8Array[] = [];
let writer: PdfWriter | undefined;
let isInSeries = false;

for await (const [request] of on(port, "message") as AsyncIterable<[Request]>) {
  if ("options" in request) {
    writer = new PdfWriter((chunk) => chunks.push(chunk), request.options);
    isInSeries = request.options.build !== undefined;
  } else {
    const picture = await writer?.take(request.parcel);
    port.postMessage({ bytes: Buffer.concat(chunks.splice(0)), picture } satisfies Answer);
    if (request.parcel.at(-1)?.last && !isInSeries) break;
  }
}
