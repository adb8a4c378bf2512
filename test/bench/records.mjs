// Made-up records with the statistics of real ones: word frequencies that follow Zipf's law over a vocabulary of
// 40,000, abstracts of about 700 characters, and authors, institutions and descriptors that recur.
import { closeSync, openSync, writeSync } from "node:fs";
import { PURPOSES } from "../../dist/src/codes/purposes.js";
import { SECTORS } from "../../dist/src/codes/sectors.js";

/** One record in every 144 has this sector, and no other does: 5,000 of 720,000. */
export const RARE_SECTOR = "140";

/** With this, 1,000 abstracts hold as many different words as the same length of a real catalogue: about 15,000. */
const WORD_EXPONENT = 1.4;

const split = (text) => text.trim().split(/\s+/);
const FUNCTION_WORDS = split("the of the and to in of the and for a on with is by are that from as in to");
const STARTS = split("b c d f g h l m n p r s t v w br cl cr dr fl gr pl pr sp st tr th ch sh");
const VOWELS = split("a e i o u a e i o ea ou ai");
const CODAS = ["", "", "", "n", "r", "l", "s", "t", "m", "nd", "nt", "st"];
const ENDINGS = ["", "", "", "s", "ed", "ing", "tion", "ment", "al", "ity", "ive", "er", "ly", "ance"];
const COUNTRIES = split(`BD BO BR CL CM CO CR EC EG ET GH GT HN HT HV ID IN JM JO KE LK MA ML MW MX NE NG NP PE PH PK SD
  SN TH TN TZ UG ZM XZ XA XL`);

function seeded(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Writes `count` records as worksheets. The same count always gives the same file. */
export function writeRecords(path, count) {
  const random = seeded(1982);
  const below = (limit) => Math.floor(random() * limit);
  const any = (list) => list[below(list.length)];
  /** An item of a list, the earlier ones more often: the chance of rank r falls as (r + 30) to the power -exponent. */
  const common = (list, exponent = 1.05) => {
    const [first, last] = [30, list.length + 30].map((rank) => rank ** (1 - exponent));
    return list[Math.max(0, Math.floor((first + random() * (last - first)) ** (1 / (1 - exponent))) - 30)];
  };
  const several = (least, most, make) => [...new Set(Array.from({ length: least + below(most - least + 1) }, make))];
  const distinct = (size, make) => {
    const made = new Set();
    while (made.size < size) made.add(make());
    return [...made];
  };
  const capital = (text) => text[0].toUpperCase() + text.slice(1);
  const stem = (most) => several(1, most, () => any(STARTS) + any(VOWELS) + any(CODAS)).join("");

  // As in any language, the commoner words tend to be the shorter.
  const vocabulary = distinct(40_000, () => stem(2) + any(ENDINGS))
    .map((word) => ({ word, rarity: word.length + below(300) }))
    .sort((a, b) => a.rarity - b.rarity)
    .map(({ word }) => word);
  const phrase = (words) => {
    const made = [common(vocabulary, WORD_EXPONENT)];
    while (made.length < words) {
      const word = made.length < words - 1 && random() < 0.4 ? any(FUNCTION_WORDS) : common(vocabulary, WORD_EXPONENT);
      if (word !== made.at(-1)) made.push(word);
    }
    return made.join(" ");
  };
  const sentence = () => `${capital(several(1, 2, () => phrase(6 + below(8))).join(", "))}.`;
  const name = () => capital(stem(2) + any(CODAS) + any(VOWELS) + any(CODAS));
  const authors = distinct(
    Math.min(count, 100_000),
    () => `${name()}, ${capital(any(STARTS))[0]}.${capital(any(STARTS))[0]}.`,
  );
  const cities = distinct(300, name).map((city) => `${city} / ${any(COUNTRIES.slice(0, -3))}`);
  const kinds = ["Institute of", "Centre for", "University of", "Ministry of"];
  const bodies = distinct(Math.min(count / 5, 20_000), () => `${any(kinds)} ${name()} ${name()} / ${any(cities)}`);
  const terms = distinct(3000, () => several(1, 2, () => any(vocabulary)).join(" "));
  const sectors = SECTORS.filter((code) => code !== RARE_SECTOR);

  const file = openSync(path, "w");
  for (let at = 0; at < count; at++) {
    const year = 1975 + below(8);
    const article = random() < 0.35;
    const descriptors = several(5, 9, () => common(terms));
    const primary = 1 + below(3);
    let abstract = sentence();
    while (abstract.length < 645) abstract += ` ${sentence()}`;
    const fields = {
      A110: `${10 + Math.floor(at / 50_000)}-82-${String((at % 50_000) + 1).padStart(5, "0")}`,
      A130: article ? "A / S" : "M",
      A160: any(COUNTRIES.slice(0, -3)),
      B210: several(0, 3, () => common(authors)).join(" ## "),
      B220: several(1, 2, () => common(bodies))
        .map((body) => `${body} / * * / ${any([..."BBDDF"])}`)
        .join(" ## "),
      B230: capital(phrase(6 + below(8))),
      B410: article && `Journal of ${capital(vocabulary[below(400)])}`,
      B420: article && `v.${1 + below(40)}(${1 + below(4)})`,
      B540: "En",
      B610: !article && common(bodies),
      B620: String(year),
      B630: String(year),
      B640: article ? `p.${1 + below(99)}-${100 + below(99)}` : `${20 + below(300)}p. / tables`,
      B650: random() < 0.3 && `DOC/${year}/${at + 1}`,
      C101: (random() < 0.8 ? [any(COUNTRIES)] : several(2, 2, () => any(COUNTRIES))).join(" "),
      C130: any(PURPOSES),
      C150: at % 144 === 0 ? RARE_SECTOR : any(sectors),
      C210: `${descriptors.map((term, nth) => `/${term}${nth < primary ? "*" : ""}/`).join(", ")}.`,
      C310: abstract,
    };
    const lines = Object.entries(fields).flatMap(([tag, value]) => (value ? `${tag}: ${value}\n` : []));
    writeSync(file, `${lines.join("")}\n`);
  }
  closeSync(file);
}
