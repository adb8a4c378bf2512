const MEGABYTE = 1024 * 1024;

/** The sizes past which input is refused. Each is far above real use; docs/limits.md explains them. */
export const LIMITS = {
  /** Characters in one occurrence of a field. */
  field: 1_000_000,
  /** Bytes in the fields of one record, as UTF-8. */
  record: 4 * MEGABYTE,
  /** Characters that one record takes up in its file. An escape such as `&#1575;` is several times its letter. */
  markup: 32 * MEGABYTE,
  /** Occurrences of one field in a record. */
  repeats: 10_000,
  /** Levels of nesting in XML, JSON and YAML. */
  nesting: 64,
  /** Characters that XML entities, BibTeX strings or YAML aliases may expand to. */
  expansion: 1_000_000,
  /** Bytes in a settings, profile, theme, words or template file. */
  settingsFile: MEGABYTE,
  /** Bytes in one file of decisions. */
  decisions: 200 * MEGABYTE,
  /** Bytes in a logo. */
  logo: 32 * MEGABYTE,
  /** Bytes that a workbook may unpack to. */
  workbook: 200 * MEGABYTE,
  /** Bytes that a zip, gzip or Word file may unpack to, with any archives inside it. */
  archive: 200 * MEGABYTE,
  /** Archives within archives. */
  archiveNesting: 4,
  /** Bytes that the data and marks of a galley may unpack to. */
  galley: 200 * MEGABYTE,
} as const;
