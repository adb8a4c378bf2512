import { languageTag, marcLanguage } from "../../../codes/languages.ts";
import { isCountry } from "../../../codes/places.ts";
import { ROLE } from "../../../codes/roles.ts";
import { parseDescriptors, splitSubdivisions } from "../../../record/descriptors.ts";
import type { DevsisRecord } from "../../../record/record.ts";
import { isIsbn, isIssn, standardNumbersIn } from "../../../record/standard-numbers.ts";
import { printedTitle } from "../../../record/titles.ts";
import { codesIn } from "../../../record/values.ts";
import type { Words } from "../../../words/words.ts";
import { accessOf, areaNames, classesIn, inOwnScript, isInSerial, joined, pagesOf } from "../citation.ts";
import { creditsOf, inRole, invertedName } from "../names.ts";
import { type DataField, dataField, type MarcSubfield, punctuated, withOriginal } from "./data-field.ts";
import { nameEntries } from "./names.ts";
import { titleFields } from "./title.ts";

const each = (code: string, texts: readonly (string | undefined)[]): MarcSubfield[] =>
  texts.map((text) => [code, text]);

function identifiers(record: DevsisRecord): DataField[] {
  const { patent, number, otherIdentifiers = [], reportNumbers = [] } = record;
  // A number that fails its check goes in the subfield for invalid ones.
  const isbns = standardNumbersIn(record.isbn).map(({ digits, qualifier }) =>
    dataField("020", "  ", [isIsbn(digits) ? "a" : "z", digits], ["q", qualifier]),
  );
  const issns = standardNumbersIn(record.serialTitle ? undefined : record.issn).map(({ digits }) =>
    dataField("022", "  ", [isIssn(digits) ? "a" : "y", digits.replace(/^(.{4})(.{4})$/, "$1-$2")]),
  );
  const others = otherIdentifiers.map((text) => {
    const [, kind, value = text] = /^(\w+):(.+)$/s.exec(text) ?? [];
    return dataField("024", kind ? "7 " : "8 ", ["a", value], ["2", kind]);
  });
  return [
    dataField("013", "  ", ["a", patent?.number], ["b", patent?.country], ["c", patent?.classification]),
    ...isbns,
    ...issns,
    dataField("024", "7 ", ["a", accessOf(record).doi], ["2", "doi"]),
    ...others,
    dataField("035", "  ", ["a", number && `(Devindex)${number}`]),
    ...reportNumbers.map((text) => dataField("088", "  ", ["a", text])),
  ];
}

function languages(record: DevsisRecord): DataField[] {
  const tagsIn = (codes: string | undefined): string[] => codesIn(codes).flatMap((code) => languageTag(code) ?? []);
  const [text, summaries] = [tagsIn(record.languages), tagsIn(record.summaryLanguages)];
  const beyondMarc = (tags: string[]): string[] => tags.filter((tag) => !marcLanguage(tag));
  return [
    dataField("041", "  ", ...each("a", text.map(marcLanguage)), ...each("b", summaries.map(marcLanguage))),
    dataField("041", " 7", ...each("a", beyondMarc(text)), ...each("b", beyondMarc(summaries)), ["2", "iso639-3"]),
  ];
}

/** The pages of a part belong with its host, in 773 $g. Without a host, they can only be its extent. */
function pagesInHost(record: DevsisRecord): string | undefined {
  const { range } = pagesOf(record);
  return range && (isInSerial(record) || record.hostTitle) ? `p. ${range}` : undefined;
}

function description(record: DevsisRecord): DataField[] {
  const { publishers = [], collation } = record;
  const imprint = publishers.flatMap(({ city, name }): MarcSubfield[] => [
    ["a", city],
    ["b", name],
  ]);
  const { subfields, original = [] } = withOriginal(
    dataField("260", "  ", ...imprint, ["c", record.date ?? record.year]),
    record,
    { a: "B612", b: "B611" },
  );
  const signs = { a: " ;", b: " :", c: "," };
  const extent: MarcSubfield[] = [
    ["a", pagesInHost(record) ? undefined : collation?.pagination?.replace(/(?<=\d)(?=[pv]\.)/g, " ")],
    ["b", collation?.notes],
    ["c", record.dimensions],
  ];
  const series: MarcSubfield[] = [
    ["a", record.serialTitle && printedTitle(record.serialTitle)],
    ["x", record.serialTitle && record.issn],
    ["v", record.serialVolume],
  ];
  return [
    withOriginal(dataField("250", "  ", ["a", record.edition]), record, { a: "B670" }),
    { ...dataField("260", "  ", ...punctuated(subfields, signs, false)), original: punctuated(original, signs, false) },
    dataField("300", "  ", ...punctuated(extent, { b: " :", c: " ;" }, false)),
    {
      ...dataField("490", "0 ", ...(isInSerial(record) ? [] : punctuated(series, { x: ",", v: " ;" }, false))),
      original: [["a", inOwnScript(record, "B410")]],
    },
  ];
}

function notes(record: DevsisRecord): DataField[] {
  const { degree, projects = [], holdings = [] } = record;
  const { url, note } = accessOf(record);
  return [
    ...[...(record.notes ?? []), note].map((text) =>
      withOriginal(dataField("500", "  ", ["a", text]), record, { a: "B820" }),
    ),
    dataField("502", "  ", ["b", degree], ["c", degree && inRole(record, ROLE.degreeGranter)[0]]),
    dataField("520", "3 ", ["a", record.abstract]),
    ...projects.map(({ name, number }) => dataField("536", "  ", ["a", name], ["f", number])),
    ...holdings.map(({ library, callNumber }) => dataField("852", "  ", ["a", library], ["h", callNumber])),
    dataField("856", "40", ["u", url]),
  ];
}

function subjects(record: DevsisRecord, words: Words): DataField[] {
  const areas = [...(record.primaryAreas ?? []), ...(record.secondaryAreas ?? [])];
  const countries = areas.flatMap(({ code = "" }) => (code.length === 2 && isCountry(code) ? code.toLowerCase() : []));
  const devsisCodes = [...codesIn(record.purpose), ...codesIn(record.sectors)];
  return [
    dataField("043", "  ", ...each("c", countries)),
    ...classesIn(record, "lcc").map((code) => dataField("050", " 4", ["a", code])),
    ...classesIn(record, "udc").map((code) => dataField("080", "  ", ["a", code])),
    ...classesIn(record, "dewey").map((code) => dataField("082", "04", ["a", code])),
    ...devsisCodes.map((code) => dataField("084", "  ", ["a", code], ["2", "local"])),
    ...codesIn(record.agrisCategories).map((code) => dataField("084", "  ", ["a", code], ["2", "agrissc"])),
    ...parseDescriptors(record.descriptors).map(({ term, primary }) =>
      dataField(
        "650",
        primary ? "14" : "24",
        ...splitSubdivisions(term).map((part, at): MarcSubfield => [at === 0 ? "a" : "x", part]),
      ),
    ),
    ...areaNames(record, words).map((name) => dataField("651", " 4", ["a", name])),
    ...parseDescriptors(record.proposedDescriptors).map(({ term }) => dataField("653", "  ", ["a", term])),
  ];
}

/** The periodical, book or collection that a document is in. */
function host(record: DevsisRecord): DataField {
  const { serialTitle = "", serialVolume, issn, hostTitle = "", hostVolume } = record;
  const place = (volume: string | undefined): MarcSubfield => ["g", joined([volume, pagesInHost(record)], ", ")];
  if (isInSerial(record))
    return dataField("773", "0 ", ["t", printedTitle(serialTitle)], place(serialVolume), ["x", issn]);
  if (!hostTitle && !hostVolume) return dataField("773", "0 ");
  const { persons, bodies } = creditsOf(record).ofHost;
  const heading = joined([...persons.map(invertedName), ...bodies]);
  return dataField("773", "0 ", ["a", heading], ["t", printedTitle(hostTitle)], place(hostVolume));
}

/** A record's MARC fields from 010 on, in no order. */
export function dataFieldsOf(record: DevsisRecord, words: Words): DataField[] {
  const headings = nameEntries(record);
  const hasMainEntry = headings.some(({ tag }) => tag === "100");
  return [
    ...identifiers(record),
    ...languages(record),
    ...headings,
    ...titleFields(record, hasMainEntry),
    ...description(record),
    ...notes(record),
    ...subjects(record, words),
    host(record),
  ];
}
