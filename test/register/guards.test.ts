import { cpSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { jsonSummary } from "../../pipeline/cli/summary.ts";
import { publish } from "../../pipeline/library.ts";
import { reprint } from "../../pipeline/volumes.ts";
import { openRegister } from "../../src/register/register.ts";
import { issueMark, readIssueMark } from "../../src/volume/issue-mark.ts";
import { devindex, folderWith } from "../fixtures/cli.ts";
import { amendment, publication, storeWithoutPrinting, worksheet } from "../fixtures/publication.ts";

test.each([
  "register/0001 (Ann's conflicted copy 1982-03-31).jsonl",
  "register/0001.sync-conflict-19820331-101500-ABCDEFG.jsonl",
  "register/0001-LAPTOP.jsonl",
  "register/SHA256SUMS (1)",
  "register (conflicted copy)/0001.jsonl",
  "register (1)/0001.jsonl",
])("%s stops publish", async (name) => {
  const serial = publication();
  await serial.publish("Q1", [worksheet(1, "Apples")]);
  folderWith({ [name]: "" }, serial.folder);
  await expect(publish(serial.settings, { issue: "Q2" })).rejects.toThrow("conflicted copy");
});

test("a new register is announced, corrections are named, and a register behind the output folder stops publish", async () => {
  const { settings, write, folder } = publication({ parts: ["main"] });
  write(worksheet(1, "Apples"));
  expect((await publish(settings, { issue: "Q1" })).notes.join()).toContain(
    `starts a new register in ${settings.register}`,
  );
  cpSync(settings.register, join(folder, "backup"), { recursive: true });
  write(worksheet(2, "Barley"), amendment(1, "Apples", { B620: "1983" }));
  const second = await publish(settings, { issue: "Q1-bis" });
  expect(second.notes).toContain(
    "  000001 is corrected: date of imprint or issue (B620), year of imprint or issue (B630)",
  );
  expect(JSON.parse(jsonSummary(second)).corrections).toEqual([
    { kind: "changed", number: "000001", record: "01-82-00001", fields: ["B620", "B630"] },
  ]);

  rmSync(settings.register, { recursive: true });
  await expect(publish(settings, { issue: "Q3" })).rejects.toThrow("does not have this issue");
  cpSync(join(folder, "backup"), settings.register, { recursive: true });
  const place = { file: join(settings.output, "issue-Q1-bis.pdf") };
  for (const issue of ["Q1-bis", "Q3"]) await expect(publish(settings, { issue })).rejects.toMatchObject({ place });
  renameSync(place.file, join(settings.output, "for the printer.pdf"));
  await expect(publish(settings, { issue: "Q3" })).rejects.toThrow("does not have this issue, Q1-bis,");
});

test("settings are found from a subfolder, and their paths still lead to the publication's own", () => {
  const folder = folderWith({ "devindex.yaml": "title: Wells\n", "records/1982/a.txt": worksheet(1, "Apples") });
  const { status, stderr } = devindex(["amend", "01-82-00001", "--delete"], { cwd: join(folder, "records/1982") });
  expect([status, stderr]).toEqual([0, expect.stringContaining("01-82-00001 is deleted")]);
  expect(readFileSync(join(folder, "decisions/decisions.txt"), "utf8")).toContain("decision: delete");
});

test("the names of places and languages are stored", async () => {
  const { settings, write } = publication({ parts: ["main"] });
  write(worksheet(1, "Apples"));
  await publish(settings, { issue: "Q1" });
  const register = openRegister(settings.register);
  expect(reprint(register.issues[0], register, settings).volume.names.en).toMatchObject({
    places: { KE: "Kenya" },
    languages: { en: "English" },
  });
});

test("a reprint has the stored names, whatever this Node calls the places", async () => {
  const { settings, next } = publication();
  const issue = await next([worksheet(1, "Apples")]);
  const names = { en: { places: { KE: "Kenya of old" }, languages: {} } };
  await storeWithoutPrinting({ ...issue, volume: { ...issue.volume, names } }, "Q1", settings);
  const { written } = await publish(settings, { issue: "Q1", html: true });
  expect(readFileSync(written[0].file, "utf8")).toContain("Kenya of old");
});

test("an issue's mark gives back any label, and only a published issue has one", () => {
  const volume = { kind: "issue", label: "1982 (n° 1/2) <é'>", entries: [{ number: "000007" }] };
  expect(readIssueMark(`${issueMark(volume)}</pdf:Keywords>`)).toEqual({ label: volume.label, last: "000007" });
  expect([issueMark({ ...volume, provisional: true }), issueMark({ ...volume, kind: "cumulation" })]).toEqual([
    undefined,
    undefined,
  ]);
});
