import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { idKey } from "../record/comparison.ts";
import type { DevsisRecord } from "../record/record.ts";
import { codesIn } from "../record/values.ts";

/** A spreadsheet turns the code 01 into 1. */
const plainCode = (code: string): string =>
  code
    .trim()
    .toUpperCase()
    .replace(/^0+(?=\d+$)/, "");

/** Tells whether a record has one of the A190 codes that are kept out of all output. */
export function suppressor(codes: readonly string[]): (record: DevsisRecord) => boolean {
  const suppressed = new Set(codes.map(plainCode));
  return ({ access, extra }) => {
    if (!access || suppressed.size === 0) return false;
    return [access, ...(extra?.A190 ?? [])].some((text) =>
      [text, ...codesIn(text)].some((code) => suppressed.has(plainCode(code))),
    );
  };
}

/** Drops the findings about some records, known by their A110 or by their place, since findings quote a record's text. */
export function withoutFindingsOn(records: readonly DevsisRecord[], diagnostics: Diagnostic[]): Diagnostic[] {
  if (records.length === 0) return diagnostics;
  const ids = new Set(records.flatMap(({ id }) => (id ? idKey(id) : [])));
  const places = new Set<string>();
  for (const { origin } of records) {
    const { source, line, offset, lines = {} } = origin;
    if (offset !== undefined) places.add(`${source.file}@${offset}`);
    if (line === undefined) continue;
    const last = Object.values(lines).reduce((a, b) => Math.max(a, b), line);
    for (let at = line; at <= last; at++) places.add(`${source.file}:${at}`);
  }
  return diagnostics.filter(({ record, file, line, offset }) =>
    record ? !ids.has(idKey(record)) : !places.has(line === undefined ? `${file}@${offset}` : `${file}:${line}`),
  );
}
