import { DEEPEST_LIST, nextMark } from "./objects.ts";

/** The keys under which the answers of web services hold their records. */
const LIST_KEYS = ["results", "items", "records", "docs", "data", "works", "hits", "entry", "references"];
const TOTAL = /"(?:count|total-results|numFound)"\s*:\s*(\d+)/;

/** The key of a list of records, and how many the service says that there are. */
export interface Envelope {
  listKey: string;
  total?: number;
}

/** Where a sample has its list of records, if they stand in an envelope. */
export function envelopeOf(sample: string): Envelope | undefined {
  if (/"message-type"\s*:\s*"work"/.test(sample)) return { listKey: "message" };
  let depth = 0;
  for (let next = nextMark(sample, 0); next; next = nextMark(sample, next.end)) {
    if (next.mark === "{") depth++;
    if (next.mark === "}" && --depth === 0) break;
    const key = sample.slice(next.start + 1, next.end - 1);
    // An object with a title is a record, whatever lists it holds.
    if (depth === 1 && key === "title") break;
    if (depth > DEEPEST_LIST || !LIST_KEYS.includes(key) || !/^\s*:\s*\[\s*[{\]]/.test(sample.slice(next.end)))
      continue;
    const total = TOTAL.exec(sample.slice(0, next.start));
    return { listKey: key, total: total ? Number(total[1]) : undefined };
  }
  return undefined;
}
