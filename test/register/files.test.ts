import { cpSync, readdirSync, readFileSync, renameSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { reprint } from "../../pipeline/volumes.ts";
import { packagePath } from "../../src/files/package.ts";
import { withRegisterLocked } from "../../src/register/lock.ts";
import { openRegister } from "../../src/register/register.ts";
import { storeIssue } from "../../src/register/store.ts";
import { toStoredIssue } from "../../src/register/stored-issue.ts";
import { defaultSettings } from "../../src/settings/settings.ts";
import { devindex, folderWith } from "../fixtures/cli.ts";
import { amendment, contentsOf, publication, worksheet } from "../fixtures/publication.ts";

/** Written by the first release, from made-up records. Every later release must open it: never regenerate it. */
const FORMAT_1 = packagePath("test", "fixtures", "register-format-1");

function frozen() {
  const serial = publication();
  cpSync(FORMAT_1, serial.settings.register, { recursive: true });
  return { ...serial, file: (name) => join(serial.settings.register, name) };
}

const edit = (file, change) => writeFileSync(file, change(readFileSync(file, "utf8")));

describe("a register of format 1", () => {
  it("gives its issues as they were printed", () => {
    const register = openRegister(FORMAT_1);
    const [first, second] = register.issues.map((issue) => reprint(issue, register, defaultSettings()).volume);
    expect(first).toMatchObject({ label: "1982-Q1", date: "1982-03-31", arrangeBy: "purpose" });
    expect(first.entries).toMatchObject([
      { number: "000101", heading: "A10", record: { titles: ["Cotton"] } },
      { number: "000102", record: { titles: ["Barley"], institutions: [{ name: "FAO", city: "Roma" }] } },
    ]);
    expect(first.vocabularies.institutions.references).toEqual([{ kind: "see", from: "OAA", to: "FAO, Roma IT" }]);
    expect(second.entries).toMatchObject([{ number: "000103", links: [{ relator: "T", number: "000102" }] }]);
    expect(second.corrections).toMatchObject([
      { number: "000101", kind: "deleted" },
      { number: "000102", fields: ["B670"] },
    ]);
  });

  it("goes on from where it stopped, knowing its amendments and its records that came numbered", async () => {
    const texts = [
      worksheet(3, "Cotton"),
      amendment(2, "Barley", { B670: "2nd" }),
      amendment(9, "Yams", { B670: "3rd" }),
      worksheet(4, "Dates"),
    ];
    const issue = await frozen().next(texts);
    expect(issue).toMatchObject({ entries: ["000104 Dates"], corrections: ["000100 changed B670"], codes: [] });
    expect(issue.tally.leftOut["amendments applied in an earlier issue"]).toBe(1);
  });

  it("opens after its line ends have become CRLF", () => {
    const { file, settings } = frozen();
    for (const name of readdirSync(settings.register)) edit(file(name), (text) => text.replaceAll("\n", "\r\n"));
    expect(openRegister(settings.register).issues).toHaveLength(2);
  });
});

it.each([
  ["a changed letter", "0001.jsonl", /damaged/, (path) => edit(path, (text) => text.replace("Barley", "Barlay"))],
  ["a cut end", "0002.jsonl", /damaged/, (path) => edit(path, (text) => text.slice(0, text.lastIndexOf("{")))],
  ["an emptied file", "0002.jsonl", /damaged/, (path) => writeFileSync(path, "")],
  ["a gap", "0001.jsonl", /missing/, (path) => rmSync(path)],
  ["a missing last file", "0002.jsonl", /missing/, (path) => rmSync(path)],
  ["a missing list", "SHA256SUMS", /missing/, (path) => rmSync(path)],
  ["an emptied list", "SHA256SUMS", /incomplete/, (path) => writeFileSync(path, "")],
  ["a misplaced file", "0001.jsonl", /follow on/, (path) => renameSync(path.replace("0001", "0002"), path)],
  [
    "a newer format",
    "0002.jsonl",
    /newer format 3/,
    (path) => edit(path, (text) => text.replace(/"version":\d+/, '"version":3')),
  ],
])("%s stops publish with the file's name, and nothing is overwritten", (_, name, cause, damage) => {
  const { folder, file, settings, write } = frozen();
  write(worksheet(4, "Dates"));
  damage(file(name));
  const before = contentsOf(settings.register);
  const { status, stderr } = devindex(["publish", "records.txt", "--issue", "1982-Q3"], { cwd: folder });
  expect([status, stderr.split("\n").length]).toEqual([2, 2]);
  expect(stderr).toContain(name);
  expect(stderr).toMatch(cause);
  expect(contentsOf(settings.register)).toEqual(before);
});

it("never replaces an issue that another run stored meanwhile, lock or no lock", async () => {
  const { settings, next, publish } = publication();
  const [stale, late] = [openRegister(settings.register), await next([worksheet(1, "Apples")])];
  await publish("Q1", [worksheet(2, "Barley")]);
  const before = contentsOf(settings.register);
  await expect(
    storeIssue(stale, toStoredIssue({ ...late.volume, label: "Q2" }, late.database, late.mergedOf)),
  ).rejects.toThrow("Another run");
  expect(contentsOf(settings.register)).toEqual(before);
});

it("heeds another machine's lock until it is older than any run", async () => {
  const folder = folderWith({ "publish.elsewhere.1.a.lock": "" });
  await expect(withRegisterLocked(folder, async () => "ran")).rejects.toThrow("Another run is publishing");
  utimesSync(join(folder, "publish.elsewhere.1.a.lock"), 0, 0);
  expect(await withRegisterLocked(folder, async () => "ran")).toBe("ran");
  expect(readdirSync(folder)).toEqual([]);
});
