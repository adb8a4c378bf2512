import { marcLanguage } from "../../../codes/languages.ts";
import { withoutArticle } from "../../../filing/articles.ts";
import { titleLanguage } from "../../../record/language.ts";
import type { RecordFields } from "../../../record/record.ts";
import { printedTitle, splitUnfiled } from "../../../record/titles.ts";
import { inOwnScript, languagesOf, translatedTitles } from "../citation.ts";
import { type DataField, dataField, type MarcSubfield, punctuated } from "./data-field.ts";

/** An indicator has one digit. */
const MOST_UNFILED = 9;

/** Starts that look like an article and are none: a name, a Latin phrase, a letter, or French or Spanish "à". */
const NO_ARTICLE =
  /^(?:A (?:&|is |l['’]|la |priori|posteriori|propos|to |travers)|El (?:Salvador|Ni[ñn]o|Paso)|La (?:Paz|Plata|Salle)|Las Vegas|Los (?:Alamos|[AÁ]ngeles)|Lo (?:que|cual))/i;

/** These are articles whatever language the record states, which is often that of the text and not of the title. */
const SURE_ARTICLE = /^["'“«[(]*(?:(?:the|les?|la|las|los|el|une|una|eine?|der|das|uma) |l['’])/i;
/** marclint refuses a count for this article. Unless the record marks it, the title gets a variant without it instead. */
const ARABIC_ARTICLE = /^[ae]l-(?=\S)/i;
const MARKS_BEFORE_FILING = /^[ "'“‘«[(*ʻʿ]*/;

/** How many characters at the start of a title do not file: its article, with the spaces and marks around that. */
function unfiledLength(title: string, languages: (string | undefined)[]): number {
  const printed = printedTitle(title);
  const byLanguage = languages
    .map((language) => withoutArticle(printed, language))
    .filter((rest) => /\p{L}/u.test(printed.slice(0, -rest.length)));
  const filesWhole = NO_ARTICLE.test(printed) || ARABIC_ARTICLE.test(printed);
  const guessed = filesWhole ? printed : (byLanguage[0] ?? printed.replace(SURE_ARTICLE, ""));
  const filed = splitUnfiled(title)?.filed ?? guessed;
  if (filed === printed) return 0;
  const length = printed.length - filed.replace(MARKS_BEFORE_FILING, "").length;
  return length <= MOST_UNFILED ? length : 0;
}

/** A title with ISBD's own signs in it is parted at the first: `Rice : a handbook`. */
function titleSubfields(title: string, responsibility?: string): MarcSubfield[] {
  const [, proper = title, sign = " :", rest] = /^(.*?\S)( [:=]) (\S.*)$/s.exec(title) ?? [];
  return punctuated(
    [
      ["a", proper],
      ["b", rest],
      // Cataloguing rules close up initials.
      ["c", responsibility?.replace(/(?<=(?<![\p{L}\p{M}])\p{L}\.) (?=\p{L}\.)/gu, "")],
    ],
    { b: sign, c: " /" },
  );
}

/** The title with its statement of responsibility, its parallel titles and its translations. */
export function titleFields(record: RecordFields, hasMainEntry: boolean): DataField[] {
  const [title = "[Untitled]", ...parallel] = record.titles ?? [];
  const shown = titleLanguage(record, title);
  const languages = shown ? [shown] : [...languagesOf(record), "en"];
  const indicators = `${hasMainEntry ? 1 : 0}${unfiledLength(title, languages)}`;
  const inScript = inOwnScript(record, "B230", title);
  return [
    ...translatedTitles(record).map(([language, text]) =>
      dataField("242", `1${unfiledLength(text, [language])}`, ["a", text], ["y", marcLanguage(language)]),
    ),
    {
      ...dataField("245", indicators, ...titleSubfields(printedTitle(title), record.responsibility)),
      original: inScript ? titleSubfields(printedTitle(inScript), inOwnScript(record, "E120")) : undefined,
    },
    dataField("246", "3 ", ["a", ARABIC_ARTICLE.test(title) ? title.replace(ARABIC_ARTICLE, "") : undefined]),
    ...parallel.map((text) => ({
      ...dataField("246", "31", ["a", printedTitle(text)]),
      original: [["a", inOwnScript(record, "B230", text)] as MarcSubfield],
    })),
  ];
}
