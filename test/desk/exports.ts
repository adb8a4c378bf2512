// Made-up records, as Zotero and a library catalogue export them.
import { csvText } from "../../src/formats/csv-write.ts";

// biome-ignore format: one list
const HEADS = [
  "Key", "Item Type", "Publication Year", "Author", "Title", "Publication Title", "ISBN", "ISSN", "DOI", "Url",
  "Abstract Note", "Date", "Date Added", "Date Modified", "Pages", "Num Pages", "Publisher", "Place", "Language",
  "Manual Tags", "Automatic Tags", "Shelf",
];

// biome-ignore format: a table reads best a row to a line
const ITEMS = [
  ["AAAA2222", "Wanjiru, Mary; Okello, Peter", "Irrigation of rice in western Kenya", "irrigation; rice; Kenya", "Crop yields rose on smalholder farms after the canals were lined."],
  ["BBBB3333", "Wanjiru, M.; Okello, Peter", "Seed and fertilizer for maize farmers", "maize; fertilizers; Kenya", "A survey of crops and soils in four districts."],
  ["CCCC4444", "Diallo, Awa", "Primary schools and and their teachers in Senegal", "primary education; teachers; Senegal", "Enrolment doubled in ten years."],
  ["DDDD5555", "Rahman, Nasreen", "Malaria clinics in Bangladesh", "malaria; health services; Bangladesh", "Village clinics treat most cases."],
];

export function zoteroCsv(edit = (text) => text, more = []) {
  const rows = [...ITEMS, ...more].map(([key, authors, title, tags, abstract], at) => {
    const cells = {
      ...{ Key: key, "Item Type": "book", "Publication Year": "2019", Author: authors, Title: title, Date: "2019" },
      ...{ "Abstract Note": abstract, "Date Added": "2020-01-05 10:00:00", "Num Pages": `${40 + at * 17}` },
      ...{ Publisher: "Sample Press", Place: "Nairobi", Language: "en", "Manual Tags": tags, Shelf: `S ${at + 1}` },
    };
    return HEADS.map((head) => cells[head] ?? "");
  });
  return edit(csvText([HEADS, ...rows]));
}

function marcRecord(fields) {
  const data = fields.map(([, text]) => Buffer.from(`${text.replaceAll("$", "\x1f")}\x1e`));
  const digits = (number, width) => `${number}`.padStart(width, "0");
  let start = 0;
  const directory = fields.map(([tag], at) => {
    start += data[at].length;
    return tag + digits(data[at].length, 4) + digits(start - data[at].length, 5);
  });
  const base = 24 + directory.join("").length + 1;
  const leader = `${digits(base + start + 1, 5)}nam a22${digits(base, 5)} a 4500`;
  return Buffer.concat([Buffer.from(`${leader}${directory.join("")}\x1e`), ...data, Buffer.from("\x1d")]);
}

export function marcFile() {
  const books = [
    ["1001", "Quispe, Rosa.", "Rural roads in Peru /", "Roads"],
    ["1002", "Haddad, Samir.", "Olive growing in Tunisia /", "Olive"],
  ];
  const records = books.map(([id, author, title, subject]) =>
    marcRecord([
      ["001", id],
      ["008", "200105s2018    ke            000 0 eng d"],
      ["100", `1 $a${author}`],
      ["245", `10$a${title}`],
      ["260", "  $aNairobi :$bSample Press,$c2018."],
      ["300", "  $a120 p."],
      ["650", ` 0$a${subject}.`],
    ]),
  );
  return Buffer.concat(records);
}
