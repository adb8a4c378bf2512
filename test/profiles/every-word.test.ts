import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { chooseProfile } from "../../src/profiles/detect.ts";
import { fieldKeys } from "../../src/profiles/field-keys.ts";
import { compileMapping } from "../../src/profiles/mapping.ts";
import { openSources } from "../../src/profiles/open-source.ts";
import { parseSelector } from "../../src/profiles/selector.ts";
import { defaultSettings } from "../../src/settings/settings.ts";
import { loaded } from "../fixtures/profiles.ts";
import { hasRealFiles, isReadNow, onRealFiles, realFile } from "../fixtures/records.ts";

/** The fields that hold words, as against codes and dates. */
const WORDED = /^(?:B2[1-7]0|B3[1-3]0|B410|B611|B711|B820|C210|C310)$/;

/** Of a large file, this many records are compared. */
const MOST_RECORDS = 150;

/** What becomes a code, a mark or a role, and so keeps its meaning but not its words. */
const CODED = /\$[e4]$|^(?:65[01]\$z|60[67]\$y|(?:651|607)\$a|1[016]\$[rp]|[17]11\$j|type|genre)$/;

/** Of an author's address only the institution is printed, and of a grant only the funder. */
const ADDRESSES = /^(?:AD|C1|M1|RP|GR|Affiliations|Funding Details|creator\/creatorCorporate|1[06]\$[123c])$/;

/** Words that are printed as "et al.", "(ed.)" and "n.s.", words for an author, and the label at the head of an abstract. */
const ABBREVIATED = [
  "others",
  "coord",
  "colab",
  "asist",
  "newseries",
  "abstract",
  "summary",
  "resumo",
  "resumen",
  "resume",
];

/** What the manual says is not printed: a cataloguer's remark on a heading, and tags that keep a library in order. */
const UNPRINTED = /\[from old catalog\]|#?nosource|No \{?DOI\}? found|(?<=^|[,{]|, )have(?=$|[,}])/gi;

/** The words of a text, by a rule of the test's own: runs of four or more letters, outside markup and addresses. */
function wordsOf(text) {
  const bare = text
    .replace(UNPRINTED, "")
    .replace(
      /<\/?[\w:-]+(?: [^<>]*=[^<>]*)?>|(?<=<[^<>=]+)=[^<>]*>|^undefined$|\{undefined\}|&#?\w+;|\\[a-z]+|\S*(?:@|:\/\/)\S*/gi,
      " ",
    );
  const words = lettersOnly(bare, /\p{M}/gu).match(/\p{L}{4,}/gu) ?? [];
  return words.filter((word) => !ABBREVIATED.includes(word));
}

const lettersOnly = (text, others) => text.normalize("NFD").replace(others, "").toLowerCase();
const lettersOf = ({ origin, ...fields }) => lettersOnly(JSON.stringify(fields), /\P{L}/gu);

/** A field's texts by name: its own, or each subfield's. */
function textsOf({ tag, value, subfields }) {
  const isCoded = subfields?.every(({ code }) => code.length < 2);
  return isCoded ? subfields.map(({ code, value }) => [`${tag}$${code || "*"}`, value]) : [[tag, value]];
}

const isIllustrator = ({ subfields }) => subfields?.some(({ code, value }) => code === "r" && /^(?:il|tr)/.test(value));

/** Whether some rule under `notForPrint` names a field or subfield, under whatever condition. */
function isListed(profile, name) {
  const [tag, code] = name.split("$");
  const key = fieldKeys(profile)(tag);
  return profile.notForPrint.some(({ from = [] }) =>
    from.some((written) => {
      const codes = /\$([a-z\d*]+)$/.exec(written)?.[1];
      return parseSelector(written).names(key) && (!codes || codes.includes(code));
    }),
  );
}

/** For each source field with words that are not in its record, a sample from each such record. */
async function missingWords(opened, mapping) {
  const missing = [];
  let count = 0;
  for await (const batch of opened.batches) {
    for (const source of batch.slice(0, Math.max(0, MOST_RECORDS - count))) {
      const [{ record }] = mapping.map([source]);
      if (!record?.titles) continue;
      const letters = lettersOf(record);
      const lacking = source.fields.filter((field) => !field.group && !isIllustrator(field)).flatMap(textsOf);
      missing.push(...new Map(lacking.filter(([, text]) => wordsOf(text).some((word) => !letters.includes(word)))));
    }
    count += batch.length;
  }
  return missing;
}

async function silentLosses(file) {
  const settings = defaultSettings();
  const losses = [];
  for await (const opened of openSources([file], settings, undefined, () => {})) {
    const profile = await chooseProfile(opened, undefined, settings);
    const mapping = compileMapping(profile, { file }, settings, () => {}, opened.records);
    const missing = await missingWords(opened, mapping);
    const fed = Object.entries(mapping.account.fedBy()).flatMap(([tag, names]) => (WORDED.test(tag) ? names : []));
    expect(fed).not.toEqual([]);
    const reported = new Map(mapping.account.unread().map(({ field, records }) => [field, records]));
    for (const name of new Set(missing.map(([name]) => name))) {
      const [tag] = name.split("$");
      if (!fed.includes(tag) || CODED.test(name) || ADDRESSES.test(name) || isListed(profile, name)) continue;
      const texts = missing.filter(([other]) => other === name).map(([, text]) => text.slice(0, 80));
      const named = (reported.get(name) ?? 0) + (name === tag ? 0 : (reported.get(tag) ?? 0));
      if (texts.length > named) losses.push({ name, records: texts.length, named, sample: texts[0] });
    }
  }
  return losses;
}

function filesIn(folder) {
  const names = hasRealFiles ? readdirSync(realFile(folder), { recursive: true }) : [];
  return names
    .filter((name) => /\.(?!xrf|fdt|md)\w+$/.test(name) && !name.includes("dubcore"))
    .map((name) => `${folder}/${name}`);
}

describe.skipIf(!hasRealFiles)(onRealFiles("each word of a mapped field"), () => {
  it.each([...filesIn("."), ...filesIn("../exports")].filter(isReadNow))(
    "reaches the record, or is named as unread, in %s",
    async (file) => {
      expect(await silentLosses(realFile(file))).toEqual([]);
    },
  );

  // The BibTeX reader decodes its fields itself, so its words are taken from the file's own lines.
  it("reaches the record from the lines of a BibTeX file", async () => {
    const file = realFile("../exports/zotero.bib");
    const { records } = await loaded(file);
    const byLine = new Map(records.map((record) => [record.origin.line, lettersOf(record)]));
    const lost = [];
    let [letters, compared] = ["", 0];
    for (const [at, line] of readFileSync(file, "utf8").split("\n").entries()) {
      letters = byLine.get(at + 1) ?? letters;
      const value = /^\t(?:title|author|abstract|keywords|journaltitle|booktitle) = (.*)/.exec(line)?.[1] ?? "";
      const words = wordsOf(value);
      compared += words.length;
      lost.push(...words.filter((word) => !letters.includes(word)).map((word) => `${at + 1}: ${word}`));
    }
    expect(compared).toBeGreaterThan(10_000);
    expect(lost).toEqual([]);
  });
});
