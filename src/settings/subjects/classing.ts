import { z } from "zod";
import { PURPOSES } from "../../codes/purposes.ts";
import { SECTORS } from "../../codes/sectors.ts";
import { ARRANGEMENTS, type Arrangement } from "../../record/arrangements.ts";
import { inputPath, listOf, oneOf, type Shape, text, wholeNumber, yesOrNo } from "../kinds.ts";

/** Which codes a source's classes and descriptors stand for, each list under its code. */
export type CodeTable = Record<string, string[]>;

/** What gives codes to foreign records that have none. */
export interface CodeSettings {
  purposeCodes: CodeTable;
  sectorCodes: CodeTable;
}

/** What decides the headings of the main index. */
export interface ArrangementSettings {
  /** By default the outline's, the last issue's, the profile's, or the scheme that most records have. */
  arrangeBy?: Arrangement;
  /** The editor's outline: a table, or a SKOS scheme. */
  scheme?: string;
  /** How many levels of the scheme become headings. By default, as many as suit the volume. */
  headingDepth?: number;
  /** The names of local sectors and of the classes of any scheme, by code. */
  categories: Record<string, string>;
  /** A table of the library's own captions, which may be in several languages. */
  captions?: string;
  /** Whether a record without sectors has those of its classes. By default it has. */
  concordances?: boolean;
}

/** Deeper than any class number in use. */
const DEEPEST = 20;

/** Lists of a source's terms under our codes. A sector typed as 10 is sector 010. */
const codeTable = (codes: readonly string[], kind: string) =>
  z.record(z.string(), listOf(text)).transform((table, context) => {
    const terms = new Map<string, string[]>();
    for (const [typed, list] of Object.entries(table)) {
      const code = typed.toUpperCase().padStart(3, "0");
      if (codes.includes(code)) terms.set(code, [...(terms.get(code) ?? []), ...list]);
      else context.addIssue({ code: "custom", path: [typed], message: `expected a ${kind} code: ${codes.join(", ")}` });
    }
    return Object.fromEntries(terms);
  });

export const CLASSING_SETTINGS = {
  purposeCodes: codeTable(PURPOSES, "purpose"),
  sectorCodes: codeTable(SECTORS, "sector"),
  arrangeBy: oneOf(ARRANGEMENTS),
  scheme: inputPath,
  headingDepth: wholeNumber(1, DEEPEST),
  categories: z.record(z.string(), text),
  captions: inputPath,
  concordances: yesOrNo,
} satisfies Shape<CodeSettings & ArrangementSettings>;
