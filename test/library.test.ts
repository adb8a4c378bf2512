import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { bibliography, build, convert, Failure, inspect, loadSettings, publish } from "../pipeline/library.ts";
import { publication, worksheet } from "./fixtures/publication.ts";

const COMMANDS = { bibliography, build, convert, inspect, publish };

function withOneRecord() {
  const made = publication({ parts: ["main"] });
  made.write(worksheet(1, "Apples"));
  return made;
}

it.each([
  ["publish", { issue: "1", start: 1.5 }, /"start".*whole number/],
  ["publish", { issue: "1", start: -1 }, /"start".*whole number/],
  ["publish", { issue: "1", renumber: true }, /no option "renumber"/],
  ["publish", {}, /"issue" is missing/],
  ["publish", undefined, /must be an object/],
  ["bibliography", { sector: ["010"] }, /no option "sector".*"sectors"/],
  ["build", { html: "perhaps" }, /"html".*yes or no/],
  ["build", { progress: () => {} }, /"progress"/],
  ["convert", { to: ["ris"] }, /"to".*text/],
  ["inspect", {}, /"file" is missing/],
])("refuses %s with %j, and stores nothing", async (command, options, words) => {
  const { settings } = withOneRecord();
  const failure = await COMMANDS[command](settings, options).catch((error) => error);
  expect(failure).toBeInstanceOf(Failure);
  expect(`${failure.message} ${failure.hint}`).toMatch(words);
  expect([existsSync(settings.register), existsSync(settings.output)]).toEqual([false, false]);
});

it.each([
  [{ columns: 7 }, /from 1 to 3/],
  [{ langauge: "fr" }, /no setting "langauge"/],
  [{ records: [1] }, /"records" does not fit/],
])("refuses the setting %j, as an override and in a settings object", async (own, words) => {
  await expect(loadSettings(undefined, own)).rejects.toThrow(words);
  await expect(build({ ...withOneRecord().settings, ...own })).rejects.toThrow(words);
});

it("lets an empty override clear a setting", async () => {
  const file = join(import.meta.dirname, "..", "examples", "devindex.yaml");
  expect((await loadSettings(file)).subtitle).toBeTruthy();
  expect((await loadSettings(file, { subtitle: "" })).subtitle).toBeUndefined();
});

it("writes one file whole when two builds in one process are given its name", async () => {
  const { settings } = withOneRecord();
  const run = (title) => build({ ...settings, title }, { date: "1982-01-01" });
  const file = join(settings.output, "next-issue.pdf");
  const alone = [];
  for (const title of ["One", "The other"]) {
    await run(title);
    alone.push(readFileSync(file, "latin1"));
  }
  await Promise.all([run("One"), run("The other")]);
  expect(alone).toContain(readFileSync(file, "latin1"));
  expect(readdirSync(settings.output)).toEqual(["next-issue.pdf"]);
});
