import { ROLE } from "../codes/roles.ts";
import { memoised } from "../collections/memoised.ts";
import { ET_AL, type PersonRole, splitRole, withRole } from "../record/persons.ts";
import { withUnfiledMarks } from "../record/titles.ts";
import { splitEtAl, splitLeadingRole, splitRoleWords, withoutMarkdown } from "../values/name-extras.ts";
import { kindOfName, type NameKind } from "../values/name-kinds.ts";
import { splitNames } from "../values/name-lists.ts";
import { bodyNameOf, isGarbled } from "../values/name-repairs.ts";
import { type NameHabits, nameHabits, showsPerson } from "../values/name-signs.ts";
import { mayEndInInitials, personName } from "../values/names.ts";
import { bodyRole, personRole } from "../values/relators.ts";
import { isPlaceholder, withoutMarkup } from "../values/text.ts";
import { linesOfValue } from "./conversions.ts";
import type { MappingRule } from "./definition.ts";
import type { MappingContext } from "./record-in-hand.ts";
import { compileRules, compileTexts } from "./rule.ts";
import { type SourceValue, withText } from "./selector.ts";

const ANONYMOUS =
  /^\[?(?:anon(?:\.|ymous|yme|imo)?|anónimo|anônimo|unknown(?: author)?|unattributed|no author|n\.n\.|s\.[an]\.|مجهول)\]?[.,]?$/i;

const TWO_OR_THREE_NAMES = /^\p{Lu}\p{Ll}+(?:[ -]\p{Lu}\p{Ll}+){1,2}$/u;
const HOW_TO_WRITE = 'Write a person as "Family, Given", and end the name of a body with a comma.';

const marked = (name: string, role?: PersonRole | "author"): string =>
  role && role !== "author" ? withRole(name, role) : name;

/** A name and the words for roles that stood with it. One that names nobody is empty. */
const nameAndRoles = memoised((written: string) => {
  const { name, roles } = splitRoleWords(withUnfiledMarks(written, "name"));
  const namesSomeone = /\p{L}/u.test(name) && !isPlaceholder(name) && !ANONYMOUS.test(name);
  return { name: namesSomeone ? name : "", roles };
});

/** Three parts that start with one word, as in "Reed, Reed, John", are more likely one name with a slip. */
function mayBeList(name: string): boolean {
  const parts = name.split(",");
  return /;| and /.test(name) || parts.length > 3 || (parts.length === 3 && parts[0].includes(" "));
}

/** The names in a value, as they are written. */
function namesIn(value: SourceValue, { names }: MappingRule): string[] {
  if (names === "several" || names === "persons")
    return splitNames(withoutMarkdown(linesOfValue(value).split("\n").map(withoutMarkup).join("\n")));
  const name = withoutMarkdown(withoutMarkup(value.text));
  // People type a whole list where their program wants one name.
  const listed = names === "one" && mayBeList(name) && isGarbled(name) ? splitNames(name) : [];
  return listed.length > 1 && listed.every((one) => kindOfName(one) === "person") ? listed : [name];
}

/** Learns how a file writes its names, from its first records. */
export function habitsOfSample(scopes: SourceValue[], context: MappingContext): NameHabits {
  const { B210 = [], B310 = [] } = context.profile.fields;
  const rules = [...B210, ...B310].filter(({ names, follow }) => names && !follow);
  return nameHabits(scopes.flatMap(compileRules(rules, context, (rule) => (value) => namesIn(value, rule), false)));
}

/** A reference manager says which names it holds in one piece. Those are bodies, unless they read as a person's. */
function kindIn(value: SourceValue, name: string, { names }: MappingRule, context: MappingContext): NameKind {
  if (names === "person" || names === "persons") return "person";
  const { family, given, literal } = value.field?.attributes ?? {};
  if (family && given) return "person";
  const kind = kindOfName(name, context.nameHabits);
  if (!literal) return kind;
  if (kind === "person" && (/[,،]/.test(name) || showsPerson(name, context.nameHabits))) return "person";
  if (kind !== "body" && TWO_OR_THREE_NAMES.test(name))
    context.doubt(`"${name}" may be a person, but is written in one piece. It is indexed as a body.`, HOW_TO_WRITE);
  return "body";
}

/** Makes the step from a value to the persons in it. Its bodies are kept for the record's institutions. */
export function personMaker(tag: string, rule: MappingRule, context: MappingContext): (value: SourceValue) => string[] {
  const relatorsOf = compileTexts(rule.roles ?? [], context, false, (value) => context.inHand.use(value));
  const inverted = memoised((name: string) => personName(name, context.nameHabits));

  const addBody = (name: string, relators: string[]): void => {
    const role = bodyRole(relators);
    if (tag !== "B210" && role === ROLE.corporateAuthor) context.inHand.hostBodies.push({ name: bodyNameOf(name) });
    else if (role) context.inHand.bodies.push({ name: bodyNameOf(name), role });
  };

  const personNamed = (written: string, value: SourceValue, given: string[]): string | undefined => {
    const { name, roles } = nameAndRoles(written);
    if (!name) return undefined;
    const relators = [...given, ...roles];
    const kind = rule.names ? kindIn(value, name, rule, context) : "person";
    if (kind === "body") {
      addBody(name, relators);
      return undefined;
    }
    const role = personRole(relators);
    if (!role) return undefined;
    if (kind === "unsure") context.inHand.unsureNames.push(name);
    const inOrder = kind === "unsure" || !rule.names ? name : inverted(name);
    if (kind === "person" && isGarbled(inOrder)) {
      const hint = 'Write each person as "Family, Given", with semicolons between them.';
      context.doubt(`"${inOrder}" does not look like one person's name. It is printed and indexed as it stands.`, hint);
    }
    if (rule.names && mayEndInInitials(name, context.nameHabits))
      context.doubt(`The capitals of "${name}" may be initials. It is indexed as "${inOrder}".`, HOW_TO_WRITE);
    return marked(inOrder, role);
  };

  return (value) => {
    context.inHand.use(value, tag);
    const { cut } = splitEtAl(value.text);
    const { named, roles } = splitLeadingRole(cut ? splitEtAl(linesOfValue(value)).named : value.text);
    const given = [...relatorsOf(value), ...roles];
    const names = namesIn(withText(value, named), rule);
    const persons = names.map((written) => personNamed(written, value, given)).filter((name) => name !== undefined);
    return cut ? [...persons, ET_AL] : persons;
  };
}

/** Among this many names, one that could be a body's is a person's too. */
const LEAST_PERSONS_AS_EVIDENCE = 3;

/** Ends a list of persons: settles or reports those that may be bodies, and puts "et al." once, last and never alone. */
export function finishedPersons(persons: string[], context: MappingContext): string[] {
  if (context.inHand.unsureNames.length === 0 && !persons.includes(ET_AL)) return persons;
  const unsure = new Set(context.inHand.unsureNames.splice(0));
  const settled = (name: string): string => {
    if (!unsure.has(splitRole(name).name)) return name;
    const { name: bare, role } = splitRole(name);
    if (persons.length >= LEAST_PERSONS_AS_EVIDENCE) return marked(personName(bare, context.nameHabits), role);
    context.doubt(
      `"${bare}" may be a person or a body. It is printed as it stands, and indexed as a person.`,
      HOW_TO_WRITE,
    );
    return name;
  };
  const named = persons.filter((name) => name !== ET_AL).map(settled);
  return named.length > 0 && named.length < persons.length ? [...named, ET_AL] : named;
}
