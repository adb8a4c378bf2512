// TeX that has strayed into a text of another format.
import { decodeTex } from "./tex.ts";
import { TEX_SYMBOLS } from "./tex-symbols.ts";

const STRAY_TEX = new RegExp(
  [
    /\{\\(?:[`'^"~=.]|[A-Za-z]+\b)(?:[^{}]|\{[^{}]*\}){0,80}\}/, // {\"u}, {\em Zea}
    /\\(?:emph|text[a-z]+|[uvHckrd])\{(?:[^{}]|\{[^{}]*\}){0,200}\}/, // \emph{Zea}, \v{Z}
    /\\[`'^"~](?:\{\\?[A-Za-z]\}|[aeiouyncAEIOUYN])/, // M\"uller
    /\\[&%]/,
    /\$\$[^$]{1,400}\$\$|\\\([^$]{1,400}?\\\)/, // $$x^2$$ and \(x^2\), as Springer writes them
    /(?<!\w)\$[A-Za-z]\$(?!\d)/, // $K$-theory
    /\$(?=[^$]{0,80}[\\^_])(?:[^$\\]|\\.){1,120}\$/, // $\alpha$, CO$_2$
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** A dash or a quotation mark that has lost its braces, and so runs into the next word. */
const BARE_SIGN = /(?<!\{)\\(text(?:e[mn]dash|quote(?:single|(?:dbl)?(?:left|right))))(?:\{\})?/g;

/** Publishers wrap each formula of an abstract in a document of its own. */
const PREAMBLE = /\\documentclass.{0,600}?\\begin\{document\}|\\end\{document\}/gs;

/** Braces that keep a word's capitals: "{MRI}", "{van der Berg}". Those of "{sic}", "{111}", "{Mo132}", "{A, B}" and a GUID are text. */
const PROTECTED =
  /\{(?=[^{}]{0,400}\p{Lu})(?!\p{Lu}(?:, ?\p{Lu})+\}|\p{Lu}\p{Ll}\d|[\dA-F]{8}-)([\p{L}\d][\p{L}\p{M}\d .,:?'’()/–-]{0,400})\}/gu;

/** An accented letter whose command was decoded by another program, which left the braces: "Lef{è}vre". */
const BRACED_LETTER = /(?<=\p{L})\{([ß-öø-ž])\}/gu;

/** Decodes what is plainly TeX in text from any other format, and leaves its other braces, tildes and backslashes. */
export function decodeStrayTex(text: string): string {
  const decoded = /[\\$]/.test(text)
    ? text
        .replace(PREAMBLE, "")
        .replace(BARE_SIGN, (_, name) => TEX_SYMBOLS[name])
        .replace(STRAY_TEX, strayPiece)
    : text;
  if (!decoded.includes("{")) return decoded;
  // A whole title may be in braces, and a word within it too.
  return decoded.replace(BRACED_LETTER, "$1").replace(PROTECTED, "$1").replace(PROTECTED, "$1");
}

function strayPiece(piece: string): string {
  const decoded = decodeTex(piece);
  const isMoney = piece.startsWith("$") && decoded.startsWith("$");
  return isMoney ? piece : decoded;
}
