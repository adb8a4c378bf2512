import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { packagePath } from "../../src/files/package.ts";
import { openRegister } from "../../src/register/register.ts";
import { devindex } from "../fixtures/cli.ts";
import { pdfText } from "../fixtures/pdf.ts";
import { isFullRun, scratchFolder } from "../fixtures/records.ts";

it.runIf(isFullRun)('runs the commands of "Producing an issue", with the results that the page describes', async () => {
  const cwd = scratchFolder();
  cpSync(packagePath("examples"), cwd, {
    recursive: true,
    filter: (path) => !/examples[/\\](register|output)$/.test(path),
  });
  const page = readFileSync(packagePath("docs", "producing-an-issue.md"), "utf8");
  for (const [command, args] of page.matchAll(/^devindex (.+)$/gm)) {
    const { status, stderr } = devindex(args.split(" "), { cwd });
    expect({ command, status, stderr }).toEqual({
      command,
      status: 0,
      stderr: expect.stringContaining("Wrote output"),
    });
  }

  const output = (name) => join(cwd, "output", name);
  const [first, second] = openRegister(join(cwd, "register")).issues;
  expect([first.first, Number(second.first), second.last]).toEqual(["000001", first.count + 1, "000067"]);
  expect(readFileSync(output("reprint.pdf")).equals(readFileSync(output("issue-1982-Q1.pdf")))).toBe(true);

  const numbered = (text) => text.match(/\b0000\d\d\b/g);
  const [provisional, published] = [
    await pdfText(output("next-issue.pdf")),
    await pdfText(output("issue-1982-Q1.pdf")),
  ];
  expect(new Set(numbered(provisional))).toEqual(new Set(numbered(published)));
  expect([provisional, published].map((text) => /provisional/i.test(text))).toEqual([true, false]);
  expect(await pdfText(output("issue-1982-Q2.pdf"))).toMatch(/Corrections and deletions.*two canals/);

  const cumulation = await pdfText(output("cumulation-1982-Q1-to-1982-Q2.pdf"));
  expect(cumulation).toContain("two canals");
  expect(cumulation).not.toContain("Dakar-Bamako");
  expect(await pdfText(output("bibliography-010.pdf"))).toContain("two canals");
  expect(readFileSync(output("records.csv"), "utf8")).toMatch(/0000\d\d.*IN-82-00001.*two canals/);
});
