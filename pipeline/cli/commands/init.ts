import type { CommandLine } from "../command.ts";

export const INIT: CommandLine<{ templates?: boolean }> = {
  name: "init",
  operand: { usage: "[dir]", help: "the publication's folder (default: the current one)" },
  summary: "start a publication: settings, folders and a sample record",
  flags: [{ usage: "--templates", help: "copy the templates, words and themes as well, for editing" }],
  examples: ["devindex init my-index", "devindex init --templates"],
  readsSettings: false,
  async run({ operands, flags }) {
    return (await import("../../commands/init.ts")).init(operands[0], flags);
  },
};
