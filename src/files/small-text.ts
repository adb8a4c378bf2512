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

/** UTF-16 shows by its byte-order mark, or by the zero byte that is half of its first letter. */
export function utf16Order(bytes: Buffer): "big" | "little" | undefined {
  const [first, second] = bytes;
  if (bytes.length % 2 === 1) return undefined;
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "big";
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "little";
  return undefined;
}

/** Reads settings, a template or a preface as a text editor may have saved it: UTF-8 or UTF-16, any line ends. */
export function readSmallText(file: string, limit: number = LIMITS.settingsFile): string {
  const bytes = readSmallFile(file, limit);
  const order = utf16Order(bytes);
  let text: string;
  if (order) {
    text = (order === "big" ? bytes.swap16() : bytes).toString("utf16le");
  } else {
    text = bytes.toString("utf8");
    if (!isUtf8(bytes)) {
      const line = text.slice(0, text.indexOf("\ufffd")).split("\n").length;
      throw new Failure("This file is not in UTF-8.", "Save it again with the encoding UTF-8.", { file, line });
    }
  }
  return text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
}
