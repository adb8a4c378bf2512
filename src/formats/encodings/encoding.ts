import { StringDecoder } from "node:string_decoder";
import { Failure } from "../../diagnostics/diagnostic.ts";
import { CP037 } from "./ebcdic.ts";

/** A way from bytes to text. Bytes that mean nothing in it become U+FFFD. */
export interface Encoding {
  name: string;
  decode(bytes: Buffer): string;
  /** Decodes a file that comes in pieces, which may cut a character in two. */
  decoder(): { write(bytes: Buffer): string; end(): string | undefined };
}

export const UTF_8: Encoding = {
  name: "utf-8",
  decode: (bytes) => bytes.toString("utf8"),
  decoder: () => new StringDecoder("utf8"),
};

function stateless(name: string, decode: (bytes: Buffer) => string): Encoding {
  return { name, decode, decoder: () => ({ write: decode, end: () => "" }) };
}

/** The encoding of a name, in any of its usual spellings. */
export async function encodingNamed(name: string): Promise<Encoding> {
  const plain = name.toLowerCase().replace(/[^a-z\d]/g, "");
  if (plain === "utf8") return UTF_8;
  if (/^((cp|ibm)?0?37|ebcdic.*)$/.test(plain))
    return stateless("cp037", (bytes) => Array.from(bytes, (byte) => CP037[byte]).join(""));
  if (plain === "marc8" || plain === "ansel") return stateless("marc-8", (await import("./marc8.ts")).decodeMarc8);
  if (plain === "iso5426") return stateless("iso-5426", (await import("./iso5426.ts")).decodeIso5426);
  if (plain === "macroman" || plain === "mac") return encodingNamed("macintosh");
  const { default: iconv } = await import("iconv-lite");
  const known: boolean = iconv.encodingExists(name) && !["base64", "hex"].includes(plain);
  if (!known)
    throw new Failure(
      `There is no encoding "${name}".`,
      "Use one such as utf-8, utf-16, windows-1252, windows-1256, cp850, macintosh, gbk, marc-8 or cp037.",
    );
  return {
    name: name.toLowerCase(),
    decode: (bytes) => iconv.decode(bytes, name),
    decoder: () => iconv.getDecoder(name),
  };
}

/** The text of a file in pieces, without a byte-order mark and with every kind of line end as a line feed. */
export function* decodeText(chunks: Iterable<Buffer>, encoding: Encoding): Generator<string> {
  const decoder = encoding.decoder();
  let [first, afterReturn] = [true, false];
  const tidy = (decoded: string): string => {
    const text = decoded.slice((first && decoded[0] === "\ufeff") || (afterReturn && decoded[0] === "\n") ? 1 : 0);
    if (decoded) [first, afterReturn] = [false, decoded.endsWith("\r")];
    if (encoding.name === "cp037") return text.replace(/\r\n?|\u0085/g, "\n");
    return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  };
  for (const chunk of chunks) yield tidy(decoder.write(chunk));
  yield tidy(decoder.end() ?? "");
}
