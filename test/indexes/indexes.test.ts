import { expect, test } from "vitest";
import { index } from "../../pipeline/stages/index.ts";
import { locatorsOf } from "../../src/indexes/locators.ts";
import { loadWords } from "../../src/words/words.ts";
import { issueOf, partText, settingsWith } from "../fixtures/volume.ts";

/** The lines of an index without its letter heads. */
const lines = async (list, name, settings = {}, own = {}) =>
  (await partText(issueOf(list, own), name, { indexes: [name], ...settings })).filter(
    (line) => !/^(.|0–9)$/u.test(line),
  );
const areas = (...codes) => codes.map((code) => ({ code }));

test("runs of three or more numbers become ranges", () => {
  expect(locatorsOf(["1", "2", "4", "5", "6", "9"])).toEqual([
    { first: "1" },
    { first: "2" },
    { first: "4", last: "6" },
    { first: "9" },
  ]);
});

test("the author index tells authors of host documents apart, and joins names that differ only in case", async () => {
  const list = [
    { authors: ["LONG, G.", "Long, G."] },
    { authors: ["Long, G."] },
    { authors: ["LONG, G."] },
    { hostAuthors: ["Long, G.", "Ames, B."] },
  ];
  expect(await lines(list, "author")).toEqual([
    "Ames, B.",
    "  Author or editor of host document: 000004",
    "Long, G., 000001–000003",
    "  Author or editor of host document: 000004",
  ]);
});

test("a reference is printed only if its target is in the issue", async () => {
  const persons = {
    preferred: [["bachs, e.m.", "MELENDEZ BACHS, Ernesto M."]],
    references: [
      { kind: "see", from: "BACHS, E.M.", to: "MELENDEZ BACHS, Ernesto M." },
      { kind: "see", from: "Absent, A.", to: "Elsewhere, E." },
    ],
  };
  expect(await lines([{ authors: ["Bachs, E.M."] }], "author", {}, { vocabularies: { persons } })).toEqual([
    "BACHS, E.M. see MELENDEZ BACHS, Ernesto M.",
    "MELENDEZ BACHS, Ernesto M., 000001",
  ]);
});

test("institutions go by name, city and country, then sub-body, then role", async () => {
  const fao = { name: "FAO", city: "Roma", country: "IT" };
  const list = [
    {
      institutions: [
        { ...fao, role: "F" },
        { ...fao, subBody: "Forestry", role: "D" },
      ],
    },
    {
      institutions: [
        { ...fao, role: "b" },
        { name: "FAO", city: "Accra", country: "GH", role: "E" },
      ],
    },
    { hostInstitutions: [fao] },
  ];
  expect(await lines(list, "institution")).toEqual([
    "FAO, Accra GH",
    "  Meeting sponsored by: 000002",
    "FAO, Roma IT",
    "  Corporate author: 000002",
    "  Funded by: 000001",
    "  Corporate author of host document: 000003",
    "  Forestry",
    "    Affiliation: 000001",
  ]);
});

const SUBJECTS = [
  {
    titles: ["<The >first", "Le premier"],
    descriptors: "/Women*/, /UNDP*/, /age/.",
    primaryAreas: areas("SU", "HV"),
    secondaryAreas: areas("XA"),
  },
  {
    titles: ["Second"],
    descriptors: "/credit*/, /women*/.",
    primaryAreas: areas("hv"),
    secondaryAreas: [{ code: "SU" }, { nameEn: "Sahel" }],
  },
];

test("the subject index has primary descriptors only, by primary area, with first titles", async () => {
  expect(await lines(SUBJECTS, "subject")).toEqual([
    "Credit",
    "  Upper Volta",
    "    Second 000002",
    "UNDP",
    "  Upper Volta",
    "    The first 000001",
    "  USSR",
    "    The first 000001",
    "Women",
    "  Upper Volta",
    "    The first 000001",
    "    Second 000002",
    "  USSR",
    "    The first 000001",
  ]);
});

test("the geographic index puts secondary areas last, and regions refer to their countries", async () => {
  expect(await lines(SUBJECTS, "geographic")).toEqual([
    "Africa (see also Upper Volta)",
    "  Also discussed: 000001",
    "Europe see USSR",
    "Sahel",
    "  Also discussed: 000002",
    "Upper Volta",
    "  Credit, 000002",
    "  UNDP, 000001",
    "  Women, 000001, 000002",
    "USSR",
    "  UNDP, 000001",
    "  Women, 000001",
    "  Also discussed: 000002",
  ]);
});

test("a setting groups countries under their regions", async () => {
  expect((await lines(SUBJECTS, "geographic", { groupByRegion: true })).slice(0, 4)).toEqual([
    "Africa",
    "  Also discussed: 000001",
    "  Upper Volta",
    "    Credit, 000002",
  ]);
});

test("a setting gives each language of analysis a subject index", async () => {
  const volume = issueOf([
    { descriptors: "/Eau*/.", analysisLanguage: "Fr" },
    { descriptors: "/Water*/.", analysisLanguage: "En" },
  ]);
  const contents = await partText(volume, "contents", { subjectIndexByLanguage: true });
  expect(contents.slice(-2)).toEqual(["Subject index (English) 0", "Subject index (French) 0"]);
  expect(await partText(volume, "subject", { subjectIndexByLanguage: true })).toEqual([
    "W",
    "Water",
    "  Title 2 000002",
    "E",
    "Eau",
    "  Title 1 000001",
  ]);
});

test.each([
  [
    "title",
    { titles: ["The zoo", "La femme et le travail"], languages: "En" },
    ["La femme et le travail, 000001", "The zoo, 000001"],
  ],
  [
    "meeting",
    { meetings: [{ name: "Seminar", city: "Lima", country: "PE", date: "1980" }] },
    ["Seminar", "  Lima PE, 1980, 000001"],
  ],
  ["serial", { serialTitle: "Kurukshetra", serialVolume: "v.29(20)" }, ["Kurukshetra", "  v.29(20), 000001"]],
  ["report", { reportNumbers: ["E/10", "E/9"] }, ["E/9, 000001", "E/10, 000001"]],
  ["project", { projects: [{ name: "Impact", number: "CHI-72" }] }, ["CHI-72, 000001", "Impact, 000001"]],
  [
    "statistics",
    { tables: [{ identification: "Table 3", descriptors: "/imports/", areas: "ML", dates: "1975-1976" }] },
    ["Imports", "  Mali", "    1975–1976, Table 3, 000001"],
  ],
])("the %s index is printed when asked for", async (name, fields, expected) => {
  expect(await lines([fields], name)).toEqual(expected);
  expect(await partText(issueOf([fields]), name)).toEqual([]);
});

test("an editor defines an index by naming fields, local ones too", async () => {
  const customIndexes = { donor: { title: "Donors", heading: ["D200"], subheading: ["C150"] } };
  expect(await lines([{ extra: { D200: ["CIDA"] }, sectors: "040 030" }], "donor", { customIndexes })).toEqual([
    "CIDA",
    "  Education and training, 000001",
    "  Energy, 000001",
  ]);
});

test("a misspelt part gets the nearest name, and a crowded heading a warning", async () => {
  const words = await loadWords("en");
  const volume = issueOf(Array.from({ length: 110 }, (_, at) => ({ authors: [at % 2 ? "Busy, B." : `Other ${at}`] })));
  expect(() => index(volume, settingsWith({ parts: ["autor"] }), words)).toThrow(
    expect.objectContaining({ hint: expect.stringContaining('"author"?') }),
  );
  expect(index(volume, settingsWith(), words).diagnostics).toMatchObject([
    { code: "undivided-locators", excerpt: "Busy, B." },
  ]);
});
