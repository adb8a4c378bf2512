import { addTo } from "../../collections/groups.ts";
import type { HeadingInUse, Likeness } from "./headings.ts";
import { fold, neighbours, oneSlipApart, sharing } from "./likeness.ts";

interface Person {
  heading: HeadingInUse;
  surname: string;
  /** Given names and initials, folded. */
  given: string[];
  whole: string;
}

/** Initials typed without stops, as in "Dunn, CL". */
const RUN_OF_INITIALS = /^\s*\p{Lu}{2,3}\s*$/u;

/** Initials that no comma sets off, as in "Dunn C.L." or "Dunn C L". */
const CLOSING_INITIALS = /(?<=\p{Ll}) \p{Lu}\.?(?: ?\p{Lu}\.?){0,3}$/u;

function toPerson(heading: HeadingInUse): Person {
  const { text } = heading;
  const comma = text.includes(",") ? text.indexOf(",") : text.search(CLOSING_INITIALS);
  const family = comma < 0 ? text : text.slice(0, comma);
  const rest = comma < 0 ? "" : text.slice(comma + 1);
  const surname = fold(family);
  const given = fold(RUN_OF_INITIALS.test(rest) && /\p{Ll}/u.test(family) ? [...rest].join(" ") : rest);
  return { heading, surname, given: given ? given.split(" ") : [], whole: given ? `${surname} ${given}` : surname };
}

/** Whether one's given names are the other's, with some cut to initials or left off the end. */
function abridges(short: Person, full: Person): boolean {
  const fits = (name: string, at: number): boolean =>
    name === full.given[at] || ((name.length === 1 || name.length > 2) && full.given[at]?.startsWith(name));
  return short.whole !== full.whole && short.given.every(fits);
}

/** A shorter form is suggested only where it can stand for one person: "Smith, J." beside John and Jane is neither. */
function abridgements(namesakes: Person[]): Likeness[] {
  const fuller = new Map<Person, Person[]>();
  for (const [a, b] of neighbours(namesakes)) {
    if (abridges(a, b)) addTo(fuller, a, b);
    else if (abridges(b, a)) addTo(fuller, b, a);
  }
  return [...fuller].flatMap(([short, forms]): Likeness[] => {
    const fullest = forms.find((one) => forms.every((other) => other.whole === one.whole || abridges(other, one)));
    if (!fullest) return [];
    return [{ headings: [short.heading, fullest.heading], reason: "a fuller form", better: fullest.heading }];
  });
}

/** One letter tells many real names apart, so the word must be long and the rest of the name more than an initial. */
function isMisspelling([a, b]: [Person, Person], [x, y]: [string, string]): boolean {
  const shortest = Math.min(x.length, y.length);
  const rest = Math.min(a.whole.length, b.whole.length) - shortest;
  if (shortest < 5 || x[0] !== y[0] || rest < 4 || /\d/.test(x + y)) return false;
  // Mario and Maria, or Daniel and Daniela, are two people.
  const differInLastLetter = x.slice(0, -1) === y.slice(0, -1) || x.startsWith(y) || y.startsWith(x);
  return !(a.surname === b.surname && differInLastLetter && /[aeo]$/.test(x.length > y.length ? x : y));
}

/** The personal names that are probably one person's. */
export function likePersons(headings: HeadingInUse[]): Likeness[] {
  const persons = headings.map(toPerson);
  const respelt = sharing(persons, ({ whole }) => whole.replaceAll(" ", "")).flatMap(([first, ...others]) =>
    others.map((other): Likeness => ({ headings: [first.heading, other.heading], reason: "the same letters" })),
  );
  const abridged = sharing(persons, ({ surname, given }) => given[0] && `${surname},${given[0][0]}`).flatMap(
    abridgements,
  );
  const misspelt = oneSlipApart(persons, ({ whole }) => whole)
    .filter(({ items, words }) => isMisspelling(items, words))
    .map(({ items: [a, b] }): Likeness => ({ headings: [a.heading, b.heading], reason: "one letter apart" }));
  return [...abridged, ...respelt, ...misspelt];
}
