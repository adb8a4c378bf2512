import { TEX_SYMBOLS } from "./symbols.ts";

/** An address or identifier from a TeX file, in which only escapes and braces are markup. */
export function texAddress(source: string): string {
  return source
    .replace(/\\(?:url|doi)\b|\\~\{\}|\\textasciitilde\b|\$\\sim\$/g, (command) => (/url|doi/.test(command) ? "" : "~"))
    .replace(/\\text(underscore|less|greater)\b ?/g, (_, name) => TEX_SYMBOLS[`text${name}`])
    .replace(/\\+([_%&#$~])/g, "$1")
    .replace(/[{}]/g, "");
}
