// A head that is no plain name may still hint at what its column holds. The hint counts if the cells bear it out.
import { groupBy } from "../../collections/groups.ts";
import type { SourceRecord } from "../../formats/source-record.ts";
import { type PlainHead, plainHead } from "../../values/heads.ts";
import { foldedWords, wordSet } from "../../values/words.ts";

interface Column {
  head: string;
  words: string[];
  meaning?: PlainHead;
  cells: string[];
}

/** How to find a column that a sheet seems to lack. */
interface Search {
  meaning: PlainHead;
  /** The columns that serve as well. */
  standIns?: PlainHead[];
  /** The plain names that people also give to such a column. */
  misnamed?: PlainHead[];
  /** The words of which its head has one. Without them, its cells alone must show it. */
  hints?: Set<string>;
  fits(cells: string[]): boolean;
}

const MOST = 0.8;
const FEWEST_COUNTED = 5;
const share = (cells: string[], pattern: RegExp): number =>
  cells.filter((cell) => pattern.test(cell)).length / cells.length;
const mostly =
  (pattern: RegExp) =>
  (cells: string[]): boolean =>
    share(cells, pattern) >= MOST;

const WORDS = /^(?!https?:|[[{]|(?:true|false|yes|no)$)(?!\S+\.\w{3,4}$).*\p{L}{2}/iu;
const PHRASE = /^(?!https?:)(?!.*\.(?:pdf|png|jpe?g)$)(?=.*\p{L}{3})\S+ \S.{5,400}$/u;
const NAMES = /^\p{L}[^\d@:/]*[ ,][^\d@:/]+$/u;
const NAMES_WITH_INITIALS = /^\W*\p{Lu}[\p{L}'’ -]+, \p{Lu}\.[^\d:]*$/u;
const PUBLISHER = /press\b|publish|editorial|edi[cçt][iõ]|editora|verlag|universi|springer|elsevier|wiley/i;

const areTitles = (cells: string[]): boolean => mostly(PHRASE)(cells) && new Set(cells).size >= cells.length * MOST;

/** Whether some numbers only count the rows, of which a few may have been deleted. */
function areRowNumbers(cells: string[]): boolean {
  const numbers = cells.map(Number);
  const span = Math.max(...numbers) - Math.min(...numbers);
  return cells.length >= FEWEST_COUNTED && new Set(numbers).size === cells.length && span * MOST < cells.length;
}

/** Model-made. A head with one of these is about something else: "Date added", "Corresponding author", "Short title". */
const BESIDE_THE_POINT =
  wordSet(`added accessed access modified updated created read retrieved search query received accepted submitted
  corresponding corresponsal correspondencia last senior affiliation affiliations institution country email gender role position
  birth death id short abbreviation abbreviated abbrev iso rank type status code data poster slides video image file cover
  cited citing citations references download start end translated`);

/** Model-made. Each column is given to the first search that it fits. */
const SEARCHES: Search[] = [
  {
    meaning: "title",
    standIns: ["publication title", "book title"],
    hints: wordSet("title titles titre titulo titulos titolo titel عنوان العنوان"),
    fits: areTitles,
  },
  {
    meaning: "title",
    standIns: ["publication title", "book title", "name"],
    misnamed: ["journal"],
    hints: wordSet(`paper papers article articles publication publications book books work document ouvrage livre
      articulo articulos publicacion libro obra trabajo documento artigo artigos publicacao livro trabalho الكتاب البحث`),
    fits: areTitles,
  },
  {
    meaning: "author",
    standIns: ["author full names", "first author", "author family name"],
    hints: wordSet("author authors auteur auteurs autor autores autoras autori autoren writers المؤلف المؤلفين"),
    fits: mostly(NAMES),
  },
  {
    meaning: "author",
    standIns: ["author full names", "first author", "author family name"],
    fits: mostly(NAMES_WITH_INITIALS),
  },
  {
    meaning: "year",
    standIns: ["date"],
    hints: wordSet("year date published annee ano anio anno jahr fecha سنة السنة"),
    fits: mostly(/^(?:1[5-9]|20)\d\d$/),
  },
  {
    meaning: "date",
    standIns: ["year"],
    hints: wordSet("published publication pub parution publicacion publicacao النشر"),
    fits: mostly(/^(?=.*\b(?:1[5-9]|20)\d\d\b)(?:[\d ./,-]|\p{L}{3,10}\b){4,20}$/u),
  },
  {
    meaning: "journal",
    standIns: ["publication title", "source"],
    hints: wordSet("journal venue periodical revue revista periodico المجلة"),
    fits: mostly(WORDS),
  },
  // "No." may be an issue's number or the row's.
  {
    meaning: "ignore",
    standIns: ["series"],
    misnamed: ["number"],
    hints: wordSet("no nr n num number numero nro الرقم"),
    fits: areRowNumbers,
  },
  // An "editor" is the publisher in Spanish and Portuguese.
  {
    meaning: "publisher",
    misnamed: ["editor"],
    hints: wordSet("editor ed"),
    fits: (cells) => share(cells, PUBLISHER) > 0.3,
  },
  {
    meaning: "keywords",
    standIns: ["major keywords"],
    hints: wordSet(
      "keyword keywords topic topics subject subjects topico topicos theme themes tema temas clave chave cles",
    ),
    fits: mostly(WORDS),
  },
  { meaning: "abstract", hints: wordSet("abstract resume resumen resumo"), fits: mostly(/^.{80}/) },
  { meaning: "doi", hints: wordSet("doi"), fits: mostly(/\b10\.\d{4,9}\//) },
  { meaning: "url", standIns: ["doi"], hints: wordSet("url link pdf lien enlace"), fits: mostly(/^https?:\/\/\S+$/) },
];

function columnsOf(rows: SourceRecord[]): Column[] {
  const byHead = groupBy(
    rows.flatMap(({ fields }) => fields),
    ({ tag }) => tag,
  );
  return [...byHead].map(([head, fields]) => ({
    head,
    words: foldedWords(head.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")),
    meaning: plainHead(head),
    cells: fields.map(({ value }) => value),
  }));
}

/** The `heads` setting, with the heads that a sheet's first rows explain. What the user has said stands. */
export function withEvidentHeads(rows: SourceRecord[], given: Record<string, string> = {}): Record<string, string> {
  const said = new Set(Object.entries(given).flatMap((pair) => pair.map((name) => name.toLowerCase())));
  const columns = columnsOf(rows).filter(({ head }) => !said.has(head.toLowerCase()));
  const present = new Set([...columns.map(({ meaning }) => meaning), ...[...said].map(plainHead)]);
  const found: Record<string, string> = {};
  for (const { meaning, standIns = [], misnamed = [], hints, fits } of SEARCHES) {
    if ([meaning, ...standIns].some((one) => present.has(one))) continue;
    const column = columns.find(
      ({ head, words, meaning: named, cells }) =>
        (named ? misnamed.includes(named) : !Object.hasOwn(found, head)) &&
        (!hints || words.some((word) => hints.has(word))) &&
        !words.some((word) => BESIDE_THE_POINT.has(word)) &&
        cells.length * 2 >= rows.length &&
        fits(cells),
    );
    if (!column) continue;
    found[column.head] = meaning;
    present.add(meaning).delete(column.meaning);
  }
  return { ...found, ...given };
}
