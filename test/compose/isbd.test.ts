import { expect, test } from "vitest";
import { issueOf, partText } from "../fixtures/volume.ts";

const entry = async (fields) => (await partText(issueOf([fields]), "main", { style: "isbd" })).slice(0, -1);

const IMPRINT = { publishers: [{ name: "Heron", city: "Nairobi", country: "KE" }], date: "1981" };

test("a book has ISBD's areas in their order, with their punctuation", async () => {
  const book = {
    authors: ["Achieng, Mary, 1931-2004", "Long, G."],
    titles: ["Village wells: their upkeep", "Les puits"],
    responsibility: "by Mary Achieng ; with G. Long",
    edition: "2nd ed.",
    publishers: [...IMPRINT.publishers, { name: "Ibis" }, { name: "Kite", city: "Lima" }],
    date: "1981",
    collation: { pagination: "xii, 148p.", notes: "ill., maps + 1 atlas" },
    dimensions: "24 cm",
    serialTitle: "Lakeside studies",
    serialVolume: "no.12",
    issn: "0000-0000",
    notes: ["Includes index"],
    isbn: "0-00-000000-0",
  };
  expect(await entry(book)).toEqual([
    "000001 Achieng, Mary, 1931–2004",
    "Village wells : their upkeep = Les puits / by Mary Achieng ; with G. Long. – 2nd ed. – " +
      "Nairobi : Heron : Ibis ; Lima : Kite, 1981. – xii, 148 p. : ill., maps ; 24 cm + 1 atlas. – " +
      "(Lakeside studies, ISSN 0000-0000 ; no. 12). – Includes index. – ISBN 0-00-000000-0.",
  ]);
});

test("without a statement of responsibility, the authors and corporate authors stand for it", async () => {
  const institutions = [
    { name: "Meridian Fund", role: "F" },
    { name: "FAO", city: "Roma", role: "B" },
  ];
  const authors = ["Achieng, Mary, 1931-2004", "King, M.L., Jr.", "et al."];
  expect((await entry({ authors, institutions, titles: ["Wells"], dimensions: "24 cm" }))[1]).toBe(
    "Wells / Mary Achieng, M.L. King, Jr. et al. ; FAO. – 24 cm. – Funded by: Meridian Fund.",
  );
});

test("a part names its host after In", async () => {
  const part = { titles: ["Pumps"], collation: { pagination: "p.4-7" }, levels: { unit: "A" } };
  expect(await entry({ ...part, serialTitle: "Water", serialVolume: "v.7(2)", date: "1981" })).toEqual([
    "000001 Pumps. – In: Water. – v. 7(2) (1981), p. 4–7.",
  ]);
  expect(await entry({ ...part, hostTitle: "Trades", hostAuthors: ["Long, G. (ed.)"], ...IMPRINT })).toEqual([
    "000001 Pumps. – In: Trades / G. Long (ed.). – Nairobi : Heron, 1981. – p. 4–7.",
  ]);
});

test("a page that starts with a letter has its space too", async () => {
  const part = { titles: ["Pumps"], collation: { pagination: "p.E12089" }, levels: { unit: "A" } };
  expect((await entry({ ...part, serialTitle: "Water" }))[0]).toContain("p. E12089");
});
