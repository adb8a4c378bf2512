import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Arrangement } from "../record/arrangements.ts";
import { diagnosticFor } from "../record/diagnostics.ts";
import type { DevsisRecord } from "../record/record.ts";
import { ARRANGED_BY } from "./choice.ts";
import type { Outline } from "./outline.ts";

/** An editor gives these record by record. The others come from the catalogue, where many records may lack them. */
const GIVEN_BY_EDITOR: readonly Arrangement[] = ["purpose", "sector", "local", "outline", "agris", "country"];

const SUGGESTED_FOR: readonly Arrangement[] = ["purpose", "sector", "local", "outline"];

/** More records than this without a class from their catalogue are one finding, and not one each. */
const MOST_SINGLED_OUT = 20;

/** The findings for the records that are printed last, under the heading `lastHeading`. */
export function unclassifiedFindings(
  records: DevsisRecord[],
  arrangeBy: Arrangement,
  lastHeading: string,
): Diagnostic[] {
  const { noun, field } = ARRANGED_BY[arrangeBy];
  const where = `printed last, under "${lastHeading}"`;
  if (records.length > MOST_SINGLED_OUT && !GIVEN_BY_EDITOR.includes(arrangeBy)) {
    const message = `${records.length} records have no valid ${noun} (${field}), and are ${where}.`;
    const hint =
      "Complete them, arrange by another scheme with --arrange-by, or join several in an outline with --scheme.";
    return [{ severity: "warning", code: "unclassified", field, message, hint }];
  }
  const message = `The record has no valid ${noun} (${field}), and is ${where}.`;
  const hint = SUGGESTED_FOR.includes(arrangeBy)
    ? "Give it one; `devindex classify` suggests some."
    : "Give it one, or arrange the index in another way with --arrange-by.";
  return records.map((record) => diagnosticFor(record, "warning", "unclassified", { field, message, hint }));
}

/** The findings for an outline that is not used, and for decisions that name a heading which it does not have. */
export function outlineFindings(records: DevsisRecord[], outline: Outline, arrangeBy: Arrangement): Diagnostic[] {
  if (arrangeBy !== "outline") {
    const message = `The main index is arranged by ${arrangeBy}, and not by the outline.`;
    const hint = "To use the outline, leave out arrangeBy and --arrange-by.";
    return [{ severity: "warning", code: "unused-outline", file: outline.rows[0].place.file, message, hint }];
  }
  // A source's own local category need not be in the outline, but one that an editor set is meant to be.
  const strayed = records.filter(
    ({ localCategory, origin }) =>
      localCategory && origin.amended?.C140 && outline.keyNamed(localCategory) === undefined,
  );
  return strayed.map((record) =>
    diagnosticFor(record, "warning", "unknown-heading", {
      field: "C140",
      message: `The outline has no heading "${record.localCategory}", so its rules place this record.`,
      hint: "Give the record the code of one of its headings, or add that heading.",
    }),
  );
}
