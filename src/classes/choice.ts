import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { ARRANGEMENTS, type Arrangement } from "../record/arrangements.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { Schemes } from "./schemes.ts";

/** For each arrangement, what a record needs to have a heading in it, and the field that holds that. */
export const ARRANGED_BY: Readonly<Record<Arrangement, { noun: string; field?: string }>> = {
  purpose: { noun: "purpose", field: "C130" },
  local: { noun: "local category", field: "C140" },
  agris: { noun: "AGRIS category", field: "C120" },
  sector: { noun: "sector", field: "C150" },
  country: { noun: "country", field: "C100" },
  dewey: { noun: "Dewey class", field: "E210" },
  udc: { noun: "UDC class", field: "E210" },
  lcc: { noun: "Library of Congress class", field: "E210" },
  collection: { noun: "collection", field: "E210" },
  type: { noun: "type of document", field: "E140" },
  year: { noun: "year", field: "B630" },
  outline: { noun: "heading of the outline", field: "C140" },
  none: { noun: "heading" },
};

/** The schemes that may be chosen unasked. Of two that as many records have, the earlier is. */
const SUBJECT_SCHEMES: readonly Arrangement[] = ["purpose", "local", "agris", "dewey", "udc", "lcc", "collection"];

/** With a scheme that fewer records have, an index is mostly "Unclassified", and one alphabetical run serves better. */
const LEAST_SHARE = 1 / 2;

/** What a publication has said of its arrangement. */
export interface Wishes {
  /** By its settings or flags. */
  stated?: Arrangement;
  /** That of its last issue. */
  kept?: Arrangement;
}

/** The arrangement of a volume, why it was taken, and how many of the records could be arranged in each way. */
export interface Choice {
  arrangeBy: Arrangement;
  reason: "stated" | "kept" | "profile" | "commonest" | "default";
  records: number;
  supply: Map<Arrangement, number>;
}

/** The settings' arrangement; else the last issue's; else that of the records' profile; else their commonest scheme. */
export function chooseArrangement(records: readonly DevsisRecord[], schemes: Schemes, wishes: Wishes): Choice {
  const supply = new Map(
    ARRANGEMENTS.map((name) => [name, records.filter((record) => schemes(name).classesOf(record).length > 0).length]),
  );
  const count = (name: Arrangement): number => supply.get(name) as number;
  const choice = (arrangeBy: Arrangement, reason: Choice["reason"]): Choice => ({
    arrangeBy,
    reason,
    records: records.length,
    supply,
  });
  if (wishes.stated) return choice(wishes.stated, "stated");
  if (wishes.kept) return choice(wishes.kept, "kept");

  const [ofProfile, ...others] = new Set(records.map(({ origin }) => origin.source.arrangeBy));
  if (ofProfile && others.length === 0 && count(ofProfile) > 0) return choice(ofProfile, "profile");
  const [commonest] = [...SUBJECT_SCHEMES].sort((a, b) => count(b) - count(a));
  const isCommon = count(commonest) > 0 && count(commonest) >= records.length * LEAST_SHARE;
  return isCommon ? choice(commonest, "commonest") : choice("purpose", "default");
}

const REASONS: Record<Choice["reason"], string> = {
  stated: "",
  kept: ", as in the last issue",
  profile: ", as their profile directs",
  commonest: ", their commonest scheme",
  default: ", since no scheme covers half of them",
};

function onOffer({ arrangeBy, supply }: Choice): string | undefined {
  const others = [...supply].filter(([name, count]) => name !== arrangeBy && count > 0).sort((a, b) => b[1] - a[1]);
  if (others.length === 0) return undefined;
  return `On offer with --arrange-by: ${others.map(([name, count]) => `${name} (${count})`).join(", ")}.`;
}

function howArranged({ arrangeBy, reason, records, supply }: Choice): string {
  const [count, { noun }] = [supply.get(arrangeBy) as number, ARRANGED_BY[arrangeBy]];
  if (count > 0) return `Arranged by ${noun} (${count} of ${records} records)${REASONS[reason]}.`;
  const inOneRun = "The entries are in one alphabetical run";
  if (arrangeBy === "none") return `${inOneRun}, as in the last issue.`;
  // An issue in one run for want of any class is stored as arranged by purpose.
  if (reason === "kept" && arrangeBy === "purpose")
    return `${inOneRun}: no record has a purpose. \`devindex classify\` suggests some.`;
  if (reason === "kept") return `${inOneRun}: the last issue was arranged by ${noun}, which none of these records has.`;
  return `${inOneRun}: too few records have a class. \`devindex classify\` suggests some.`;
}

/** What the summary says of an arrangement that the editor did not ask for. */
export function describeChoice(choice: Choice): string[] {
  if (choice.reason === "stated" || choice.records === 0) return [];
  return [howArranged(choice), onOffer(choice) ?? []].flat();
}

/** The finding for an arrangement that the editor asked for and that no record can supply. */
export function unsupplied(choice: Choice): Diagnostic[] {
  const { arrangeBy, reason, records, supply } = choice;
  if (reason !== "stated" || arrangeBy === "none" || records === 0 || supply.get(arrangeBy) !== 0) return [];
  const { noun, field } = ARRANGED_BY[arrangeBy];
  const message = `No record has any ${noun} (${field}), so the entries are in one alphabetical run.`;
  const hint = onOffer(choice) ?? "Give the records one, or write --arrange-by none.";
  return [{ severity: "warning", code: "empty-arrangement", field, message, hint }];
}
