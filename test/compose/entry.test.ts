import fc from "fast-check";
import { expect, test } from "vitest";
import { linksIn } from "../../src/compose/stretches.ts";
import { analysisLanguage } from "../../src/record/language.ts";
import { issueOf, partText } from "../fixtures/volume.ts";

const entry = async (fields, settings = {}) => (await partText(issueOf([fields]), "main", settings)).join("\n");

const UNIT = { authors: ["Long, G."], titles: ["Cuba"], date: "1981" };
const IMPRINT = { publishers: [{ name: "Rideau", city: "Ottawa, Ont", country: "CA" }] };
const HOST = { hostAuthors: ["Winberg, A."], hostTitle: "Reform" };
const SERIAL = { serialTitle: "Studies", serialVolume: "no.12" };
const pages = (pagination) => ({ collation: { pagination } });

test.each([
  ["A", "S", { ...SERIAL, ...pages("p.4-7") }, "Cuba. Studies, no.12, 1981, p.4–7."],
  [
    "A",
    "M",
    { ...HOST, ...IMPRINT, ...pages("p.4-7") },
    "Cuba. In: Winberg, A. Reform. Ottawa, Ont CA: Rideau, 1981. p.4–7.",
  ],
  ["M", undefined, { ...IMPRINT, ...pages("153p.") }, "Cuba. Ottawa, Ont CA: Rideau, 1981. 153p."],
  [
    "M",
    "S",
    { ...IMPRINT, ...SERIAL, ...pages("153p.") },
    "Cuba. Ottawa, Ont CA: Rideau, 1981. 153p. (Studies, no.12).",
  ],
  ["C", undefined, { ...IMPRINT, ...pages("3v.") }, "Cuba. Ottawa, Ont CA: Rideau, 1981. 3v."],
  [
    "M",
    "C",
    { ...HOST, hostVolume: "v.3", ...IMPRINT },
    "Cuba. In: Winberg, A. Reform, v.3. Ottawa, Ont CA: Rideau, 1981.",
  ],
  ["C", "S", { ...IMPRINT, ...SERIAL, ...pages("3v.") }, "Cuba. Ottawa, Ont CA: Rideau, 1981. 3v. (Studies, no.12)."],
  ["M", "CS", { hostTitle: "Reform", hostVolume: "v.1", ...SERIAL }, "Cuba. In: Reform, v.1. 1981. (Studies, no.12)."],
  [
    "A",
    "MS",
    { ...HOST, ...SERIAL, ...pages("p.4-7") },
    "Cuba. In: Winberg, A. Reform. 1981. p.4–7. (Studies, no.12).",
  ],
  ["S", undefined, { ...IMPRINT, issn: "0029-3954" }, "Cuba. Ottawa, Ont CA: Rideau, 1981. ISSN 0029-3954."],
])("levels %s/%s give a complete citation", async (unit, host, fields, citation) => {
  expect(await entry({ ...UNIT, levels: { unit, host }, ...fields })).toBe(
    `000001 Long, G.\n${citation}\n[XX-82-00001]`,
  );
});

const EVERYTHING = {
  authors: ["Lawrence, J.", "Lee Hwa-Wei"],
  institutions: [
    { code: "005284 (York University)", subBody: "Economics", role: "D" },
    { name: "FAO", city: "Roma", country: "IT", role: "B" },
  ],
  titles: ["<De >Sahel: wat nu?", "Le Sahel"],
  titleEn: "[What next?]",
  titleEs: "El Sahel",
  ...HOST,
  hostInstitutions: [{ name: "ECA" }],
  hostTitleEn: "Change",
  hostVolume: "v.2",
  ...SERIAL,
  edition: "2d ed.",
  ...IMPRINT,
  date: "Mar 1981",
  collation: { pagination: "86p.", notes: "ill." },
  reportNumbers: ["ST/CS/309", "D(78) 24"],
  isbn: "0-571-08989-5",
  issn: "0029-3954",
  meetings: [{ name: "Seminar, 2d", city: "Lima", country: "PE", date: "8 Jun 1979" }],
  degree: "Ph.D.",
  patent: { classification: "Int. Cl. H01F", number: "27208", country: "US" },
  projects: [{ name: "Impact", number: "CHI-72", value: "10.000 USD" }],
  languages: "Be, Nl",
  summaryLanguages: "Ch",
  availability: "Restr.",
  notes: ["Photocopy", "Supplied title"],
  holdings: [{ library: "CA-IDRC", callNumber: "631(8)" }],
  abstract: "An abstract.",
  descriptors: "/Drought*/, /aid/.",
  primaryAreas: [{ code: "HV" }, { code: "XZ" }],
};

test("every field has its place in the entry", async () => {
  expect((await entry(EVERYTHING)).split("\n")).toEqual([
    "000001 Lawrence, J.; Lee Hwa-Wei. Corporate author: FAO, Roma IT. Affiliation: York University. Economics.",
    "[What next?] De Sahel: wat nu? = Le Sahel [El Sahel]. In: Winberg, A. Corporate author: ECA. Reform [Change], v.2. " +
      "2d ed. Ottawa, Ont CA: Rideau, Mar 1981. 86p., ill. (Studies, no.12). ST/CS/309; D(78) 24. ISBN 0-571-08989-5. " +
      "ISSN 0029-3954. Meeting: Seminar, 2d, Lima PE, 8 Jun 1979. Degree: Ph.D. Patent: US 27208; Int. Cl. H01F. " +
      "Project: Impact, CHI-72 (10.000 USD). Text: Bengali, Dutch. Summaries: Chinese. Availability: Restr. " +
      "Photocopy. Supplied title. Call no.: CA-IDRC 631(8).",
    "An abstract.",
    "Drought*; aid. Area: Upper Volta; Global. [XX-82-00001]",
  ]);
});

test.each(["devsis", "isbd"])(
  "in %s, whatever is missing, no punctuation doubles or dangles and no label stands alone",
  async (style) => {
    const some = (whole) => {
      if (Array.isArray(whole)) return fc.tuple(...whole.map(some));
      if (typeof whole === "string") return fc.constant(whole);
      return fc
        .subarray(Object.keys(whole), { minLength: 1 })
        .chain((keys) => fc.record(Object.fromEntries(keys.map((key) => [key, some(whole[key])]))));
    };
    const volume = issueOf(fc.sample(some(EVERYTHING), { seed: 3, numRuns: 300 }));
    // ISBD has a space before these marks.
    const closeUp = (line) =>
      style === "isbd"
        ? line
            .replace(/ ([:;]) /g, "$1 ")
            .replace(/ [–/]/g, ";")
            .replace(/([.?]);/g, "$1")
        : line;
    const lines = (await partText(volume, "main", { style })).map(closeUp);
    const labels =
      "In|Corporate author|Affiliation|Meeting|Degree|Patent|Project|Text|Summaries|Availability|Call no\\.|Area";
    const faulty = new RegExp(
      `\\.\\.|[,;:][,;:.]| [,;:.]|[,;:]$|^[,;:. ]|[,;:] ?[)\\]]|\\(\\)|\\[\\]|  |\\?\\.|(${labels})(\\.|,|;|$)|(${labels}): (ISBN|ISSN)`,
    );
    expect(lines.length).toBeGreaterThan(600);
    expect(lines.filter((line) => faulty.test(line))).toEqual([]);
  },
);

test("text that looks like markup or a template stays text", async () => {
  const title = "</p><b>{{id}} &amp; <#0> x";
  expect(await entry({ titles: [title] })).toContain(title);
});

test("related records, old numbers and corrections print by number", async () => {
  const volume = issueOf([UNIT]);
  const [{ record }] = volume.entries;
  Object.assign(volume.entries[0], { links: [{ relator: "T", number: "000900" }], publishedNumber: "000555" });
  volume.corrections = [
    { kind: "changed", number: "000007", record },
    { kind: "deleted", number: "000008", record },
  ];
  expect((await partText(volume, "main"))[1]).toBe("Cuba. 1981. Other language version: 000900. Devindex no.: 000555.");
  expect(await partText(volume, "corrections")).toEqual([
    "000007 Corrected to read",
    "Long, G.",
    "Cuba. 1981.",
    "[XX-82-00001]",
    "000008 Deleted: Long, G. Cuba. [XX-82-00001]",
  ]);
});

test("the compact theme leaves out abstracts, and the annotated entry its note on them", async () => {
  expect(await entry(EVERYTHING, { theme: "compact" })).not.toContain("An abstract");
  const notes = async (theme) =>
    (await partText(issueOf([UNIT]), "guide", { theme })).filter((line) => /^\d+ Abstract$/.test(line));
  expect([await notes("standard"), await notes("compact")]).toEqual([["11 Abstract"], []]);
});

test("only http, https and DOI addresses become links", () => {
  const text =
    "(https://example.org/a?b=1). javascript://x file:///etc/passwd ftp://example.org doi:10.1000/x#1, 10.5 kg/ha";
  expect(linksIn(text).map(({ url }) => url)).toEqual(["https://example.org/a?b=1", "https://doi.org/10.1000/x%231"]);
});

test("the language of analysis is B550, else what the record's own words show", () => {
  const french = "Analyse les causes et les origines des migrations rurales dans le pays.";
  expect(analysisLanguage({ analysisLanguage: "Es", abstract: french })).toBe("es");
  expect(analysisLanguage({ languages: "En", abstract: french })).toBe("fr");
  expect(analysisLanguage({ languages: "Nl", titles: ["Hulp"], titleEn: "Aid" })).toBe("en");
  expect(analysisLanguage({ titles: ["Kurukshetra"] })).toBeUndefined();
});
