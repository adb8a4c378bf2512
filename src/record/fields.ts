import type { RecordFields } from "./record.ts";

/**
 * Essential fields are in every record; mandatory ones whenever the document has the information; conditional ones
 * when the level, the language or the system that the record goes to calls for them.
 */
export type Obligation = "essential" | "mandatory" | "conditional" | "optional";

/** A part of a subfielded field. Its tag is the field's, ending in its place: B221, B222... */
export interface Subfield {
  tag: string;
  mnemonic: string;
  /** Its property in an occurrence of the field. */
  key: string;
  name: string;
}

/** A field of the DEVSIS record. */
export interface Field {
  tag: string;
  /** The manual's four optional additions have none, nor have the E fields. */
  mnemonic?: string;
  /** Its property in a record. */
  key: keyof RecordFields;
  name: string;
  obligation: Obligation;
  repeatable: boolean;
  /** Whether a record holds it as a list: it is repeatable, or the manual lets a system repeat it. */
  listed: boolean;
  subfields?: readonly Subfield[];
}

type SubfieldRow = [mnemonic: string, key: string, name: string];
type FieldRow = [string, string, keyof RecordFields, string, Obligation, boolean, SubfieldRow[]?];

const ONCE = false;
const MANY = true;

function areaSubfields(prefix: "P" | "S"): SubfieldRow[] {
  const languages = [
    ["EN", "En", "English"],
    ["FR", "Fr", "French"],
    ["SP", "Es", "Spanish"],
    ["AR", "Ar", "Arabic"],
  ];
  return [
    [`${prefix}GEOCD`, "code", "Geographic code"],
    ...languages.flatMap(([suffix, key, language]): SubfieldRow[] => [
      [`${prefix}NAM${suffix}`, `name${key}`, `Full name, ${language}`],
      [`${prefix}REG${suffix}`, `region${key}`, `Corresponding region, ${language}`],
    ]),
  ];
}

// biome-ignore format: a table reads best a row to a line
const ROWS: FieldRow[] = [
  ["A100", "RESNUM", "number", "Resequenced record number", "mandatory", ONCE],
  ["A110", "PCN", "id", "Participating centre record number", "essential", ONCE],
  ["A120", "LIBCAL", "holdings", "Library code and call number", "optional", MANY, [
    ["LIBCOD", "library", "Library code"],
    ["CALLNO", "callNumber", "Call number"],
  ]],
  ["A130", "BIBLEV", "levels", "Bibliographic level", "essential", ONCE, [
    ["LEVDU", "unit", "Level of the documentary unit"],
    ["LEVGD", "host", "Level of the generic document"],
  ]],
  ["A140", "RELREC", "related", "Related record", "optional", MANY, [
    ["RELATR", "relator", "Relator"],
    ["RELRN", "number", "Resequenced number of the related record"],
    ["RELPCN", "id", "PCN of the related record"],
  ]],
  ["A150", "STATUS", "status", "Record status", "mandatory", ONCE],
  ["A160", "ORIGIN", "countryOfOrigin", "Country of origin", "essential", ONCE],
  ["A170", "RECTYP", "recordType", "AGRIS record type", "conditional", ONCE],
  ["A180", "LITIND", "literaryIndicators", "AGRIS literary indicators", "conditional", ONCE],
  ["A190", "ACCESS", "access", "Record-access code", "optional", ONCE],
  ["B210", "AUTHOR", "authors", "Personal author", "mandatory", MANY],
  ["B220", "INST", "institutions", "Institution", "mandatory", MANY, [
    ["INSTNA", "name", "Name"],
    ["INSTCI", "city", "City"],
    ["INSTCC", "country", "Country code"],
    ["INSTAC", "code", "Authority code"],
    ["INSTSB", "subBody", "Sub-body"],
    ["INSTRO", "role", "Role"],
    ["INSTEX", "roleExpanded", "Role expanded"],
  ]],
  ["B230", "TITLE", "titles", "Title", "essential", MANY],
  ["B240", "TRTIEN", "titleEn", "Translated title, English", "conditional", ONCE],
  ["B250", "TRTIFR", "titleFr", "Translated title, French", "conditional", ONCE],
  ["B260", "TRTIAR", "titleAr", "Translated title, Arabic", "conditional", ONCE],
  ["B270", "TRTISP", "titleEs", "Translated title, Spanish", "conditional", ONCE],
  ["B310", "AUTGEN", "hostAuthors", "Personal author of the generic document", "conditional", MANY],
  ["B320", "INSTG", "hostInstitutions", "Institution of the generic document", "conditional", MANY, [
    ["INSGNA", "name", "Name"],
    ["INSGCI", "city", "City"],
    ["INSGCC", "country", "Country code"],
    ["INSGAC", "code", "Authority code"],
    ["INSGSB", "subBody", "Sub-body"],
  ]],
  ["B330", "TITLEG", "hostTitle", "Title of the generic document", "conditional", ONCE],
  ["B340", "VOLCO", "hostVolume", "Volume or part of the collection", "mandatory", ONCE],
  ["B350", "", "hostTitleEn", "Title of the generic document, English translation", "optional", ONCE],
  ["B410", "TITLES", "serialTitle", "Title of the serial", "conditional", ONCE],
  ["B420", "VOLSER", "serialVolume", "Volume and part of the serial", "mandatory", ONCE],
  ["B430", "ISSN", "issn", "ISSN", "mandatory", ONCE],
  ["B540", "LANTEX", "languages", "Languages of text", "essential", ONCE],
  ["B550", "", "analysisLanguage", "Language of analysis", "optional", ONCE],
  ["B560", "LANSUM", "summaryLanguages", "Languages of summaries", "mandatory", ONCE],
  ["B610", "PUBL", "publishers", "Publisher", "mandatory", ONCE, [
    ["PUBNA", "name", "Name"],
    ["PUBCI", "city", "City"],
    ["PUBCC", "country", "Country code"],
  ]],
  ["B620", "DATE", "date", "Date of imprint or issue", "essential", ONCE],
  ["B630", "YEAR", "year", "Year of imprint or issue", "essential", ONCE],
  ["B640", "COLLAT", "collation", "Collation", "essential", ONCE, [
    ["PAGINA", "pagination", "Pagination or description"],
    ["COLNOT", "notes", "Collation notes"],
  ]],
  ["B650", "REPORT", "reportNumbers", "Report number or symbol", "mandatory", MANY],
  ["B660", "ISBN", "isbn", "ISBN", "mandatory", ONCE],
  ["B670", "EDITN", "edition", "Edition", "mandatory", ONCE],
  ["B680", "", "microfichePages", "Total pages to be microfiched", "optional", ONCE],
  ["B710", "MEET", "meetings", "Meeting", "mandatory", MANY, [
    ["MEETNA", "name", "Name and number"],
    ["MEETCI", "city", "City"],
    ["MEETCC", "country", "Country code"],
    ["MEETDA", "date", "Date"],
  ]],
  ["B720", "DEGREE", "degree", "Academic degree", "mandatory", ONCE],
  ["B730", "PATENT", "patent", "Patent", "mandatory", ONCE, [
    ["IPC", "classification", "International patent classification"],
    ["PATNUM", "number", "Patent number"],
    ["PATCC", "country", "Country code"],
  ]],
  ["B740", "DEVPRO", "projects", "Development project", "mandatory", MANY, [
    ["PRONAM", "name", "Project name"],
    ["PRONUM", "number", "Project number"],
    ["INVEST", "value", "Value of investment"],
  ]],
  ["B810", "AVAIL", "availability", "Availability", "optional", ONCE],
  ["B820", "ADATA", "notes", "Ancillary data", "optional", MANY],
  ["C100", "PGEO", "primaryAreas", "Primary geographic area", "essential", MANY, areaSubfields("P")],
  ["C110", "SGEO", "secondaryAreas", "Secondary geographic area", "mandatory", MANY, areaSubfields("S")],
  ["C120", "AGRCAT", "agrisCategories", "AGRIS subject categories", "conditional", ONCE],
  ["C130", "DEVPUR", "purpose", "DEVSIS purpose code", "conditional", ONCE],
  ["C140", "MAINLO", "localCategory", "Local main category code", "conditional", ONCE],
  ["C150", "DEVSEC", "sectors", "DEVSIS sectoral codes", "conditional", ONCE],
  ["C160", "SECLO", "localSectors", "Local sectoral codes", "optional", ONCE],
  ["C170", "CORSYS", "otherSystems", "Correspondence to other system", "mandatory", MANY],
  ["C180", "", "agrisObjects", "AGRIS object and geographic codes", "optional", ONCE],
  ["C210", "DESCR", "descriptors", "Descriptors", "essential", ONCE],
  ["C220", "PRODES", "proposedDescriptors", "Proposed descriptors", "optional", ONCE],
  ["C310", "ABSTR", "abstract", "Abstract", "optional", ONCE],
  ["C410", "ADMIN", "divisions", "Administrative division", "optional", MANY],
  ["C430", "NATREG", "naturalRegions", "Natural regions", "optional", ONCE],
  ["C510", "STAT", "tables", "Statistical table", "mandatory", MANY, [
    ["STID", "identification", "Identification"],
    ["STDESC", "descriptors", "Descriptors"],
    ["STGEO", "areas", "Geographic codes"],
    ["STDATE", "dates", "Dates"],
  ]],
  ["D100", "DOCUM", "documentalist", "Documentalist", "optional", ONCE],
  ["D120", "INPUT", "dateInput", "Date input", "optional", ONCE],
  ["D140", "CHANGE", "dateChanged", "Date changed", "optional", ONCE],
  // The E fields are not the manual's. They hold what today's catalogues have and it has no place for.
  ["E110", "", "doi", "DOI", "optional", ONCE],
  ["E120", "", "responsibility", "Statement of responsibility", "optional", ONCE],
  ["E130", "", "dimensions", "Dimensions", "optional", ONCE],
  ["E140", "", "documentType", "Type of document", "optional", ONCE],
  ["E150", "", "otherIdentifiers", "Other identifier", "optional", MANY],
  ["E160", "", "filingHeading", "Filing heading", "optional", ONCE],
  ["E210", "", "classes", "Class", "optional", MANY, [
    ["", "scheme", "Scheme"],
    ["", "code", "Class number or collection"],
  ]],
  ["E310", "", "originalScript", "Original script", "optional", MANY, [
    ["", "tag", "Tag of the field"],
    ["", "text", "Text in its own script"],
    ["", "romanized", "Romanized text"],
  ]],
  ["E320", "", "emphasis", "Emphasis", "optional", MANY, [
    ["", "tag", "Tag of the field"],
    ["", "text", "Words with their marks"],
  ]],
];

/** Every field: the manual's in its order, then the E fields. */
export const FIELDS: readonly Field[] = ROWS.map(([tag, mnemonic, key, name, obligation, repeatable, subfields]) => ({
  tag,
  mnemonic: mnemonic || undefined,
  key,
  name,
  obligation,
  repeatable,
  listed: repeatable || key === "publishers",
  subfields: subfields?.map(([mnemonic, key, name], at) => ({ tag: tag.slice(0, 3) + (at + 1), mnemonic, key, name })),
}));

/** A field, or one subfield of it. */
export interface FieldName {
  field: Field;
  subfield?: Subfield;
}

const byName = new Map<string, FieldName>();
const byKey = new Map(FIELDS.map((field) => [field.key, field]));
for (const field of FIELDS) {
  for (const name of [field.tag, field.mnemonic]) if (name) byName.set(name, { field });
  for (const subfield of field.subfields ?? []) {
    for (const name of [subfield.tag, subfield.mnemonic]) if (name) byName.set(name, { field, subfield });
  }
}

/** The field or subfield that a tag or mnemonic names, in either letter case. */
export function lookUp(name: string): FieldName | undefined {
  return byName.get(name) ?? byName.get(name.toUpperCase());
}

/** The field that a tag or mnemonic names, or that holds the subfield which it names. */
export function fieldOf(name: string): Field | undefined {
  return lookUp(name)?.field;
}

/** The field behind a property of the record. */
export function fieldAt(key: keyof RecordFields): Field {
  return byKey.get(key) as Field;
}
