import type { Severity } from "../diagnostics/diagnostic.ts";

/** The ways to head the main index: by C130, C140, C120, C150 or C100. */
export const ARRANGEMENTS = ["purpose", "local", "agris", "sector", "country"] as const;
export type Arrangement = (typeof ARRANGEMENTS)[number];

/** An index that an editor defines: its headings and subheadings are the values of fields, named by tag. */
export interface CustomIndex {
  title: string;
  heading: string[];
  subheading?: string[];
  /** Whether each locator stands behind its record's title. */
  titles?: boolean;
  /** Whether the headings file as titles do, without a leading article. */
  fileAsTitles?: boolean;
}

/** Which codes a source's classes and descriptors stand for, each list under its code. */
export type CodeTable = Record<string, string[]>;

/** What decides the printed pages, given the entries. */
export interface PrintSettings {
  /** The title of the publication; by default "Devindex". */
  title?: string;
  subtitle?: string;
  publisher?: string;
  /** The publisher's address, rights and whatever else belongs on the back of the title page. */
  imprint?: string;
  issn?: string;
  /** A PNG or JPEG file for the cover. */
  logo?: string;
  /** A text file; blank lines separate its paragraphs. */
  preface?: string;
  language: string;
  /** Prints the headings of the main index, and the titles of the parts, in this language as well. */
  secondLanguage?: string;
  /** A built-in theme's name, or a YAML file. */
  theme: string;
  /** A4, letter, B5, or a size such as `170 x 240 mm`; by default the theme's. */
  paper?: string;
  /** Columns of the main index; by default the theme's. */
  columns?: number;
  /** Further font files or system font families, tried for characters that the theme's fonts lack. */
  fonts: string[];
  /** A folder whose files replace the built-in templates, words and themes of the same name. */
  templates?: string;
  /** Only these parts; by default the front matter, the main index and `indexes`. */
  parts?: string[];
  /** The indexes to print, in order: built-in ones and those in `customIndexes`. */
  indexes: string[];
  customIndexes: Record<string, CustomIndex>;
  /** The names of local and AGRIS categories, by code. */
  categories: Record<string, string>;
  /** Whether the geographic index groups countries under their regions. */
  groupByRegion: boolean;
  /** Whether each language of analysis has a subject index of its own. */
  subjectIndexByLanguage: boolean;
  links: boolean;
  tags: boolean;
  pdfa: boolean;
  press: boolean;
  cropMarks: boolean;
}

/** What decides how files are read. */
export interface ReadSettings {
  format?: string;
  /** A built-in profile's name, or a YAML file. */
  profile?: string;
  encoding?: string;
  /** Purpose codes for foreign records that have none. */
  purposeCodes: CodeTable;
  /** Sector codes for foreign records that have none. */
  sectorCodes: CodeTable;
}

/** What decides which findings are reported, and how gravely. */
export interface CheckSettings {
  /** Severities by check code. */
  checks: Record<string, Severity | "off">;
  /** The codes of the findings that are waived, by A110. */
  waivers: Record<string, string[]>;
}

/** Everything that devindex.yaml and the flags can set. Paths are ready to open from the current folder. */
export interface Settings extends PrintSettings, ReadSettings, CheckSettings {
  /** The file that these settings were read from, if any. */
  settingsFile?: string;
  /** Files and folders of records. */
  records: string[];
  /** By default the profile's, else by purpose. */
  arrangeBy?: Arrangement;
  register: string;
  /** The folder for files that `--out` does not name. */
  output: string;
  institutions?: string;
  persons?: string;
  thesaurus?: string;
  /** The A190 codes of records to keep out of all output. */
  suppressAccess: string[];
  strict: boolean;
}

/** The settings in force where neither devindex.yaml nor a flag says otherwise. */
export function defaultSettings(): Settings {
  return {
    records: [],
    register: "register",
    output: "output",
    suppressAccess: [],
    strict: false,
    purposeCodes: {},
    sectorCodes: {},
    checks: {},
    waivers: {},
    language: "en",
    theme: "standard",
    fonts: [],
    indexes: ["author", "institution", "subject", "geographic"],
    customIndexes: {},
    categories: {},
    groupByRegion: false,
    subjectIndexByLanguage: false,
    links: true,
    tags: true,
    pdfa: false,
    press: false,
    cropMarks: false,
  };
}
