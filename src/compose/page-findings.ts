import { basename } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { codePoint } from "../diagnostics/printable.ts";
import { shortened } from "../diagnostics/wording.ts";
import { diagnosticFor } from "../record/diagnostics.ts";
import { isOrnament } from "../typeset/graphemes.ts";
import type { Blemish } from "../typeset/page.ts";
import type { ComposedBlock } from "./part.ts";
import { Value } from "./value.ts";

type Finding = Pick<Diagnostic, "severity" | "code" | "message" | "hint">;

const LONGEST_QUOTED = 60;
const MOST_CODE_POINTS = 4;

/** The fields whose words may be decorated with any sign, as reference managers' tags often are. */
const KEYWORD_TAGS = ["C210", "C220"];
/** Elsewhere a sign such as ⌀ or ♀ may be part of what the text says. A picture is not. */
const EMOJI = /\p{Emoji_Presentation}|\ufe0f/u;

function codePoints(text: string): string {
  return [...text].slice(0, MOST_CODE_POINTS).map(codePoint).join(" ");
}

function describe({ kind, text }: Blemish, field = ""): Finding {
  const quoted = shortened(text, LONGEST_QUOTED);
  switch (kind) {
    case "missing-glyph": {
      if (isOrnament(text) && (KEYWORD_TAGS.includes(field) || EMOJI.test(text))) {
        return {
          severity: "warning",
          code: "sign-left-out",
          message: `No font has the sign "${quoted}" (${codePoints(text)}), so the text is printed without it.`,
          hint: "Take it out of the source, or list a font that has it under `fonts` in devindex.yaml.",
        };
      }
      return {
        severity: "error",
        code: "missing-glyph",
        message: `No font has the character "${quoted}" (${codePoints(text)}).`,
        hint: "Correct it, or add a font that has it: install one, or list its file under `fonts` in devindex.yaml.",
      };
    }
    case "script-left-out":
      return {
        severity: "warning",
        code: "script-left-out",
        message: `No font has the character "${text}" (${codePoints(text)}), so the entry is printed in its romanized form alone.`,
        hint: "To print both scripts, install a font that has it, or list its file under `fonts` in devindex.yaml.",
      };
    case "system-font":
      return {
        severity: "warning",
        code: "system-font",
        message: `Some characters are set in ${basename(text)}, which was found on this computer.`,
        hint: "List the font under `fonts` in devindex.yaml, so that the issue prints the same on any computer.",
      };
    case "forced-break":
      return {
        severity: "warning",
        code: "forced-break",
        message: `"${quoted}" is wider than the column and is broken between two letters.`,
        hint: "See whether a space is missing.",
      };
    case "loose-line":
      return {
        severity: "warning",
        code: "loose-line",
        message: `The line "${quoted}" cannot be justified without very wide spaces.`,
        hint: "Reword the text, or give the record's language of analysis (B550) so that it can be hyphenated.",
      };
  }
}

/** The findings that stand for many of their kind, with what they add to their message for the others. */
const MORE_OF_A_KIND: Record<string, (others: number) => string> = {
  "missing-glyph": (others) => ` Other such characters in this field: ${others}.`,
  "script-left-out": (others) => ` Other such entries: ${others}.`,
};

/** What one finding covers, and what it counts within that. */
function scopeOf(code: string, text: string, id?: string, field?: string): { scope: string; instance: string } {
  if (code === "system-font") return { scope: text, instance: "" };
  if (code === "script-left-out") return { scope: "", instance: id ?? "" };
  if (code === "missing-glyph" && id) return { scope: `${id} ${field}`, instance: text };
  return { scope: `${id} ${text}`, instance: "" };
}

/** Turns what the typesetter notices into diagnostics about records, each once however often it is printed. */
export class PageFindings {
  readonly diagnostics: Diagnostic[] = [];
  readonly #seen = new Map<string, { diagnostic: Diagnostic; message: string; instances: Set<string> }>();

  readonly report = (blemish: Blemish, block?: ComposedBlock): void => {
    const { kind, text, run } = blemish;
    const record = run.value ? block?.entries?.[0]?.record : undefined;
    const field = run.value instanceof Value ? run.value.facts.tag : undefined;
    const finding = describe(blemish, field);
    const { code, severity, message } = finding;
    const { scope, instance } = scopeOf(code, text, record?.id, field);
    const earlier = this.#seen.get(`${code} ${scope}`);
    if (earlier) {
      const others = earlier.instances.add(instance).size - 1;
      if (others > 0) earlier.diagnostic.message = earlier.message + MORE_OF_A_KIND[code](others);
      return;
    }
    const excerpt = kind === "system-font" ? undefined : text.replace(/\u00ad$/, "");
    const diagnostic = record ? diagnosticFor(record, severity, code, { ...finding, field, excerpt }) : finding;
    this.#seen.set(`${code} ${scope}`, { diagnostic, message, instances: new Set([instance]) });
    this.diagnostics.push(diagnostic);
  };
}
