import { describe, expect, it } from "vitest";
import { readDatabase } from "../../pipeline/database.ts";
import { loadSelection } from "../../pipeline/stages/load-selection.ts";
import { Links } from "../../src/merge/links.ts";
import { isLive } from "../../src/merge/merged-record.ts";
import { openRegister } from "../../src/register/register.ts";
import { matcher } from "../../src/selection/criteria.ts";
import { resolveRequest } from "../../src/selection/request.ts";
import { classed, classingWith } from "../classes/classing.ts";
import { amendment, id, publication, worksheet } from "../fixtures/publication.ts";
import { record } from "../fixtures/records.ts";

describe("a selection", async () => {
  const preferred = (term) => (term.toLowerCase() === "boreholes" ? "wells" : undefined);
  const one = record({
    sectors: "160 010",
    localSectors: "x1",
    purpose: "C15",
    primaryAreas: [{ code: "HV" }],
    secondaryAreas: [{ nameEn: "Sahel" }],
    descriptors: "/Water*/, /Wells/.",
    languages: "En, Be",
    year: "1981",
    countryOfOrigin: "SN",
    divisions: ["GM0100", "GM0300"],
    naturalRegions: "/Niger River/, /Lake Chad/",
    otherSystems: ["AGRIS"],
    agrisCategories: "E14",
    ...classed("dewey:633.18", "udc:535", "lcc:HD1491", "collection:Crops > Rice, upland"),
  });
  const lexicon = await classingWith({ categories: { X1: "Fish, fresh" }, authorities: { thesaurus: { preferred } } });
  const byClass = (typed) => ({ classes: [typed] });
  const meets = (typed) => matcher(resolveRequest(typed, lexicon), lexicon)(one);

  it.each([
    { sectors: ["020,10"] },
    { sectors: ["agriculture"] },
    { sectors: ["Fish, fresh"] },
    { places: ["upper volta"] },
    { places: ["Peru, Africa"] },
    { places: ["sahel"] },
    { purposes: ["c"] },
    { descriptors: ["/Boreholes*/"] },
    { languages: ["Bengali"] },
    { languages: ["eng"] },
    { years: ["1970,1980-"], sectors: ["160"] },
    { origins: ["Senegal"] },
    { origins: ["africa"] },
    { divisions: ["gm0200, gm0300"] },
    { naturalRegions: ["/lake chad/"] },
    { otherSystems: ["agris"] },
    { classes: ["Physics"] },
    ...["630", "600", "633.1", "dewey:631-634", "500,630", "HD", "lcc:HD1401-2210", "E", "agris:E14", "C15"].map(
      byClass,
    ),
    ...["Crops", "rice, upland", "Crops > Rice, upland", "Agriculture, forestry and fishing", "sector:010"].map(
      byClass,
    ),
  ])("by %j takes the record", (typed) => expect(meets(typed)).toBe(true));

  it.each([
    { sectors: ["020"] },
    { places: ["XL"] },
    { purposes: ["C10"] },
    { years: ["-1980"] },
    { sectors: ["010"], languages: ["Fr"] },
    { origins: ["HV"] },
    { divisions: ["GM0200"] },
    { naturalRegions: ["Niger"] },
    { otherSystems: ["INIS"] },
    ...["633.2", "matter", "udc:633", "dewey:634-639", "lcc:H1-99", "Rice", "160"].map(byClass),
  ])("by %j does not", (typed) => expect(meets(typed)).toBe(false));

  it("refuses years that run backwards", () => {
    expect(() => meets({ years: ["1982-1980"] })).toThrow("range of years");
  });
});

it("loads from files read twice just what a merge of the whole would select", async () => {
  const other = { C150: "020" };
  const serial = publication({ suppressAccess: ["INT"] });
  await serial.publish("Q1", [
    worksheet(1, "Only in the register"),
    worksheet(2, "Edited out"),
    worksheet(3, "Linked", other),
    worksheet(4, "Hidden"),
  ]);
  serial.write(
    amendment(5, "Amended in", { C150: "010" }),
    worksheet(2, "Edited out", other),
    worksheet(5, "Amended in", other),
    worksheet(6, "Amended out") + amendment(6, "Amended out", other),
    worksheet(7, "Deleted") + amendment(7, "Deleted", { A150: "D" }),
    worksheet(8, "Clashing", other) + worksheet(8, "Clashing"),
    worksheet(9, "Linking", { A140: `T / 000003 / * * ## O / * * / ${id(10)}` }),
    worksheet(10, "Numbered", { ...other, A100: "000077" }),
    amendment(4, "Hidden", { A190: "INT" }),
    ...Array.from({ length: 30 }, (_, at) => worksheet(100 + at, "Unrelated", other)),
  );
  const { settings } = serial;
  const [register, matches] = [openRegister(settings.register), matcher({ sectors: ["010"] }, await classingWith())];
  const selected = (database) => {
    const chosen = database.mergedRecords.filter((merged) => isLive(merged) && matches(merged.record));
    const links = new Links(database);
    return chosen.map((merged) => [
      merged.record.titles[0],
      ...(links.of(merged, ({ number }) => number) ?? []).map(({ number }) => number),
    ]);
  };
  const { database } = await loadSelection(settings, register, { matches, mostHeld: 3 });
  const whole = await readDatabase(settings, register);
  expect(selected(database)).toEqual([["Only in the register"], ["Amended in"], ["Linking", "000003", "000077"]]);
  expect([selected(database), database.diagnostics]).toEqual([selected(whole), whole.diagnostics]);
  expect(database.leftOut["not in the selection"]).toBe(30);
});
