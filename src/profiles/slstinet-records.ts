import { countryOfThreeLetters } from "../codes/three-letter-countries.ts";
import { subfielded } from "../formats/raw-record.ts";
import type { SourceField, SourceRecord } from "../formats/source-record.ts";
import { rewrittenField } from "../systems/rewrite.ts";

/** The bibliographic fields that repeat. Elsewhere, as in a title or an abstract, a per cent sign is text. */
const REPEATABLE = new Set("40 50 60 100 190 300 310 500 510 530 610 615 620 625 810 811 820".split(" "));
const NOTES = new Set(["500", "510", "530"]);
const AREAS = "625";
/** Bodies and meetings. */
const WITH_COUNTRY = ["310", "320"];

/** What a record of a user or of an organisation has: names, addresses, telephones and interests. */
const isPersonal = ({ tag }: SourceField): boolean => /^(?:35\d|6[5-8]\d)$/.test(tag);

/** Who reads or has asked for a document. */
const namesReaders = ({ tag }: SourceField): boolean => /^(?:59[01]|824)$/.test(tag);

/** What stands for a parent that is in the library: an accession number, or a code such as J034. */
const ITEM_NUMBER = /^[A-Z]{0,3}\d+$/i;

function occurrencesOf(field: SourceField): SourceField[] {
  if (!REPEATABLE.has(field.tag) || !field.value.includes("%")) return [field];
  const typed = field.subfields?.map(({ code, value }) => (code ? `^${code}` : "") + value).join("") ?? field.value;
  return typed
    .split(NOTES.has(field.tag) ? /(?<!\d ?)%|%(?![\s.,;)]|$)/ : "%")
    .flatMap((text) => (text.trim() ? { ...subfielded(field.tag, text.trim(), true), line: field.line } : []));
}

/** The guide has countries by name, and by the two letters or the three of ISO 3166. */
function withTwoLetterCountry(field: SourceField): SourceField {
  const twoLetters = (text: string): string =>
    text.replace(/(?<=^| )[A-Z]{3}$/, (code) => countryOfThreeLetters(code) ?? code);
  if (field.tag === AREAS) return rewrittenField(field, twoLetters);
  if (!WITH_COUNTRY.includes(field.tag) || !field.subfields) return field;
  return rewrittenField(field, (text, code) => (code?.toLowerCase() === "c" ? twoLetters(text) : text));
}

/** A subfield's text; for "", that of the first, which has no mark. */
function part(field: SourceField | undefined, wanted: string): string {
  if (!field?.subfields) return wanted ? "" : (field?.value.trim() ?? "");
  return field.subfields.find(({ code }) => code.toLowerCase().replace("*", "") === wanted)?.value.trim() ?? "";
}

/**
 * Readies a SLSTINET record for its profile. Of one that is not bibliographic nothing is kept but the field `private`.
 * Any other has its repeats divided, and fields by which a part finds its parent: see profiles/slstinet.yaml.
 */
export function slstinetRecord(record: SourceRecord): SourceRecord[] {
  const fields = record.fields.flatMap(occurrencesOf).map(withTwoLetterCountry);
  const all = (wanted: string): SourceField[] => fields.filter(({ tag }) => tag === wanted);
  const texts = (wanted: string): string[] => all(wanted).flatMap((field) => part(field, "") || []);
  const [type] = texts("1");
  const isBibliographic = type ? type.toUpperCase() === "B" : !fields.some(isPersonal) && texts("200").length > 0;
  if (!isBibliographic) return [{ ...record, fields: [{ tag: "private", value: "yes" }] }];

  const level = texts("2")[0]?.toUpperCase();
  const [parent] = all("202");
  const named = part(parent, "");
  const number = part(parent, "z") || (ITEM_NUMBER.test(named) ? named : "");
  // A part's accession number is its parent's.
  const isPart = level === "A" || (!level && parent !== undefined);
  const parentNumber = number || (isPart && !named ? texts("820")[0] : "");
  // In a union catalogue, a number is looked for among the records of the same source first.
  const source = texts("20")[0] ?? "";
  const keysOf = (numbers: string[]): string[] => numbers.flatMap((one) => (one ? [`${source} ${one}`, one] : []));
  const isPaper = texts("60").some((kind) => /^(?:C|P|chapter|(?:conference )?paper)$/i.test(kind));
  const isArticle =
    texts("60").some((kind) => /^A(?:rticle)?$/i.test(kind)) || (!isPaper && part(all("490")[0], "v") !== "");
  const added = {
    key: isPart ? [] : keysOf([...texts("4"), ...texts("120"), ...texts("820")]),
    parent: keysOf([parentNumber ?? ""]),
    [isPart && isArticle ? "periodical" : "book"]: named && !ITEM_NUMBER.test(named) ? [named] : [],
    article: isPart && isArticle ? ["yes"] : [],
    accession: isPart ? [] : texts("820").slice(0, 1),
    [level === "S" ? "as-serial" : "as-book"]: texts("200"),
    ...Object.fromEntries(
      texts("300")
        .slice(0, level === "S" ? 0 : 3)
        .map((name, at) => [`author${at + 1}`, [name]]),
    ),
  };
  return [
    {
      ...record,
      fields: fields
        .filter((field) => !isPersonal(field) && !namesReaders(field))
        .concat(Object.entries(added).flatMap(([tag, values]) => values.map((value) => ({ tag, value })))),
    },
  ];
}
