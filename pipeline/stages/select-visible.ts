import type { Arrangement } from "../../src/record/arrangements.ts";
import type { DevsisRecord } from "../../src/record/record.ts";
import { textsOf } from "../../src/record/values.ts";
import { announcedVersion } from "../../src/register/corrections.ts";
import type { PrintSettings } from "../../src/settings/settings.ts";
import type { Correction, Volume } from "../../src/volume/volume.ts";
import type { Chosen } from "./select.ts";

/** The code that put an entry under its heading, by the arrangement of its issue. */
const HEADING_CODES: Partial<Record<Arrangement, string>> = {
  purpose: "C130",
  local: "C140",
  agris: "C120",
  sector: "C150",
};

/** A link, or a heading that was wrong, shows in print though the entry's own words are the same. */
function showsBesideEntry({ merged, fields = [] }: Chosen & Correction): boolean {
  const arrangeBy = merged.published?.arrangeBy;
  const code = arrangeBy && HEADING_CODES[arrangeBy];
  const hadCode = code !== undefined && textsOf(announcedVersion(merged) as DevsisRecord, code).length > 0;
  return fields.includes("A140") || (hadCode && fields.includes(code));
}

/** The words and styles of each record's entry in the publication's house style. */
async function entriesInPrint(records: DevsisRecord[], settings: PrintSettings): Promise<string[]> {
  const { prepareVolume } = await import("../outputs/prepare.ts");
  const corrections = records.map((record): Correction => ({ kind: "changed", number: "000000", record }));
  const volume: Volume = {
    kind: "issue",
    date: "2000-01-01",
    provisional: true,
    arrangeBy: "purpose",
    entries: [],
    corrections,
  };
  const { composition } = await prepareVolume(volume, { ...settings, parts: undefined });
  const blocks = composition.body.flatMap((part) => [...part.blocks]).filter(({ role }) => role === "entry");
  return blocks.map(({ paragraphs }) =>
    JSON.stringify(paragraphs.map(({ runs }) => runs.map(({ text, styles }) => [text, styles]))),
  );
}

/** Leaves out the corrections that would print just as the entry that readers have. The register stores them unlisted. */
export async function selectVisible<Item extends Chosen & Correction>(
  corrections: Item[],
  settings: PrintSettings,
): Promise<Item[]> {
  const doubtful = corrections.filter((one) => one.kind === "changed" && !showsBesideEntry(one));
  if (doubtful.length === 0) return corrections;
  const versions = doubtful.flatMap(({ merged }) => [announcedVersion(merged) as DevsisRecord, merged.record]);
  const printed = await entriesInPrint(versions, settings);
  if (printed.length !== versions.length) return corrections;
  const unseen = new Set(doubtful.filter((_, at) => printed[2 * at] === printed[2 * at + 1]));
  return corrections.filter((one) => !unseen.has(one));
}
