// The AGRIS Application Profile. Each element is marked with the AGRIS field that the manual's Annex 9 gives for it.

import { ROLE } from "../../codes/roles.ts";
import type { Report } from "../../diagnostics/diagnostic.ts";
import { parseDescriptors } from "../../record/descriptors.ts";
import { isoText, readImprintDate } from "../../record/imprint-date.ts";
import { analysisLanguage, titleLanguage } from "../../record/language.ts";
import type { Body, DevsisRecord } from "../../record/record.ts";
import { printedName, printedTitle } from "../../record/titles.ts";
import { codesIn } from "../../record/values.ts";
import { languageName } from "../../words/names.ts";
import { loadWords, type Words } from "../../words/words.ts";
import { xmlText } from "../devsis/write-text.ts";
import type { Sender } from "../outgoing.ts";
import { agrisNumber } from "./agris-number.ts";
import {
  accessOf,
  areaNames,
  classesIn,
  dateNote,
  inOwnScript,
  joined,
  kindOf,
  languagesOf,
  translatedTitles,
} from "./citation.ts";
import { type Capacity, reportLosses } from "./losses.ts";
import { creditsOf, fullName, invertedName, personsIn } from "./names.ts";

const NAMESPACES = {
  ags: "http://purl.org/agmes/1.1/",
  dc: "http://purl.org/dc/elements/1.1/",
  dcterms: "http://purl.org/dc/terms/",
  agls: "http://www.naa.gov.au/recordkeeping/gov_online/agls/1.2",
};

const CAPACITY: Capacity = {
  format: "AGRIS AP",
  holds: `A110 A120 A130 A170 A180 B210 B220 B230 B240 B250 B260 B270 B310 B320 B330 B340 B410 B420 B430 B540 B560 B611 B612
    B620 B630 B640 B650 B660 B670 B710 B720 B731 B732 B810 B820 C100 C110 C120 C170 C210 C220 C310 C410 E110 E130 E140 E210
    E310`,
  loses:
    "the roles of persons and institutions, any original script but the title's, or which descriptors and areas are primary",
};

/** What the letters of A170 and A180 stand for. */
// biome-ignore format: one table
const RECORD_TYPES: Record<string, string> = {
  B: "Monograph", C: "Standard", D: "Drawing or photograph", F: "Film", G: "Map or atlas", H: "Sound recording",
  J: "Journal article", P: "Patent", R: "Report", T: "Computer medium",
};
// biome-ignore format: one table
const LITERARY_INDICATORS: Record<string, string> = {
  E: "Summary", K: "Conference", L: "Dictionary", N: "Numerical data", R: "Review", U: "Thesis or dissertation",
  V: "Non-conventional", W: "Legislation", Y: "Map(s) included", Z: "Bibliography",
};
const CLASS_SCHEMES = { dewey: "dcterms:DDC", udc: "dcterms:UDC", lcc: "dcterms:LCC" };

type Attributes = Record<string, string | undefined>;

function element(name: string, content: string | undefined, attributes: Attributes = {}): string {
  const stated = Object.entries(attributes).map(([key, value]) => (value ? ` ${key}="${xmlText(value)}"` : ""));
  return content ? `<${name}${stated.join("")}>${content}</${name}>` : "";
}

const leaf = (name: string, text: string | undefined, attributes?: Attributes): string =>
  element(name, text && xmlText(text), attributes);

/** An element of Dublin Core around one that refines it. */
const refined = (name: string, ...inner: Parameters<typeof leaf>): string => element(name, leaf(...inner));

const withPlace = (body: Body): string | undefined =>
  joined([fullName(body), body.city], ", ")?.concat(body.country ? ` (${body.country})` : "");

function titlesAndCreators(record: DevsisRecord): string[] {
  const { titles = [], institutions = [], meetings = [] } = record;
  const inScript = inOwnScript(record, "B230", titles[0]);
  return [
    // 200 and 230
    ...titles.map((title) =>
      leaf("dc:title", printedTitle(title), { "xml:lang": titleLanguage(record, title) ?? "und" }),
    ),
    ...[...translatedTitles(record), [languagesOf(record)[0] ?? "und", inScript]].map(([language, title]) =>
      element("dc:title", leaf("dcterms:alternative", title), { "xml:lang": language }),
    ),
    // 100, 110, and 210 to 213
    ...personsIn(record.authors).map((person) =>
      refined("dc:creator", "ags:creatorPersonal", printedName(person.heading)),
    ),
    ...institutions.map((body) => refined("dc:creator", "ags:creatorCorporate", withPlace(body))),
    ...meetings.map(({ date, ...meeting }) =>
      refined("dc:creator", "ags:creatorConference", joined([withPlace(meeting), date], ", ")),
    ),
  ];
}

function imprint({ publishers = [], date, year }: DevsisRecord): string[] {
  const read = readImprintDate(date, year);
  const isOneYear = read && (read.end === undefined || year === undefined || String(read.start.year) === year);
  return [
    // 401 to 403
    ...publishers.map(({ name, ...place }) =>
      element(
        "dc:publisher",
        leaf("ags:publisherName", name) + leaf("ags:publisherPlace", place.city && withPlace(place)),
      ),
    ),
    refined("dc:date", "dcterms:dateIssued", isOneYear ? isoText(read.start) : (year ?? date), {
      scheme: read && "dcterms:W3CDTF",
    }),
  ];
}

function subjects(record: DevsisRecord): string[] {
  const classified = (code: string, scheme: string): string =>
    refined("dc:subject", "ags:subjectClassification", code, { scheme });
  // Without B550 or an abstract, nothing shows what language the descriptors are in.
  const language = record.analysisLanguage || record.abstract ? analysisLanguage(record) : undefined;
  const terms = [record.descriptors, record.proposedDescriptors].flatMap(parseDescriptors);
  return [
    // 008 and 820. A term may be marked as a thesaurus's only for those on FAO's list, which lacks the Macrothesaurus.
    ...codesIn(record.agrisCategories).map((code) => classified(code, "ags:ASC")),
    ...Object.entries(CLASS_SCHEMES).flatMap(([own, scheme]) =>
      classesIn(record, own).map((code) => classified(code, scheme)),
    ),
    ...terms.map(({ term }) => leaf("dc:subject", term, { "xml:lang": language })),
  ];
}

function descriptionAndNumbers(record: DevsisRecord, words: Words): string[] {
  const { degree, patent, reportNumbers = [], institutions = [] } = record;
  const { doi, url, note } = accessOf(record);
  const summaries = joined(
    codesIn(record.summaryLanguages).map((code) => languageName(code, words)),
    ", ",
  );
  const university = institutions.find(({ role }) => role === ROLE.degreeGranter);
  const thesis = degree && joined([`Thesis (${degree})`, university && fullName(university)], ", ");
  const notes = [
    thesis,
    record.collation?.notes,
    summaries && `Summaries: ${summaries}`,
    note,
    ...(record.notes ?? []),
  ];
  const span = readImprintDate(record.date, record.year)?.end && `Dated ${record.date}`;
  notes.push(span ?? dateNote(record));
  const identifier = (text: string | undefined, scheme: string): string => leaf("dc:identifier", text, { scheme });
  return [
    // 111, 610, 250 and 860
    ...notes.map((text) => refined("dc:description", "ags:descriptionNotes", text)),
    refined("dc:description", "ags:descriptionEdition", record.edition),
    refined("dc:description", "dcterms:abstract", record.abstract, { "xml:lang": analysisLanguage(record) }),
    // 300 and 320
    ...reportNumbers.map((number) => identifier(number, "ags:RN")),
    identifier(record.isbn, "ags:ISBN"),
    identifier(patent?.number, "ags:PN"),
    identifier(patent?.classification, "ags:IPC"),
    identifier(doi, "ags:DOI"),
    identifier(url, "dcterms:URI"),
  ];
}

function formAndSource(record: DevsisRecord, words: Words, { agency }: Sender): string[] {
  const { holdings = [], serialTitle, hostTitle } = record;
  const indicators = [...(record.literaryIndicators ?? "")].map((letter) => LITERARY_INDICATORS[letter.toUpperCase()]);
  const { persons, bodies } = creditsOf(record).ofHost;
  const hostNames = joined([...persons.map(invertedName), ...bodies]);
  const copies = [...holdings, { library: agency ?? "Record number", callNumber: record.id }];
  const citation = [
    leaf("ags:citationTitle", serialTitle && printedTitle(serialTitle)),
    leaf("ags:citationIdentifier", record.issn, { scheme: "ags:ISSN" }),
    leaf("ags:citationNumber", record.serialVolume),
    leaf("ags:citationChronology", serialTitle && record.date),
  ];
  return [
    // 008, 500 and 600
    ...[RECORD_TYPES[record.recordType ?? ""] ?? kindOf(record), ...indicators].map((type) => leaf("dc:type", type)),
    refined("dc:format", "dcterms:extent", joined([record.collation?.pagination, record.dimensions], " ; ")),
    ...languagesOf(record).map((tag) =>
      leaf("dc:language", tag, { scheme: tag.length === 2 ? "ags:ISO639-1" : "dcterms:ISO639-2" }),
    ),
    // The profile asks for both parts of a location.
    ...copies.map(({ library = "-", callNumber = "-" }) =>
      element(
        "agls:availability",
        leaf("ags:availabilityLocation", library) + leaf("ags:availabilityNumber", callNumber),
      ),
    ),
    // 100 to 230 of the generic document
    leaf(
      "dc:source",
      joined([hostTitle && joined([printedTitle(hostTitle), hostNames], " / "), record.hostVolume], ", "),
    ),
    ...[...areaNames(record, words), ...(record.divisions ?? [])].map((name) =>
      refined("dc:coverage", "dcterms:spatial", name),
    ),
    // 230S, 320S and 500
    element("ags:citation", citation.join("")),
  ];
}

/** AGRIS AP XML, for FAO's AGRIS. */
export async function writeAgris(records: readonly DevsisRecord[], report: Report, sender: Sender): Promise<string[]> {
  const words = await loadWords("en");
  reportLosses(records, CAPACITY, report);
  const taken = new Set<string>();
  const resources = records.map((record) => {
    const number = agrisNumber(record, taken);
    taken.add(number);
    const elements = [
      ...titlesAndCreators(record),
      ...imprint(record),
      ...subjects(record),
      ...descriptionAndNumbers(record, words),
      ...formAndSource(record, words, sender),
    ];
    const lines = elements.map((one) => one && `    ${one}\n`);
    return `  <ags:resource ags:ARN="${number}">\n${lines.join("")}  </ags:resource>\n`;
  });
  const namespaces = Object.entries(NAMESPACES).map(([prefix, address]) => `\n  xmlns:${prefix}="${address}"`);
  return [
    `<?xml version="1.0" encoding="UTF-8"?>\n<ags:resources${namespaces.join("")}>\n`,
    ...resources,
    "</ags:resources>\n",
  ];
}
