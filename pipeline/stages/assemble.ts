import type { Correction, Entry, Volume } from "../../src/volume/volume.ts";

/** Makes a volume of plain data: of each entry it keeps what is printed, and nothing of the database behind it. */
export function assembleVolume(parts: Omit<Volume, "provisional"> & { provisional?: boolean }): Volume {
  const { entries, corrections, provisional = false } = parts;
  return { ...parts, provisional, entries: entries.map(plainEntry), corrections: corrections?.map(plainCorrection) };
}

function plainEntry({ merged: _, ...entry }: Entry & { merged?: unknown }): Entry {
  return entry;
}

function plainCorrection({ merged: _, ...correction }: Correction & { merged?: unknown }): Correction {
  return correction;
}
