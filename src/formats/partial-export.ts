import type { Reading } from "./reader.ts";

/** Warns that a file is one page of a longer answer. `total` is absent where the server did not say it. */
export function reportPartialExport(reading: Reading, count: number, total?: number): void {
  const whole = total ? `${total.toLocaleString("en")} records` : "a longer list";
  reading.report({
    severity: "warning",
    code: "partial-export",
    file: reading.file,
    message: `This file is one page of ${whole}: it holds ${count.toLocaleString("en")}.`,
    hint: "If you want them all, save the other pages too, and name the folder that holds them.",
  });
}
