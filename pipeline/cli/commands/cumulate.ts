import type { CumulateOptions } from "../../commands/cumulate.ts";
import type { CommandLine } from "../command.ts";
import { AUTHORITIES } from "../flags/authorities.ts";
import { DATE, HTML, OUT, REGISTER, SUPPRESS } from "../flags/common.ts";
import { PRINTING } from "../flags/printing.ts";

export const CUMULATE: CommandLine<CumulateOptions> = {
  name: "cumulate",
  operand: { usage: "", help: "" },
  summary: "print cumulative indexes to published issues",
  flags: [
    { usage: "--issues <list>", help: "the labels of the issues (default: all)", list: true },
    OUT,
    HTML,
    { ...DATE, help: "the date to print (default: that of the latest issue)" },
    REGISTER,
    SUPPRESS,
    ...AUTHORITIES,
    ...PRINTING,
  ],
  examples: ["devindex cumulate --issues 1982-Q1,1982-Q2"],
  prints: true,
  async run({ settings, flags, progress }) {
    return (await import("../../commands/cumulate.ts")).cumulate(settings, { ...flags, progress });
  },
};
