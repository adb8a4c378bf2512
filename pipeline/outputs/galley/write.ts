import type { Suggestion } from "../../../src/checks/suggestion.ts";
import { groupBy } from "../../../src/collections/groups.ts";
import { DEFAULT_TITLE, dateInWords } from "../../../src/compose/volume-variables.ts";
import type { Diagnostic } from "../../../src/diagnostics/diagnostic.ts";
import { writeWholeFile } from "../../../src/files/whole-file.ts";
import { type PdfPages, writePdf } from "../../../src/pdf/pdf-pages.ts";
import { firstSheet, type Summary } from "../../../src/proof/first-sheet.ts";
import { ATTACHMENT, GalleyDataWriter } from "../../../src/proof/galley-data.ts";
import { headingNotes } from "../../../src/proof/notes.ts";
import { galleyRecord } from "../../../src/proof/places.ts";
import type { Proof } from "../../../src/proof/proof.ts";
import { proofParts } from "../../../src/proof/proof-parts.ts";
import { type GalleySheet, plainParagraph, SheetMaker } from "../../../src/proof/sheets.ts";
import type { DevsisRecord } from "../../../src/record/record.ts";
import { sheetOf } from "../../../src/theme/paper.ts";
import { columnWidth } from "../../../src/typeset/pages.ts";
import { columnsFor } from "../../stages/typeset.ts";
import type { OutputOptions, OutputResult } from "../output.ts";
import type { PreparedVolume } from "../prepare.ts";

/** What a galley shows besides the issue. */
export interface GalleyExtras extends OutputOptions, Pick<Proof, "names" | "graded" | "earlier" | "changedOnly"> {
  centre?: string;
  findings: Diagnostic[];
  suggestions: Suggestion[];
  /** A printed record as its source has it, before the authority files. */
  beforeAuthorities(record: DevsisRecord): DevsisRecord;
}

/** What a galley came to. The counts are of entries that differ from the earlier galley. */
export interface PrintedGalley extends OutputResult, Record<"added" | "changed" | "removed", number> {}

/** Prints a volume as a galley. It is set twice: each sheet gives the total, and the first sums up what the others show. */
export async function writeGalley(prepared: PreparedVolume, extras: GalleyExtras): Promise<PrintedGalley> {
  const { centre, earlier, names } = extras;
  const { volume, settings, style } = prepared;
  const { words, theme } = style;
  const { body } = prepared.composition;
  const paper = sheetOf(theme, settings);
  const findings = extras.findings.concat(extras.graded(prepared.diagnostics));
  const besideRecords = findings.filter(({ code }) => code !== "undivided-locators");
  const byRecord = groupBy(besideRecords, ({ record }) => record);
  const idByNumber = new Map(volume.entries.map(({ number, record }) => [number, record.id]));
  const proof: Proof = {
    ...extras,
    words,
    parts: body.map((part) => ({ part, width: columnWidth(paper, columnsFor(part, { settings, style })) })),
    setting: { styles: style.stylesheet(), direction: words.direction },
    idOf: (number) => idByNumber.get(number),
    findingsOn: (id) => byRecord.get(id) ?? [],
    headingNotes: headingNotes(extras.suggestions, findings, words),
  };

  const title = [settings.title ?? DEFAULT_TITLE, volume.label ?? words.front.nextIssue].join(words.punctuation.comma);
  const date = dateInWords(volume.date, words);
  const maker = (total: number): SheetMaker =>
    new SheetMaker(paper, Math.max(0, ...proof.parts.map(({ width }) => width)), proof.setting, (sheet) => [
      plainParagraph("galleyHead", [words.galley.proof, "bold"], " · ", title, " · ", date),
      plainParagraph("galleyFolio", `${words.galley.sheet} ${sheet} ${words.galley.of} ${total}`),
    ]);

  const trial = maker(0);
  const setting = proofParts(proof, trial);
  let step = setting.next();
  for (; !step.done; step = setting.next()) {
    // Now and then, give Ctrl-C its turn.
    if (trial.count % 32 === 0) await new Promise(setImmediate);
  }
  const { added, changed, diagnostics: onThePage } = step.value;

  const ids = new Set([...volume.entries, ...(volume.corrections ?? [])].map(({ record }) => record.id ?? ""));
  const facts = {
    [words.front.entries]: String(volume.entries.length),
    [words.galley.centre]: centre,
    [words.galley.since]: earlier && dateInWords(earlier.date, words),
  };
  const summary: Summary = {
    title,
    facts: Object.entries(facts).filter((fact): fact is [string, string] => fact[1] !== undefined),
    findings: findings.concat(onThePage),
    ids,
    added,
    changed,
  };
  firstSheet(summary, proof, trial);
  const sheets = trial.count;

  const addSheets = async (writer: PdfPages): Promise<void> => {
    const data = new GalleyDataWriter({
      label: volume.label,
      date: volume.date,
      centre,
      parts: body.map(({ name }) => name),
    });
    const final = maker(sheets);
    const add = async (finished: Iterable<GalleySheet>): Promise<void> => {
      for (const { page, lines } of finished) {
        data.add({ sheet: lines });
        await writer.addPage(page);
        extras.progress?.(final.count, sheets);
      }
    };
    const kept = new Set<string>();
    writer.beginSection(false);
    firstSheet(summary, proof, final);
    await add(final.take());
    await add(
      proofParts(proof, final, (block, { entries = [] }) => {
        data.add({ block });
        // Without the main index, an index line is all that shows a record.
        for (const entry of block.entry || block.part !== "main" ? entries : []) {
          if (kept.has(entry.record.id ?? "")) continue;
          kept.add(entry.record.id ?? "");
          data.add({
            record: galleyRecord(entry, extras.beforeAuthorities(entry.record), block.entry ? block.spans : [], names),
          });
        }
      }),
    );
    writer.attach({ name: ATTACHMENT, bytes: data.finish(), description: words.galley.attachment });
  };
  const metadata = { ...prepared.metadata, title: `${words.galley.title}: ${title}` };
  const plain = { links: false, tags: false, pdfa: false, press: false, cropMarks: false };
  await writeWholeFile(extras.out, (write) =>
    writePdf(write, { metadata, direction: words.direction, ...plain }, addSheets),
  );
  const removed = [...(earlier?.records.keys() ?? [])].filter((id) => !ids.has(id)).length;
  return {
    written: [{ file: extras.out, pages: sheets }],
    added: added.length,
    changed: changed.length,
    removed,
    diagnostics: summary.findings,
  };
}
