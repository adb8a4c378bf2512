import { parseSelector, type Selector, type SourceValue } from "./selector.ts";

type Part = string | Selector | Part[];

/** Text built from source fields: `v.{31}[({32})]`. */
export interface Template {
  selectors: Selector[];
  /** Empty when a field outside square brackets is missing. The values that the text is made from are added to `used`. */
  fill(scope: SourceValue, used: SourceValue[]): string;
}

/** The repeats of a subfield at hand all belong to the text; of a repeated field, the first stands for it. */
function valuesOf(selector: Selector, scope: SourceValue): SourceValue[] {
  const values = selector.select(scope);
  return selector.name === undefined ? values : values.slice(0, 1);
}

function fill(parts: Part[], scope: SourceValue, used: SourceValue[]): string {
  const usedBefore = used.length;
  let text = "";
  for (const part of parts) {
    if (typeof part === "string") text += part;
    else if (Array.isArray(part)) text += fill(part, scope, used);
    else {
      const values = valuesOf(part, scope);
      if (values.length === 0) {
        used.length = usedBefore;
        return "";
      }
      text += values.map((value) => value.text).join(" ");
      used.push(...values);
    }
  }
  return text;
}

/** Reads a template. Throws a SyntaxError if its brackets do not pair. */
export function parseValueTemplate(written: string): Template {
  const open: Part[][] = [[]];
  const selectors: Selector[] = [];
  for (const [token, escaped, selector] of written.matchAll(/\\(.)|\{([^{}]+)\}|[[\]{}]|[^\\[\]{}]+/gs)) {
    const parts = open[open.length - 1];
    if (selector) {
      selectors.push(parseSelector(selector));
      parts.push(selectors[selectors.length - 1]);
    } else if (token === "[") {
      open.push([]);
      parts.push(open[open.length - 1]);
    } else if (token === "]" && open.length > 1) open.pop();
    else if (/^[\]{}]$/.test(token)) throw new SyntaxError(`"${token}" has no partner`);
    else parts.push(escaped ?? token);
  }
  if (open.length > 1) throw new SyntaxError('"[" has no partner');
  return { selectors, fill: (scope, used) => fill(open[0], scope, used) };
}
