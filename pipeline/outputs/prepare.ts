import { loadHouseStyle } from "../../src/compose/house-style.ts";
import { metadataOf } from "../../src/compose/metadata.ts";
import type { Diagnostic } from "../../src/diagnostics/diagnostic.ts";
import type { PrintSettings } from "../../src/settings/settings.ts";
import type { Metadata } from "../../src/volume/metadata.ts";
import type { Volume } from "../../src/volume/volume.ts";
import type { KeptWork, StyledWork } from "../kept-work.ts";
import { type Composition, compose } from "../stages/compose.ts";
import { index } from "../stages/index.ts";

/** A volume in words, from which any output can be made. */
export interface PreparedVolume extends StyledWork {
  volume: Volume;
  settings: PrintSettings;
  composition: Composition;
  metadata: Metadata;
  /** What was found in the words files and the indexes. */
  diagnostics: Diagnostic[];
}

interface Preparation {
  kept?: KeptWork;
  withIndexes?: boolean;
  /** Whether the output needs no fonts of ours, and so can have any script. */
  inAnyScript?: boolean;
}

/** Style, index and compose. */
export async function prepareVolume(
  volume: Volume,
  settings: PrintSettings,
  { kept, withIndexes = true, inAnyScript }: Preparation = {},
): Promise<PreparedVolume> {
  const styled: StyledWork = kept
    ? await kept.styled(settings, volume.names)
    : { style: await loadHouseStyle(settings, volume.names) };
  const { style } = styled;
  const { words, secondWords } = style;
  const canPrint = (text: string): boolean =>
    inAnyScript || !style.stylesheet().text("index0", "").fonts.words().get(text.replaceAll(" ", "")).missing;
  const { indexes, diagnostics } = withIndexes
    ? index(volume, settings, words, canPrint)
    : { indexes: [], diagnostics: [] };
  return {
    volume,
    settings,
    ...styled,
    composition: compose(volume, indexes, settings, style),
    metadata: metadataOf(volume, settings, words),
    diagnostics: words.diagnostics.concat(secondWords?.diagnostics ?? [], diagnostics),
  };
}
