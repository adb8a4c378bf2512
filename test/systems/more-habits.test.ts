// Habits of real exports, each on made-up records.
import { expect, test } from "vitest";
import { marcText, read } from "./read.ts";

const bodiesOf = ({ json }) => json[0].B220.map(({ B221 }) => B221);

test("takes the agency of a PubMed grant, whichever of its other parts are there", async () => {
  const grants = ["AZ SHN 10/Sahel Fund", "Wells Trust", "7/1-2/FAPX", "Lake Council/", "R1/XY/Dune Agency/Canada"];
  const found = await read(`PMID- 1\nTI  - Wells.\n${grants.map((grant) => `GR  - ${grant}\n`).join("")}`);
  expect(bodiesOf(found)).toEqual(["Sahel Fund", "Wells Trust", "FAPX", "Lake Council", "Dune Agency"]);
});

test("reads a bare & in XML as text, and says so", async () => {
  const title = "<title>Soil & water &amp; <![CDATA[R&D]]></title>";
  const { json, codes } = await read(
    `<xml><records><record><ref-type name="Book">6</ref-type><titles>${title}</titles></record></records></xml>`,
  );
  expect([json[0].B230, codes]).toEqual([["Soil & water & R&D"], ["repaired-record"]]);
});

test("reads heads that have commas above rows that have semicolons", async () => {
  const { json, codes } = await read("title,author,year\nWells;Sow, Awa;1980\nDams;Ba, Ali;1981\nSalt;Ly, Omar;1982\n");
  expect([json.length, codes]).toEqual([3, []]);
  expect(json.map(({ B210 }) => B210[0]).sort()).toEqual(["Ba, Ali", "Ly, Omar", "Sow, Awa"]);
});

test("takes the keyed punctuation off a meeting in UNIMARC", async () => {
  const text = marcText("00000nam0 2200000   450 ", "200 1\\$aActes", "710 12$aCongrès du sel$d(3 ;$f1900 ;$ePau)");
  expect((await read(text)).json[0].B710).toEqual([{ B711: "Congrès du sel (3)", B712: "Pau", B714: "1900" }]);
});

test("leaves a MARC name that is entered under its forename in its order, and dates a book in press", async () => {
  const lines = ["100 0\\$aAbebe Tessema.", "245 10$aTeff", "260 \\\\$cin press", "700 0\\$aAlmaz Bekele,$eeditor."];
  const { json, codes } = await read(marcText("00000nam a2200000 a 4500", ...lines));
  expect([json[0].B210, json[0].B620, codes]).toEqual([["Abebe Tessema", "Almaz Bekele (ed.)"], "in press", []]);
});

test("takes a repository's short keywords, and a class of HAL only by its last part and after them", async () => {
  const subjects = "[SHS.ECO] Humanities/Economics||AI||Q54||wells||dams";
  const { json } = await read(`dc.title,dc.subject\nEconomics of water,${subjects}\n`, "export.csv");
  expect(json[0].C210).toBe("/AI*/, /wells*/, /dams*/, /Economics/.");
});
