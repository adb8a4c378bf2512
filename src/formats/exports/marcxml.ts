import { ROLE } from "../../codes/roles.ts";
import type { Report } from "../../diagnostics/diagnostic.ts";
import { bodyName } from "../../record/bodies.ts";
import { parseDescriptors } from "../../record/descriptors.ts";
import type { Area, DevsisRecord } from "../../record/record.ts";
import { printedTitle, splitUnfiled } from "../../record/titles.ts";
import { codesIn } from "../../record/values.ts";
import { areaName } from "../../words/names.ts";
import { loadWords, type Words } from "../../words/words.ts";
import { xmlText } from "../devsis/write-text.ts";
import { fullName, kindOf, languagesOf, reportLosses } from "./citation.ts";

type Subfields = Record<string, string | undefined>;
type DataField = [tag: string, indicators: string, subfields: Subfields];

/** The MARC relator codes for the DEVSIS roles; an affiliation is a host institution. */
const RELATORS: Record<string, string> = { A: "pth", B: "aut", C: "dgg", D: "his", E: "spn", F: "fnd" };
const HELD =
  "A100 A110 A120 A130 B210 B221 B222 B224 B225 B226 B230 B240 B250 B260 B270 B310 B320 B330 B340 B410 B420 B430 B540 B611 B612 B620 B630 B640 B650 B660 B670 B711 B712 B714 B720 B730 B741 B742 B810 B820 C100 C110 C130 C150 C210 C220 C310";

function dataFields(record: DevsisRecord, words: Words): DataField[] {
  const each = <Item>(items: readonly Item[] | undefined, make: (item: Item, at: number) => DataField): DataField[] =>
    (items ?? []).map(make);
  const [title = "", ...parallel] = record.titles ?? [];
  const unfiled = Math.min(splitUnfiled(title)?.unfiled.length ?? 0, 9);
  const article = kindOf(record) === "article";
  const hostNames = [...(record.hostAuthors ?? []), ...(record.hostInstitutions ?? []).map(fullName)].join("; ");
  const translations = Object.entries({
    eng: record.titleEn,
    fre: record.titleFr,
    spa: record.titleEs,
    ara: record.titleAr,
  });
  const place = (area: Area): DataField => ["651", " 4", { a: areaName(area, words) }];
  const address = /^https?:\S+$/.test(record.availability ?? "");
  return [
    ["013", "  ", { a: record.patent?.number, b: record.patent?.country, c: record.patent?.classification }],
    ["020", "  ", { a: record.isbn }],
    ["035", "  ", { a: record.number && `(Devindex)${record.number}` }],
    ...each(languagesOf(record), (a) => ["041", " 7", { a, 2: a.length === 2 ? "iso639-1" : "iso639-3" }]),
    ...each([...codesIn(record.purpose), ...codesIn(record.sectors)], (a) => ["084", "  ", { a, 2: "local" }]),
    ...each(record.reportNumbers, (a) => ["088", "  ", { a }]),
    ...each(record.authors, (a, at) => [at === 0 ? "100" : "700", a.includes(",") ? "1 " : "0 ", { a }]),
    ...each(
      translations.filter(([, text]) => text),
      ([y, a]) => ["242", "10", { a, y }],
    ),
    ["245", `${record.authors ? 1 : 0}${unfiled}`, { a: printedTitle(title) }],
    ...each(parallel, (text) => ["246", "31", { a: printedTitle(text) }]),
    ["250", "  ", { a: record.edition }],
    ["260", "  ", { a: record.publishers?.[0].city, b: record.publishers?.[0].name, c: record.date ?? record.year }],
    ["300", "  ", { a: record.collation?.pagination, b: record.collation?.notes }],
    ["490", "0 ", article ? {} : { a: record.serialTitle, x: record.issn, v: record.serialVolume }],
    ...each([...(record.notes ?? []), address ? undefined : record.availability], (a) => ["500", "  ", { a }]),
    ["502", "  ", { b: record.degree }],
    ["520", "3 ", { a: record.abstract }],
    ...each(record.projects, ({ name, number }) => ["536", "  ", { a: name, f: number }]),
    ...each(parseDescriptors(record.descriptors), ({ term, primary }) => ["650", primary ? "14" : "24", { a: term }]),
    ...each(record.primaryAreas, place),
    ...each(record.secondaryAreas, place),
    ...each(parseDescriptors(record.proposedDescriptors), ({ term }) => ["653", "  ", { a: term }]),
    ...each(record.institutions, (one) => [
      "710",
      "2 ",
      { a: bodyName(one), b: one.subBody, c: one.city, 4: RELATORS[one.role ?? ROLE.corporateAuthor] },
    ]),
    ...each(record.meetings, ({ name, date, city }) => ["711", "2 ", { a: name, d: date, c: city }]),
    [
      "773",
      "0 ",
      article
        ? { t: record.serialTitle, g: record.serialVolume, x: record.issn }
        : { a: hostNames, t: record.hostTitle, g: record.hostVolume },
    ],
    ...each(record.holdings, ({ library, callNumber }) => ["852", "  ", { a: library, h: callNumber }]),
    ["856", "40", { u: address ? record.availability : undefined }],
  ];
}

function fieldXml([tag, indicators, given]: DataField): string {
  // JavaScript lists numeric keys first; MARC has such subfields last.
  const subfields = Object.entries(given)
    .filter(([, text]) => text)
    .sort(([a], [b]) => Number(a < "a") - Number(b < "a"));
  if (subfields.every(([code]) => code < "a")) return "";
  const inner = subfields
    .map(([code, text]) => `      <subfield code="${code}">${xmlText(text as string)}</subfield>\n`)
    .join("");
  return `    <datafield tag="${tag}" ind1="${indicators[0]}" ind2="${indicators[1]}">\n${inner}    </datafield>\n`;
}

/** MARCXML at a minimal level and without ISBD punctuation, for library catalogues. */
export async function writeMarcXml(records: readonly DevsisRecord[], report: Report): Promise<string[]> {
  const words = await loadWords("en");
  reportLosses(records, "MARCXML", HELD, "which areas are primary", report);
  const written = records.map((record) => {
    const level = { A: kindOf(record) === "article" ? "b" : "a", C: "c", S: "s" }[record.levels?.unit ?? ""] ?? "m";
    const entered = /^\d{4}-\d\d-\d\d$/.test(record.dateInput ?? "")
      ? record.dateInput?.replaceAll("-", "").slice(2)
      : "000000";
    const dates = /^\d{4}$/.test(record.year ?? "") ? `s${record.year}    ` : "nuuuuuuuu";
    const control = Object.entries({ "001": record.id, "008": `${entered}${dates}xx ${"|".repeat(20)} d` });
    const fields = dataFields(record, words).sort(([a], [b]) => Number(a) - Number(b));
    return [
      `  <record>\n    <leader>00000na${level} a22000007c 4500</leader>\n`,
      ...control.map(([tag, text]) => (text ? `    <controlfield tag="${tag}">${xmlText(text)}</controlfield>\n` : "")),
      ...fields.map(fieldXml),
      "  </record>\n",
    ].join("");
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="http://www.loc.gov/MARC21/slim">\n',
    ...written,
    "</collection>\n",
  ];
}
