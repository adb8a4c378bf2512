import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { bibliography, build, cumulate, publish } from "../../pipeline/library.ts";
import { folderWith } from "../fixtures/cli.ts";
import { isFullRun } from "../fixtures/records.ts";
import { settingsWith } from "../fixtures/volume.ts";

const RECORDS = Array.from(
  { length: 24 },
  (_, at) => `A110: 54-82-${String(at + 1).padStart(5, "0")}
B210: ${["Abel", "Baker", "Cole"][at % 3]}${at}, A.
B230: Study ${at} of ${"village cooperatives and ".repeat(12)}markets
C130: ${at < 12 ? "A10" : "B10"}
C150: 010
C210: /Credit ${at}*/, /Markets ${at}*/.
`,
).join("\n");

function publication(own) {
  const folder = folderWith({ "records.txt": RECORDS });
  const [records, register, output] = ["records.txt", "register", "output"].map((name) => join(folder, name));
  return settingsWith({ records: [records], register, output, paper: "A5", ...own });
}

test.runIf(isFullRun)("every command that prints divides its book, and gives each volume a cover", async () => {
  const settings = publication({ press: true, maxPages: 16 });
  const named = [];
  const expectVolumes = ({ written }, stem) => {
    const files = written.filter(({ pages }) => pages).map(({ file }) => basename(file));
    const count = files.length / 2;
    const volumes = Array.from({ length: count }, (_, at) => `${stem}-vol-${at + 1}-of-${count}`);
    expect(files).toEqual(volumes.flatMap((name) => [`${name}.pdf`, `${name}-cover.pdf`]));
    expect(written.filter(({ pages }) => pages > 16)).toEqual([]);
    named.push(...files);
    return files.map((file) => readFileSync(join(settings.output, file)));
  };
  expectVolumes(await build(settings), "next-issue");
  const first = expectVolumes(await publish(settings, { issue: "Q1" }), "issue-Q1");
  const again = expectVolumes(await publish(settings, { issue: "Q1" }), "issue-Q1");
  expect(again.map((bytes, at) => bytes.equals(first[at]))).not.toContain(false);
  expectVolumes(await bibliography(settings, { sectors: ["010"] }), "bibliography-010");
  expectVolumes(await cumulate(settings), "cumulation-Q1");
  expect(readdirSync(settings.output).sort()).toEqual([...new Set(named)].sort());
});

test("an issue that cannot be divided is not published", async () => {
  const settings = publication({ maxPages: 3 });
  await expect(publish(settings, { issue: "Q1" })).rejects.toThrow(/cannot be divided/);
  await expect(cumulate(settings)).rejects.toThrow(/no issues/);
});
