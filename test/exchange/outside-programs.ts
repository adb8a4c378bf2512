// Other people's readers of our exports. Each gives the title, the family names and the year of every record.
import { spawnSync } from "node:child_process";
import { XMLParser } from "fast-xml-parser";

function run(program, ...args) {
  const { stdout, stderr, status, error } = spawnSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 30 });
  if (error || status !== 0) throw new Error(`${program} failed: ${error ?? stderr}`);
  return stdout;
}

const parser = new XMLParser({
  ignoreAttributes: false,
  attributeNamePrefix: "",
  parseTagValue: false,
  htmlEntities: true,
  alwaysCreateTextNode: true,
  processEntities: { enabled: true, maxTotalExpansions: Infinity, maxExpandedLength: Infinity },
  isArray: (_name, _path, _isLeaf, isAttribute) => !isAttribute,
});
const textOf = (nodes) => nodes?.[0]["#text"] ?? "";

/** yaz, on binary MARC or MARCXML. */
export function yaz(file, syntax) {
  const records = parser.parse(run("yaz-marcdump", "-i", syntax, "-o", "marcxml", file)).collection[0].record ?? [];
  return records.map(({ controlfield, datafield }) => {
    const texts = (tags, codes) =>
      datafield
        .filter(({ tag }) => tags.includes(tag))
        .map(({ subfield }) => subfield.flatMap((one) => (codes.includes(one.code) ? one["#text"] : [])).join(" "));
    const fixed = controlfield.find(({ tag }) => tag === "008")["#text"];
    return {
      title: texts(["245"], "ab")[0],
      names: texts(["100", "700", "710"], "ab"),
      years: [fixed.slice(7, 11), fixed.slice(11, 15)],
    };
  });
}

/** The complaints of marclint, in one list. It exits with 0 whatever it finds. */
export function marclint(file) {
  return run("marclint", "--quiet", "--nostats", file)
    .split("\n")
    .filter((line) => /^\w{3}: /.test(line));
}

/** bibutils' `ris2xml` or `bib2xml`. */
export function bibutils(file, program) {
  const records = parser.parse(run(program, "-i", "utf8", "-nb", file)).modsCollection[0].mods ?? [];
  return records.map(({ titleInfo, name = [], originInfo, part, relatedItem = [] }) => {
    const places = [{ originInfo, part }, ...relatedItem];
    const dates = places.flatMap((one) => [textOf(one.originInfo?.[0].dateIssued), textOf(one.part?.[0].date)]);
    const names = [...name, ...relatedItem.flatMap((item) => item.name ?? [])];
    return {
      title: `${textOf(titleInfo?.[0].title)} ${textOf(titleInfo?.[0].subTitle)}`,
      names: names.map(({ namePart = [] }) => namePart.map((one) => one["#text"]).join(" ")),
      years: dates.filter(Boolean).map((date) => date.slice(0, 4)),
    };
  });
}

/** pandoc, on `bibtex` or `csljson`. */
export function pandoc(file, format) {
  return JSON.parse(run("pandoc", "-f", format, "-t", "csljson", file)).map(
    ({ title = "", author = [], editor = [], issued }) => ({
      title,
      names: [...author, ...editor].map((name) => Object.values(name).join(" ")),
      years: [
        ...(issued?.["date-parts"] ?? []).map(([year]) => String(year)),
        ...(issued?.literal?.match(/\d{4}/g) ?? []),
      ],
    }),
  );
}
