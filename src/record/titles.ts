const UNFILED = /^<([^<>]{0,30}[ '’-])>(?=\S)|^<([\p{L}'’]{1,5})>(?= )|^<(ال)>/u;

/** Splits off the text that CDS/ISIS marks as printed but not filed: `<The >economics of relevance`. */
export function splitUnfiled(title: string): { unfiled: string; filed: string } | undefined {
  const match = title.startsWith("<") ? UNFILED.exec(title) : null;
  return match ? { unfiled: match[1] ?? match[2] ?? match[3], filed: title.slice(match[0].length) } : undefined;
}

/** A title as it is printed: whole, without the brackets around its unfiled start. */
export function printedTitle(title: string): string {
  const parts = splitUnfiled(title);
  return parts ? parts.unfiled + parts.filed : title;
}
