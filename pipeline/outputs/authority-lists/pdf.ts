import type { AuthorityList, ListedHeading } from "../../../src/authority/list.ts";
import type { Folios } from "../../../src/compose/front-matter.ts";
import { loadHouseStyle } from "../../../src/compose/house-style.ts";
import { metadataOf } from "../../../src/compose/metadata.ts";
import { PageFindings } from "../../../src/compose/page-findings.ts";
import { type ComposedBlock, type Composer, headingOf, type Part, titledPart } from "../../../src/compose/part.ts";
import { type Value, value } from "../../../src/compose/value.ts";
import type { Diagnostic } from "../../../src/diagnostics/diagnostic.ts";
import type { PrintSettings } from "../../../src/settings/settings.ts";
import type { Paragraph } from "../../../src/typeset/text.ts";
import type { Volume } from "../../../src/volume/volume.ts";
import { compose } from "../../stages/compose.ts";
import { render } from "../../stages/render.ts";
import { typeset } from "../../stages/typeset.ts";
import type { OutputResult } from "../output.ts";

/** Enough records to judge a proposal by. The table form has them all. */
const MOST_RECORDS = 12;

const name = (text: string | undefined): Value | undefined => value(text, { unhyphenated: true });
const code = (text: string | undefined): Value | undefined => value(text, { literal: true });

function lineVariables(line: ListedHeading, { hasFile }: AuthorityList): object {
  const { uses, see, records = [] } = line;
  const isReference = see.length > 0 && uses === 0;
  return {
    heading: name(line.heading),
    code: code(line.code),
    uses: isReference ? undefined : String(uses),
    unlisted: hasFile && !line.inFile,
    variants: line.variants.map(name),
    see: see.map(name),
    seeAlso: line.seeAlso.map(name),
    records: records.slice(0, MOST_RECORDS).map(code),
    more: records.length > MOST_RECORDS,
    accepted: name(line.accepted),
  };
}

function listPart(list: AuthorityList, composer: Composer): Part {
  const { templates, words, secondWords } = composer;
  const own = words.authorityLists;
  function* blocks(): Generator<ComposedBlock> {
    let lastLetter: string | undefined;
    for (const line of list.headings) {
      const { letter, heading } = line;
      if (letter !== lastLetter) {
        const paragraphs = templates("heading", { letter: true, title: letter || "*" });
        yield { role: "heading", level: 2, paragraphs, bookmark: letter || undefined };
      }
      lastLetter = letter;
      yield {
        role: "item",
        level: 0,
        paragraphs: templates("authority-line", lineVariables(line, list)),
        guide: heading,
      };
    }
  }
  const notes = [
    list.name === "proposals" ? own.proposalsNote : own.note,
    list.hasFile && list.headings.some(({ inFile }) => !inFile) && own.unlistedNote,
    list.onlyUsed && own.usedNote,
  ];
  const titles = { title: own[list.name], secondTitle: secondWords?.authorityLists[list.name] };
  const heading = { name: list.name, kind: "index", ...titles, note: notes.filter(Boolean).join(" ") } as const;
  return titledPart(heading, list.headings.length, blocks, composer);
}

/** The title page and the contents. */
function frontParts(body: Part[], folios: Folios, composer: Composer): Part[] {
  const { templates, volumeVariables } = composer;
  const asBlocks = (paragraphs: Paragraph[]): ComposedBlock[] =>
    paragraphs.map((one) => ({ role: "text", paragraphs: [one] }));
  const contents = (): ComposedBlock[] => {
    const items = body
      .flatMap((part) => part.contents)
      .map(({ anchor, title }) => {
        const link = { anchor, description: title };
        return { part: true, title: value(title, { link }), page: value(folios(anchor), { link }) };
      });
    return asBlocks(templates("contents", { items }));
  };
  const blocks = asBlocks(templates("authority-cover", volumeVariables));
  return [
    { name: "cover", kind: "front", contents: [], size: 1, opening: [], blocks },
    titledPart(headingOf("contents", "front", composer), 1, contents, composer),
  ];
}

/** Prints authority lists in the publication's house style. */
export async function writeListsPdf(
  lists: AuthorityList[],
  given: PrintSettings,
  { out, date }: { out: string; date: string },
): Promise<OutputResult> {
  // The lists are circulated, not sent to the press.
  const settings = { ...given, press: false };
  const style = await loadHouseStyle(settings);
  const { words } = style;
  // A volume without entries gives the running heads and the file's own title.
  const label = words.authorityLists.title;
  const volume: Volume = { kind: "issue", label, date, provisional: false, arrangeBy: "none", entries: [] };
  const { composer } = compose(volume, [], settings, style);
  const body = lists.map((list) => listPart(list, composer));
  const composition = { body, front: (folios: Folios) => frontParts(body, folios, composer) };

  const findings = new PageFindings();
  const ofLogo: Diagnostic[] = [];
  const pages = await render((logoAspect) => typeset(composition, { settings, style, findings, logoAspect }), out, {
    ...settings,
    metadata: metadataOf(volume, settings, words),
    direction: words.direction,
    report: (finding) => void ofLogo.push(finding),
  });
  return { written: [{ file: out, pages }], diagnostics: [...words.diagnostics, ...findings.diagnostics, ...ofLogo] };
}
