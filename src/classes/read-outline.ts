import { Failure, type Report } from "../diagnostics/diagnostic.ts";
import { Filing, wordsKey } from "../filing/filing.ts";
import { readSkosConcepts, type SkosConcept } from "../formats/rdf/skos.ts";
import { looksLikeRdf } from "../formats/rdf/statements.ts";
import { readTable } from "../formats/table.ts";
import { ANY_LANGUAGE, type Captions, captionIn, captionsOfRow, isCaptionColumn } from "./captions.ts";
import { cellText, itemsIn } from "./cells.ts";
import type { OutlineRow } from "./outline.ts";

const COLUMNS = ["code", "caption", "broader", "match"];
const HEADS = `The first row should be: ${COLUMNS.join(",")}.`;

/** People also part their rules with a comma or a semicolon, which the next rule's kind gives away. */
function rulesIn(cell: string | undefined): string[] {
  return itemsIn(cell).flatMap((item) => item.split(/\s*[,;|]\s*(?=[a-z]+:)/i));
}

async function rowsOfTable(file: string, report: Report): Promise<OutlineRow[]> {
  const table = await readTable(file, { columns: COLUMNS }, report);
  const columns = new Set(table.flatMap(({ cells }) => [...cells.keys()]));
  // Other columns are free for notes, unless one may be a misspelling of a column that is missing.
  const isComplete = COLUMNS.every((column) => columns.has(column));
  for (const column of columns) {
    if (COLUMNS.includes(column) || isCaptionColumn(column) || (isComplete && !column.startsWith("caption"))) continue;
    const hint = `${HEADS} Captions in other languages go under caption_fr, caption_es and the like.`;
    report({ severity: "warning", code: "outline-column", file, message: `The column "${column}" is not read.`, hint });
  }
  return table.map((row) => {
    const place = { file, sheet: row.sheet, line: row.line };
    const [code, captions] = [cellText(row, "code"), captionsOfRow(row)];
    if (!captions) throw new Failure("This row of the outline has no caption.", `Give it one. ${HEADS}`, place);
    const key = code ?? captionIn(captions, ANY_LANGUAGE);
    return { key, code, captions, broader: cellText(row, "broader"), rules: rulesIn(row.cells.get("match")), place };
  });
}

function captionsOfConcept({ preferred, notations }: SkosConcept): Captions {
  if (preferred.length === 0) return { [ANY_LANGUAGE]: notations[0] };
  return Object.fromEntries(preferred.map(({ text, language = ANY_LANGUAGE }) => [language.toLowerCase(), text]));
}

/** A concept takes the records that have any of its labels as a keyword. Concepts file by notation, else by label. */
async function rowsOfSkos(file: string, language: string): Promise<OutlineRow[]> {
  const concepts = [...(await readSkosConcepts(file))].sort((a, b) => a.position - b.position);
  const [keys, taken] = [new Map<string, string>(), new Set<string>()];
  for (const concept of concepts) {
    // The English label, so that a decision on a record holds in an issue of any language.
    const name = concept.notations[0] ?? captionIn(captionsOfConcept(concept), "en");
    keys.set(concept.uri, taken.has(name.toLowerCase()) ? concept.uri : name);
    taken.add(name.toLowerCase());
  }
  const rows = concepts.map((concept) => ({
    key: keys.get(concept.uri) as string,
    code: concept.notations.at(0),
    captions: captionsOfConcept(concept),
    broader: concept.broader.map((uri) => keys.get(uri)).find(Boolean),
    rules: [...concept.preferred, ...concept.nonPreferred, ...concept.hidden].map(({ text }) => `keyword:${text}`),
    place: { file },
  }));
  const filing = new Filing(language);
  const filedAs = ({ code, captions }: OutlineRow): string => wordsKey(code ?? captionIn(captions, language));
  return rows.sort((a, b) => filing.compare(filedAs(a), filedAs(b)));
}

/** Reads the headings of an outline from a table or a SKOS scheme, in the order of printing. */
export async function readOutline(file: string, language: string, report: Report): Promise<OutlineRow[]> {
  const rows = (await looksLikeRdf(file)) ? await rowsOfSkos(file, language) : await rowsOfTable(file, report);
  if (rows.length === 0)
    throw new Failure("This outline has no headings.", `Give a SKOS scheme, or a table. ${HEADS}`, { file });
  return rows;
}
