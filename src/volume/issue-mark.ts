// A published issue's file names the issue among its keywords, so that it is known under any file name.
import { unescape as unescaped } from "node:querystring";
import type { Volume } from "./volume.ts";

/** A published issue's label, and the last number that it prints, if any. */
export interface IssueMark {
  label: string;
  last?: string;
}

export const MARK_START = "devindex-issue/";

/** Escapes all that PDF, XML or HTML would. */
const escaped = (label: string): string =>
  encodeURIComponent(label).replace(/[()']/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);

/** None for a volume that fixes no numbers. */
export function issueMark({ kind, label, provisional, entries }: Volume): string | undefined {
  if (kind !== "issue" || provisional || label === undefined) return undefined;
  return `${MARK_START}${escaped(label)}/${entries.at(-1)?.number ?? ""}`;
}

/** Reads the mark that a text starts with. */
export function readIssueMark(text: string): IssueMark | undefined {
  const [, label, last] = /^((?:[\w.!~*-]|%[\da-f]{2})+)\/(\d*)/i.exec(text.slice(MARK_START.length)) ?? [];
  return label ? { label: unescaped(label), last: last || undefined } : undefined;
}
