import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { changesOf } from "../../pipeline/issue-notes.ts";
import { nextIssue, reprint } from "../../pipeline/volumes.ts";
import { openRegister } from "../../src/register/register.ts";
import { copyOf, recordsOf, released, settingsIn } from "./released-files.ts";

test("a register of format 2 and its decisions give only the correction that no issue has yet", async () => {
  const issue = await nextIssue(await settingsIn(copyOf("format-2")));
  expect([issue.volume.entries, issue.database.diagnostics]).toEqual([[], []]);
  expect(changesOf(issue, [])).toMatchObject({
    corrections: [{ number: "000002", fields: ["B620", "B630"] }],
    withdrawn: [],
  });
});

test("its records keep their numbers, corrections and suppression when their source edits them", async () => {
  const folder = copyOf("format-2");
  const file = join(folder, "records/library.ris");
  writeFileSync(file, readFileSync(file, "utf8").replace("coastal", "costal").replace("review", "reveiw"));
  rmSync(join(folder, "records/marks-1.txt"));
  const { volume } = await nextIssue(await settingsIn(folder));
  expect(volume).toMatchObject({
    entries: [],
    corrections: [
      { number: "000002" },
      { number: "000003", fields: ["B230"], record: { abstract: expect.stringContaining("two hundred deep wells") } },
    ],
  });
});

test("without the decisions, the register keeps out what they deleted or suppressed, and reprints its issues", async () => {
  const folder = copyOf("format-2");
  rmSync(join(folder, "decisions"), { recursive: true });
  const settings = await settingsIn(folder);
  const records = await recordsOf(settings, { all: true });
  expect(records.flatMap(({ A100 }) => Number(A100) || []).sort()).toEqual([1, 2, 3, 4, 6, 7, 8]);
  const register = openRegister(settings.register);
  expect(reprint(register.issues[1], register, settings).volume).toMatchObject({
    entries: [{ number: "000007" }, { number: "000008" }],
    corrections: [{ number: "000003" }, { number: "000005", kind: "deleted" }, { number: "000006" }],
    names: { en: { places: { KE: "Kenya" } } },
  });
});

test.each([
  ["register/0001.jsonl", "register.md", (line) => Object.keys(JSON.parse(line))],
  ["register/0002.jsonl", "register.md", (line) => Object.keys(JSON.parse(line))],
  ["decisions/decisions.txt", "decisions.md", (line) => line.match(/^(?!format)[a-z-]+(?=:)/) ?? []],
])("the manual explains every key of %s", (file, page, keysIn) => {
  const manual = readFileSync(new URL(`../../docs/${page}`, import.meta.url), "utf8");
  const keys = readFileSync(released(`format-2/${file}`), "utf8")
    .trim()
    .split("\n")
    .flatMap(keysIn);
  expect(keys.length).toBeGreaterThan(10);
  expect(keys.filter((key) => !manual.includes(`\`${key}\``))).toEqual([]);
});
