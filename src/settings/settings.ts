import type { AuthoritySettings } from "./subjects/authorities.ts";
import type { FrontMatterSettings, PageSettings, PdfSettings } from "./subjects/book.ts";
import type { CheckSettings } from "./subjects/checks.ts";
import type { ArrangementSettings, CodeSettings } from "./subjects/classing.ts";
import type { StyleSettings } from "./subjects/house-style.ts";
import type { IndexSettings } from "./subjects/indexes.ts";
import type { PublicationSettings } from "./subjects/publication.ts";
import type { ReadSettings } from "./subjects/reading.ts";

/** What decides the printed pages, given the entries. */
export interface PrintSettings
  extends ArrangementSettings,
    IndexSettings,
    StyleSettings,
    FrontMatterSettings,
    PageSettings,
    PdfSettings {}

/**
 * Everything that devindex.yaml and the flags can set. Paths are ready to open from the current folder. A setting that
 * is added must be optional, since programs build this object.
 */
export interface Settings
  extends PublicationSettings,
    ReadSettings,
    CodeSettings,
    AuthoritySettings,
    CheckSettings,
    PrintSettings {
  /** The file that these settings were read from, if any. */
  settingsFile?: string;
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
