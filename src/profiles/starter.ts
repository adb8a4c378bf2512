import { printable } from "../diagnostics/printable.ts";
import { fieldOf } from "../record/fields.ts";
import { foldedKey } from "../values/words.ts";
import type { FieldSurvey } from "./survey.ts";

/** How a field's name starts, in English, Spanish, Portuguese or French, and what its rule needs beside `from`. */
const GUESSES: [tag: string, start: RegExp, rest?: string][] = [
  ["B240", /^(translatedtitle|titulotradu|titretraduit)/],
  ["B410", /^(journal|series?|revista|revue|periodical)/],
  ["B220", /^(corporate|institu|autorinstitu|autorcorporativo|collectivite)/, ", B226: { text: B }"],
  ["B210", /^(personalauthor|persauthor|authors?$|autor|auteur|creator)/],
  ["B230", /^(title|titulo|titre)/],
  ["B430", /^issn/],
  ["B540", /^(language|idioma|langue)/],
  ["B610", /^(publisher|editora|editorial|editeur)/],
  ["B620", /^(date|year|fecha|datadepubl|annee|ano$)/, ", as: date"],
  ["B640", /^(pages|pagina|collation)/],
  ["B660", /^isbn/],
  ["B670", /^(edition|edicion|edicao)/],
  ["B710", /^(meeting|conference|reunion|nombredelareunion)/],
  ["B820", /^(notes?|notas?)$/],
  ["C100", /^(country|countries|coverage|paises)$/],
  ["C210", /^(subject|keyword|descrip?tor|descripteur|palabrasclave|motscles)/, ", split: '/[;<>]/', primary: true"],
  ["C310", /^(abstract|description$|resum)/],
];

function describe({ field, label, records, subfields, sample }: FieldSurvey): string {
  const parts = [label, `in ${records} records`, subfields && `subfields ${subfields}`].filter(Boolean).join(", ");
  return printable(`${field} (${parts}): ${sample.slice(0, 60)}`).replace(/\s+/g, " ");
}

function guessedRules(fields: FieldSurvey[]): { lines: string[]; rest: FieldSurvey[] } {
  const rules = new Map<string, string[]>();
  const rest: FieldSurvey[] = [];
  for (const one of fields) {
    const name = foldedKey(one.label ?? one.field).replace(/^\d+|\d+$/g, "");
    const [tag, , more = ""] = GUESSES.find(([, start]) => start.test(name)) ?? [];
    const rule = `    - { from: ${JSON.stringify(one.field)}${more} } # ${describe(one)}`;
    if (tag) rules.set(tag, [...(rules.get(tag) ?? []), rule]);
    else rest.push(one);
  }
  const lines = [...rules.keys()]
    .sort()
    .flatMap((tag) => [`  ${tag}: # ${fieldOf(tag)?.name}`, ...(rules.get(tag) ?? [])]);
  if (!rules.has("B230"))
    lines.push("  # Every profile needs the title. Name its field, and take away the #:", "  # B230: ");
  return { lines, rest };
}

/** The text of a profile to start from: an extension of the one that fits, else guesses from the fields' names. */
export function starterProfile(format: string, fields: FieldSurvey[], builtIn: string | undefined): string {
  const { lines, rest } = builtIn
    ? { lines: [], rest: fields.filter(({ goesTo, notForPrint }) => goesTo.length === 0 && !notForPrint) }
    : guessedRules(fields);
  const head = builtIn
    ? [`extends: ${builtIn}`, "", "# Rules here replace those of the same tag, as in `B670: 25`.", "fields:"]
    : [
        "detect:",
        `  formats: [${format}]`,
        "",
        "# Without `from`, A110 is derived from each record's citation. Never name the MFN or a row number.",
        "identifier:",
        "  prefix: LOCAL",
        "  # from: ",
        "",
        "# These rules are guesses from the names of the fields. Check each one.",
        "fields:",
      ];
  const unmapped = rest.length > 0 ? ["", "# Not mapped:", ...rest.map((one) => `#   ${describe(one)}`)] : [];
  return [
    '# A devindex profile. The manual\'s page "Profiles" explains every key.',
    "",
    ...head,
    ...lines,
    ...unmapped,
    "",
  ].join("\n");
}
