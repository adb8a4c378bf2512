import { deflateRawSync, inflateRawSync } from "node:zlib";
import { addTo } from "./groups.ts";

/** What all the buckets together may hold that is not yet compressed. */
const UNPACKED_BYTES = 16 * 1024 * 1024;
const MOST_BYTES_PER_UNIT = 3;
const FASTEST = { level: 1 };

/** FNV-1a. Stored groups depend on it. */
function hashOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return hash >>> 8;
}

/**
 * Texts grouped by key, for millions of them, which as a Map would take gigabytes. They are kept as compressed lines,
 * in buckets that are small enough to be unpacked one at a time. No key may hold a tab, and no text a line end.
 */
export class PackedGroups {
  private readonly blocks: Uint8Array[][];
  private readonly unfinished = new Map<number, { bytes: Buffer; length: number }>();
  private readonly searched = new Map<number, Buffer>();

  /** Starts with so many empty buckets, or from what `packed` gave. More buckets compress worse, and are searched faster. */
  constructor(start: number | Uint8Array[][] = 512) {
    this.blocks = typeof start === "number" ? Array.from({ length: start }, () => []) : start;
  }

  add(key: string, text: string): void {
    const [bucket, line] = [hashOf(key) % this.blocks.length, `\n${key}\t${text}`];
    const room = line.length * MOST_BYTES_PER_UNIT;
    let block = this.unfinished.get(bucket);
    if (!block || block.length + room > block.bytes.length) {
      this.finish(bucket);
      block = { bytes: Buffer.allocUnsafe(Math.max(UNPACKED_BYTES / this.blocks.length, room)), length: 0 };
      this.unfinished.set(bucket, block);
    }
    block.length += block.bytes.write(line, block.length);
  }

  private finish(bucket: number): void {
    const block = this.unfinished.get(bucket);
    // zlib's result is a view of a larger buffer, which its copy does not keep alive.
    if (block) this.blocks[bucket].push(new Uint8Array(deflateRawSync(block.bytes.subarray(0, block.length), FASTEST)));
    this.unfinished.delete(bucket);
  }

  private unpack(bucket: number): Buffer {
    this.finish(bucket);
    return Buffer.concat(this.blocks[bucket].map((block) => inflateRawSync(block)));
  }

  /** The texts under a key. Nothing may be added afterwards. */
  get(key: string): string[] {
    const bucket = hashOf(key) % this.blocks.length;
    const lines = this.searched.get(bucket) ?? this.unpack(bucket);
    this.searched.set(bucket, lines);
    const start = Buffer.from(`\n${key}\t`);
    const texts: string[] = [];
    for (let at = lines.indexOf(start); at >= 0; at = lines.indexOf(start, at + 1)) {
      const end = lines.indexOf("\n", at + 1);
      texts.push(lines.toString("utf8", at + start.length, end < 0 ? undefined : end));
    }
    return texts;
  }

  /** Gives up every key with its texts, which keep their order. The keys come in no useful order. */
  *drain(): Generator<[key: string, texts: string[]]> {
    for (let bucket = 0; bucket < this.blocks.length; bucket++) {
      const groups = new Map<string, string[]>();
      for (const line of this.unpack(bucket).toString().split("\n").slice(1)) {
        const tab = line.indexOf("\t");
        addTo(groups, line.slice(0, tab), line.slice(tab + 1));
      }
      this.blocks[bucket] = [];
      yield* groups;
    }
  }

  /** All of it, in a form that can be stored. */
  packed(): Uint8Array[][] {
    for (const bucket of [...this.unfinished.keys()]) this.finish(bucket);
    return this.blocks;
  }
}
