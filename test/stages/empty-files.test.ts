import { join } from "node:path";
import { expect, test } from "vitest";
import { load } from "../../pipeline/stages/load.ts";
import { folderWith } from "../fixtures/cli.ts";
import { worksheet } from "../fixtures/publication.ts";
import { settingsWith } from "../fixtures/volume.ts";

test("a file that yields no record is named, and the others are read", async () => {
  const folder = folderWith({ "a.csv": "A110,B230\n", "b.txt": worksheet(1, "Apples") });
  const { read, diagnostics } = await load([folder], settingsWith());
  expect([read, diagnostics]).toMatchObject([1, [{ code: "no-records", file: join(folder, "a.csv") }]]);
});

test("a warning of an unreadable character quotes nothing, since the record may be private", async () => {
  const folder = folderWith({ "a.txt": worksheet(1, "Hidden\ufffdLane") });
  const { diagnostics } = await load([folder], settingsWith());
  expect(diagnostics).toMatchObject([{ code: "undecodable-text", message: expect.not.stringContaining("Hidden") }]);
});
