const DELIMITERS = ["\t", ";", ",", "|"];
const LINES_SAMPLED = 60;
/** How many lines of title and notes may stand above the heads. */
const LINES_ABOVE = 20;
/** The share of the lines that a delimiter must cut evenly. */
const LEAST_EVENNESS = 0.3;

const QUOTED_CELL = /(?<=^|[\n,;\t|])"[^"]*(?:""[^"]*)*"/g;

/** How well a line's width suits that of the heads. Some programs drop a row's empty last cells. */
function agreement(width: number, ofHeads: number): number {
  if (width === ofHeads) return 1;
  return width > 1 && width < ofHeads ? 0.5 : 0;
}

/** What separates the cells of a table: what its `sep=` line declares, else what cuts its rows most evenly. */
export function findDelimiter(sample: string): { delimiter: string; declared: boolean } | undefined {
  const declared = /^"?sep=(.)"?[,;\t ]*\n/i.exec(sample)?.[1];
  if (declared) return { delimiter: declared, declared: true };
  const lines = sample
    .replace(QUOTED_CELL, "x")
    .split("\n", LINES_SAMPLED)
    .filter((line) => line.trim());
  const trials = DELIMITERS.flatMap((delimiter) => {
    const widths = lines.map((line) => line.split(delimiter).length);
    return widths.slice(0, LINES_ABOVE).map((width, at) => {
      const agreeing = widths.slice(at).reduce((sum, other) => sum + agreement(other, width), 0);
      return { delimiter, width, evenness: agreeing / lines.length };
    });
  });
  const [best] = trials.filter(({ width }) => width > 1).sort((a, b) => b.evenness - a.evenness || b.width - a.width);
  return best && best.evenness >= LEAST_EVENNESS ? { delimiter: best.delimiter, declared: false } : undefined;
}
