import { isAscii, isUtf8 } from "node:buffer";
import type { Reading } from "../reader.ts";
import { type Encoding, encodingNamed, UTF_8 } from "./encoding.ts";

/** In the order in which they are preferred when they read a file equally well. */
const CODE_PAGES = ["windows-1252", "cp850", "cp437"];
const SAMPLE_BYTES = 1 << 20;

/** The encoding that the first bytes of a text file mark, or that its XML declaration names. */
export function markedEncoding(head: Buffer): string | undefined {
  const start = head.toString("hex", 0, 4);
  if (start.startsWith("efbbbf")) return "utf-8";
  if (start === "fffe0000" || start === "0000feff") return "utf-32";
  if (/^fffe|^(?!00)..00(?!00)..00/.test(start)) return "utf-16le";
  if (/^feff|^00(?!00)..00(?!00)../.test(start)) return "utf-16be";
  const declared = /^\s*<\?xml[^>]{0,200}encoding=["']([\w.:-]+)["']/.exec(head.toString("latin1", 0, 300))?.[1];
  // Programs that declare Latin-1 write windows-1252; and a file that can be read this far is not in UTF-16.
  if (declared && /^(iso-?8859-?1|latin-?1)$/i.test(declared)) return "windows-1252";
  return declared && !/^(utf|us-ascii)/i.test(declared) ? declared : undefined;
}

/** Pieces of a text file that end between characters, were it UTF-8. */
export function* wholeCharacters(chunks: Iterable<Buffer>): Generator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for (const chunk of chunks) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    let end = bytes.length;
    while (end > 0 && end > bytes.length - 4 && bytes[end - 1] >= 0x80) if (bytes[--end] >= 0xc0) break;
    if (bytes[end] < 0xc0) end = bytes.length;
    rest = bytes.subarray(end);
    yield bytes.subarray(0, end);
  }
  yield rest;
}

/**
 * The encoding of text that does not mark it: UTF-8 if it is valid as that, or nearly so; else the code page in which
 * its accented words look most like words. A close call is reported.
 */
export async function detectEncoding(
  pieces: Iterable<Buffer>,
  reading: Reading,
  otherwise?: string,
): Promise<Encoding> {
  const invalid: Buffer[] = [];
  let [invalidBytes, sound] = [0, 0];
  for (const piece of pieces) {
    if (isAscii(piece)) continue;
    if (isUtf8(piece)) {
      sound++;
    } else {
      invalid.push(piece);
      invalidBytes += piece.length;
      if (invalidBytes > SAMPLE_BYTES) break;
    }
  }
  if (invalid.length === 0) return UTF_8;
  const sample = Buffer.concat(invalid.flatMap((piece) => [piece, Buffer.from(" ")]));
  const asUtf8 = sample.toString("utf8");
  const broken = asUtf8.match(/\ufffd/g)?.length ?? 0;
  if (sound + (asUtf8.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0) >= broken) return UTF_8;
  if (otherwise) return encodingNamed(otherwise);

  const readings = await Promise.all(
    CODE_PAGES.map(async (name) => {
      const encoding = await encodingNamed(name);
      const words = oddWords(encoding.decode(sample));
      return { encoding, words, score: words.reduce((sum, word) => sum + plausibility(word), 0) / words.length };
    }),
  );
  const [best, ...others] = readings.sort((a, b) => b.score - a.score);
  const differs = ({ words }: typeof best): number => words.findIndex((word, at) => word !== best.words[at]);
  const close = others.filter((other) => differs(other) >= 0 && (other.score === best.score || best.score < 0.5));
  if (close.length > 0) {
    const at = differs(close[0]);
    const examples = [best, ...close].map(({ encoding, words }) => `${encoding.name} ("${words[at]?.slice(0, 30)}")`);
    reading.report({
      severity: best.score < 0.5 ? "error" : "warning",
      code: "unsure-encoding",
      file: reading.file,
      message: `The encoding is not certain. The file was read as ${examples[0]}, but may be ${examples.slice(1).join(" or ")}, or another.`,
      hint: "Name it with --encoding, or save the file as UTF-8.",
    });
  }
  return best.encoding;
}

/** The words that have a character outside ASCII. Every code page cuts the same bytes into the same words. */
function oddWords(text: string): string[] {
  return text.split(/[^A-Za-z\x80-\uffff]+/).filter((word) => /[^A-Za-z]/.test(word));
}

const COMMON_LETTERS = "A-Za-záéíóúàèìòùâêîôûäëïöüãõñçåøæœšžßÁÉÍÓÚÀÈÂÊÎÔÄÖÜÃÕÑÇÅØÆŒŠŽ";
const LIKELY = new RegExp(`^[“‘«¿¡]?[${COMMON_LETTERS}]+(?:[’–—\u00a0][${COMMON_LETTERS}]+){0,9}[”’»…ºª°®™]?$`);

/** 1 for what could be a word of a Western language or a common sign, 0 for what could not. */
function plausibility(word: string): number {
  if (/^[–—“”‘’«»°ºª£€©§•…±½¼¾×·\u00a0]+$/.test(word)) return 1;
  if (
    word.length > 80 ||
    !LIKELY.test(word) ||
    /\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}\p{Lu}|\p{Lu}{2}(?![a-zß])\p{Ll}/u.test(word)
  )
    return 0;
  return /[^A-Za-z]{4}/.test(word) ? 0 : 1;
}
