import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { cumulate } from "../../pipeline/commands/cumulate.ts";
import { publish } from "../../pipeline/commands/publish.ts";
import { packagePath } from "../../src/files/package.ts";
import { openRegister } from "../../src/register/register.ts";
import { defaultSettings } from "../../src/settings/settings.ts";
import { CLI, devindex, folderWith, startDevindex } from "../fixtures/cli.ts";
import { amendment, contentsOf, id, publication, worksheet } from "../fixtures/publication.ts";
import { hasRealFiles, isFullRun, onRealFiles, realFile, scratchFolder } from "../fixtures/records.ts";

const PUBLISH = ["publish", "records.txt", "--issue", "Q1", "--parts", "main", "--date", "1982-03-31"];
const [apples, barley] = [worksheet(1, "Apples"), worksheet(2, "Barley")];
const spans = (register) => openRegister(register).issues.map(({ label, first, last }) => `${label} ${first}-${last}`);
const stopAt = (step, signal) => ({
  NODE_OPTIONS: `--import ${pathToFileURL(packagePath("test", "fixtures", "stop-at-step.mjs"))}`,
  STOP_AT: String(step),
  STOP_WITH: signal,
});

describe("publishing a label again", () => {
  it("gives the same bytes whatever has happened to the files, and says that it took nothing in", async () => {
    const authority = folderWith({
      "i.csv": "code,name,city,country,variants\n7,FAO,Roma,IT,OAA\n",
      "p.csv": 'name,variants\n"Okello, Peter","Okello, P."\n',
    });
    const { settings, write } = publication({
      institutions: join(authority, "i.csv"),
      persons: join(authority, "p.csv"),
    });
    write(apples, barley);
    await publish(settings, { issue: "Q1" });
    const linked = worksheet(3, "Cotton", {
      A141: "T",
      A143: id(1),
      B210: "Okello, P.",
      B220: "000007 (F.A.O.) / * * / B",
    });
    write(linked, amendment(1, "Apples", { B670: "2nd" }), amendment(2, "Barley", { A150: "D" }));
    const { file } = (await publish({ ...settings, arrangeBy: "country" }, { issue: "Q2", date: "1982-06-30" }))
      .written[1];
    const original = readFileSync(file);

    write(worksheet(4, "Dates"), amendment(3, "Cotton", { B670: "3rd" }));
    await publish(settings, { issue: "Q3" });
    const before = contentsOf(settings.register);
    for (const path of [file, authority, settings.records[0]]) rmSync(path, { recursive: true });
    const { notes } = await publish(settings, { issue: "Q2" });
    expect(readFileSync(file).equals(original)).toBe(true);
    expect(notes.join(" ")).toContain("No new records were taken in");
    expect(contentsOf(settings.register)).toEqual(before);
  });

  it("leaves out a record that has been suppressed since, as a cumulation does even before the next issue", async () => {
    const serial = publication({ suppressAccess: ["INT"], parts: ["main", "subject"] });
    await serial.publish("Q1", [apples, barley]);
    const hide = amendment(2, "Barley", { A190: "INT" });
    serial.write(hide);
    expect((await cumulate(serial.settings)).tally).toMatchObject({ read: 2, used: 1 });
    await serial.publish("Q2", [hide, worksheet(3, "Cotton")]);
    const { tally, notes } = await publish(serial.settings, { issue: "Q1" });
    expect([tally.used, notes.at(-1)]).toEqual([1, expect.stringContaining("suppressed since")]);
  });

  it("with a slip in the label publishes nothing", async () => {
    const serial = publication();
    await serial.publish("1982-Q1", [apples]);
    serial.write(barley);
    await expect(publish(serial.settings, { issue: "1982 q1" })).rejects.toThrow('"1982-Q1"');
  });
});

it.each([
  ["merging", [apples, worksheet(1, "Barley")], "duplicate-id"],
  ["typesetting", [worksheet(1, "Apples \u{10fffd}")], "missing-glyph"],
])("an error in %s stores and writes nothing", async (_, texts, code) => {
  const { settings, write } = publication();
  write(...texts);
  const { diagnostics } = await publish(settings, { issue: "Q1" });
  expect(diagnostics).toContainEqual(expect.objectContaining({ severity: "error", code }));
  expect(existsSync(settings.register)).toBe(false);
  expect(existsSync(settings.output) ? readdirSync(settings.output) : []).toEqual([]);
});

it("keeps the file of an issue in the output folder, whatever its label", async () => {
  const { settings, write } = publication({ parts: ["main"] });
  write(apples);
  await publish(settings, { issue: "../../No. 1/1982" });
  expect(readdirSync(settings.output)).toEqual(["issue-No-1-1982.pdf"]);
});

describe.skipIf(process.platform === "win32")("a real process", () => {
  it("killed at any step leaves the old state or the new, and running it again finishes the job", async () => {
    const states = [];
    const results = new Set();
    for (let step = 1; states.at(-1) !== "ended"; step++) {
      const { folder, settings, write } = publication({ parts: ["main"] });
      write(apples, barley);
      const { signal } = devindex(PUBLISH, { cwd: folder, env: stopAt(step, "SIGKILL") });
      states.push(signal ? spans(settings.register).join() : "ended");
      expect(existsSync(join(settings.output, "issue-Q1.pdf"))).toBe(!signal);
      await publish(settings, { issue: "Q1", date: "1982-03-31" });
      expect(readdirSync(settings.output)).toEqual(["issue-Q1.pdf"]);
      results.add(JSON.stringify([contentsOf(settings.register), contentsOf(settings.output)]));
    }
    expect(new Set(states)).toEqual(new Set(["", "Q1 000001-000002", "ended"]));
    expect(results.size).toBe(1);
  });

  it("stopped by Ctrl-C leaves no file and no lock", () => {
    const cwd = folderWith({ "records.txt": apples });
    expect(devindex(PUBLISH, { cwd, env: stopAt(1, "SIGINT") }).status).toBe(130);
    expect(readdirSync(cwd, { recursive: true }).sort()).toEqual(["output", "records.txt"]);
  });

  it.each([
    ["issue-Q1.pdf", 1],
    ["0002.jsonl", 400],
  ])("with no room for %s leaves the old state", async (name, blocks) => {
    const serial = publication();
    await serial.publish("Q0", [apples]);
    serial.write(worksheet(2, "Barley", { D900: "not printed ".repeat(50_000) }));
    const before = contentsOf(serial.settings.register);
    const limited = ["-c", `ulimit -f ${blocks}; exec "$0" "$@"`, process.execPath, CLI, ...PUBLISH, "--quiet"];
    const { status, stderr } = spawnSync("sh", limited, { cwd: serial.folder, encoding: "utf8" });
    expect([status, stderr]).toEqual([2, expect.stringContaining(`${name}: There is no room`)]);
    expect([contentsOf(serial.settings.register), readdirSync(serial.settings.output)]).toEqual([before, []]);
  });

  it("beside another waits or is refused, and no number is given twice", async () => {
    const cwd = folderWith({ "A.txt": apples, "B.txt": barley });
    const runs = await Promise.all(
      ["A", "B"].map(
        (label) => startDevindex(["publish", `${label}.txt`, "--issue", label, "--parts", "main"], { cwd }).ended,
      ),
    );
    const refused = runs.filter(({ status }) => status !== 0);
    for (const { status, stderr } of refused)
      expect([status, stderr]).toEqual([2, expect.stringContaining("Another run is publishing")]);
    const firsts = openRegister(join(cwd, "register")).issues.map(({ first }) => first);
    expect(firsts).toEqual(refused.length === 0 ? ["000001", "000002"] : ["000001"]);
  });
});

describe.skipIf(!hasRealFiles)(onRealFiles("two years of a real catalogue"), () => {
  it.runIf(isFullRun)("publish as two issues and cumulate", async () => {
    const folder = scratchFolder();
    const settings = {
      ...defaultSettings(),
      profile: "usaid",
      register: join(folder, "register"),
      output: folder,
      parts: ["front", "author"],
    };
    const files = ["1970", "1989"].map((year) => realFile(`usaid/dec${year}.csv`));
    await publish({ ...settings, records: files.slice(0, 1) }, { issue: "1970" });
    const { notes } = await publish({ ...settings, records: files }, { issue: "1989" });
    expect(notes).toContain("Published issue 1989: numbers 001552-005996");
    expect(spans(settings.register)).toEqual(["1970 000001-001551", "1989 001552-005996"]);
    expect((await cumulate(settings)).tally).toMatchObject({ read: 5996, used: 5996 });
  });
});
