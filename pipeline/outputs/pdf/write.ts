import { PageFindings } from "../../../src/compose/page-findings.ts";
import { render } from "../../stages/render.ts";
import { type Leaf, typeset } from "../../stages/typeset.ts";
import type { OutputOptions, OutputResult } from "../output.ts";
import type { PreparedVolume } from "../prepare.ts";

/** Typeset and render. Without `out` the pages are only set, for what that finds. */
export async function writeBook(
  prepared: PreparedVolume,
  { out, staged, progress }: Partial<OutputOptions>,
): Promise<OutputResult> {
  const { settings, style, composition, metadata } = prepared;
  const findings = new PageFindings();

  // An entry takes about as long to set as this many lines of an index.
  const weight = (isEntry: boolean): number => (isEntry ? 12 : 1);
  const total = composition.body.reduce((sum, { size, kind }) => sum + size * weight(kind === "entries"), 1);
  function* leaves(logoAspect?: number): Generator<Leaf> {
    let done = 0;
    for (const leaf of typeset(composition, { settings, style, findings, logoAspect })) {
      leaf.page.lines.forEach(({ block }, at, lines) => {
        if (block && block !== lines[at - 1]?.block) done += weight(block.role === "entry");
      });
      progress?.(Math.min(done, total), total);
      yield leaf;
    }
  }

  let pages = 0;
  if (out) {
    const write = (file: string): Promise<number> =>
      render(leaves, file, { ...settings, metadata, direction: style.words.direction });
    pages = await (staged ? staged.add(out, write) : write(out));
  } else {
    for (const _ of leaves()) {
      // Now and then, give Ctrl-C its turn.
      if (++pages % 32 === 0) await new Promise(setImmediate);
    }
  }
  return { written: out ? [{ file: out, pages }] : [], diagnostics: prepared.diagnostics.concat(findings.diagnostics) };
}
