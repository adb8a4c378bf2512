import { join } from "node:path";
import { expect, it } from "vitest";
import { check } from "../pipeline/commands/check.ts";
import { loadSettings } from "../pipeline/settings.ts";
import { nextIssue } from "../pipeline/volumes.ts";
import { PURPOSES } from "../src/codes/purposes.ts";
import { ROLES } from "../src/codes/roles.ts";
import { SECTORS } from "../src/codes/sectors.ts";
import { packagePath } from "../src/files/package.ts";
import { FIELDS } from "../src/record/fields.ts";
import { analysisLanguage } from "../src/record/language.ts";
import { codesIn } from "../src/record/values.ts";
import { scratchFolder } from "./fixtures/records.ts";

const example = () =>
  loadSettings(packagePath("examples", "devindex.yaml"), { register: join(scratchFolder(), "register") });

it("raises no finding", async () => {
  const { diagnostics, tally } = await check(await example());
  expect(diagnostics).toEqual([]);
  expect(tally).toMatchObject({ read: 67, used: 67 });
});

it("has every purpose, sector, role, level and field of the manual, in four languages", async () => {
  const records = (await nextIssue(await example())).volume.entries.map(({ record }) => record);
  const all = (valuesOf) => [...new Set(records.flatMap(valuesOf))].sort();
  expect(all(({ purpose }) => purpose)).toEqual(PURPOSES);
  expect(all(({ sectors }) => codesIn(sectors))).toEqual(SECTORS);
  expect(all(({ institutions = [] }) => institutions.map(({ role }) => role))).toEqual(ROLES);
  expect(all(({ levels }) => levels.unit + (levels.host ?? "")).join(" ")).toBe("AM AMS AS C CS M MC MCS MS S");
  expect(all(analysisLanguage)).toEqual(["ar", "en", "es", "fr"]);
  const unused = FIELDS.filter(({ tag, key }) => !tag.startsWith("E") && !records.some((record) => record[key]));
  expect(unused.map(({ tag }) => tag)).toEqual(["A100", "A150", "D140"]);
});

it("has corrections that change one record and delete another", async () => {
  const settings = await example();
  settings.records.push(packagePath("examples", "corrections"));
  const { volume, diagnostics } = await nextIssue(settings);
  const byId = new Map(volume.entries.map(({ record }) => [record.id, record]));
  expect(diagnostics).toEqual([]);
  expect(byId.get("IN-82-00001").titles).toEqual(["Who gets the water? Tail-end farmers on two canals in Maharashtra"]);
  expect(byId.has("SN-82-00008")).toBe(false);
});
