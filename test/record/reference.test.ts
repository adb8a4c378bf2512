import { expect, test } from "vitest";
import { isoTag } from "../../src/formats/devsis/iso-tags.ts";
import { FIELDS } from "../../src/record/fields.ts";

test("the manual's field reference is the field table", async () => {
  const rows = FIELDS.flatMap((field) => [
    `| **${field.tag}** | ${field.mnemonic ?? ""} | ${field.name} | ${field.obligation} | ${field.listed ? "yes" : ""} | ${isoTag(field)} |`,
    ...(field.subfields ?? []).map(({ tag, mnemonic, name }) => `| ${tag} | ${mnemonic} | ${name} | | | @${tag[3]} |`),
  ]);
  const page = [
    "# Fields\n",
    "The fields of the *Manual for the preparation of records in development-information systems* (IDRC-TS40e, 1982).",
    "An essential field is in every record, a mandatory one whenever the document has the information, and a",
    "conditional one when the level, the language or the receiving system calls for it. [Records](records.md) shows how to write them.\n",
    "The E fields are devindex's own, for what today's catalogues hold and the manual has no place for.\n",
    "| Tag | Mnemonic | Name | Obligation | Repeats | ISO 2709 |\n|---|---|---|---|---|---|",
    ...rows,
  ];
  await expect(`${page.join("\n")}\n`).toMatchFileSnapshot("../../docs/fields.md");
});
