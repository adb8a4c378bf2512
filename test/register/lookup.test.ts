import { join } from "node:path";
import { expect, test } from "vitest";
import { load } from "../../pipeline/stages/load.ts";
import { mergeWithRegister } from "../../pipeline/stages/merge-with-register.ts";
import { selectForIssue } from "../../pipeline/stages/select.ts";
import { recordFromJson, recordToJson } from "../../src/formats/devsis/json.ts";
import { Links } from "../../src/merge/links.ts";
import { lookupFor, lookupLine } from "../../src/register/lookup.ts";
import { openRegister, publishedRecords } from "../../src/register/register.ts";
import { storedRecord } from "../../src/register/stored-record.ts";
import { StoredRecords } from "../../src/register/stored-records.ts";
import { defaultSettings } from "../../src/settings/settings.ts";
import { amendment, id, publication, worksheet } from "../fixtures/publication.ts";

const RELEASED = join(import.meta.dirname, "../release/files/publication");

test("an issue is the same whether the whole register is read or only the records in play", async () => {
  const { publish, write, settings } = publication({ suppressAccess: ["INT"] });
  const titles = ["Amended", "Idle", "Linked by identifier", "Linked by number", "Linking ahead", "Secret", "Zero"];
  const more = { 5: { A143: id(20) }, 6: { A190: "INT" } };
  await publish(
    "Q1",
    titles.map((title, at) => worksheet(at + 1, title, more[at + 1])),
  );
  write(
    amendment(1, "Amended", { B641: "20p." }),
    worksheet(20, "New", { A143: id(3) }),
    worksheet(21, "Newer", { A142: "000004" }),
    worksheet(22, "Newest", { A143: id(6) }),
    worksheet(23, "Usurper", { A100: "000006" }),
  );
  const [loaded, register] = [await load(settings.records, settings), openRegister(settings.register)];
  const [whole, part] = [false, true].map((onlyInPlay) =>
    mergeWithRegister(loaded, register, [], { ...settings, onlyInPlay }),
  );
  const issueOf = (database) => {
    const selected = selectForIssue(database, {});
    const links = new Links(database);
    const linked = selected.chosen.map(({ merged }) =>
      links.of(merged, ({ number }) => number)?.map(({ number }) => number),
    );
    return { selected, linked, highest: database.highest, diagnostics: database.diagnostics };
  };
  expect(issueOf(part)).toEqual(issueOf(whole));
  expect(issueOf(part)).toMatchObject({
    linked: [["000003", "000005"], ["000004"], undefined],
    diagnostics: [{ code: "number-clash" }],
  });
  expect(whole.mergedRecords.length - part.mergedRecords.length).toBe(1);
});

test("a record read by its place is the one that reading the whole register gives, in format 1 too", () => {
  const register = openRegister(join(RELEASED, "register"));
  const [all, stored] = [publishedRecords(register), new StoredRecords(register)];
  expect(all.size).toBeGreaterThan(5);
  expect(new Map(Array.from(all.keys(), (key) => [key, stored.get(key)]))).toEqual(all);
});

test("the quick reader of stored records agrees with the general one", async () => {
  const { records } = await load([join(RELEASED, "records")], defaultSettings());
  const odd = [{ B230: ["Wells"], D900: "local" }, { A150: "C", B620: "* *" }, { B620: ["1981", "1982"] }];
  for (const json of [...records.map(recordToJson), ...odd]) {
    const origin = { source: { file: "0001.jsonl" } };
    expect(JSON.stringify(storedRecord(json, origin))).toBe(JSON.stringify(recordFromJson(json, origin)));
  }
});

test("signatures change only with SIGNATURE_VERSION, since registers store them", () => {
  const record = {
    id: "MARC-12",
    titles: ["The wells of Côte d'Ivoire, 1980-81: a survey", "Les puits"],
    authors: ["van Abara, Ada (ed.)"],
    year: "1981",
    serialTitle: "Water",
    serialVolume: "v.4(2)",
    collation: { pagination: "p.1-9" },
    doi: "10.5555/Wells",
    isbn: "978-0-88936-000-1",
    reportNumbers: ["WP/1"],
    origin: { source: { file: "a" } },
  };
  const submitted = { ...record, titles: ["Wells"], authors: undefined, institutions: [{ name: "FAO" }] };
  const sent = { id: "MARC-12", digest: "4K7QZ2", profile: "marc21" };
  const { version, signatures } = JSON.parse(
    lookupLine(lookupFor([{ kind: "entry", record, submitted, sent, source: "a.mrc" }])),
  ).lookup;
  expect({ version, signatures }).toMatchInlineSnapshot(`
    {
      "signatures": "AAAAAAEAAAAAAAAAAAAABA4AAABsA4K/Cxq2s5gUFZJqbi+RkcPNfpDDzX5RI71gUCO9YKOXJFq7ZdBSQ8EAdDy6CwV8sj1BtFGY/gAAAAAKAAAAAgAAGRADBCQMAAAADIrsuyvP3f54Hs3uwvPmYtlKkrcYjlhXwTYAA5gUzUyzYSRwo5ckWrtl0FJDwQB0",
      "version": 2,
    }
  `);
});
