// Divides a part of an address in which two bodies stand with no comma between them.
import { withoutRemarks } from "./flaws.ts";
import { isBody, readPart } from "./kinds.ts";
import { isGeneric } from "./subjects.ts";
import { namesKindOfBody } from "./words.ts";

/** What may stand between two bodies side by side, and between a unit and its university. */
const BESIDE = / (?:and|&|y|et) (?:[Tt]he )?| ?[-–—] | ?\/ ?|(?<=Cent(?:er|re)|Hospital|[Ii]nstitute)-(?=Univ)/g;
const WITHIN =
  / (?:of|at|de|da|der) (?:[Tt]he |la )?|(?<=^(?:Dep|Dip|Fac|Div|School of).*| Department) (?=(?:Federal |National )?Univers\S+ (?:of |d[eai]\w* |Federal |Nacional ))/g;
/** "Kano University Kelu School of Law". In "University of Kano Kelu School of Law" nothing shows where the town ends. */
const AFTER_UNIVERSITY =
  /(?<= University) (?!(?:Institute|Cent(?:er|re))$)(?=(?:(?!of |for |and |at |in |Hospital|Affiliated)\S+ ){0,2}(?:School|College of|Faculty|Department|Division|Librar|Institute|(?<!Medical )Cent(?:er|re)))|(?<=^University of \S+) (?=(?:Medical |Graduate )?(?:School|College of|Faculty|Department|Division|Librar))/;
/** A Chinese body's name ends at its word for a university or a college. */
const AFTER_CHINESE_BODY = /(?<=^\p{Script=Han}+大学|^(?!.*大学)\p{Script=Han}{2,12}?学院)(?=\p{Script=Han}{3})/u;

/** What follows "Department of" or "and" is more of the subject, unless it starts as a body's name does. */
function startsBody(text: string): boolean {
  const [first, second] = withoutRemarks(text).split(" ");
  if (second === undefined || !isBody(readPart(text)) || isGeneric(text)) return false;
  return !isGeneric(first) || namesKindOfBody(first) || first === "National";
}

function splitAt(
  text: string,
  joints: RegExp,
  isJoint: (left: string, right: string, joint: string) => boolean,
): string[] | undefined {
  for (const { 0: joint, index } of text.matchAll(joints)) {
    const [left, right] = [text.slice(0, index), text.slice(index + joint.length)];
    if (!/\([^)]*$/.test(left) && isJoint(left, right, joint)) return [left, ...bodiesIn(right)];
  }
  return undefined;
}

/** "Kano University and Kelu Hospital", but not "Kano Medical College and Hospital". */
function areTwo(left: string, right: string, joint: string): boolean {
  const first = readPart(left);
  const isOneWord = !left.includes(" ");
  if (!isBody(first) || left.includes(",") || (/(?:College|Institute)$/.test(left) && right.startsWith("Hospital")))
    return false;
  // "Université Pierre et Marie Curie", "Hospital Universitari y Politècnic".
  if (/^ (?:et|y) /.test(joint) && (!namesKindOfBody(right.split(" ")[0]) || /Universitari[oa]?$/.test(left)))
    return false;
  const isPlainlyEnded = first.kind === "known" ? isOneWord : left.endsWith(" University");
  if (joint === " and the " && !isOneWord && /^(?:Institute|Ministry|University) /.test(right)) return true;
  if (isPlainlyEnded) return (right.includes(" ") || joint === " and ") && !isGeneric(right);
  if (first.kind === "known" || isOneWord || !startsBody(right)) return false;
  // What looks like a centre may be the rest of one name: "National Forestry and Grassland Administration".
  const wordsAtJoint = `${left.replace(/.* /, "")} ${right.replace(/ .*/, "")}`;
  return readPart(right).kind !== "centre" || namesKindOfBody(wordsAtJoint) || right.startsWith("National ");
}

/** "Faculty of Law of the University of Kano". A hospital keeps its university in its name. */
function isInUniversity(left: string, right: string): boolean {
  const isUnit = namesKindOfBody(left) && / .*\p{L}{3}$/u.test(left) && !/Hospital|Klinikum|Univers/.test(left);
  return isUnit && readPart(right).kind === "university" && startsBody(right);
}

/** The bodies in a part of an address, which is mostly one. */
export function bodiesIn(text: string): string[] {
  const parts = splitAt(text, BESIDE, areTwo) ?? splitAt(text, WITHIN, isInUniversity) ?? [text];
  const [first] = parts;
  const at = Math.max(first.search(AFTER_UNIVERSITY), first.search(AFTER_CHINESE_BODY));
  if (at < 0 || isGeneric(first.slice(0, at))) return parts;
  return [first.slice(0, at), first.slice(at).trim(), ...parts.slice(1)];
}
