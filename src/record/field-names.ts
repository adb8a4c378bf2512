import { FIELDS, type FieldName, lookUp } from "./fields.ts";

/** What people call a field, where that is not its name in the field table. */
// biome-ignore format: a table reads best a row to a line
const PLAIN_NAMES: Record<string, string[]> = {
  A110: ["id", "identifier"],
  A122: ["call number", "shelf mark"],
  A190: ["access"],
  B210: ["author", "authors"],
  B220: ["institutions", "body", "corporate author"],
  B230: ["titles"],
  B310: ["host author", "host editor"],
  B330: ["host title", "book title"],
  B410: ["journal", "serial", "series"],
  B420: ["volume"],
  B540: ["language", "languages"],
  B611: ["publisher"],
  B612: ["place", "city"],
  B620: ["date"],
  B630: ["year"],
  B641: ["pages", "pagination"],
  B650: ["report number"],
  B711: ["meeting", "conference"],
  B720: ["degree"],
  B741: ["project"],
  B810: ["url", "link"],
  B820: ["note", "notes"],
  C101: ["country", "countries", "area"],
  C120: ["agris"],
  C130: ["purpose"],
  C140: ["local", "category"],
  C150: ["sector", "sectors"],
  C210: ["keyword", "keywords", "descriptor", "subject", "subjects"],
  E120: ["responsibility"],
  E140: ["type"],
};

const plain = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, "");

const TAGS_BY_NAME = new Map([
  ...FIELDS.map(({ name, tag }) => [plain(name), tag] as const),
  ...Object.entries(PLAIN_NAMES).flatMap(([tag, names]) => names.map((name) => [plain(name), tag] as const)),
]);

/** The names that a message may offer for a mistyped one. */
export const FIELD_NAMES: readonly string[] = [
  ...FIELDS.map(({ name }) => name.toLowerCase()),
  ...Object.values(PLAIN_NAMES).flat(),
];

/** The field or subfield that an editor means by a tag, a mnemonic or a plain name such as `author`. */
export function fieldNamed(name: string): FieldName | undefined {
  return lookUp(name.trim()) ?? lookUp(TAGS_BY_NAME.get(plain(name)) ?? "");
}
