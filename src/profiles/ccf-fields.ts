// What the CCF's fields say in ways that a profile's rules cannot follow.
import { groupBy } from "../collections/groups.ts";
import { UNKNOWN } from "../formats/ccf/datafield.ts";
import type { SourceField } from "../formats/source-record.ts";
import { type PersonRole, withRole } from "../record/persons.ts";
import { withSubfields } from "../systems/rewrite.ts";
import { printedDate } from "../values/dates.ts";
import { personRole } from "../values/names/relators.ts";
import { type Segment, subfield } from "./ccf-segments.ts";

/**
 * The codes of section 4.8 for those who made a work, or did the research or the invention that it reports. The DEVSIS
 * manual takes no translator, illustrator or writer of a preface, nor anybody else on the list.
 */
// biome-ignore format: one list
const AUTHOR_CODES = new Set([
  "010", "040", "070", "090", "180", "210", "230", "255", "300", "330", "460", "470", "480", "520", "560", "570", "582",
  "584", "587", "595", "600", "673", "677", "710", "725",
]);
const EDITOR_CODES: Record<string, PersonRole> = { 340: "editor", 220: "compiler" };

const textsOf = (field: SourceField, wanted: string): string[] =>
  (field.subfields ?? []).flatMap(({ code, value }) => (code.toUpperCase() === wanted ? value.trim() : []));

/** A role is coded in subfield E, or in words in F. An author who also illustrates is an author. */
function roleOf(field: SourceField): "author" | PersonRole | undefined {
  const codes = textsOf(field, "E").flatMap((code) => (/^\d{2,3}$/.test(code) ? code.padStart(3, "0") : []));
  if (codes.length === 0) return personRole([...textsOf(field, "E"), ...textsOf(field, "F")]);
  return codes.some((code) => AUTHOR_CODES.has(code))
    ? "author"
    : codes.map((code) => EDITOR_CODES[code]).find(Boolean);
}

/** Field 300 gains the subfield `n`, the whole name with the mark of its role, unless the person is no author. */
function withAuthorName(field: SourceField): SourceField {
  const role = roleOf(field);
  const comma = /\p{Script=Arabic}/u.test(subfield(field, "A")) ? "، " : ", ";
  const name = [subfield(field, "A"), subfield(field, "B"), ...textsOf(field, "C")].filter(Boolean).join(comma);
  if (!role || !name) return field;
  return withSubfields(field, [
    ...(field.subfields ?? []),
    { code: "n", value: role === "author" ? name : withRole(name, role) },
  ]);
}

/** What stands before each subfield of a title but the first: A is a further work, and C a subtitle. */
const TITLE_SIGNS: Record<string, string> = { A: " ; ", C: " : " };

function withWholeTitle(field: SourceField): SourceField {
  const { subfields = [] } = field;
  const parts = subfields.filter(({ code }) => code.toUpperCase() in TITLE_SIGNS);
  if (parts.length < 2) return field;
  const value = parts
    .map(({ code, value }, at) => (at === 0 ? value : TITLE_SIGNS[code.toUpperCase()] + value))
    .join("");
  return { ...field, subfields: [{ code: "A", value }, ...subfields.filter((one) => !parts.includes(one))] };
}

/** A field without the question marks that stand for what is not known, and with its names and titles whole. */
export function readyField(given: SourceField): SourceField[] {
  const known = given.subfields?.filter(({ value }) => value.trim() !== UNKNOWN);
  const lostSome = known && known.length !== given.subfields?.length && !/^(?:20|DE[VW])$/.test(given.tag);
  if (lostSome && known.length === 0) return [];
  const field = lostSome ? withSubfields(given, known) : given;
  if (field.tag === "300") return [withAuthorName(field)];
  return [field.tag === "200" ? withWholeTitle(field) : field];
}

const TRANSLATED = "3";

/**
 * The titles of an item that are not the cataloguer's translations. Field 200 repeats for the same title in another
 * form, language or script, and also for each work of an item that has no common title. Those works are one title.
 */
export function originalTitles({ fields }: Segment, tag: string): SourceField[] {
  const titles = fields.filter((field) => field.tag === "200" && field.indicators?.[1] !== TRANSLATED);
  const forms = groupBy(titles, (field) => [field.indicators?.[1], subfield(field, "L"), subfield(field, "S")].join());
  return Array.from(forms.values(), (works) => ({ tag, value: works.map((work) => subfield(work, "A")).join(" ; ") }));
}

const [COVERAGE, APPROXIMATE] = ["2", "4"];

/** The first date of publication among some fields 440, in parentheses, if it is only an estimate. */
export function approximateDate(dates: SourceField[]): string | undefined {
  const date = dates.find(({ indicators }) => indicators?.[0] !== COVERAGE);
  if (date?.indicators?.[0] !== APPROXIMATE) return undefined;
  const text = subfield(date, "B") || printedDate(subfield(date, "A").replace(/^(\d+\?+)0000$/, "$1"));
  return text && `(${text.replace(/^[([](.*)[)\]]$/, "$1")})`;
}
