import { ROLE } from "../../codes/roles.ts";
import { bodyName } from "../../record/bodies.ts";
import { FIELDS, fieldAt, lookUp } from "../../record/fields.ts";
import { analysisLanguage, titleLanguage } from "../../record/language.ts";
import type { DevsisRecord, RecordFields } from "../../record/record.ts";
import { statesNoTitle } from "../../values/text.ts";
import { named, quoted, type Raise } from "../finding.ts";

/** The title and the primary area are essential too, and have checks of their own. */
const ESSENTIAL = FIELDS.filter(
  ({ obligation, key }) => obligation === "essential" && key !== "titles" && key !== "primaryAreas",
).map(({ key, tag }) => ({ key, tag, message: `${named(tag)} is missing.` }));

/** The manual's table under A130: what a unit of each level can be part of. */
const HOST_LEVELS = new Map([
  ["A", ["S", "M", "MS"]],
  ["M", ["", "S", "C", "CS"]],
  ["C", ["", "S"]],
  ["S", [""]],
]);

/** A180 is left out: the manual calls it essential for AGRIS, but a document may merit none of its indicators. */
const SYSTEM_FIELDS = new Map<string, (keyof RecordFields)[]>([
  ["DEVSIS", ["purpose"]],
  ["AGRIS", ["recordType", "agrisCategories"]],
]);

const TRANSLATIONS = new Map<string, { key: keyof RecordFields; language: string }>([
  ["en", { key: "titleEn", language: "English" }],
  ["fr", { key: "titleFr", language: "French" }],
  ["ar", { key: "titleAr", language: "Arabic" }],
  ["es", { key: "titleEs", language: "Spanish" }],
]);

/** The fields that every record has, and those that its destination or its other fields call for. */
export function checkObligations(record: DevsisRecord, raise: Raise): void {
  if (!record.titles) {
    raise(
      "missing-title",
      "B230",
      "The record has no title.",
      "Enter the title (B230); if the document has none, supply one.",
    );
  } else if (record.origin.sent && statesNoTitle(record.titles[0])) {
    const hint = `Supply one with \`devindex amend ${record.id} --set title=TITLE\`, or leave the record out with --delete.`;
    raise("missing-title", "B230", `The record has only ${quoted(record.titles[0])} for a title.`, hint);
  }
  for (const { key, tag, message } of ESSENTIAL) {
    if (record[key] === undefined) raise("missing-field", tag, message, "Add the field: every record must have it.");
  }
  if (!record.primaryAreas) {
    const hint =
      "Enter a country or region as the primary area (C101), or XZ if the document is about no place in particular.";
    raise("no-primary-area", "C100", "The record has no primary geographic area.", hint);
  }
  for (const system of record.otherSystems ?? []) {
    for (const key of SYSTEM_FIELDS.get(system.toUpperCase()) ?? []) {
      if (record[key] !== undefined) continue;
      const { tag } = fieldAt(key);
      const message = `${named(tag)} is missing from a record that goes to ${system}.`;
      raise(
        "missing-system-field",
        tag,
        message,
        "Add the field, or take the system out of those that the record goes to (C170).",
      );
    }
  }
  const isThesis = record.degree !== undefined || record.literaryIndicators?.includes("U");
  if (isThesis && !record.institutions?.some(({ role }) => role?.toUpperCase() === ROLE.degreeGranter)) {
    const message = "The document is a thesis, but no institution granted the degree.";
    const field = record.degree ? "B720" : "A180";
    raise(
      "thesis-without-institution",
      field,
      message,
      "Enter the university as an institution (B220) with role C.",
      record.degree,
    );
  }
}

/** Every institution has a name, and those of the documentary unit a role. */
export function checkSubfields(record: DevsisRecord, raise: Raise): void {
  const nameless = (tag: string): void =>
    raise("missing-subfield", tag, "An institution has no name.", "Enter its name or its authority code.");
  for (const institution of record.institutions ?? []) {
    const name = bodyName(institution);
    if (!name) nameless("B221");
    else if (!institution.role && !institution.roleExpanded) {
      const hint = "End the institution with a role code from A to F, such as B for a corporate author.";
      raise("missing-subfield", "B226", `${quoted(name)} has no role.`, hint, name);
    }
  }
  for (const body of record.hostInstitutions ?? []) if (!bodyName(body)) nameless("B321");
}

/** The levels are a combination that the manual has, and agree with the generic document that the record names. */
export function checkLevels({ levels, hostTitle, serialTitle }: DevsisRecord, raise: Raise): void {
  if (!levels) return;
  const unit = levels.unit?.toUpperCase() ?? "";
  const host = levels.host?.toUpperCase().replace(/[\s,-]/g, "") ?? "";
  if (!HOST_LEVELS.get(unit)?.includes(host)) {
    const typed = [levels.unit ?? "* *", levels.host].filter(Boolean).join(" / ");
    const hint = "Use one of A / S, A / M, A / MS, M, M / S, M / C, M / CS, C, C / S and S.";
    raise("invalid-level", "A130", `${quoted(typed)} is not a bibliographic level.`, hint);
    return;
  }
  const compare = (tag: string, title: string | undefined, declared: boolean, whole: string): void => {
    if (declared && !title) {
      const message = `The document is part of a ${whole}, but ${named(tag)} is missing.`;
      raise("missing-level-field", tag, message, "Add the title, or correct the level (A130).");
    } else if (title && !declared) {
      const message = `${named(tag)} is ${quoted(title)}, but the level (A130) does not make the document part of a ${whole}.`;
      raise("level-mismatch", tag, message, "Correct the level (A130).", title);
    }
  };
  compare("B330", hostTitle, /[MC]/.test(host), "monograph or collection");
  // The series of a chapter's book need not be declared, and a whole serial may give its key title.
  if (host !== "M" && unit !== "S") compare("B410", serialTitle, host.includes("S"), "serial");
}

/** A field that is not repeatable occurs once. */
export function checkRepeats({ extra }: DevsisRecord, raise: Raise): void {
  for (const [tag, values] of Object.entries(extra ?? {})) {
    if (lookUp(tag)?.field.repeatable !== false) continue;
    const message = `${named(tag)} is not repeatable, so ${quoted(values.join(" ## "))} is not printed.`;
    raise("repeated-field", tag, message, "Join the values in one field, or move the later ones to a note (B820).");
  }
}

/**
 * A title exists in the language of analysis, and in English for AGRIS. A record analysed in a language that has no
 * translated title of its own is held to the language of the issue.
 */
export function checkTranslation(record: DevsisRecord, raise: Raise, issueLanguage: string): void {
  const { titles } = record;
  if (!titles) return;
  const shown = titles.map((title) => titleLanguage(record, title));
  if (shown.includes(undefined)) return;
  // A document in the issue's language is analysed in it, unless B550 says otherwise.
  const analysis = shown[0] === issueLanguage && !record.analysisLanguage ? issueLanguage : analysisLanguage(record);
  const due = new Set([analysis && TRANSLATIONS.has(analysis) ? analysis : issueLanguage]);
  if (record.otherSystems?.some((system) => system.toUpperCase() === "AGRIS")) due.add("en");
  for (const language of due) {
    const translation = TRANSLATIONS.get(language);
    if (!translation || shown.includes(language) || record[translation.key] !== undefined) continue;
    const { tag } = fieldAt(translation.key);
    const message = `The title ${quoted(titles[0])} has no ${translation.language} version.`;
    const hint = `Enter a translated title (${tag}), or give the language of analysis (B550).`;
    raise("missing-translation", tag, message, hint, titles[0]);
  }
}
