import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { devindex, folderWith, startDevindex } from "../fixtures/cli.ts";
import { worksheet } from "../fixtures/publication.ts";
import { isFullRun } from "../fixtures/records.ts";

function watched(command) {
  const cwd = folderWith({ "devindex.yaml": "records: [records]\n", "records/a.txt": worksheet(1, "Apples") });
  const { child } = startDevindex([command, "--watch", "--quiet"], { cwd });
  onTestFinished(() => child.kill());
  let said = "";
  child.stderr.on("data", (chunk) => {
    said += chunk;
  });
  return async (files) => {
    said = "";
    folderWith(files, cwd);
    await vi.waitFor(() => expect(said).toContain("Watching for changes"), { timeout: 60_000 });
    return said;
  };
}

test.runIf(isFullRun)("build --watch follows records, settings and templates, and outlives a mistake", async () => {
  const after = watched("build");
  expect(await after({})).toMatch(/1 record\b/);
  expect(await after({ [join("records", "b.txt")]: worksheet(2, "Pears") })).toMatch(/2 records/);
  expect(await after({ "devindex.yaml": "recods: [records]\n" })).toContain("recods");
  const mended = { "own/.keep": "", "devindex.yaml": "records: [records]\ntemplates: own\n" };
  expect(await after(mended)).toMatch(/2 records/);
  expect(await after({ "own/entry.hbs": "{{#if}" })).toContain("entry.hbs");
});

test("galley --watch sets a new record", async () => {
  const after = watched("galley");
  await after({});
  expect(await after({ "records/b.txt": worksheet(2, "Pears") })).toMatch(/2 records/);
});

test("standard input cannot be watched", () => {
  expect(devindex(["build", "-", "--watch"])).toMatchObject({ status: 2, stderr: expect.stringContaining("watched") });
});
