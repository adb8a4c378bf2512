import { expect, test } from "vitest";
import { fieldsReadBetter } from "../../src/merge/rereading.ts";

const read = (fields) => ({ titles: ["Wells"], ...fields, origin: { source: { profile: "ris" } } });
const bodies = (...names) => names.map((name) => ({ name }));

test.each([
  [
    "a person who was taken for a body",
    { authors: ["Abara, A."], institutions: bodies("Kim, Jung In") },
    { authors: ["Kim, Jung In", "Abara, A."] },
    ["B210", "B220"],
  ],
  [
    "a sponsor in the place of a placeholder",
    { institutions: bodies("FAO", "Not associated") },
    { institutions: bodies("FAO", "Lakeside Trust") },
    ["B220"],
  ],
  ["garbled letters", { abstract: "The farmerâ€™s own caf\\'e." }, { abstract: "The farmer’s own café." }, ["C310"]],
  ["letters that were unreadable", { titles: ["Probl\ufffdemes"] }, { titles: ["Problèmes"] }, ["B230"]],
  ["initials without stops", { authors: ["Xu, JJ", "ASME"] }, { authors: ["Xu, J.J."] }, ["B210"]],
  ["a label, and one abstract of two", { abstract: "Abstract: Wells." }, { abstract: "Wells. Pozos." }, ["C310"]],
  [
    "another part of an address",
    { institutions: [{ name: "Kelu Centre", role: "D" }] },
    { institutions: [{ name: "Kano University", role: "D" }] },
    ["B220"],
  ],
  ["a coded date", { date: "2022-02-01" }, { date: "1 Feb 2022" }, ["B620"]],
  ["a heading run in", { abstract: "AbstractWells run dry." }, { abstract: "Wells run dry." }, ["C310"]],
  ["a volume's label", { serialVolume: "no.13(3)" }, { serialVolume: "v.13(3)" }, ["B420"]],
  ["no author added in the source", { authors: ["Abara, A."] }, { authors: ["Kim, J.", "Abara, A."] }, []],
  ["no body respelt", { institutions: bodies("FAO", "Lakside") }, { institutions: bodies("FAO", "Lakeside") }, []],
  ["no volume corrected", { serialVolume: "v.13" }, { serialVolume: "v.31" }, []],
])("without a digest, a better reading explains %s", (_, before, after, tags) => {
  expect(fieldsReadBetter(read(before), read(after))).toEqual(tags);
});
