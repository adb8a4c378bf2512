import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { Failure } from "../diagnostics/diagnostic.ts";
import { LIMITS } from "../limits.ts";

/** Reads a file that configures a run, such as a theme or a logo, refusing one larger than `limit` bytes. */
export function readSmallFile(file: string, limit: number = LIMITS.settingsFile): Buffer {
  try {
    if (statSync(file).size <= limit) return readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === "ENOENT" ? "This file does not exist." : `This file cannot be read (${code}).`;
    throw new Failure(cause, "Check its name and folder.", { file });
  }
  const message = `This file is larger than the limit of ${limit.toLocaleString("en")} bytes for its kind.`;
  throw new Failure(message, "Check that it is the file you meant.", { file });
}

/** Reads settings, a template or a preface as a text editor may have saved it: UTF-8 or UTF-16, any line ends. */
export function readSmallText(file: string, limit: number = LIMITS.settingsFile): string {
  const bytes = readSmallFile(file, limit);
  // UTF-16 shows by its byte-order mark, or by the zero byte that is half of its first letter.
  const bigEndian = (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] > 0);
  const littleEndian = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] > 0 && bytes[1] === 0);
  let text: string;
  if ((bigEndian || littleEndian) && bytes.length % 2 === 0) {
    text = (bigEndian ? bytes.swap16() : bytes).toString("utf16le");
  } else {
    text = bytes.toString("utf8");
    if (!isUtf8(bytes)) {
      const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
      throw new Failure("This file is not in UTF-8.", "Save it again with the encoding UTF-8.", { file, line });
    }
  }
  return text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
}
