import { describe, expect, it } from "vitest";
import { load } from "../../pipeline/stages/load.ts";
import { codeField } from "../../src/classify/code-fields.ts";
import { suggestCodes } from "../../src/classify/suggestions.ts";
import { surenessFrom } from "../../src/classify/sureness.ts";
import { defaultSettings } from "../../src/settings/settings.ts";
import { classingWith } from "../classes/classing.ts";
import { hasRealFiles, onRealFiles, realFile, record } from "../fixtures/records.ts";

it.each([
  ["Smallholders and oil palms", "010"],
  ["Foreign aid for schools", "030"],
  ["Medición de la energía", "040"],
  ["Soil fertility", "010"],
  ["Fertility and contraception", "100"],
  ["Les chemins de fer et les aéroports", "150"],
  ["Viviendas y barrios", "160"],
])("the word lists take %s for sector %s alone", async (title, sector) => {
  const records = [record({ id: "1", titles: [title] })];
  const { suggested } = suggestCodes(records, codeField("sector", records, await classingWith()), () => true);
  expect(suggested[0].suggestions.map(({ code }) => code)).toEqual([sector]);
});

it("a lead is sure only where such leads have proved right, and never a faint one", () => {
  const trials = (isRight) => Array.from({ length: 400 }, (_, at) => ({ lead: at / 300, right: Number(isRight(at)) }));
  const [halfRight, mostlyRight] = [trials((at) => at % 2 === 0), trials((at) => at > 30)];
  expect([0.7, 0.9].map(surenessFrom([], 0.8))).toEqual([false, true]);
  expect([0.7, 1.2].map(surenessFrom(halfRight, 0.8))).toEqual([false, false]);
  expect([0.5, 0.7].map(surenessFrom(mostlyRight, 0.8))).toEqual([false, true]);
});

describe.skipIf(!hasRealFiles)(onRealFiles("the classes that USAID's cataloguers gave in 1970"), () => {
  it("are found again for every fifth record", async () => {
    const { records } = await load([realFile("usaid/dec1970.csv")], defaultSettings());
    const classed = records.filter(({ localCategory }) => localCategory).sort((a, b) => (a.id < b.id ? -1 : 1));
    const truth = new Map(classed.map(({ id, localCategory }) => [id, localCategory]));
    const shown = classed.map((one, at) => (at % 5 === 4 ? { ...one, localCategory: undefined } : one));
    const field = codeField("local", shown, await classingWith());
    const { suggested } = suggestCodes(shown, field, ({ localCategory }) => !localCategory);

    const rightWithin = (rank, among) =>
      among.filter((one) => one.suggestions.slice(0, rank).some(({ code }) => code === truth.get(one.record))).length /
      among.length;
    const sure = suggested.filter((one) => one.sure);
    expect(rightWithin(1, suggested)).toBeGreaterThan(0.6);
    expect(rightWithin(3, suggested)).toBeGreaterThan(0.78);
    expect(sure.length / suggested.length).toBeGreaterThan(0.25);
    expect(rightWithin(1, sure)).toBeGreaterThan(0.9);
    expect(suggested.flatMap(({ suggestions }) => suggestions).filter(({ reason }) => !reason)).toEqual([]);
  });
});
