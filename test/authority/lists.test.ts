// The records and authority files here are made up.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { authorities } from "../../pipeline/commands/authorities.ts";
import { folderWith } from "../fixtures/cli.ts";
import { hasTool } from "../fixtures/pdf.ts";
import { amendment, id, publication, worksheet } from "../fixtures/publication.ts";

const FILES = {
  persons: 'name,variants\n"Amadi, Bola","Amadi, B. ## Bola, A."\n"Zulu, T.",\n',
  institutions: "code,name,city,country,variants,see_also\n000042,Seed Board,Kitale,KE,KSB,43\n43,Mill,Thika,KE,,\n",
  serials: "title,issn,variants\nGrain Review,0378-5955 ## 1476-4687,Grain Rev.\nWater Notes,2049-3630,\n",
  thesaurus: "term,variants\nWells,Boreholes\nAgroforestry,Tree farming\n",
};

function withFiles(files = FILES) {
  const folder = folderWith(Object.fromEntries(Object.entries(files).map(([name, text]) => [`${name}.csv`, text])));
  const paths = Object.keys(files).map((name) => [name, join(folder, `${name}.csv`)]);
  return publication({ ...Object.fromEntries(paths), suppressAccess: ["X"] });
}
const article = (serial, fields) => worksheet(serial, `Title ${serial}`, { A130: "A / S", ...fields });

describe("the authority lists", () => {
  async function centre() {
    const own = withFiles();
    await own.publish("Q1", [
      article(1, { B210: "Amadi, B. ## Roux, C. (ed.) ## et al.", B220: "000042 / * * / B", B410: "Grain Rev." }),
      worksheet(4, "Gone", { B210: "Gone, G." }),
    ]);
    own.write(
      worksheet(2, "Two", { B210: "Amadi, Bola", C210: "/Boreholes*/, /wells/.", C220: "/tree farming/, /zai pits/" }),
      worksheet(3, "Secret", { B210: "Secret, S.", A190: "X" }),
      amendment(4, "Gone", { A150: "D" }),
    );
    return own.settings;
  }
  const brief = ({ heading, code, uses, inFile, see, seeAlso, accepted }) =>
    [
      heading,
      code,
      see.length > 0 ? `see ${see}` : uses,
      !inFile && "new",
      seeAlso.length > 0 && `also ${seeAlso}`,
      accepted,
    ]
      .filter((part) => part || part === 0)
      .join(" | ");

  it("count the records of the files and the register under each heading, with codes and references", async () => {
    const { lists, written } = await authorities(await centre(), { to: "csv" });
    expect(Object.fromEntries(lists.map(({ name, headings }) => [name, headings.map(brief)]))).toEqual({
      persons: [
        "Amadi, B. | see Amadi, Bola",
        "Amadi, Bola | 2",
        "Bola, A. | see Amadi, Bola",
        "Roux, C. | 1 | new",
        "Zulu, T. | 0",
      ],
      institutions: [
        "KSB | see Seed Board, Kitale KE",
        "Mill, Thika KE | 43 | 0 | also Seed Board, Kitale KE",
        "Seed Board, Kitale KE | 000042 | 1 | also Mill, Thika KE",
      ],
      serials: ["Grain Rev. | see Grain Review", "Grain Review | 0378-5955 | 1", "Water Notes | 2049-3630 | 0"],
      descriptors: ["Agroforestry | 1", "Boreholes | see Wells", "Tree farming | see Agroforestry", "Wells | 2"],
      proposals: ["tree farming | 1 | Agroforestry", "zai pits | 1 | new"],
    });
    expect(readFileSync(written[0].file, "utf8")).toContain(`proposals,zai pits,,1,no,,,,,${id(2)}\r\n`);
  });

  it("can be kept to the headings in use", async () => {
    const { lists } = await authorities(await centre(), { to: "csv", lists: ["serials"], used: true });
    expect(lists.flatMap(({ headings }) => headings.map(({ heading }) => heading))).toEqual([
      "Grain Rev.",
      "Grain Review",
    ]);
  });

  it.skipIf(!hasTool("pdftotext"))("are printed", async () => {
    const { written } = await authorities(await centre());
    const page = execFileSync("pdftotext", ["-layout", written[0].file, "-"], { encoding: "utf8" });
    for (const line of [
      /Seed Board, Kitale KE \[000042\] +1/,
      /Roux, C\.† +1/,
      /Boreholes see Wells/,
      /accepted as Agroforestry/,
    ]) {
      expect(page).toMatch(line);
    }
  });
});

it("files an accepted proposal as a descriptor, beyond the three that a record may have", async () => {
  const own = withFiles({ thesaurus: "term\nWells\nDams\nPumps\nAgroforestry\n" });
  const { volume, codes } = await own.next([
    worksheet(1, "One", { C210: "/Wells*/, /Dams*/, /Pumps*/.", C220: "/agroforestry/ /zai pits/" }),
  ]);
  expect([volume.entries[0].record.descriptors, codes]).toEqual(["/Wells*/, /Dams*/, /Pumps*/, /agroforestry*/.", []]);
});

describe("the authority file of serials", () => {
  it.each([
    [{ B410: "grain rev." }, ["Grain Review", "0378-5955"], []],
    [{ B410: "Gr. R.", B430: "1476-4687" }, ["Grain Review", "1476-4687"], []],
    [{ B410: "Grain Rev.", B430: "2049-3630" }, ["Grain Rev.", "2049-3630"], ["serial-mismatch"]],
    [{ B410: "Water Notes", B430: "0028-0836" }, ["Water Notes", "0028-0836"], ["serial-mismatch"]],
    [{ B410: "Soil News" }, ["Soil News", undefined], ["unknown-serial"]],
  ])("makes of %j the serial %j", async (fields, serial, expected) => {
    const { volume, codes } = await withFiles({ serials: FILES.serials }).next([article(1, fields)]);
    const { serialTitle, issn } = volume.entries[0].record;
    expect([[serialTitle, issn], codes]).toEqual([serial, expected]);
  });

  it("restores the zeros of an ISSN, and reports one that is wrong or taken", async () => {
    const own = withFiles({ serials: "title,issn\nGrain Review,3785955\nOther,0378-5955\nThird,0378-5956\n" });
    const { volume, codes } = await own.next([article(1, { B410: "Grain Review" })]);
    expect([volume.entries[0].record.issn, codes]).toEqual([
      "0378-5955",
      ["duplicate-authority-code", "authority-row"],
    ]);
  });
});

it("reports another centre's code that stands for a different body here", async () => {
  const { codes } = await withFiles({ institutions: FILES.institutions }).next([
    worksheet(1, "One", { B220: "KSB / Kitale / KE / 000042 / * * / B / * *" }),
    worksheet(2, "Two", { B220: "Tea Board / Kandy / LK / 000042 / * * / B / * *" }),
  ]);
  expect(codes).toEqual(["institution-mismatch"]);
});
