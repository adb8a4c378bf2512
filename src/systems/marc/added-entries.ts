// MARC 21's added entries (700) hold co-authors, but also the main author again, and the authors of other works.
import type { SourceField } from "../../formats/source-record.ts";
import { folded, foldedKey } from "../../values/words.ts";
import { withSubfields } from "../rewrite.ts";

/** Model-made: how a statement of responsibility brings in editors and compilers. */
const STATED_ROLES: [role: string, phrase: RegExp][] = [
  ["editor", /\b(?:edited|ed\. by|editors?|hrsg|herausgegeben|sous la dir\w*|a cura|editado|editores)(?![a-z])/],
  ["compiler", /\b(?:compiled|compilers?|compilad\w+)\b/],
];
/** Words that leave a person's role in doubt: "written and edited by", "edited by X, translated by Y". */
const OTHER_ROLES =
  /\b(?:written|text[eo]?|authors?|contribut\w+|ecrit|escrito|translat\w+|tradu\w+|il+ustr\w+|introd\w*|foreword|preface|prolog|vorw\w*|nachw\w*|ubers\w*)\b/;

/** An editor who also translates is still an editor. */
const AND_TRANSLATED = /translated and (?=edited)|(?<=edited) and translated/;

const textOf = ({ subfields = [] }: SourceField, codes: string): string =>
  subfields.flatMap(({ code, value }) => (code && codes.includes(code) ? value : [])).join(" ");

/** The part of a statement of responsibility that names a person, if only one does. */
function statementOn(person: SourceField, statements: string[]): string | undefined {
  const family = /^\p{L}[\p{L} '’-]+(?=,)/u.exec(folded(textOf(person, "a")))?.[0];
  if (!family) return undefined;
  const named = new RegExp(`(?<!\\p{L})${family}(?!\\p{L})`, "u");
  const naming = statements.filter((statement) => named.test(statement));
  if (naming.length !== 1) return undefined;
  // A role that follows the names ends the statement: "Ann Lee and Tom Obi, editors".
  const [before, after] = naming[0].split(named);
  return /(?:editors?|eds?\.|hrsg\.?|editores|compilers?)[.)\]\s]*$/.test(after) ? `${before} ${after}` : before;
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

/** An entry with what the title page says of the person. Older records have no relators. */
function asStated(field: SourceField, statements: string[], fields: SourceField[]): SourceField {
  const statement = /^[17]00$/.test(field.tag) ? statementOn(field, statements) : undefined;
  if (statement === undefined) return field;
  // The author of a work that the book contains is its co-author, if the title page has the name.
  if (textOf(field, "t")) return field.indicators?.[1] === "2" ? withoutWork(field) : field;
  if (
    textOf(field, "e4") ||
    textOf(field, "ac").includes("[") ||
    OTHER_ROLES.test(statement.replace(AND_TRANSLATED, "")) ||
    mayMeanRelative(field, statement, fields)
  )
    return field;
  const [role] = STATED_ROLES.find(([, phrase]) => phrase.test(statement)) ?? [];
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
