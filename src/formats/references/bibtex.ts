import { type Creator, type Entry, parse } from "@retorquere/bibtex-parser";
import { LIMITS } from "../../limits.ts";
import { countLines, type Reading } from "../reader.ts";
import type { SourceField, SourceRecord } from "../source-record.ts";
import { nameField } from "./names.ts";

/** Commands that the parser does not know, and what they print. */
const COMMANDS: Record<string, string> = { hyphen: "-", slash: "/", TeX: "TeX", LaTeX: "LaTeX" };
const ENTRY_START = /^[ \t]*@[ \t]*(\w+)[ \t]*[{(]\s*([^,\s]*)/gm;

/** The parser marks italics and the like as HTML. */
const plain = (text: string): string =>
  text
    .replace(/<\/?(?:i|b|em|span|code|sup|sub|a|p|ul|li|br|blockquote|h\d)\b[^<>]*>/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .normalize("NFC");

/** Refuses what would make the parser run out of stack or memory. */
function holdToLimits(text: string, reading: Reading): void {
  const sizes = new Map<string, number>();
  const starts = [...text.matchAll(ENTRY_START)];
  let grown = 0;
  starts.forEach(({ index, 1: type }, at) => {
    const entry = text.slice(index, starts[at + 1]?.index);
    const refuse = (limit: "record" | "nesting" | "expansion"): never =>
      reading.refuse(limit, { line: 1 + countLines(text, 0, index) });
    if (entry.length > LIMITS.record) refuse("record");
    let depth = 0;
    for (const [brace] of entry.matchAll(/(?<!\\)[{}]/g)) {
      depth += brace === "{" ? 1 : -1;
      if (depth > LIMITS.nesting) refuse("nesting");
    }
    const used = [...entry.matchAll(/[=#]\s*([A-Za-z][\w:.-]*)/g)].reduce(
      (sum, [, name]) => sum + (sizes.get(name.toLowerCase()) ?? 0),
      0,
    );
    if (type.toLowerCase() === "string")
      sizes.set(/[{(]\s*([^\s=]+)/.exec(entry)?.[1].toLowerCase() ?? "", entry.length + used);
    grown += Math.max(0, used - 10 * entry.length);
    if (grown > LIMITS.expansion) refuse("expansion");
  });
}

function fieldsOf({ type, key, fields }: Entry): SourceField[] {
  const own = Object.entries(fields as Record<string, string | (string | Creator)[]>).flatMap(([tag, given]) =>
    [given].flat().flatMap((value): SourceField[] => {
      if (typeof value === "string") return plain(value) ? [{ tag, value: plain(value) }] : [];
      const [family, first, particle, suffix, name] = [
        value.lastName,
        value.firstName,
        value.prefix,
        value.suffix,
        value.name,
      ].map((part) => part && plain(part));
      return family === "others" && !first
        ? []
        : [nameField(tag, { family, given: first, particle, suffix, literal: name })];
    }),
  );
  return [{ tag: "entrytype", value: type }, { tag: "entrykey", value: key }, ...own];
}

/** BibTeX and BibLaTeX, with strings, cross-references and TeX accents resolved. The entry's type and key are fields too. */
export function* readBibtex(texts: Iterable<string>, reading: Reading): Generator<SourceRecord> {
  const text = [...texts].join("");
  holdToLimits(text, reading);
  const prepared = text.replace(/\\(hyphen|slash|TeX|LaTeX)\b(?:\{\}| )?/g, (_, name: string) => COMMANDS[name]);
  const { entries, errors } = parse(prepared, { sentenceCase: false, caseProtection: false, unsupported: "ignore" });

  const parsed = new Map<string, Entry[]>();
  for (const entry of entries) parsed.set(entry.key, [...(parsed.get(entry.key) ?? []), entry]);
  const lose = (key: string, place: { line?: number }): void =>
    reading.lose(
      place,
      `The entry "${key.slice(0, 60)}" is not valid BibTeX.`,
      "Look for a missing brace, quote or comma in it.",
    );
  let [position, line] = [0, 1];
  for (const { index, 1: type, 2: key } of text.matchAll(ENTRY_START)) {
    [position, line] = [index, line + countLines(text, position, index)];
    if (/^(string|comment|preamble)$/i.test(type)) continue;
    const entry = parsed.get(key.includes("=") ? "" : key)?.shift();
    // The parser returns what it has of an entry that it could not finish, but without its source.
    if (entry?.input) yield { line, fields: fieldsOf(entry) };
    else lose(key, { line });
  }
  for (const entry of [...parsed.values()].flat()) {
    if (entry.input) yield { fields: fieldsOf(entry), line };
    else lose(entry.key, {});
  }
  for (const { error } of errors.filter(({ error }) => error.startsWith("Unresolved"))) {
    reading.repair({}, `${error.slice(0, 120)}: its name is printed in its place.`, "Define it with @string.");
  }
}
