// Small volumes of made-up records. A change to one changes its dump.
import { issueOf } from "../fixtures/volume.ts";

const WATER_INSTITUTE = { name: "Lakeside Water Institute", city: "Kisumu", country: "KE" };

const BOOK = {
  levels: { unit: "M", host: "S" },
  authors: ["Achieng, Mary", "Otieno, P.K."],
  institutions: [{ ...WATER_INSTITUTE, subBody: "Rural Supply Unit", role: "D" }],
  titles: ["<The >upkeep of village wells: responsibilities and expenditure in fourteen districts"],
  serialTitle: "Lakeside Studies",
  serialVolume: "no.12",
  languages: "En",
  summaryLanguages: "Fr",
  edition: "2nd ed.",
  publishers: [{ name: "Heron Press", city: "Nairobi", country: "KE" }],
  date: "1981",
  year: "1981",
  collation: { pagination: "148p.", notes: "maps, tables" },
  isbn: "0-00-000000-0",
  holdings: [{ library: "KE-LWI", callNumber: "TD405 A3" }],
  primaryAreas: [{ code: "KE" }],
  secondaryAreas: [{ code: "TZ" }],
  purpose: "A10",
  sectors: "010",
  descriptors: "/Wells*/, /maintenance*/, /local government/.",
  abstract:
    "Compares the wells that committees maintain with those left to the district administration. Committees that " +
    "collect a contribution at harvest repair their pumps within a fortnight; elsewhere a breakdown lasts five months.",
  tables: [{ identification: "Table 4", descriptors: "/wells/, /costs/", areas: "KE", dates: "1975-1980" }],
};

const ARTICLE = {
  levels: { unit: "A", host: "S" },
  authors: ["Étienne, Benoît"],
  titles: ["<L'>approvisionnement en eau des marchés hebdomadaires"],
  titleEn: "Water supply at weekly markets",
  serialTitle: "Cahiers du fleuve",
  serialVolume: "v.7(2)",
  issn: "0000-0000",
  languages: "Fr",
  analysisLanguage: "Fr",
  date: "avr 1981",
  year: "1981",
  collation: { pagination: "p.33-58" },
  primaryAreas: [{ code: "SN" }],
  purpose: "A10",
  sectors: "010",
  descriptors: "/Wells*/, /markets/.",
  abstract: "Décrit l'organisation des porteurs d'eau et l'établissement progressif d'une tarification saisonnière.",
};

const CONFERENCE_PAPER = {
  levels: { unit: "A", host: "M" },
  authors: ["Achieng, M."],
  titles: ["Credit for pump mechanics"],
  hostAuthors: ["Baraka, J."],
  hostInstitutions: [WATER_INSTITUTE],
  hostTitle: "Small trades in the countryside",
  hostVolume: "v.2",
  meetings: [{ name: "Seminar on Rural Trades, 3rd", city: "Arusha", country: "TZ", date: "4-8 May 1980" }],
  languages: "En",
  date: "1980",
  year: "1980",
  collation: { pagination: "p.201-219" },
  primaryAreas: [{ code: "TZ" }],
  purpose: "A35",
  descriptors: "/Credit*/, /maintenance/.",
};

const REPORT = {
  levels: { unit: "M" },
  institutions: [
    { name: "Upland Roads Authority", city: "Cusco", country: "PE", subBody: "Planning Office", role: "B" },
    { name: "Meridian Fund", role: "F" },
  ],
  titles: ["Caminos y cosechas", "Roads and harvests"],
  languages: "Es En",
  date: "1982",
  year: "1982",
  collation: { pagination: "61p." },
  reportNumbers: ["URA/PO/82/7", "MF-1204"],
  projects: [{ name: "Feeder Roads Programme", number: "PE-17", value: "USD 2,400,000" }],
  availability: "https://example.org/reports/upland-roads/1982/caminos-y-cosechas",
  notes: ["Includes a folded map"],
  primaryAreas: [{ code: "PE" }, { nameEn: "Altiplano" }],
  purpose: "E10",
  descriptors: "/Roads*/, /markets*/, /credit/.",
};

const THESIS = {
  levels: { unit: "M" },
  authors: ["Nguyễn, Thị Hoa"],
  institutions: [{ name: "Delta University", city: "Can Tho", country: "VN", role: "C" }],
  titles: ["Ferries and the price of rice"],
  degree: "Ph.D.",
  languages: "En",
  date: "1979",
  year: "1979",
  collation: { pagination: "310p." },
  primaryAreas: [{ code: "VN" }],
  purpose: "E10",
  descriptors: "/Markets*/, /river transport/.",
};

const PATENT = {
  levels: { unit: "M" },
  authors: ["Zulu, T."],
  titles: ["A hand pump with a wooden bearing"],
  patent: { classification: "F04B 9/14", number: "0001", country: "ZM" },
  languages: "En",
  date: "1980",
  year: "1980",
  primaryAreas: [{ code: "ZM" }],
  descriptors: "/Pumps*/, /wells/.",
};

const ARABIC_BOOK = {
  levels: { unit: "M" },
  authors: ["الحداد، سلمى", "منصور، كريم"],
  institutions: [{ name: "معهد الواحات", city: "تونس", country: "TN", role: "D" }],
  titles: ["توزيع مياه الري في الواحات (1975-1980)"],
  titleEn: "Sharing irrigation water in the oases",
  languages: "Ar",
  analysisLanguage: "Ar",
  publishers: [{ name: "دار النخيل", city: "تونس", country: "TN" }],
  date: "1981",
  year: "1981",
  collation: { pagination: "96 ص." },
  reportNumbers: ["IO/81/3"],
  primaryAreas: [{ code: "TN" }],
  purpose: "E10",
  descriptors: "/الري*/, /الآبار/.",
  abstract:
    "تصف الدراسة طرق توزيع المياه بين المزارعين في 12 واحة، وتقارن تكاليف الآبار القديمة بتكاليف المضخات من طراز " +
    "Heron 2 التي أدخلت حديثا، ثم تقترح نظاما للصيانة تديره جمعيات المزارعين.",
};

const ARABIC_ARTICLE = {
  levels: { unit: "A", host: "S" },
  authors: ["منصور، كريم"],
  titles: ["الأسواق الأسبوعية وأسعار التمور"],
  serialTitle: "مجلة الريف",
  serialVolume: "4(1)",
  languages: "Ar",
  analysisLanguage: "Ar",
  date: "1982",
  year: "1982",
  collation: { pagination: "ص. 5-21" },
  primaryAreas: [{ code: "EG" }],
  purpose: "E10",
  descriptors: "/الأسواق*/, /الري/.",
};

/** Corrections to records of an earlier issue: the first is changed and the second deleted. */
function correctionsTo(changed, deleted) {
  const [first, second] = issueOf([
    { ...changed, id: "XX-81-00001" },
    { ...deleted, id: "XX-81-00002" },
  ]).entries;
  return [
    { kind: "changed", number: "000041", record: first.record, fields: ["B230", "B640"] },
    { kind: "deleted", number: "000057", record: second.record },
  ];
}

/** An issue whose numbers go on from those of an earlier one. */
function laterIssueOf(list, own) {
  const issue = issueOf(list, own);
  for (const [at, entry] of issue.entries.entries()) entry.number = `000${101 + at}`;
  return issue;
}

/** Every kind of entry, with a link, references between headings, and corrections. */
export function latinIssue() {
  const issue = laterIssueOf([BOOK, ARTICLE, CONFERENCE_PAPER, REPORT, THESIS, ARABIC_BOOK, PATENT], {
    corrections: correctionsTo({ ...THESIS, titles: ["Barges and the price of salt"] }, { titles: ["Fish ponds"] }),
    vocabularies: {
      persons: {
        preferred: [["achieng, m.", "Achieng, Mary"]],
        references: [{ kind: "see", from: "Achieng, M.", to: "Achieng, Mary" }],
      },
      descriptors: {
        preferred: [],
        references: [
          { kind: "see", from: "boreholes", to: "wells" },
          { kind: "seeAlso", from: "wells", to: "pumps" },
        ],
      },
    },
  });
  issue.entries[0].links = [{ relator: "T", number: "000041" }];
  return issue;
}

/** Arabic entries, and a Latin one among them. */
export function arabicIssue() {
  return laterIssueOf([CONFERENCE_PAPER, ARABIC_BOOK, ARABIC_ARTICLE], {
    corrections: correctionsTo({ ...ARABIC_ARTICLE, titles: ["أسعار الزيتون"] }, { titles: ["أحواض السمك"] }),
  });
}

/** One published record and one that is not. */
export function bibliography() {
  const volume = issueOf([BOOK, ARTICLE], { kind: "bibliography", label: undefined, selection: { sectors: ["010"] } });
  for (const [at, entry] of volume.entries.entries()) entry.number = String(at + 1);
  volume.entries[0].publishedNumber = "000101";
  return volume;
}
