// Tells TeX's mathematics from sums of money.
const IN_DOLLARS = /\$((?:[^$\\]|\\.){1,400})\$/y;
const DISPLAYED = /\$\$((?:[^$\\]|\\.){1,400})\$\$|\\\((.{1,400}?)\\\)/y;
const MATH_SIGN = /[\\^_{=<>]/;
const PROSE = /(?:^|\s)\p{L}{2,}[\s,.]+\p{L}{2,}\s/u;

/** Mathematics has no space inside its dollar signs and no digit after them. So "$2 a day or $700" is money. */
function isFormula(inside: string, next: string): boolean {
  if (MATH_SIGN.test(inside)) return !(/^\d/.test(inside) && (PROSE.test(inside) || /\s$/.test(inside)));
  if (/^[-+±~]$/.test(inside)) return true;
  return !/^\s|\s$/.test(inside) && !/\d/.test(next) && !PROSE.test(inside);
}

/** The formula that starts at a place in a text, if one does: what is inside it, and where it ends. */
export function formulaAt(text: string, at: number): { inside: string; end: number } | undefined {
  for (const pattern of [DISPLAYED, IN_DOLLARS]) {
    pattern.lastIndex = at;
    const found = pattern.exec(text);
    if (!found) continue;
    const [inside, end] = [found[1] ?? found[2], pattern.lastIndex];
    if (found[2] || isFormula(pattern === DISPLAYED ? inside.trim() : inside, text[end] ?? "")) return { inside, end };
  }
  return undefined;
}
