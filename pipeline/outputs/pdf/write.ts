import { coverSheet, spineWidth } from "../../../src/book/cover-sheet.ts";
import { volumeName } from "../../../src/compose/division.ts";
import { coverText } from "../../../src/compose/front-matter.ts";
import { PageFindings } from "../../../src/compose/page-findings.ts";
import type { Diagnostic } from "../../../src/diagnostics/diagnostic.ts";
import { StagedFiles } from "../../../src/files/staged-files.ts";
import type { Spread } from "../../../src/typeset/spread.ts";
import type { Written } from "../../outcome.ts";
import { type BoundVolume, divide } from "../../stages/divide.ts";
import { render, renderCover } from "../../stages/render.ts";
import { type Leaf, Typesetter, typeset } from "../../stages/typeset.ts";
import type { OutputOptions, OutputResult } from "../output.ts";
import type { PreparedVolume } from "../prepare.ts";
import { coverFile, volumeFile, withLeftovers } from "./file-names.ts";
import { PartPages, progressThrough } from "./page-counts.ts";

/** What the volumes of a book are written with. */
interface Job extends PreparedVolume {
  out: string;
  staged: StagedFiles;
  findings: PageFindings;
  advance(leaf: Leaf): void;
  /** What is found about the logo, once though it is on every volume and cover. */
  logoFindings: Map<string, Diagnostic>;
}

/**
 * Divide, typeset and render: a file for each volume, and for the press one for each cover. All appear together.
 * Without `out` the pages are only set, for what that finds.
 */
export async function writeBook(prepared: PreparedVolume, options: Partial<OutputOptions>): Promise<OutputResult> {
  const { settings, style, composition } = prepared;
  const { out, staged = new StagedFiles() } = options;
  const findings = new PageFindings();
  const logoFindings = new Map<string, Diagnostic>();
  const advance = progressThrough(composition.body, options.progress);
  const written: Written[] = [];

  if (out) {
    try {
      const job = { ...prepared, out, staged, findings, advance, logoFindings };
      for (const volume of await divide(composition, prepared)) written.push(...(await bind(volume, job)));
      if (!options.staged) staged.commit();
    } finally {
      if (!options.staged) staged.discard();
    }
  } else {
    for (const leaf of typeset(composition, { settings, style, findings })) {
      advance(leaf);
      // Give Ctrl-C its turn.
      await new Promise(setImmediate);
    }
  }
  return {
    written: out ? withLeftovers(written, out) : written,
    diagnostics: [...prepared.diagnostics, ...findings.diagnostics, ...logoFindings.values()],
  };
}

/** Writes one volume, and for the press its cover. */
async function bind(bound: BoundVolume, job: Job): Promise<Written[]> {
  const { settings, style, staged, out } = job;
  const { division, firstFolio, anchorsElsewhere } = bound;
  const { words } = style;
  const title = [job.metadata.title, division && volumeName(division, words)].filter(Boolean);
  const kind = {
    ...settings,
    metadata: { ...job.metadata, title: title.join(words.punctuation.comma) },
    direction: words.direction,
    report: (finding: Diagnostic): void => void job.logoFindings.set(finding.code, finding),
  };

  const parts = new PartPages(words);
  function* leaves(logoAspect?: number): Generator<Leaf> {
    for (const leaf of typeset(bound, { ...job, logoAspect, firstFolio })) {
      parts.add(leaf);
      job.advance(leaf);
      yield leaf;
    }
  }
  const file = volumeFile(out, division);
  const pages = await staged.add(
    file,
    (to) => render(leaves, to, { ...kind, firstFolio, anchorsElsewhere, kept: job.keptPages }),
    out,
  );
  const own = division?.volumes[division.number - 1];
  const which = division && {
    volume: { number: division.number, of: division.volumes.length, first: own?.first, last: own?.last },
  };
  const book = { file, pages, parts: parts.list(), ...which };
  // Without the front matter these are some pages of a book, whose thickness is not known.
  if (!settings.press || !book.parts.some(({ name }) => name === "front")) return [book];

  const spine = spineWidth(pages, settings);
  const cover = (logoAspect?: number): Spread => {
    const { sheet, setting } = new Typesetter({ settings, style, logoAspect });
    return coverSheet(coverText(job.composition.composer, division), spine, sheet, setting);
  };
  await staged.add(coverFile(file), (to) => renderCover(cover, to, kind), out);
  return [book, { file: coverFile(file), pages: 1, spine, ...which }];
}
