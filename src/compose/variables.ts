import { ENTRY_VARIABLES } from "./entry-variable-table.ts";

const VOLUME = {
  "title, subtitle, publisher, issn": "From the settings",
  "label, date": "The issue's label, and its date in words",
  provisional: "Whether the numbers may still change",
  "issue, bibliography, cumulation": "Which of these the volume is",
  "count, first, last": "How many entries there are, and their lowest and highest number",
  "criteria: name, values": "What a bibliography was selected by",
  imprint: "The lines of the `imprint` setting",
  logo: "Whether there is a logo",
  unreviewed: "How many entries owe their place to codes that a program assigned and nobody reviewed",
  volume: "In a book of several volumes, which this is, in words",
  "holds: title, from, to":
    "In a book of several volumes, the parts that this one holds, with the first and last number or heading of any that it holds only some of",
};

/**
 * The variables of each template, with what they hold. `a: b, c` is a variable, or a list, whose members are b and c.
 * Templates are checked against this table, and the manual's is made from it.
 */
export const VARIABLES = {
  entry: ENTRY_VARIABLES,
  correction: {
    number: "The number that the record was published under",
    deleted: "Whether it was deleted. If not, the corrected entry follows",
    "authors, title, id": "The authors (B210), the first title (B230) and the identifier (A110)",
  },
  heading: {
    "part, group, category, subcategory, letter":
      "Which of these it heads: a part, a heading of the first, second or third level, a letter of an index. A subcategory is also a category",
    "code, title": "Its code, if it has one, and its words",
    secondTitle: "Its words in the second language",
    note: "For a part, what it lists",
    "locators: first, last": "The entries printed elsewhere that also belong under it",
  },
  "index-line": {
    heading: "The heading, subheading or title",
    style: "The paragraph style for its depth: `index0` to `index3`, or `indexTitle0` to `indexTitle3` for a title",
    "main, role, place, title": "Whether it is a main heading; a role or the like; a place; a record's title",
    overTitles: "Whether it is a heading or subheading in an index that lists titles",
    "locators: first, last": "Its entry numbers; `last` ends a range",
    "see, seeAlso": "The headings that it refers to",
    continued: "Whether it is being repeated at the top of a column",
  },
  cover: VOLUME,
  imprint: VOLUME,
  spine: VOLUME,
  "back-cover": VOLUME,
  "authority-cover": VOLUME,
  "authority-line": {
    "heading, code": "A name, title or term, and its authority code, ISSN or notation",
    uses: "How many records have it. A reference has none",
    unlisted: "Whether records have it but the authority file does not",
    "variants, see, seeAlso": "The forms that file under it, and the headings that it refers to",
    "records, more": "For a proposed descriptor, the first records that propose it, and whether there are others",
    accepted: "For a proposed descriptor that the thesaurus now has, the term that it files under",
  },
  contents: {
    "items: volume, part, group, category, subcategory, code, title, first, last, page": "The lines of the contents",
  },
  issues: { "issues: label, date, first, last, count": "The issues that a cumulation covers" },
  preface: { paragraphs: "The paragraphs of the preface" },
  guide: {
    "before, after": "The template is used twice: before the annotated entry, and after it",
    ...VOLUME,
    entries: "Whether the volume has a main index",
    "callouts: number, text": "The notes to the annotated entry",
    "indexes: title, note": "The indexes of the volume",
  },
  "running-head": {
    ...VOLUME,
    "part, section": "The title of the part, and of the category at the top of the page",
    "from, to": "The first and last number or heading on the page; no `to` if they are the same",
    numbered: "Whether those are numbers",
    "folio, opening": "The page number, and whether the page is the first of its part",
  },
} satisfies Record<string, Record<string, string>>;

/** The name of a template's file, without `.hbs`. */
export type TemplateName = keyof typeof VARIABLES;

/** Every name that a template may use, at any depth. */
export function variableNames(template: TemplateName): Set<string> {
  return new Set(Object.keys(VARIABLES[template]).flatMap((names) => names.split(/[,:] /)));
}
