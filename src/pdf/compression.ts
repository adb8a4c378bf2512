import { hash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { Kept } from "../collections/kept.ts";

/** Above this level of zlib's the file hardly shrinks. */
const LEVEL = 4;
/** About 80 MB. */
const MOST_STREAMS = 9000;

const kept = new Kept<Buffer>(MOST_STREAMS);
let lastBuild = 0;

const compress = (content: Uint8Array): Buffer => deflateSync(content, { level: LEVEL });

/** Compresses the streams of a file. For one of a series of builds, which has a number, it keeps them for the next. */
export function compressor(build?: number): (content: Uint8Array) => Buffer {
  if (build === undefined) return compress;
  if (build !== lastBuild) kept.sweep();
  lastBuild = build;
  return (content) => {
    const key = hash("sha256", content, "base64");
    // zlib's result is a part of a larger buffer.
    return kept.find(key) ?? kept.keep(key, Buffer.from(compress(content)));
  };
}
