import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { copyOf } from "./released-files.ts";

const PACKAGE = fileURLToPath(new URL("../..", import.meta.url));

// The example imports the package by name, so this needs the build that `npm test` makes first.
test("the release's library example runs unchanged in a folder that the release started", () => {
  const folder = copyOf("starter");
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(PACKAGE, join(folder, "node_modules/devindex"), "junction");

  const { status, stdout, stderr } = spawnSync(process.execPath, ["example.mjs"], { cwd: folder, encoding: "utf8" });
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(/^1 of 1 records in \d+ pages$/m);
  expect(stderr).not.toMatch(/^error /m);
  expect(readFileSync(join(folder, "output/essai.pdf"), "latin1")).toMatch(/^%PDF-/);
});
