import { isUtf8 } from "node:buffer";
import { headOf, type Input } from "../input.ts";
import type { Reading } from "../reader.ts";
import { type Candidate, candidateFor, candidatesFor } from "./code-pages.ts";
import { decodeText, type Encoding, encodingNamed, UTF_8 } from "./encoding.ts";
import { isCopyrightSign, strayWord } from "./strays.ts";
import { bytesOfWords, endOfWords, nonAsciiWords, WORD_BYTES, wholeWords } from "./survey.ts";

/** What is known of a file's encoding before its bytes are looked at. */
export interface EncodingHints {
  /** What the user said. It holds for all that is not valid UTF-8. */
  given?: Encoding;
  /** An encoding to prefer in a close case. */
  likely?: string;
  /** Whether the file is MARC, which should be in MARC-8 or ISO 5426 if it is not in UTF-8. */
  marc?: boolean;
}

/** Another reading that costs at most so much more than the best makes an error, or a warning. */
const MARGINS = { error: 3, warning: 5, scant: 15 };
/** A reading fits badly if it costs more than this: for the file, each run of bytes outside ASCII, and each byte. */
const FAIR_COST = { file: 14, run: 4, byte: 6 };
const MARC_ENCODINGS = ["marc-8", "iso-5426"];
/** Common characters of GBK whose two bytes are a character in UTF-8 too. */
const SHORT_GBK_WORD = /^(?:[\xc2-\xd7][\xa1-\xbf]){2,4}$/;
const CANDIDATES_NAMED = 4;
const PROOFREAD = "Proofread its accented letters. If it was joined from several files, give those instead.";
const NAME_IT = "Name it with --encoding NAME, or --encoding FILE=NAME for this file alone, or save the file as UTF-8.";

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

/** Whether even plain English is other bytes in an encoding than in ASCII. */
const differsFromAscii = (encoding: Encoding): boolean => encoding.decode(Buffer.from("Text")) !== "Text";

/** The encoding of a text file, if its start settles it. A byte-order mark is surer than a flag meant for other files. */
async function evidentEncoding(head: Buffer, given?: Encoding): Promise<Encoding | undefined> {
  const marked = markedEncoding(head);
  if (marked?.startsWith("utf-16") || marked === "utf-32") return encodingNamed(marked);
  const isPlain = marked === "utf-8" || (isUtf8(head.subarray(0, endOfWords(head))) && !head.includes(0));
  return given && differsFromAscii(given) && !isPlain ? given : undefined;
}

/** The start of a text file, decoded well enough to tell its format by. */
export async function sampleOf(input: Input, given?: Encoding): Promise<string> {
  const head = headOf(input);
  const [sample] = decodeText([head], (await evidentEncoding(head, given)) ?? UTF_8);
  return sample;
}

/** The encoding of a text file. Valid UTF-8 is read as that, whatever the user or an XML declaration says. */
export async function encodingOfText(input: Input, reading: Reading, hints: EncodingHints = {}): Promise<Encoding> {
  const head = headOf(input);
  const evident = await evidentEncoding(head, hints.given);
  if (evident) return evident;
  const marked = markedEncoding(head);
  // A declaration that names no known encoding says nothing.
  const declared = marked && marked !== "utf-8" ? await encodingNamed(marked).catch(() => undefined) : undefined;
  const given = hints.given && !differsFromAscii(hints.given) ? hints.given : declared;
  return chooseEncoding(wholeWords(input), reading, { ...hints, given });
}

/** Reads as UTF-8 each word that is valid as that, and the rest in a code page: two files were joined into one. */
function mixedWith(codePage: Encoding): Encoding {
  const decodeWord = (word: string): string => {
    const bytes = Buffer.from(word, "latin1");
    return (isUtf8(bytes) ? UTF_8 : codePage).decode(bytes);
  };
  const decode = (bytes: Buffer): string =>
    isUtf8(bytes) ? UTF_8.decode(bytes) : bytes.toString("latin1").replace(WORD_BYTES, decodeWord);
  const decoder: Encoding["decoder"] = () => {
    let rest: Buffer = Buffer.alloc(0);
    const write = (chunk: Buffer): string => {
      const bytes = Buffer.concat([rest, chunk]);
      const end = endOfWords(bytes);
      rest = bytes.subarray(end);
      return decode(bytes.subarray(0, end));
    };
    return { write, end: () => decode(rest) };
  };
  return { name: `utf-8 and ${codePage.name}`, decode, decoder };
}

function fitsPoorly({ cost }: Candidate, words: Buffer[]): boolean {
  const runs = words.flatMap((word) => word.toString("latin1").match(/[\x80-\xff]+/g) ?? []);
  return cost > runs.reduce((sum, run) => sum + FAIR_COST.run + FAIR_COST.byte * run.length, FAIR_COST.file);
}

/** Whether all that there is to go by is one short word with no Latin letter, which many scripts can make sense of. */
function isScant([word, ...others]: Buffer[]): boolean {
  return others.length === 0 && /^[\x80-\xff]{4,6}$/.test(word.toString("latin1"));
}

/** Reports a best reading that fits badly, or hardly better than another that gives other letters. */
function reportDoubt([best, ...others]: Candidate[], words: Buffer[], reading: Reading): void {
  const firstDifference = (other: Candidate): number => other.words.findIndex((word, at) => word !== best.words[at]);
  const poor = fitsPoorly(best, words);
  const margin = isScant(words) ? MARGINS.scant : MARGINS.warning;
  const rivals = others.filter((other) => firstDifference(other) >= 0 && (poor || other.cost - best.cost <= margin));
  if (rivals.length === 0) return;
  const example = ({ encoding, words }: Candidate, at: number): string =>
    `${encoding.name} ("${words[at].slice(0, 30)}")`;
  const named = rivals.slice(0, CANDIDATES_NAMED).map((rival) => example(rival, firstDifference(rival)));
  reading.report({
    severity: poor || rivals[0].cost - best.cost <= MARGINS.error ? "error" : "warning",
    code: "unsure-encoding",
    file: reading.file,
    message: `The encoding is not certain. The file was read as ${example(best, firstDifference(rivals[0]))}, but may be ${named.join(" or ")}, or another.`,
    hint: NAME_IT,
  });
}

/** Reports a file whose rows were saved in two code pages. Which row is in which cannot be told. */
async function reportStrayWord(best: Candidate, words: Buffer[], reading: Reading): Promise<void> {
  const stray = await strayWord(best, words);
  if (!stray) return;
  const message = `The file was read as ${best.encoding.name}, but parts may be in ${stray.encoding}: "${stray.read}" would then be "${stray.meant}".`;
  reading.report({ severity: "warning", code: "unsure-encoding", file: reading.file, message, hint: PROOFREAD });
}

/** Reports a file that is valid UTF-8 only by chance, as one is now and then if it has a single Chinese name in GBK. */
async function reportChanceUtf8(words: Buffer[], reading: Reading): Promise<void> {
  if (words.length === 0 || !words.every((word) => SHORT_GBK_WORD.test(word.toString("latin1")))) return;
  const [read, meant] = [await candidateFor(UTF_8, words), await candidateFor(await encodingNamed("gbk"), words)];
  if (meant.cost > read.cost) return;
  const message = `The file was read as utf-8, but may be gbk: "${read.words[0]}" would then be "${meant.words[0]}".`;
  const hint = "If so, open the file as GBK and save it as UTF-8.";
  reading.report({ severity: "warning", code: "unsure-encoding", file: reading.file, message, hint });
}

/** Latin-1's © is a flat in MARC-8 and a quotation mark in ISO 5426. With nothing else to go by, it is taken for ©. */
async function withCopyrightSigns(guessed: Encoding, words: Buffer[], reading: Reading): Promise<Encoding> {
  if (!words.some(isCopyrightSign)) return guessed;
  const encoding = words.every(isCopyrightSign) ? await encodingNamed("windows-1252") : guessed;
  const message = `The file was read as ${encoding.name}. It has a sign that is "©" in windows-1252, but "${guessed.decode(Buffer.of(0xa9))}" in ${guessed.name}.`;
  reading.report({ severity: "warning", code: "unsure-encoding", file: reading.file, message, hint: NAME_IT });
  return encoding;
}

/**
 * The encoding of some pieces of text: UTF-8 if they are valid as that; else the one given; else the code page in which
 * their words look most like words. A close call is reported.
 */
export async function chooseEncoding(
  pieces: Iterable<Buffer>,
  reading: Reading,
  { given, likely, marc }: EncodingHints = {},
): Promise<Encoding> {
  const { valid, invalid, hasEscapes } = nonAsciiWords(pieces);
  // MARC-8 can write any script in the bytes of ASCII, after an escape.
  const mayBeMarc8 = given ? given.name === "marc-8" : marc;
  if (mayBeMarc8 && hasEscapes && (marc || valid.count === 0)) return encodingNamed("marc-8");
  if (invalid.count === 0) {
    await reportChanceUtf8(bytesOfWords(valid), reading);
    return UTF_8;
  }
  if (given === UTF_8) return UTF_8;
  const found = bytesOfWords(invalid);
  // A Latin-1 © is pasted into MARC of any encoding, and is no evidence of the rest.
  const words = marc && !found.every(isCopyrightSign) ? found.filter((word) => !isCopyrightSign(word)) : found;
  const candidates = given
    ? [await candidateFor(given, words)]
    : await candidatesFor(words, marc ? MARC_ENCODINGS : [likely ?? []].flat());
  const [best] = candidates;
  // Each MARC record is in one encoding, and its reader looks which.
  if (MARC_ENCODINGS.includes(best.encoding.name))
    return given ?? (await withCopyrightSigns(best.encoding, found, reading));

  // A word in a code page is now and then valid UTF-8 by chance, but then makes less sense as that.
  const validWords = bytesOfWords(valid);
  const isMixed =
    valid.count >= invalid.count ||
    (await candidateFor(UTF_8, validWords)).cost <
      (await candidateFor(best.encoding, validWords)).cost - MARGINS.warning;
  const isDamagedUtf8 = !given && valid.count >= invalid.count && fitsPoorly(best, words);
  if (isDamagedUtf8) return UTF_8;
  reportDoubt(candidates, words, reading);
  await reportStrayWord(best, words, reading);
  if (!isMixed) return best.encoding;
  const message = `This file is partly in UTF-8 and partly not. The rest is read as ${best.encoding.name}.`;
  reading.report({ severity: "warning", code: "mixed-encodings", file: reading.file, message, hint: PROOFREAD });
  return mixedWith(best.encoding);
}
