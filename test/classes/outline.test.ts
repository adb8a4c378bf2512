import { describe, expect, it } from "vitest";
import { amend } from "../../pipeline/commands/amend.ts";
import { id, publication, worksheet } from "../fixtures/publication.ts";
import { scratchFolder } from "../fixtures/records.ts";
import { arranged, classed, fileWith } from "./classing.ts";

const HEADS = "code,caption,broader,match,caption_fr\n";
const OUTLINE = `${HEADS}9,The land,,,La terre
9.1,Farming,9,dewey:630-639 ## collection:Crops,
9.2,Field crops,9,dewey:633-635 ## udc:633,
9.2.1,Rice,9.2,keyword:rice; keyword:rizière ## collection:Crops > Paddy,Riz
2,Africa,,place:Africa,
3,Kenya,,place:kenya ## local:Highlands,
`;

describe("an outline", () => {
  it.each([
    [classed("dewey:636"), "9.1"],
    [classed("dewey:635.9"), "9.2"],
    [{ ...classed("udc:633.1"), descriptors: "/Water*/, /RICE/." }, "9.2.1"],
    [{ descriptors: "/RIZIERE/." }, "9.2.1"],
    [classed("collection:Library > Crops > Maize"), "9.1"],
    [classed("collection:Crops > Paddy"), "9.2.1"],
    [{ primaryAreas: [{ code: "SN" }] }, "2"],
    [{ primaryAreas: [{ code: "KE" }] }, "3"],
    [{ localCategory: "highlands" }, "3"],
    [{ descriptors: "/Rice*/.", localCategory: "2" }, "2"],
    [classed("dewey:640"), undefined],
  ])("puts %j under %s", async (fields, heading) => {
    expect((await arranged([fields], { scheme: fileWith("outline.csv", OUTLINE) })).headings).toEqual([heading]);
  });

  it("prints in its own order and languages, with references from a record's other headings", async () => {
    const list = [{ primaryAreas: [{ code: "SN" }], descriptors: "/Rice*/." }];
    const { text } = await arranged(list, { scheme: fileWith("outline.csv", OUTLINE), language: "fr" });
    expect(await text()).toEqual([
      ...["9 La terre", "9.2 Field crops", "9.2.1 Riz", "000001 T1."],
      ...["2 Africa", "voir aussi 000001"],
    ]);
  });

  it.each([
    ["1,A,,\n1,B,,", 3, /"1" twice, first on line 2/],
    ["1,A,,\n2,B,7,", 3, /"7", which is not in the outline/],
    ["1,A,2,\n2,B,1,", 3, /under each other: 1 > 2 > 1/],
    ["1,A,,rice", 2, /not a rule/],
    ["1,A,,dewey:635-633", 2, /not a class or a range of dewey/],
    ["1,A,,dewey:63", 2, /not a class/],
    ["1,,,keyword:x", 2, /no caption/],
  ])("is refused for %j, at its line", async (rows, line, message) => {
    const scheme = fileWith("outline.csv", `code,caption,broader,match\n${rows}\n`);
    const failure = await arranged([{}], { scheme }).catch((error) => error);
    expect(failure).toMatchObject({ message: expect.stringMatching(message), place: { file: scheme, line } });
  });

  it("yields to an editor's decision, and reports one that names no heading", async () => {
    const own = { scheme: fileWith("outline.csv", OUTLINE), decisions: scratchFolder() };
    const { settings, write, next } = publication(own);
    const records = [worksheet(1, "Apples"), worksheet(2, "Beans")];
    write(...records);
    await amend(settings, { record: id(1), set: ["C140=9.1"] });
    await amend(settings, { record: id(2), set: ["C140=77"] });
    const { volume, codes } = await next(records);
    expect([volume.entries.map(({ heading }) => heading), codes]).toEqual([["9.1", "3"], ["unknown-heading"]]);
  });

  it("takes no record by a caption that two headings share", async () => {
    const scheme = fileWith("outline.csv", "code,caption\n1,General\n2,General\n3,Fish\n");
    const { headings } = await arranged([{ localCategory: "General" }, { localCategory: "fish" }], { scheme });
    expect(headings).toEqual([undefined, "3"]);
  });

  it("may be a SKOS scheme, whose labels are its keywords", async () => {
    const scheme = fileWith(
      "scheme.ttl",
      `@prefix skos: <http://www.w3.org/2004/02/skos/core#> . @prefix : <http://example.org/> .
      :rice a skos:Concept; skos:prefLabel "Rice"@en, "Arroz"@es; skos:altLabel "Paddy"@en; skos:notation "1.10" .
      :oats a skos:Concept; skos:prefLabel "Oats"@en; skos:broader :crops; skos:notation "1.9" .
      :crops a skos:Concept; skos:prefLabel "Crops"@en, "Cultivos"@es; skos:narrower :rice; skos:notation "1" .`,
    );
    const { text } = await arranged([{ descriptors: "/Paddy/." }, { descriptors: "/oats/." }], {
      scheme,
      language: "es",
    });
    expect(await text()).toEqual(["1 Cultivos", "1.9 Oats", "000001 T2.", "1.10 Arroz", "000002 T1."]);
  });
});
