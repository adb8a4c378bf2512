// MARC 21's added entries (700) hold co-authors, but also the main author again, and the authors of other works.
import type { SourceField } from "../../formats/source-record.ts";
import { folded, foldedKey } from "../../values/words.ts";
import { withSubfields } from "../rewrite.ts";
import { statedRole } from "./stated-roles.ts";

const textOf = ({ subfields = [] }: SourceField, codes: string): string =>
  subfields.flatMap(({ code, value }) => (code && codes.includes(code) ? value : [])).join(" ");

/** Like `indexOf`, but never inside a longer word. A regular expression made for each name is much slower. */
function placeOfWord(word: string, text: string): number {
  let at = text.indexOf(word);
  while (at >= 0 && /\p{L}/u.test((text[at - 1] ?? "") + (text[at + word.length] ?? "")))
    at = text.indexOf(word, at + 1);
  return at;
}

/** The words before and after a person's name in the statement of responsibility that has it, if only one does. */
function statementOn(person: SourceField, statements: string[]): string[] | undefined {
  const family = /^\p{L}[\p{L} '’-]+(?=,)/u.exec(folded(textOf(person, "a")))?.[0];
  if (!family) return undefined;
  const naming = statements.flatMap((statement) => {
    const at = placeOfWord(family, statement);
    return at < 0 ? [] : [[statement.slice(0, at), statement.slice(at + family.length)]];
  });
  return naming.length === 1 ? naming[0] : undefined;
}

const nameParts = (person: SourceField): string[] => folded(textOf(person, "a")).split(/[,.]? /);

/** Whether a statement may mean a relative instead: another has the family name, and it lacks this one's given name. */
function mayMeanRelative(person: SourceField, statement: string, fields: SourceField[]): boolean {
  const [family, given = ""] = nameParts(person);
  const isRelative = (other: SourceField): boolean =>
    /^[17]00$/.test(other.tag) && nameParts(other)[0] === family && nameParts(other)[1] !== given;
  return !statement.includes(given.replace(/\W+$/, "")) && fields.some(isRelative);
}

function withoutWork(field: SourceField): SourceField {
  const subfields = field.subfields ?? [];
  const title = subfields.findIndex(({ code }) => code === "t");
  const name = title < 0 ? field : withSubfields(field, subfields.slice(0, title));
  return field.original ? { ...name, original: withoutWork(field.original) } : name;
}

/** An entry with what the title page says of the person. */
function asStated(field: SourceField, statements: string[], fields: SourceField[]): SourceField {
  const [before, after] = (/^[17]00$/.test(field.tag) && statementOn(field, statements)) || [];
  if (before === undefined) return field;
  // The author of a work that the book contains is its co-author, if the title page has the name.
  if (textOf(field, "t")) return field.indicators?.[1] === "2" ? withoutWork(field) : field;
  const hasRole = textOf(field, "e4") !== "" || textOf(field, "ac").includes("[");
  if (hasRole || mayMeanRelative(field, before, fields)) return field;
  const role = statedRole(before, after, field.tag === "700" && fields.some(({ tag }) => tag === "100"));
  return role ? withSubfields(field, [...(field.subfields ?? []), { code: "e", value: role }]) : field;
}

/** Whether two entries for one name can be one: they differ in no fuller name, date, address or authority number. */
function isRepeat(first: SourceField, again: SourceField): boolean {
  const marksOf = (person: SourceField): string[] => [
    textOf(person, "ad").replace(/\D/g, ""),
    ...[..."qu0"].map((code) => foldedKey(textOf(person, code))),
  ];
  const others = marksOf(again);
  // An entry without a role may be an author's, which a translator's must not swallow.
  if (first.tag === "700" && textOf(first, "e4") && !textOf(again, "e4")) return false;
  return marksOf(first).every((mark, at) => !mark || !others[at] || mark === others[at]);
}

/** The first entry, with the comma that its name may lack, and with the roles of both. An author without a role stays one. */
function asOneEntry(first: SourceField, again: SourceField): SourceField {
  const name = textOf(/,./.test(textOf(first, "a")) ? first : again, "a");
  const subfields = first.subfields?.map(({ code, value }) => ({ code, value: code === "a" ? name : value })) ?? [];
  const roles = textOf(first, "e4") ? again.subfields?.filter(({ code }) => code === "e" || code === "4") : [];
  return withSubfields(first, [...subfields, ...(roles ?? [])]);
}

/** The fields of a record with each person once, in all the roles that its added entries and its title page give. */
export function withPersonsOnce(fields: SourceField[]): SourceField[] {
  const title = fields.find(({ tag }) => tag === "245");
  const statements = title ? folded(textOf(title, "c")).split(";") : [];
  // Among the many authors of an article, two may well have one name.
  const isArticle = fields.some(({ tag }) => tag === "773");
  const kept: SourceField[] = [];
  const places = new Map<string, number>();
  for (const field of fields.map((one) => asStated(one, statements, fields))) {
    const name =
      /^[17]00$/.test(field.tag) && !textOf(field, "t5") && foldedKey(textOf(field, "ab")).replace(/\d/g, "");
    const at = name ? places.get(name) : undefined;
    if (at === undefined || !isRepeat(kept[at], field)) {
      if (name && (field.tag === "100" || !isArticle)) places.set(name, kept.length);
      kept.push(field);
    } else {
      kept[at] = asOneEntry(kept[at], field);
    }
  }
  return kept;
}
