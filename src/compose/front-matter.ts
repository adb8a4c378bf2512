import { readSmallText } from "../files/small-text.ts";
import { titleLanguage } from "../record/language.ts";
import type { Paragraph } from "../typeset/text.ts";
import { type ComposedBlock, type Composer, headingOf, type Part, type PartHeading, titledPart } from "./part.ts";
import { annotatedEntry } from "./specimen.ts";
import { value } from "./value.ts";
import { dateInWords } from "./volume-variables.ts";

/** The folio of the page that an anchor is on, once that is known. */
export type Folios = (anchor: string) => string | undefined;

function textBlocks(paragraphs: Paragraph[]): ComposedBlock[] {
  return paragraphs.map((paragraph) => ({ role: "text", paragraphs: [paragraph] }));
}

/** The pages before the main index. `body` is the parts that follow them, and `indexes` the headings of its indexes. */
export function frontMatter(body: Part[], indexes: PartHeading[], folios: Folios, composer: Composer): Part[] {
  const { volume, settings, templates, words, volumeVariables } = composer;
  const bare = (name: "cover" | "imprint"): Part => ({
    name,
    kind: "front",
    contents: [],
    size: 1,
    opening: [],
    blocks: textBlocks(templates(name, volumeVariables)),
  });
  const titled = (name: string, blocks: () => ComposedBlock[]): Part =>
    titledPart(headingOf(name, "front", composer), 1, blocks, composer);

  const listed: Part[] = [];
  if (settings.preface) {
    const text = readSmallText(settings.preface);
    const paragraphs = text
      .split(/\n\s*\n/)
      .flatMap((one) => value(one.trim(), { language: titleLanguage({}, one) }) ?? []);
    listed.push(titled("preface", () => textBlocks(templates("preface", { paragraphs }))));
  }
  if (volume.issues) {
    const issues = volume.issues.map(({ label, date, first, last, count }) => ({
      label: value(label),
      date: date && dateInWords(date, words),
      first: value(first),
      last: value(last === first ? undefined : last),
      count: String(count),
    }));
    listed.push(titled("issues", () => textBlocks(templates("issues", { issues }))));
  }
  listed.push(titled("guide", () => guide(indexes, composer)));

  const contents = titled("contents", () => {
    const items = [...listed, ...body]
      .flatMap((part) => part.contents)
      .map(({ anchor, kind, code, title, first, last }) => {
        const link = { anchor };
        return {
          [kind]: true,
          // A template that knows only two levels of heading prints the third as the second.
          category: kind === "category" || kind === "subcategory",
          code: value(code, { link }),
          title: value(title, { link }),
          first: value(first),
          last: value(last === first ? undefined : last),
          page: value(folios(anchor), { link }),
        };
      });
    return textBlocks(templates("contents", { items }));
  });
  return [bare("cover"), bare("imprint"), contents, ...listed];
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
