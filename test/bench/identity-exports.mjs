// Makes exports of real records, and next quarter's exports of them, for identity.mjs.
import { editDistance } from "../../dist/src/diagnostics/nearest.js";

/** A seeded source of numbers from 0 up to 1. */
export function seeded(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

export function shuffled(items, random) {
  return items
    .map((item) => ({ item, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);
}

const plain = (text) => text?.replace(/[{}\\%$&#_^~<>@"\s]+/g, " ").trim() || undefined;

/** What a reference manager would hold of a record. */
export function reference(record, serial) {
  const { titles, authors, institutions, year, serialTitle, serialVolume, collation, abstract, doi } = record;
  return {
    serial,
    title: plain(titles[0]),
    authors: (authors ?? []).map(plain).filter((name) => name?.includes(",") && !/ and /i.test(name)),
    publisher: plain(institutions?.[0].name),
    year,
    journal: plain(serialTitle),
    volume: /\d+/.exec(serialVolume ?? "")?.[0],
    pages: /^p\.\s*(\d+-\d+)/.exec(collation?.pagination ?? "")?.[1],
    abstract: plain(abstract)?.slice(0, 600),
    doi,
  };
}

/** A text with one letter dropped, doubled, changed or swapped with the next. */
function mistyped(text, random) {
  // A slip in a Roman numeral makes another volume, for a cataloguer too.
  const words = text.replace(/\b[IVX]+\b/g, (numeral) => " ".repeat(numeral.length));
  const places = [...words.matchAll(/\p{L}(?=\p{L})/gu)].map(({ index }) => index);
  if (places.length === 0) return text;
  const at = places[Math.floor(random() * places.length)];
  const [before, letter, next, after] = [text.slice(0, at), text[at], text[at + 1], text.slice(at + 2)];
  const slips = [next, letter + letter + next, `x${next}`, next + letter];
  return before + slips[Math.floor(random() * slips.length)] + after;
}

/** The edits that a library makes in a quarter. */
export const EDITS = {
  "a typo in the title": (one, random) => ({ title: mistyped(one.title, random) }),
  "two typos in the title": (one, random) => ({ title: mistyped(mistyped(one.title, random), random) }),
  "capitals and apostrophes": (one) => ({ title: one.title.toUpperCase().replaceAll("'", "’") }),
  "a subtitle added": (one) => ({ title: `${one.title}: lessons and prospects` }),
  "a typo in the author": ({ authors }, random) => ({
    authors: authors.map((name, at) => (at === 0 ? mistyped(name, random) : name)),
  }),
  "a co-author added": ({ authors }) => ({ authors: [...authors, "Nyambura, Wanjiru"] }),
  "a first author added": ({ authors }) => ({ authors: ["Abubakar, Idris", ...authors] }),
  "a DOI added": ({ doi, serial }) => ({ doi: doi ?? `10.5555/added.${serial}` }),
  "the abstract edited": ({ abstract = "" }, random) => ({
    abstract: `${mistyped(abstract, random)} With maps.`.trim(),
  }),
  "the year corrected": ({ year }) => ({ year: year && String(Number(year) + 1) }),
  "a typo and a co-author": (one, random) => ({
    title: mistyped(one.title, random),
    authors: [...one.authors, "Nyambura, Wanjiru"],
  }),
};

/** A title with one of its words, not a number or the first, replaced by some others. */
function reworded(title, random, replace) {
  const words = title.split(" ");
  const places = words.flatMap((word, at) => (at > 0 && /^\p{Ll}{3,}$/u.test(word) ? at : []));
  const at = places[Math.floor(random() * places.length)];
  return at === undefined ? title : words.toSpliced(at, 1, ...replace(words[at])).join(" ");
}

/** Edits that change more, for --harder. */
export const HARDER_EDITS = {
  "a word dropped": ({ title }, random) => ({ title: reworded(title, random, () => []) }),
  "a word added": ({ title }, random) => ({ title: reworded(title, random, (word) => ["national", word]) }),
  "a subtitle dropped": ({ title }) => ({ title: title.replace(/(?<=.{30}) ?: \D*$/, "") }),
  "an article added": ({ title }) => ({ title: `The ${title}` }),
  "initials for forenames": ({ authors }) => ({ authors: authors.map((name) => name.replace(/, (.).*/u, ", $1.")) }),
  "authors reordered": ({ authors }) => ({ authors: authors.toReversed() }),
  "the author replaced": ({ authors }) => ({ authors: authors.map((name, at) => (at ? name : "Okello, Peter")) }),
  "the publisher replaced": ({ publisher }) => ({ publisher: publisher && "Lakeside Press" }),
  "the pages corrected": ({ pages }) => ({ pages: pages?.replace(/^\d+/, (page) => Number(page) + 1) }),
  "the year dropped": () => ({ year: undefined }),
  "an abstract written": () => ({ abstract: "Describes the work done, and what was learnt from it." }),
};

export const lettersOf = (title) => title.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** Whether a reference has the DOI and title of another, or is that with one gap filled or one edit of the kinds in use. */
export function looksLikeAnEdit(old, now, harder) {
  const differing = Object.keys(old).filter((name) => name !== "serial" && String(old[name]) !== String(now[name]));
  const couldBeEdited = {
    title: () =>
      editDistance(lettersOf(old.title), lettersOf(now.title)) <= 2 || now.title.split(/ ?:/)[0] === old.title,
    authors: () =>
      old.authors.every((name) => now.authors.includes(name)) || editDistance(`${old.authors}`, `${now.authors}`) <= 2,
    year: () => Math.abs(now.year - old.year) === 1,
    abstract: () => now.abstract && (harder || now.abstract.startsWith(old.abstract ?? "")),
    publisher: () => harder && old.publisher && now.publisher,
    pages: () => harder && old.pages && now.pages,
  };
  if (old.doi && old.doi === now.doi && lettersOf(old.title) === lettersOf(now.title)) return true;
  const [name] = differing;
  return differing.length === 1 && (!old[name] || Boolean(couldBeEdited[name]?.()));
}

const filled = (pairs) => pairs.filter(([, value]) => value);

function ris(one) {
  const [start, end] = one.pages?.split("-") ?? [];
  const { title, year, journal, volume, publisher, abstract, doi } = one;
  const fields = {
    TI: title,
    PY: year,
    JO: journal,
    VL: volume,
    SP: start,
    EP: end,
    PB: publisher,
    AB: abstract,
    DO: doi,
  };
  const pairs = [
    ["TY", journal ? "JOUR" : "BOOK"],
    ...one.authors.map((name) => ["AU", name]),
    ...Object.entries(fields),
  ];
  return `${filled(pairs)
    .map(([tag, value]) => `${tag}  - ${value}\n`)
    .join("")}ER  - \n`;
}

function bibtex({ serial: _, authors, ...fields }, key) {
  const pairs = filled(Object.entries({ author: authors.join(" and "), ...fields }));
  return `@${fields.journal ? "article" : "book"}{${key}, ${pairs.map(([name, value]) => `${name} = {${value}}`).join(", ")}}\n`;
}

function marc(one, agency) {
  const field = (tag, code, value) =>
    value ? `<datafield tag="${tag}" ind1="1" ind2="0"><subfield code="${code}">${value}</subfield></datafield>` : "";
  return [
    "<record><leader>00000nam a2200000 a 4500</leader>",
    `<controlfield tag="001">${one.serial}</controlfield>`,
    agency ? `<controlfield tag="003">${agency}</controlfield>` : "",
    ...one.authors.map((name, at) => field(at === 0 ? 100 : 700, "a", name)),
    field(245, "a", one.title),
    field(260, "c", one.year),
    field(520, "a", one.abstract),
    field(856, "u", one.doi && `https://doi.org/${encodeURI(one.doi).replaceAll("&", "%26")}`),
    "</record>\n",
  ].join("");
}

const MARCXML = {
  extension: "xml",
  head: '<collection xmlns="http://www.loc.gov/MARC21/slim">\n',
  tail: "</collection>\n",
};

/** How an export is written. BibTeX's keys are dealt out by row, so they change whenever the order does. */
export const FORMATS = {
  ris: { extension: "ris", write: ris },
  bibtex: { extension: "bib", write: (one, row) => bibtex(one, `ref${row}`) },
  marc: { ...MARCXML, write: (one) => marc(one) },
  marcWithAgency: { ...MARCXML, write: (one) => marc(one, "XxLIB") },
};

/** An export's text, and the reference that starts on each line. */
export function exportOf(references, { write, head = "", tail = "" }) {
  const byLine = new Map();
  let line = head.split("\n").length;
  const texts = references.map((one, row) => {
    const text = write(one, row);
    byLine.set(line, one);
    line += text.split("\n").length - 1;
    return text;
  });
  return { text: head + texts.join("") + tail, byLine };
}
