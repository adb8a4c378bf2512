import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { build } from "../../pipeline/commands/build.ts";
import { init } from "../../pipeline/commands/init.ts";
import { publish } from "../../pipeline/commands/publish.ts";
import { loadSettings } from "../../pipeline/settings.ts";
import { folderWith } from "../fixtures/cli.ts";
import { pdfText } from "../fixtures/pdf.ts";
import { scratchFolder } from "../fixtures/records.ts";

it("starts a publication that builds at once, without findings", async () => {
  const folder = join(scratchFolder(), "Índice nuevo");
  await init(folder);
  const { diagnostics, written } = await build(await loadSettings(folder));
  expect([diagnostics, written[0].file]).toEqual([[], join(folder, "output", "next-issue.pdf")]);
});

it("replaces nothing, and puts no sample among real records", async () => {
  const folder = folderWith({ "records/ours.txt": "ours", "authority/persons.csv": "ours" });
  await init(folder);
  expect([
    readdirSync(join(folder, "records")),
    readFileSync(join(folder, "authority", "persons.csv"), "utf8"),
  ]).toEqual([["ours.txt"], "ours"]);
  await expect(init(folder)).rejects.toThrow("holds a publication already");
});

it("copies the templates, of which a publication need keep only those that it changes", async () => {
  const folder = scratchFolder();
  await init(folder, { templates: true });
  const entry = readFileSync(join(folder, "templates", "entry.hbs"), "utf8").replace("{{number}}", "X{{number}}");
  folderWith({ "templates/entry.hbs": entry }, folder);
  await init(folder, { templates: true });
  rmSync(join(folder, "templates", "words"), { recursive: true });
  const { written } = await build(await loadSettings(folder, { parts: ["main"] }));
  expect(await pdfText(written[0].file)).toContain("X000001");
});

it("has a sample record that is not published until it is changed, whatever the checks are set to", async () => {
  const folder = scratchFolder();
  await init(folder);
  const settings = await loadSettings(folder, { parts: ["main"], checks: { "sample-record": "off" } });
  const refused = await publish(settings, { issue: "1" });
  expect(refused.diagnostics).toMatchObject([{ severity: "error", hint: expect.stringContaining("Remove it") }]);
  expect(readdirSync(join(folder, "register"))).toEqual([]);

  const sample = readFileSync(join(folder, "records", "sample.txt"), "utf8");
  folderWith({ "records/sample.txt": sample.replace(": a sample record", "") }, folder);
  expect((await publish(settings, { issue: "1" })).diagnostics).toEqual([]);
});
