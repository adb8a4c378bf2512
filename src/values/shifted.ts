const PLAIN = "0123456789+-−–=()";
const SHIFTED: Record<string, string | undefined> = {
  superscript: "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁼⁽⁾",
  subscript: "₀₁₂₃₄₅₆₇₈₉₊₋₋₋₌₍₎",
};

/** Text that a document sets as a `subscript` or `superscript`, in Unicode's own digits and signs: 10⁶ is not 106. */
export function shifted(text: string, position = ""): string {
  const signs = Object.hasOwn(SHIFTED, position) ? SHIFTED[position] : undefined;
  return signs ? Array.from(text, (sign) => signs[PLAIN.indexOf(sign)] ?? sign).join("") : text;
}
