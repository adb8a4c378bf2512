// TeX is read, never run: a closed list of commands becomes letters, signs and the marks <i>, <sub> and <sup>.
import { TEX_ACCENTS, TEX_ITALIC_SWITCHES, TEX_SILENT, TEX_STYLES, TEX_SYMBOLS, TEX_UNPRINTED } from "./tex-symbols.ts";

const SPECIAL = /[\\{}$~]|--|``|''/;
const PLAIN_RUN = /[^\\{}$~^_]+/y;
const COMMAND = /\\([A-Za-z]+|[\s\S]?)/y;
const SPACES = /\s*/y;
const ADDRESS = /((?:https?|ftp):\/\/\S+)/;
/** Deeper groups are read as if they were not nested, so that no text can exhaust the stack. */
const DEEPEST = 100;

/** Mathematics has no space inside its dollar signs and no digit after them. So "$2 a day or $700" is money. */
const FORMULA = /\$((?:[^$\\]|\\.){1,400})\$/y;
const MATH_SIGN = /[\\^_{=<>]/;
const PROSE = /(?:^|\s)\p{L}{2,}[\s,.]+\p{L}{2,}\s/u;

function isFormula(inside: string, next: string): boolean {
  if (MATH_SIGN.test(inside)) return !(/^\d/.test(inside) && (PROSE.test(inside) || /\s$/.test(inside)));
  if (/^[-+±~]$/.test(inside)) return true;
  return !/^\s|\s$/.test(inside) && !/\d/.test(next) && !PROSE.test(inside);
}

const marked = (style: string, text: string): string => (text ? `<${style}>${text}</${style}>` : "");

function ligatures(text: string): string {
  return text.replaceAll("---", "—").replaceAll("--", "–").replaceAll("``", "“").replaceAll("''", "”");
}

class TexReader {
  private at = 0;
  private depth = 0;
  private readonly source: string;
  private readonly inMath: boolean;

  constructor(source: string, inMath: boolean) {
    this.source = source;
    this.inMath = inMath;
  }

  all(): string {
    let text = "";
    while (this.at < this.source.length) text += this.restOfGroup();
    return text;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.source);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  /** Reads up to the closing brace, and past it. */
  private restOfGroup(): string {
    const text = this.upToBrace();
    if (this.source[this.at] === "}") this.at++;
    return text;
  }

  private upToBrace(): string {
    if (this.depth >= DEEPEST) return "";
    this.depth++;
    let text = "";
    while (this.at < this.source.length && this.source[this.at] !== "}") {
      const run = this.take(PLAIN_RUN);
      text += run ? ligatures(run[0]) : this.token();
    }
    this.depth--;
    return text;
  }

  private argument(): string {
    this.take(SPACES);
    if (this.at >= this.source.length || this.source[this.at] === "}" || this.depth >= DEEPEST) return "";
    this.depth++;
    const text = this.token();
    this.depth--;
    return text;
  }

  private token(): string {
    const sign = this.source[this.at];
    if (sign === "\\") return this.command();
    if (sign === "$") return this.formula();
    this.at++;
    if (sign === "{") return this.restOfGroup();
    if (sign === "~") return this.tilde();
    if (this.inMath && sign === "_") return marked("sub", this.argument());
    if (this.inMath && sign === "^") return marked("sup", this.argument()).replace(/^<sup>([°′])<\/sup>$/, "$1");
    return sign;
  }

  /** A tie joins two words. After a space or a bracket, a tilde means "about". */
  private tilde(): string {
    const before = this.source[this.at - 2] ?? " ";
    return /[\s([]/.test(before) && /[\d$\\]/.test(this.source[this.at] ?? "") ? "~" : " ";
  }

  private formula(): string {
    const start = this.at;
    const found = this.take(FORMULA);
    if (found && isFormula(found[1], this.source[this.at] ?? "")) return new TexReader(found[1], true).all();
    this.at = start + 1;
    return "$";
  }

  private command(): string {
    const name = (this.take(COMMAND) as RegExpExecArray)[1];
    if (Object.hasOwn(TEX_ACCENTS, name)) return this.accented(name);
    if (Object.hasOwn(TEX_STYLES, name)) return marked(TEX_STYLES[name], this.argument());
    if (!/^[A-Za-z]/.test(name)) return TEX_SYMBOLS[name] ?? ("()".includes(name) ? "" : name);
    if (Object.hasOwn(TEX_SYMBOLS, name)) return this.symbol(TEX_SYMBOLS[name]);
    if (TEX_ITALIC_SWITCHES.has(name) || TEX_SILENT.has(name)) {
      this.take(SPACES);
      return TEX_SILENT.has(name) ? "" : marked("i", this.upToBrace());
    }
    return this.withArguments(name);
  }

  /** TeX drops the space after a command. That is meant within a word, "Stra\ss e", and seldom after a sign or a name. */
  private symbol(text: string): string {
    if (/^[\p{Script=Latin}°€£$‘“«¿¡]$/u.test(text)) this.take(SPACES);
    return text;
  }

  private accented(name: string): string {
    const letter = this.argument().replace("ı", "i").replace("ȷ", "j");
    if (!letter) return name.length === 1 ? name : "";
    const [first, ...rest] = letter.normalize("NFC");
    return first + TEX_ACCENTS[name] + rest.join("");
  }

  private withArguments(name: string): string {
    if (TEX_UNPRINTED.has(name)) {
      this.argument();
      return "";
    }
    if (name === "url" || name === "path" || name === "doi") return this.verbatim();
    if (name === "href") {
      const address = this.verbatim();
      const label = this.argument();
      return label === address ? address : `${label} (${address})`;
    }
    if (name === "enquote" || name === "mkbibquote") return `“${this.argument()}”`;
    if (name === "frac") return `${this.argument()}/${this.argument()}`;
    if (name === "ensuremath") return new TexReader(this.take(/\{(?:[^{}]|\{[^{}]*\})*\}/y)?.[0] ?? "", true).all();
    // Publishers write "\ifmmode \check{Z}\else \v{Z}\fi": the same letter twice.
    if (name === "ifmmode" && this.take(/.{0,200}?\\else\s*/sy)) return "";
    // An unknown command prints its argument. Without one it is an abbreviation, such as \jde, and its name is all we have.
    return /^\{[^}]/.test(this.source.slice(this.at, this.at + 2)) ? "" : name;
  }

  private verbatim(): string {
    return texAddress(this.take(/\{[^{}]*\}/y)?.[0] ?? "");
  }
}

/** An address or identifier from a TeX file, in which only escapes and braces are markup. */
export function texAddress(source: string): string {
  return source
    .replace(/\\(?:url|doi)\b|\\~\{\}|\\textasciitilde\b|\$\\sim\$/g, (command) => (/url|doi/.test(command) ? "" : "~"))
    .replace(/\\text(underscore|less|greater)\b ?/g, (_, name) => TEX_SYMBOLS[`text${name}`])
    .replace(/\\+([_%&#$~])/g, "$1")
    .replace(/[{}]/g, "");
}

/** Biber writes a character that TeX has no name for by its number: \x{26d4}. */
function withNumberedCharacters(tex: string): string {
  return tex.replace(/\\x\{([\da-f]{2,5})\}/gi, (_, digits: string) =>
    String.fromCodePoint(Number.parseInt(digits, 16)),
  );
}

/** The text that TeX would print. A `%` is a per cent sign, since databases export it bare. */
export function decodeTex(written: string): string {
  const source = withNumberedCharacters(written);
  if (!SPECIAL.test(source)) return source;
  const protectedAddresses = source.includes("://") && !/\\(?:url|href)\b/.test(source);
  const parts = protectedAddresses ? source.split(ADDRESS) : [source];
  return parts
    .map((part, at) => (at % 2 === 1 ? texAddress(part) : new TexReader(part, false).all()))
    .join("")
    .normalize("NFC");
}

const STRAY_TEX = new RegExp(
  [
    /\{\\(?:[`'^"~=.]|[A-Za-z]+\b)(?:[^{}]|\{[^{}]*\}){0,80}\}/, // {\"u}, {\em Zea}
    /\\(?:emph|text[a-z]+|[uvHckrd])\{(?:[^{}]|\{[^{}]*\}){0,200}\}/, // \emph{Zea}, \v{Z}
    /\\[`'^"~](?:\{\\?[A-Za-z]\}|[aeiouyncAEIOUYN])/, // M\"uller
    /\\[&%]/,
    /(?<!\w)\$[A-Za-z]\$(?!\d)/, // $K$-theory
    /\$(?=[^$]{0,80}[\\^_])(?:[^$\\]|\\.){1,120}\$/, // $\alpha$, CO$_2$
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

/** Decodes what is plainly TeX in text from any other format, and leaves its other braces, tildes and backslashes. */
export function decodeStrayTex(text: string): string {
  return text.includes("\\") || text.includes("$") ? text.replace(STRAY_TEX, strayPiece) : text;
}

function strayPiece(piece: string): string {
  const decoded = decodeTex(piece);
  const isMoney = piece.startsWith("$") && decoded.startsWith("$");
  return isMoney ? piece : decoded;
}
