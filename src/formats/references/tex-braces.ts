// Works on TeX by its groups in braces.

/** Divides TeX at a separator, but not within braces. */
export function splitOutsideBraces(tex: string, separator: RegExp): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (const found of tex.matchAll(new RegExp(`\\\\[\\s\\S]|[{}]|(${separator.source})`, "gi"))) {
    if (found[0] === "{") depth++;
    else if (found[0] === "}") depth--;
    else if (found[1] !== undefined && depth === 0) {
      parts.push(tex.slice(start, found.index).trim());
      start = found.index + found[0].length;
    }
  }
  return [...parts, tex.slice(start).trim()].filter(Boolean);
}

/** Whether TeX is one group, as `{World Bank}` is and `{\"O}zt{\"u}rk` is not. */
export function isOneGroup(tex: string): boolean {
  if (!tex.startsWith("{") || !tex.endsWith("}")) return false;
  let depth = 0;
  for (const found of tex.matchAll(/\\[\s\S]|[{}]/g)) {
    if (found[0] === "{") depth++;
    if (found[0] === "}" && --depth === 0) return found.index === tex.length - 1;
  }
  return false;
}
