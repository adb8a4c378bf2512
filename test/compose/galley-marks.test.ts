import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { galley } from "../../pipeline/commands/galley.ts";
import { marks } from "../../pipeline/commands/marks.ts";
import { packagePath } from "../../src/files/package.ts";
import { annotator } from "../fixtures/annotate.ts";
import { scratchFolder } from "../fixtures/records.ts";
import { settingsWith } from "../fixtures/volume.ts";

const RECORD = `A110: 54-82-00001
A130: M
B210: Lnog, Gordon (ed.)
B230: "WELLS"--THEIR UPKEP: A STUDY
B610: Heron / Nairobi
B630: 1981
C310: L'eau: un "bien comun" dans les villages de la plaine. Une autre phrase.
`;

/** What some marks on the record's galley would make of its fields, and why the others are left as remarks. */
async function corrected(own, markUp) {
  const folder = scratchFolder();
  const [file, out] = ["a.txt", "galley.pdf"].map((name) => join(folder, name));
  writeFileSync(file, RECORD);
  const settings = settingsWith({ records: [file], register: join(folder, "register"), parts: ["main"], ...own });
  await galley(settings, { out });
  const pen = await annotator(out);
  markUp(pen);
  await pen.save(out);
  const { output, diagnostics } = await marks(settings, { file: out, to: "worksheet" });
  return { amendments: String(output), remarks: diagnostics.map(({ message }) => message) };
}

test("marks land on the record's own letters where the page has other marks, capitals and length", async () => {
  const { amendments, remarks } = await corrected({ style: "isbd", sentenceCase: true, abstractLength: 60 }, (pen) => {
    pen.replace("«upkep»", "upkeep");
    pen.replace("«comun»", "commun");
    pen.replace("«Lnog», Gordon", "Long");
  });
  expect(remarks).toEqual([]);
  expect(amendments).toContain('"WELLS"--THEIR UPKEEP: A STUDY');
  expect(amendments).toContain(`L'eau: un "bien commun" dans les villages de la plaine. Une autre phrase.`);
  expect(amendments).toContain("Long, Gordon (ed.)");
});

test("in a CSL style, a mark on the title corrects it, and one on a name that the style reworded is a remark", async () => {
  const { amendments, remarks } = await corrected({ style: packagePath("test", "compose", "note.csl") }, (pen) => {
    pen.replace("«UPKEP»", "UPKEEP");
    pen.replace("Gordon «Lnog»", "Long");
  });
  expect(amendments).toContain('"WELLS"--THEIR UPKEEP: A STUDY');
  expect([amendments.includes("Long"), remarks]).toEqual([false, [expect.stringContaining("Lnog")]]);
});
