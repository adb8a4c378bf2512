import type { Origin } from "./origin.ts";

/** Where a copy is kept. */
export interface Holding {
  library?: string;
  callNumber?: string;
}

/** The bibliographic levels: A, M, C or S for the unit; M, C, S, MS or CS for what it is part of. */
export interface Levels {
  unit?: string;
  host?: string;
}

/** A link to another record, by its permanent number or its participating centre number. */
export interface RelatedRecord {
  relator?: string;
  number?: string;
  id?: string;
}

/** A corporate body. `code` is its authority code, perhaps followed by a name in parentheses. */
export interface Body {
  name?: string;
  city?: string;
  country?: string;
  code?: string;
  subBody?: string;
}

/** A body and what it did for the document. */
export interface Institution extends Body {
  role?: string;
  roleExpanded?: string;
}

/** Who issued the document, and where. */
export interface Publisher {
  name?: string;
  city?: string;
  country?: string;
}

/** The physical extent. */
export interface Collation {
  pagination?: string;
  notes?: string;
}

/** A meeting that the document reports or was written for. */
export interface Meeting {
  name?: string;
  city?: string;
  country?: string;
  date?: string;
}

/** The particulars of a patent. */
export interface Patent {
  classification?: string;
  number?: string;
  country?: string;
}

/** A development project. */
export interface Project {
  name?: string;
  number?: string;
  value?: string;
}

/** A country or region, one code to an occurrence. A place that has no code has only a name. */
export interface Area {
  code?: string;
  nameEn?: string;
  regionEn?: string;
  nameFr?: string;
  regionFr?: string;
  nameEs?: string;
  regionEs?: string;
  nameAr?: string;
  regionAr?: string;
}

/** An original statistical table in the document. */
export interface StatisticalTable {
  identification?: string;
  descriptors?: string;
  areas?: string;
  dates?: string;
}

/** A record's place in a scheme: `dewey`, `udc`, `lcc`, or `collection`, whose code is a path such as `Crops > Rice`. */
export interface ClassMark {
  scheme?: string;
  code?: string;
}

/** A text in its own script, beside the romanized one that a field or subfield holds. */
export interface OriginalScript {
  tag?: string;
  text?: string;
  /** Exactly as the field has it, since a field may hold several. */
  romanized?: string;
}

/** Some words of a field with their italics, subscripts or superscripts. emphasis.ts makes and applies these. */
export interface Emphasis {
  tag?: string;
  text?: string;
}

/**
 * The fields of a record, with values as the DEVSIS manual writes them. A field without a value is absent: never
 * an empty string, list or object. The field table in fields.ts gives each one's tag.
 */
export interface RecordFields {
  number?: string;
  id?: string;
  holdings?: Holding[];
  levels?: Levels;
  related?: RelatedRecord[];
  status?: string;
  countryOfOrigin?: string;
  recordType?: string;
  literaryIndicators?: string;
  access?: string;
  authors?: string[];
  institutions?: Institution[];
  titles?: string[];
  titleEn?: string;
  titleFr?: string;
  titleAr?: string;
  titleEs?: string;
  hostAuthors?: string[];
  hostInstitutions?: Body[];
  hostTitle?: string;
  hostVolume?: string;
  hostTitleEn?: string;
  serialTitle?: string;
  serialVolume?: string;
  issn?: string;
  languages?: string;
  analysisLanguage?: string;
  summaryLanguages?: string;
  publishers?: Publisher[];
  date?: string;
  year?: string;
  collation?: Collation;
  reportNumbers?: string[];
  isbn?: string;
  edition?: string;
  microfichePages?: string;
  meetings?: Meeting[];
  degree?: string;
  patent?: Patent;
  projects?: Project[];
  availability?: string;
  notes?: string[];
  primaryAreas?: Area[];
  secondaryAreas?: Area[];
  agrisCategories?: string;
  purpose?: string;
  localCategory?: string;
  sectors?: string;
  localSectors?: string;
  otherSystems?: string[];
  agrisObjects?: string;
  descriptors?: string;
  proposedDescriptors?: string;
  abstract?: string;
  divisions?: string[];
  naturalRegions?: string;
  tables?: StatisticalTable[];
  documentalist?: string;
  dateInput?: string;
  dateChanged?: string;
  /** Bare, as `10.1000/182`. */
  doi?: string;
  /** As on the title page: `by J. Lawrence ; translated by G. Long`. */
  responsibility?: string;
  dimensions?: string;
  /** One of the DOCUMENT_TYPES. */
  documentType?: string;
  /** Each after its kind, in small letters: `hdl:10568/123`, `pmid:123`. */
  otherIdentifiers?: string[];
  /** What it files under in the main index, where its source says so. */
  filingHeading?: string;
  /** The chief one of each scheme first. */
  classes?: ClassMark[];
  originalScript?: OriginalScript[];
  emphasis?: Emphasis[];
}

/** One bibliographic record. */
export interface DevsisRecord extends RecordFields {
  /**
   * What the field table has no room for, by tag and in worksheet notation: local and unknown fields, and the
   * second and later occurrences of a field that is not repeatable.
   */
  extra?: Record<string, string[]>;
  /** The tags of the fields and subfields given as `* *`, which an amendment empties. */
  emptied?: string[];
  origin: Origin;
}
