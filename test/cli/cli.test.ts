import { linkSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { showProgress } from "../../pipeline/cli/progress.ts";
import { COMMANDS } from "../../pipeline/cli/table.ts";
import { outputFile } from "../../pipeline/outputs/destination.ts";
import { packagePath } from "../../src/files/package.ts";
import { SETTINGS_SCHEMA } from "../../src/settings/schema.ts";
import { defaultSettings } from "../../src/settings/settings.ts";
import { devindex, folderWith, startDevindex } from "../fixtures/cli.ts";
import { worksheet } from "../fixtures/publication.ts";

const apples = worksheet(1, "Apples");

describe("the command line", () => {
  it("shows an example in a command's help", () => {
    expect(devindex(["publish", "--help"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Example:\n  devindex publish"),
    });
    for (const { name, examples } of COMMANDS) expect(examples[0]).toContain(`devindex ${name}`);
  });

  it.each([
    [["biuld"], /Did you mean build/],
    [["build", "--columns", "7"], /from 1 to 3/],
    [["publish"], /--issue/],
    [["build"], /no records to read/],
    [["build", "absent\u001b.txt"], /absent<U\+001B>\.txt/],
    [["build", "--config", "absent.yaml"], /absent\.yaml/],
  ])("answers %j with one line and status 2", (args, words) => {
    const { status, stdout, stderr } = devindex([...args, "--quiet"], { cwd: folderWith({}) });
    expect([status, stdout, stderr.split("\n").length]).toEqual([2, "", 2]);
    expect(stderr).toMatch(words);
  });

  it("prints what it can despite errors, sums up, and ends with status 1", () => {
    const cwd = folderWith({ "a.txt": apples + apples + worksheet(2, "Barley") + worksheet(2, "Cotton") });
    const { status, stderr } = devindex(["build", "a.txt", "--quiet"], { cwd });
    expect(status).toBe(1);
    expect(stderr).toContain(
      "Read a.txt: worksheet, profile devsis, utf-8\n4 records read = 1 printed + 3 left out\n  1 exact repeats\n  2 sharing",
    );
    expect(readdirSync(cwd, { recursive: true }).sort()).toEqual(["a.txt", "output", join("output", "next-issue.pdf")]);
  });

  it("reports as JSON, reads standard input, and lets a flag undo a setting", () => {
    const cwd = folderWith({ "devindex.yaml": "strict: yes\nparts: main\n" });
    const run = (...flags) =>
      devindex(["build", "-", "--json", ...flags], { cwd, input: worksheet(1, "Apples", { B540: undefined }) });
    const lenient = run("--no-strict");
    expect([run().status, lenient.status]).toEqual([1, 0]);
    expect(JSON.parse(lenient.stdout)).toMatchObject({
      records: { read: 1, used: 1 },
      findings: [{ severity: "warning", field: "B540" }],
    });
  });

  it("ends quietly when its reader stops reading", async () => {
    const cwd = folderWith({ "a.txt": Array.from({ length: 2000 }, (_, at) => worksheet(at, "Apples")).join("") });
    const { child, ended } = startDevindex(["convert", "a.txt", "--to", "json"], { cwd });
    child.stdout.once("data", () => child.stdout.destroy());
    expect(await ended).toMatchObject({ status: 0, stderr: expect.not.stringContaining("EPIPE") });
  });

  it("says so on a Node that lacks other languages", () => {
    const env = { NODE_OPTIONS: "--import=data:text/javascript,Intl.Collator.supportedLocalesOf=()=>[]" };
    expect(devindex(["init"], { cwd: folderWith({}), env }).stderr).toContain("NODE_ICU_DATA");
  });
});

describe("an output", () => {
  it("is refused if it is an input under any name, or in the register", async () => {
    const folder = folderWith({
      "records/a.txt": apples,
      "p.csv": "name\n",
      "devindex.yaml": "",
      "register/x": "",
      "notes.txt": "x",
    });
    const at = (name) => join(folder, name);
    symlinkSync(at("records"), at("linked"), "junction");
    symlinkSync(at("register"), at("aside"), "junction");
    linkSync(at("p.csv"), at("hard.pdf"));
    const settings = {
      ...defaultSettings(),
      records: [at("records")],
      persons: at("p.csv"),
      settingsFile: at("devindex.yaml"),
      register: at("register"),
    };
    const attempt = (name) => outputFile(settings, { out: at(name), name: "a.pdf" });
    for (const name of ["linked/a.txt", "hard.pdf", "devindex.yaml"])
      await expect(attempt(name)).rejects.toThrow("overwrite the input");
    await expect(attempt("aside/new/0001.jsonl")).rejects.toThrow("register");
    await expect(attempt("records")).rejects.toThrow("folder");
    await expect(attempt("notes.txt")).rejects.toThrow("not a PDF");
    expect(await attempt("register.pdf")).toBe(at("register.pdf"));
  });
});

describe("progress", () => {
  async function shown(isTTY, step) {
    let [text, clock] = ["", 0];
    const progress = showProgress({ isTTY, write: (chunk) => (text += chunk) }, () => (clock += step));
    await progress.stage("Typesetting");
    for (const done of [10, 50, 55]) progress.advance(done, 100);
    progress.clear();
    return text;
  }

  it.skipIf(process.env.TERM === "dumb")("is a bar on one line of a terminal, erased at the end", async () => {
    expect((await shown(true, 0)).split("\r\x1b[K").slice(-3)).toEqual([
      "Typesetting [############------------] 50%",
      "Typesetting [#############-----------] 55%",
      "",
    ]);
  });

  it("is plain lines in a log, and only for a long run", async () => {
    expect([await shown(false, 2000), await shown(false, 1)]).toEqual(["Typesetting\nTypesetting: 50%\n", ""]);
  });
});

describe("the manual", () => {
  const page = (name) => readFileSync(packagePath("docs", name), "utf8");

  it("has every setting", () => {
    expect(Object.keys(SETTINGS_SCHEMA.shape).filter((name) => !page("settings.md").includes(`\`${name}\``))).toEqual(
      [],
    );
  });

  it("has every flag of the commands that run a publication", () => {
    const names = ["init", "build", "publish", "bibliography", "cumulate", "convert"];
    const flags = COMMANDS.filter(({ name }) => names.includes(name)).flatMap(({ flags }) =>
      flags.map(({ usage }) => usage.split(" ")[0]),
    );
    expect(flags.filter((flag) => !(page("commands.md") + page("settings.md")).includes(`\`${flag}`))).toEqual([]);
  });
});
