import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { load } from "../../pipeline/stages/load.ts";
import { readProfile } from "../../src/profiles/read-profile.ts";
import { defaultSettings } from "../../src/settings/settings.ts";
import { folderWith } from "../fixtures/cli.ts";
import { isisRecord, mapped, saved } from "../fixtures/profiles.ts";

const failureOf = (text) => readProfile(saved({ "own.yaml": text })["own.yaml"]).catch((error) => error);

describe("a profile", () => {
  it("replaces, removes and adds to the rules of the one that it extends", async () => {
    const profile = "extends: cds\nfields: { B670: 99, B210: [] }\nadd: { B820: 98 }";
    const source = isisRecord("24 Title", "25 old", "99 new", "70 Long, G.", "50 First", "98 Second");
    const { record } = await mapped(profile, [source]);
    expect(record).toMatchObject({ titles: ["Title"], edition: "new", notes: ["First", "Second"] });
    expect(record.authors).toBeUndefined();
  });

  it("extends a file beside it, and inherits its tables", async () => {
    const files = saved({
      "base.yaml": "tables: { t: { a: one } }\nfields: { B230: { from: 1, lookup: t } }",
      "heir.yaml": "extends: base.yaml\ntables: { t: { b: two } }",
    });
    expect((await readProfile(files["heir.yaml"])).tables).toEqual({ t: { a: "one", b: "two" } });
  });

  it.each([
    ["fields:\n  B230: 1\n  B211: 2", 3, /"B211"/, /B210/],
    ["fields:\n  B230:\n    form: 1", 3, /"form"/, /"from"/],
    ["fields:\n  B230:\n    from: 1\n    split: /(/", 4, /regular expression/, /./],
    ["fields:\n  B230:\n    replace:\n      /[/: x", 4, /regular expression/, /./],
    ["fields:\n  B230: 1\n  B420: v.[{31}", 3, /no partner/, /./],
    ["fields:\n  B230: { from: 1, as: dat }", 2, /"date"/, /./],
    ["tables: { roles: {} }\nfields:\n  B230: { from: 1, lookup: role }", 3, /no table "role"/, /"roles"/],
    ["\nextends: cepla", 2, /neither/, /"cepal"/],
    ["extends: own.yaml", 1, /extends itself/, /./],
    ["\nfields:\n  B210: 1", 2, /B230/, /title/],
    ["extends: cds\nsectorCodes:\n  011: [Rice]", 3, /"011"/, /010/],
  ])("%j is refused at line %i", async (text, line, message, hint) => {
    const failure = await failureOf(text);
    expect(failure).toMatchObject({ name: "Failure", place: { line } });
    expect(failure.message).toMatch(message);
    expect(failure.hint).toMatch(hint);
  });
});

it.each([
  ["Number", []],
  ["Nubmer", ["missing-identifier"]],
])("says so when no record has the identifier in %s", async (from, codes) => {
  const folder = folderWith({
    "own.yaml": `identifier: { from: ${from} }\nfields:\n  B230: Title\n`,
    "a.csv": "Number,Title\n1,Rice\n2,Oats\n",
  });
  const { diagnostics } = await load([join(folder, "a.csv")], {
    ...defaultSettings(),
    profile: join(folder, "own.yaml"),
  });
  expect(diagnostics.map(({ code }) => code)).toEqual(codes);
});
