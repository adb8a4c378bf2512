import { readSmallText } from "../files/small-text.ts";
import { titleLanguage } from "../record/language.ts";
import { type Paragraph, plainText } from "../typeset/text.ts";
import type { IssueSpan } from "../volume/volume.ts";
import { type Division, titleVariables, volumeName } from "./division.ts";
import {
  type ComposedBlock,
  type Composer,
  type ContentsItem,
  headingOf,
  type Part,
  type PartHeading,
  titledPart,
} from "./part.ts";
import { annotatedEntry } from "./specimen.ts";
import { value } from "./value.ts";
import { dateInWords } from "./volume-variables.ts";

/** The folio of the page that an anchor is on, once that is known. */
export type Folios = (anchor: string) => string | undefined;

function textBlocks(paragraphs: Paragraph[]): ComposedBlock[] {
  return paragraphs.map((paragraph) =>
    paragraph.style === "subhead"
      ? { role: "heading", level: 2, paragraphs: [paragraph] }
      : { role: "text", paragraphs: [paragraph] },
  );
}

function untitledPart(name: string, paragraphs: Paragraph[]): Part {
  return { name, kind: "front", contents: [], size: 1, opening: [], blocks: textBlocks(paragraphs) };
}

/**
 * The pages before the main index. `body` is the parts that follow them, and `indexes` the headings of its indexes.
 * In a divided book only the first volume has the preface and the guide.
 */
export function frontMatter(
  body: Part[],
  indexes: PartHeading[],
  folios: Folios,
  composer: Composer,
  division?: Division,
): Part[] {
  const { volume, settings, templates } = composer;
  const { preface } = settings;
  const { issues } = volume;
  const titled = (name: string, blocks: () => ComposedBlock[], anchor?: string): Part =>
    titledPart({ ...headingOf(name, "front", composer), anchor }, 1, blocks, composer);
  const issuesPart = (anchor?: string): Part[] =>
    issues ? [titled("issues", () => issueTable(issues, composer), anchor)] : [];

  const listed = [
    ...(preface ? [titled("preface", () => prefaceText(preface, composer))] : []),
    ...issuesPart(),
    titled("guide", () => guide(indexes, composer)),
  ];
  const contents = titled("contents", () =>
    textBlocks(templates("contents", { items: contentsLines(listed, body, folios, composer, division) })),
  );
  const isLaterVolume = division && division.number > 1;
  return [
    untitledPart("cover", titlePage(composer, division)),
    untitledPart("imprint", templates("imprint", titleVariables(composer, division))),
    contents,
    ...(isLaterVolume ? issuesPart("part-issues-again") : listed),
  ];
}

/** What stands on the three faces of a cover. */
export function coverText(composer: Composer, division?: Division): Record<"front" | "spine" | "back", Paragraph[]> {
  const variables = titleVariables(composer, division);
  return {
    front: titlePage(composer, division),
    spine: composer.templates("spine", variables),
    back: composer.templates("back-cover", variables),
  };
}

/** A volume says which it is even if the publication's own template does not provide for that. */
function titlePage(composer: Composer, division?: Division): Paragraph[] {
  const { templates, words } = composer;
  const paragraphs = templates("cover", titleVariables(composer, division));
  if (!division) return paragraphs;
  const name = volumeName(division, words);
  if (paragraphs.some(({ runs }) => plainText(runs).replace(/\s/g, " ").includes(name))) return paragraphs;
  return [...paragraphs, { style: "coverVolume", runs: [{ text: name, styles: "", language: words.language }] }];
}

function prefaceText(file: string, { templates }: Composer): ComposedBlock[] {
  const paragraphs = readSmallText(file)
    .split(/\n\s*\n/)
    .flatMap((one) => value(one.trim(), { language: titleLanguage({}, one) }) ?? []);
  return textBlocks(templates("preface", { paragraphs }));
}

function issueTable(spans: IssueSpan[], { templates, words }: Composer): ComposedBlock[] {
  const issues = spans.map(({ label, date, first, last, count }) => ({
    label: value(label),
    date: date && dateInWords(date, words),
    ...range(first, last),
    count: String(count),
  }));
  return textBlocks(templates("issues", { issues }));
}

function range(first: string | undefined, last: string | undefined): object {
  return { first: value(first), last: value(last === first ? undefined : last) };
}

/** The lines of the contents: of the whole book, and under a line for each volume if it is divided. */
function contentsLines(
  front: Part[],
  body: Part[],
  folios: Folios,
  { words }: Composer,
  division?: Division,
): object[] {
  const line = ({ anchor, kind, code, title, first, last }: ContentsItem): object => {
    const link = { anchor, description: title };
    return {
      // A template that knows only two levels of heading prints the third as the second.
      category: kind === "subcategory",
      [kind]: true,
      code: value(code, { link }),
      title: value(title, { link }),
      ...range(first, last),
      page: value(folios(anchor), { link }),
    };
  };
  const linesOf = (parts: Part[]): object[] => parts.flatMap(({ contents }) => contents.map(line));
  if (!division) return linesOf([...front, ...body]);
  return division.volumes.flatMap(({ first, last, contents }, at) => [
    { volume: true, part: true, title: value(`${words.front.volume} ${at + 1}`), ...range(first, last) },
    ...(at === 0 ? linesOf(front) : []),
    ...contents.map(line),
  ]);
}

function guide(indexes: PartHeading[], composer: Composer): ComposedBlock[] {
  const { volume, templates, volumeVariables } = composer;
  const entries = volume.kind !== "cumulation";
  const { paragraphs, callouts } = entries ? annotatedEntry(composer) : { paragraphs: [], callouts: [] };
  const variables = { ...volumeVariables, entries, callouts, indexes };
  return [
    ...textBlocks(templates("guide", { ...variables, before: true })),
    { role: "entry", paragraphs },
    ...textBlocks(templates("guide", { ...variables, after: true })),
  ];
}
