import type { Report } from "../../src/diagnostics/diagnostic.ts";
import { Links } from "../../src/merge/links.ts";
import type { MergedRecord } from "../../src/merge/merged-record.ts";
import type { EntryLink } from "../../src/volume/volume.ts";
import type { Database } from "./merge.ts";

type Numbered = { merged: MergedRecord; number: string; kind?: string };

/**
 * What the numbers of a volume are. Permanent ones may be anticipated by a link. Running ones stand beside the
 * permanent numbers of records outside the volume. One-off numbers replace the permanent ones altogether.
 */
type Numbering = "permanent" | "running" | "one-off";

/** Gives a function that adds the references to related records, by the numbers of these entries where it can. */
export function linker(entries: readonly Numbered[], database: Database, numbering: Numbering, report: Report) {
  const numbers = new Map(entries.map(({ merged, number }) => [merged, number]));
  const links = new Links(database, numbering === "permanent" ? numbers : undefined);
  const numberOf = (other: MergedRecord): string | undefined =>
    numbers.get(other) ?? (numbering === "one-off" ? undefined : other.number);

  return <Item extends Numbered>(item: Item): Item & { links?: EntryLink[] } => {
    if (item.kind === "deleted") return item;
    links.check(item.merged, report);
    return { ...item, links: links.of(item.merged, numberOf) };
  };
}
