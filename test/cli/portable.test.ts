import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/files/package.ts";
import { devindex, folderWith } from "../fixtures/cli.ts";
import { isFullRun } from "../fixtures/records.ts";

test.runIf(isFullRun)("the same input gives the same bytes in any time zone and locale", () => {
  const cwd = folderWith({});
  const [first, second] = [
    { TZ: "Pacific/Kiritimati", LC_ALL: "tr_TR.UTF-8" },
    { TZ: "America/Adak", LC_ALL: "sv_SE.UTF-8" },
  ].map((env) => {
    const args = ["build", "--config", packagePath("examples", "devindex.yaml"), "--pdfa", "--out", "issue.pdf"];
    expect(devindex(args, { cwd, env }).status).toBe(0);
    return readFileSync(join(cwd, "issue.pdf"));
  });
  expect(first.equals(second)).toBe(true);
});

test("the manual's library example is strict TypeScript and runs, in a folder with a space, an accent and a backslash in its name", () => {
  const [, program] = readFileSync(packagePath("docs", "library.md"), "utf8").match(/```js\n(.*?)```/s);
  const home = folderWith({ "example.mjs": program, "example.mts": program });
  const cwd = join(home, "mon index \\ été");
  expect(devindex(["init", cwd]).status).toBe(0);
  mkdirSync(join(home, "node_modules"));
  symlinkSync(packagePath(), join(home, "node_modules", "devindex"), "junction");

  const compiler = packagePath("node_modules", "typescript", "bin", "tsc");
  const flags = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2022", "example.mts"];
  expect(spawnSync(process.execPath, [compiler, ...flags], { cwd: home, encoding: "utf8" })).toMatchObject({
    status: 0,
    stdout: "",
  });

  const { stdout } = spawnSync(process.execPath, [join(home, "example.mjs")], { cwd, encoding: "utf8" });
  expect(stdout).toMatch(/^1 of 1 records in \d+ pages/);
  expect(readFileSync(join(cwd, "output", "essai.pdf"), "latin1")).toMatch(/^%PDF/);
});

test("a misspelt check in the settings stops a build before it writes", () => {
  const cwd = folderWith({ "devindex.yaml": "checks:\n  lose-line: off\n" });
  expect(devindex(["build"], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining("loose-line") });
});

test.each([
  ["extends: large-print", 0, "Wrote"],
  ["scale: 3", 2, "too large for one page"],
])("a part's title that fills the page does not hold up the run: %s", (theme, status, message) => {
  const cwd = folderWith({ "own.yaml": theme });
  const config = packagePath("examples", "devindex.yaml");
  const args = ["build", "--config", config, "--theme", "own.yaml", "--paper", "100x100mm", "--parts", "geographic"];
  expect(devindex(args, { cwd, timeout: 60_000, killSignal: "SIGKILL" })).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
});

test("a PDF is not written under the name of a web page", () => {
  const cwd = folderWith({ "a.txt": "A110: 54-82-00001\nB230: Rice\n" });
  const { status, stderr } = devindex(["build", "a.txt", "--out", "a.html"], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining("name of a web page")]);
});

test("a mistyped A150 is reported", () => {
  const cwd = folderWith({ "a.txt": "A110: 54-82-00001\nA150: DEL\nB230: Rice\n" });
  const findings = JSON.parse(devindex(["check", "a.txt", "--no-pages", "--json"], { cwd }).stdout);
  expect(findings.filter(({ field }) => field === "A150")).toMatchObject([{ code: "invalid-code" }]);
});
