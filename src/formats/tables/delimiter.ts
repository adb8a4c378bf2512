const DELIMITERS = ["\t", ";", ",", "|"];

/** What separates the cells of a table: what its `sep=` line declares, else what cuts its rows most evenly. */
export function findDelimiter(sample: string): { delimiter: string; declared: boolean } | undefined {
  const declared = /^"?sep=(.)"?[,;\t ]*\n/i.exec(sample)?.[1];
  if (declared) return { delimiter: declared, declared: true };
  const rows = sample
    .slice(0, 1 << 17)
    .replace(/(?<=^|[\n,;\t|])"[^"]*(?:""[^"]*)*"/g, "x")
    .split("\n", 40)
    .filter((row) => row.trim());
  let best: { delimiter: string; evenness: number; width: number } | undefined;
  for (const delimiter of DELIMITERS) {
    const widths = rows.map((row) => row.split(delimiter).length);
    // The head row is one of the first few; the rest should be as wide as it, though some programs drop empty last cells.
    for (const [at, width] of widths.slice(0, 6).entries()) {
      const evenness =
        widths.slice(at).reduce((sum, other) => sum + (other === width ? 1 : other > 1 && other < width ? 0.5 : 0), 0) /
        rows.length;
      const better = !best || evenness > best.evenness || (evenness === best.evenness && width > best.width);
      if (width > 1 && better) best = { delimiter, evenness, width };
    }
  }
  return best && best.evenness >= 0.3 ? { delimiter: best.delimiter, declared: false } : undefined;
}
