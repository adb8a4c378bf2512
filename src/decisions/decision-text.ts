// A file of decisions is paragraphs of `name: value` lines. docs/decisions.md describes it.
import { Failure, type Place } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { escapeText, unescapeText } from "../formats/devsis/escapes.ts";
import type { DocumentCitation } from "../record/citation.ts";
import { fieldNamed } from "../record/field-names.ts";
import { type Decision, decisionKey, type Ruling, type StoredDecision } from "./decision.ts";

const FORMAT = "devindex-decisions";
const VERSION = 1;

export const DECISIONS_HEAD = `format: ${FORMAT} ${VERSION}
# The editor's decisions, one to a paragraph. \`devindex amend\` writes them, and every command reads them.
# To undo one that is not yet published, remove its paragraph. A line that starts with # is a comment.
`;

// biome-ignore format: one list
const CITED = [
  "title", "authors", "bodies", "year", "date", "edition", "host", "volume", "publisher", "pages", "language", "doi", "isbn",
  "handle", "reports",
] as const satisfies (keyof DocumentCitation)[];

const ACTIONS = ["set", "delete", "suppress", "restore", "keep", "same-as", "distinct-from"];
// biome-ignore format: one list
const NAMES = [
  "record", "decision", "was", "to", "reviewed", "settles", "reason", "made", "sent-as", "source", "digest", ...CITED,
];

const NOT_ON_ONE_LINE = /[^\S ]|[\p{Cc}\p{Cs}]|^ | $/gu;
const oneLine = (text: string | undefined): string | undefined => text && escapeText(text, NOT_ON_ONE_LINE);

function rulingLines(ruling: Ruling): Record<string, string | undefined> {
  if (ruling.action === "suppress") return { decision: `suppress ${oneLine(ruling.code)}` };
  if ("other" in ruling) return { decision: `${ruling.action} ${oneLine(ruling.other)}` };
  if (ruling.action !== "set") return { decision: ruling.action };
  const { field, was, to, unreviewed, settles } = ruling;
  return { decision: `set ${field}`, was, to, reviewed: unreviewed ? "no" : undefined, settles: settles?.join(" ") };
}

/** One decision as its paragraph. */
export function decisionText(decision: Decision): string {
  const { subject, reason, made } = decision;
  const lines = {
    record: oneLine(subject.id),
    ...rulingLines(decision),
    reason: oneLine(reason),
    made,
    ...Object.fromEntries(CITED.map((name) => [name, oneLine(subject.citation[name])])),
    "sent-as": oneLine(subject.sentAs),
    source: oneLine(subject.source),
    digest: subject.digest,
  };
  return Object.entries(lines)
    .flatMap(([name, value]) => (value === undefined ? [] : `${`${name}: ${value}`.trimEnd()}\n`))
    .join("");
}

/** The values of one paragraph by name, and the lines that it takes up, comments apart. */
interface Paragraph {
  values: Map<string, string>;
  lines: number[];
}

function* paragraphsOf(text: string, file: string): Generator<Paragraph> {
  let paragraph: Paragraph = { values: new Map(), lines: [] };
  let last = "";
  for (const [at, typed] of [...text.split("\n"), ""].entries()) {
    const line = typed.replaceAll("\u00a0", " ").trim();
    const place = { file, line: at + 1 };
    if (line.startsWith("#")) continue;
    const [, typedName, value] = /^([A-Za-z-]+) *:(.*)$/s.exec(line) ?? [];
    const name = typedName?.toLowerCase();
    if (line === "" || (name === "record" && paragraph.values.has(name))) {
      if (paragraph.lines.length > 0) yield paragraph;
      paragraph = { values: new Map(), lines: [] };
    }
    if (line === "") continue;
    if (name === "format") {
      checkFormat(value.trim(), place);
      continue;
    }
    if (NAMES.includes(name) && !paragraph.values.has(name)) {
      last = name;
      paragraph.values.set(name, value.trim());
    } else if (/^\s/.test(typed) && paragraph.lines.length > 0) {
      paragraph.values.set(last, `${paragraph.values.get(last)} ${line}`.trim());
    } else {
      throw strayLine(name, place);
    }
    paragraph.lines.push(place.line);
  }
}

function strayLine(name: string | undefined, place: Place): Failure {
  if (name === undefined)
    return new Failure("This line is no part of a decision.", "Write `name: value`, or start a comment with #.", place);
  if (NAMES.includes(name))
    return new Failure(`This decision has "${name}" twice.`, "Put a blank line between decisions.", place);
  return new Failure(`A decision has no "${name}".`, `Did you mean "${nearest(name, NAMES)}"?`, place);
}

function checkFormat(stated: string, place: Place): void {
  const [format, version] = stated.split(/\s+/);
  if (format === FORMAT && Number(version) === VERSION) return;
  if (format === FORMAT && Number(version) > VERSION)
    throw new Failure(
      `These decisions have the newer format ${version}.`,
      "Install a later release of devindex.",
      place,
    );
  throw new Failure(
    "This is not a file of decisions.",
    `Its first line should be "format: ${FORMAT} ${VERSION}".`,
    place,
  );
}

function rulingOf(values: Paragraph["values"], place: Place): Ruling {
  const [, word = "", rest = ""] = /^(\S+)\s*(.*)$/.exec(values.get("decision") ?? "") ?? [];
  const [action, detail] = [word.toLowerCase(), unescapeText(rest)];
  if ((action === "delete" || action === "restore" || action === "keep") && !detail) return { action };
  if (action === "suppress" && detail) return { action, code: detail };
  if ((action === "same-as" || action === "distinct-from") && detail) return { action, other: detail };
  if (action !== "set") {
    const hint = `Write "decision:" and one of ${ACTIONS.join(", ")}, with its field, code or A110.`;
    throw new Failure("This paragraph does not say what was decided.", hint, place);
  }
  const named = fieldNamed(detail);
  const field = /^D\d{3}$/.test(detail) ? detail : named?.field.tag;
  const [was, to] = [values.get("was"), values.get("to")];
  if (!field || named?.subfield || was === undefined || to === undefined) {
    const hint =
      'Write "decision: set" and the tag of a whole field, then its old value after "was:" and its new one after "to:".';
    throw new Failure("This correction is incomplete.", hint, place);
  }
  const unreviewed = values.get("reviewed")?.toLowerCase() === "no" || undefined;
  return { action, field, was, to, unreviewed, settles: values.get("settles")?.split(/\s+/) };
}

/** The decisions in a text, each with the numbers of its lines. One that cannot be understood stops the run. */
export function parseDecisions(text: string, file: string): { decision: StoredDecision; lines: number[] }[] {
  return Array.from(paragraphsOf(text, file), ({ values, lines }) => {
    const place = { file, line: lines[0] };
    const plain = (name: string): string | undefined => unescapeText(values.get(name) ?? "") || undefined;
    const id = plain("record");
    if (!id) throw new Failure("This decision names no record.", 'Give its identifier after "record:".', place);
    const citation = Object.fromEntries(CITED.map((name) => [name, plain(name)]));
    const subject = { id, sentAs: plain("sent-as"), source: plain("source"), digest: plain("digest"), citation };
    const decision = { ...rulingOf(values, place), subject, made: plain("made") ?? "", reason: plain("reason") };
    return { decision: { ...decision, key: decisionKey(decision), place }, lines };
  });
}
