import { basename, isAbsolute, relative, resolve, sep } from "node:path";
import type { Place } from "../diagnostics/diagnostic.ts";
import { recordToJson } from "../formats/devsis/json.ts";
import { placeOf } from "../record/diagnostics.ts";
import { fieldOf } from "../record/fields.ts";
import type { DevsisRecord } from "../record/record.ts";
import { printedTitle } from "../record/titles.ts";
import type { Entry } from "../volume/volume.ts";
import type { GalleyRecord, Span } from "./galley-data.ts";

/** Names files as they may be shown outside: from the publication's folder, or by their bare name if they lie elsewhere. */
export class OutsideNames {
  readonly #folder: string;
  readonly #names = new Map<string, string>();

  /** `files` are all those that a message may mention. */
  constructor(folder: string, files: Iterable<string>) {
    this.#folder = resolve(folder);
    for (const file of [...new Set(files)].sort((a, b) => b.length - a.length)) this.file(file);
  }

  file(path: string): string {
    let name = this.#names.get(path);
    if (name === undefined) {
      const inside = relative(this.#folder, resolve(path));
      name = inside.startsWith("..") || isAbsolute(inside) ? basename(path) : inside.replaceAll(sep, "/");
      this.#names.set(path, name);
    }
    return name;
  }

  place(place: Place): Place {
    return { ...place, file: this.file(place.file) };
  }

  /** A message with every file in it so named. */
  text(message: string): string {
    let text = message;
    for (const [path, name] of this.#names)
      if (path !== name && text.includes(path)) text = text.replaceAll(path, () => name);
    return text;
  }
}

/** With the title, these tell a document from others: authors, host, volume, publisher, year, pages, report number and edition. */
const CITED = ["B210", "B220", "B330", "B340", "B410", "B420", "B610", "B630", "B640", "B650", "B670"];

/** What a galley keeps of a record: only the fields that it prints. `source` is the record before the authority files. */
export function galleyRecord(
  { number, heading, record }: Entry,
  source: DevsisRecord,
  spans: Span[],
  names: OutsideNames,
): GalleyRecord {
  const tags = new Set(spans.flatMap(([, , tag]) => (tag === "#" ? [] : tag)));
  const all = recordToJson(source);
  const cited = source.origin.sent && tags.size > 0 ? CITED.filter((tag) => tag in all) : undefined;
  const printed = new Set([
    "B230",
    ...(tags.has("B620") ? ["B630"] : []),
    ...(cited ?? []),
    ...[...tags].map((tag) => fieldOf(tag)?.tag ?? tag),
  ]);
  const place = placeOf(record);
  const places: GalleyRecord["places"] = {};
  for (const tag of tags) {
    const own = placeOf(record, tag);
    if (own.file !== place.file) places[tag] = names.place(own);
    else if (own.line !== place.line && own.line !== undefined) places[tag] = own.line;
  }
  const fields = Object.fromEntries(Object.entries(all).filter(([tag]) => printed.has(tag)));
  return {
    id: record.id ?? "",
    number,
    heading,
    title: printedTitle(record.titles?.[0] ?? ""),
    place: names.place(place),
    places,
    fields,
    cited,
    changesMade: source.origin.changesMade,
  };
}
