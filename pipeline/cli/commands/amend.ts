import type { AmendOptions } from "../../commands/amend.ts";
import type { CommandLine } from "../command.ts";
import { READING } from "../flags/reading.ts";

export const AMEND: CommandLine<Omit<AmendOptions, "record">> = {
  name: "amend",
  operand: {
    usage: "<record...>",
    help: "an A110 or a permanent number; then the files of records, if they are not the settings'",
  },
  summary: "store a decision on one record: correct it, delete it, suppress it, or answer a question",
  flags: [
    { usage: "--set <field=value>", help: "give a field a new value; may be repeated", repeats: true },
    { usage: "--choose <field=1|2>", help: "take the first or the second of two values that clash" },
    { usage: "--delete", help: "delete the record" },
    { usage: "--suppress <code>", help: "give it this access code (A190), and keep it out of all output" },
    { usage: "--restore", help: "lift a suppression, or a deletion that no issue has listed" },
    { usage: "--same-as <record>", help: "it is the same document as this other" },
    { usage: "--distinct-from <record>", help: "it is not the same document as this other" },
    { usage: "--undo", help: "take back the latest decision on it, unless that is published" },
    { usage: "--reason <text>", help: "why, for whoever reads the decisions later" },
    ...READING,
  ],
  examples: ['devindex amend 000412 --set "year=1982"', "devindex amend 35-82-00007 --same-as 000412"],
  async run({ settings, operands: [record, ...files], flags, progress }) {
    const { amend } = await import("../../commands/amend.ts");
    return amend(files.length > 0 ? { ...settings, records: files } : settings, { ...flags, record, progress });
  },
};
