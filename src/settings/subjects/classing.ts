import { z } from "zod";
import { PURPOSES } from "../../codes/purposes.ts";
import { SECTORS } from "../../codes/sectors.ts";
import { ARRANGEMENTS, type Arrangement } from "../../record/arrangements.ts";
import { listOf, oneOf, type Shape, text } from "../kinds.ts";

/** Which codes a source's classes and descriptors stand for, each list under its code. */
export type CodeTable = Record<string, string[]>;

/** What gives codes to foreign records that have none. */
export interface CodeSettings {
  purposeCodes: CodeTable;
  sectorCodes: CodeTable;
}

/** What decides the headings of the main index. */
export interface ArrangementSettings {
  /** By default the profile's, else by purpose. */
  arrangeBy?: Arrangement;
  /** The names of local and AGRIS categories, by code. */
  categories: Record<string, string>;
}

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
  categories: z.record(z.string(), text),
} satisfies Shape<CodeSettings & ArrangementSettings>;
