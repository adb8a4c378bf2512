// Words that are printed but not filed stand in angle brackets, as CDS/ISIS has them: `<The >economics of relevance`,
// `<al->Hakim, Samir`, `Stauff, Anna <von>`.

/** Brackets at the start of a title mark it only in these forms. In `<i>Oryza` and `<5 years` they are text. */
const UNFILED_STARTS = [/^<([^<>]{0,30}[ '’-])>(?=\S)/u, /^<([\p{L}'’]{1,5})>(?= )/u, /^<(ال)>/u];
const UNFILED_IN_NAME = /<([\p{L}\p{M}'’ʻʿ -]{1,12})>/gu;

/** Splits off the start of a title or a name that is marked as printed but not filed. */
export function splitUnfiled(title: string): { unfiled: string; filed: string } | undefined {
  if (!title.startsWith("<")) return undefined;
  const match = UNFILED_STARTS.map((form) => form.exec(title)).find(Boolean);
  return match ? { unfiled: match[1], filed: title.slice(match[0].length) } : undefined;
}

/** A title as it is printed: whole, without the brackets around its unfiled start. */
export function printedTitle(title: string): string {
  const parts = splitUnfiled(title);
  return parts ? parts.unfiled + parts.filed : title;
}

/** A name as it is printed: whole, without the brackets around its unfiled words. */
export function printedName(name: string): string {
  return name.includes("<") ? name.replace(UNFILED_IN_NAME, "$1") : name;
}

/** The part of a name that files. */
export function filedName(name: string): string {
  return name.includes("<") ? name.replace(UNFILED_IN_NAME, " ") : name;
}

/** How catalogues mark such words: MARC's two pairs of control characters, and the signs that are typed for them. */
const CATALOGUE_MARKS = [
  /[\u0088\u0098]([^\u0089\u009c]*)[\u0089\u009c]/gu,
  /<<((?:\p{L}{1,5}[ '’-]?)(?:(?<= )\p{L}{1,5} ?)?)>>/gu,
  /¬((?:\p{L}{1,5}[ '’-]?)(?:(?<= )\p{L}{1,5} ?)?)¬/gu,
];

/** A title or a name with a catalogue's non-sort marks made ours. Those inside a title decide nothing, and just go. */
export function withUnfiledMarks(text: string, kind: "title" | "name"): string {
  if (!/[\u0088\u0098<¬]/.test(text)) return text;
  const printed = kind === "name" ? printedName : printedTitle;
  const rewrite = (marked: string, words: string, at: number, whole: string): string => {
    if (kind === "title" && at > 0) return words;
    const ours = `<${words}>`;
    const understood = printed(ours + whole.slice(at + marked.length)).startsWith(words);
    return words && understood ? ours : words;
  };
  return CATALOGUE_MARKS.reduce((current, marks) => current.replace(marks, rewrite), text);
}
