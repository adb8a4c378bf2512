import { appendFileSync, copyFileSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/files/package.ts";
import { devindex } from "../fixtures/cli.ts";
import { pdfText } from "../fixtures/pdf.ts";
import { isFullRun, scratchFolder } from "../fixtures/records.ts";

const page = readFileSync(packagePath("docs", "tutorial.md"), "utf8");
const wordsOf = (line) => line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));

test.runIf(isFullRun)("the tutorial's commands give what it says", async () => {
  const [init, ...commands] = Array.from(page.matchAll(/^devindex (.+)$/gm), ([, line]) => wordsOf(line));
  const home = scratchFolder();
  const cwd = join(home, "my-index");
  devindex(init, { cwd: home });
  rmSync(join(cwd, "records", "sample.txt"));
  copyFileSync(packagePath("examples", "export.csv"), join(cwd, "records", "export.csv"));

  for (const args of commands) {
    const { status, stderr } = devindex(args, { cwd });
    expect({ args, status, stderr }).toMatchObject({ status: 0 });
    if (args[0] !== "check") continue;
    expect(stderr).toMatch(/"Okello, P\.".* may be "Okello, Peter"/);
    appendFileSync(join(cwd, "authority", "persons.csv"), `${/add the row `(.+?)`/.exec(page)[1]}\n`);
  }

  const issue = await pdfText(join(cwd, "output", "issue-2026-Q1.pdf"));
  expect(issue).toContain("Rice yields");
  expect(issue).toMatch(/Okello, P\. see Okello, Peter/);
  const bibliography = await pdfText(join(cwd, "output", "bibliography-010.pdf"));
  expect([bibliography.includes("Seed banks"), bibliography.includes("Teacher training")]).toEqual([true, false]);
});
