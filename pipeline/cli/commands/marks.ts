import type { MarksOptions } from "../../commands/marks.ts";
import type { CommandLine } from "../command.ts";

export const MARKS: CommandLine<Omit<MarksOptions, "file" | "files">> = {
  name: "marks",
  operand: { usage: "<pdfs...>", help: "galleys that proofreaders have marked" },
  summary: "list proofreaders' marks by record and field, or turn them into amendments",
  flags: [
    {
      usage: "--to <form>",
      help: "a list of the marks, or a worksheet of amendments",
      choices: ["table", "csv", "json", "worksheet"],
    },
    { usage: "--out <file>", help: "what to write (default: standard output)" },
    { usage: "--date <yyyy-mm-dd>", help: "the date of the amendments (default: today)" },
  ],
  examples: [
    "devindex marks marked.pdf",
    "devindex marks anne.pdf omar.pdf --to worksheet --out records/corrections.txt",
  ],
  async run({ settings, operands, flags, json }) {
    const to = flags.to ?? (json ? "json" : undefined);
    return (await import("../../commands/marks.ts")).marks(settings, { ...flags, to, files: operands });
  },
};
