// The other end of PdfThread. It is sent the options first, and answers each later request with the bytes now ready.
import { on } from "node:events";
import { type MessagePort, parentPort } from "node:worker_threads";
import { PageUnpacker } from "./page-unpacker.ts";
import type { Answer, Request } from "./pdf-thread.ts";
import { type PdfOptions, PdfWriter } from "./pdf-writer.ts";

const port = parentPort as MessagePort;
const messages = on(port, "message");
const [options] = (await messages.next()).value as [PdfOptions];
const chunks: Uint8Array[] = [];
const writer = new PdfWriter((chunk) => chunks.push(chunk), options);
const unpacker = new PageUnpacker();

for await (const [{ logo, parcel, attachment, last }] of messages as AsyncIterable<[Request]>) {
  const picture = logo && (await writer.openLogo(logo));
  for (const part of parcel ? unpacker.unpack(parcel) : []) {
    if ("front" in part) writer.beginSection(part.front);
    else await writer.addPage(part);
  }
  if (attachment) writer.attach(attachment);
  if (last) await writer.end();
  port.postMessage({ bytes: Buffer.concat(chunks.splice(0)), picture } satisfies Answer);
}
