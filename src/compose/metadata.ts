import type { FrontMatterSettings } from "../settings/subjects/book.ts";
import type { ArrangementSettings } from "../settings/subjects/classing.ts";
import { issueMark } from "../volume/issue-mark.ts";
import type { Metadata } from "../volume/metadata.ts";
import type { Volume } from "../volume/volume.ts";
import type { Words } from "../words/words.ts";
import { criteriaOf, DEFAULT_TITLE } from "./volume-variables.ts";

/** What a volume's file says about itself. Nothing in it comes from a record. */
export function metadataOf(
  volume: Volume,
  settings: FrontMatterSettings & ArrangementSettings,
  words: Words,
): Metadata {
  const selected = criteriaOf(volume.selection, words, settings.categories).flatMap(({ values }) => values);
  const kind = volume.kind === "issue" ? undefined : words.front[volume.kind];
  const title = [settings.title ?? DEFAULT_TITLE, volume.label, kind, ...selected]
    .filter(Boolean)
    .join(words.punctuation.comma);
  return {
    title: volume.provisional ? `${title} (${words.front.provisional})` : title,
    author: settings.publisher,
    subject: settings.subtitle,
    keywords: issueMark(volume),
    language: words.language,
    date: new Date(`${volume.date}T00:00:00Z`),
  };
}
