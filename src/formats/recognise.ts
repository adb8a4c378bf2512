import { Failure } from "../diagnostics/diagnostic.ts";
import { nearest } from "../diagnostics/nearest.ts";
import { Allowance, isZip, openZip } from "./archives/zip.ts";
import { zippedKind } from "./archives/zipped-kind.ts";
import type { BinarySyntax, TextSyntax } from "./format.ts";
import { BINARY_FORMATS, TEXT_FORMATS } from "./formats.ts";
import { headOf, type Input, inputOf } from "./input.ts";
import type { Reading } from "./reader.ts";
import {
  kindOfOtherText,
  Refusal,
  UNKNOWN_BYTES,
  UNREAD_ZIPS,
  unreadKindOfBytes,
  unreadKindOfText,
} from "./refusals.ts";
import { DELIMITED_FORMATS, TABLE_FORMAT_NAMES, WORKBOOK_FORMATS } from "./tables/formats.ts";

/** The format that `--format` names, in lower case. */
export function checkedFormat(typed: string | undefined): string | undefined {
  const names = [...TEXT_FORMATS, ...BINARY_FORMATS].map(({ name }) => name);
  const named = typed?.toLowerCase();
  if (!named || names.includes(named)) return named;
  const hint = `Did you mean "${nearest(named, names)}"? There are: ${names.join(", ")}.`;
  throw new Failure(`There is no format "${named}".`, hint);
}

function wrongFormat(seeming: string, named: string, file: string): Failure {
  const hint = "Leave out --format, or the setting `format`: each file's own is then found.";
  return new Failure(`This file seems to be ${seeming}, not ${named}.`, hint, { file });
}

/** A word processor's document as plain text; any other file as it is, unless its kind is one that is not read. */
export async function readable(input: Input, reading: Reading): Promise<Input> {
  const { file } = input;
  const head = headOf(input);
  // The mark says that the text is UTF-8, whatever --encoding says of other files.
  const plainText = (text: string): Input => inputOf(file, Buffer.from(`\ufeff${text}`));
  const unread = unreadKindOfBytes(head, file);
  if (unread) throw new Refusal(unread, file);
  if (head.toString("latin1", 0, 5) === "{\\rtf") {
    new Allowance("archive", reading).spend(input.size);
    return plainText(await (await import("./office/rtf.ts")).rtfText(input.read(0, input.size), reading));
  }
  if (!isZip(head)) return input;
  const zip = openZip(input);
  const kind = zippedKind(zip);
  if (kind === "docx") return plainText((await import("./office/docx.ts")).docxText(zip, reading));
  const type = zip.get("mimetype")?.unpack(new Allowance("workbook", reading)).toString();
  const unreadZip = type?.includes("opendocument.spreadsheet") ? undefined : UNREAD_ZIPS[kind];
  if (unreadZip) throw new Refusal(unreadZip, file);
  return input;
}

/** The binary format of a file, if it has one. */
export function binaryFormatOf(input: Input, named: string | undefined): BinarySyntax | undefined {
  const head = headOf(input);
  const { file } = input;
  if (isZip(head)) {
    const name = zippedKind(openZip(input)) === "xlsx" ? "xlsx" : "ods";
    if (named && !TABLE_FORMAT_NAMES.includes(named)) throw wrongFormat(name, named, file);
    return WORKBOOK_FORMATS.find((format) => format.name === name);
  }
  const seeming = BINARY_FORMATS.find((format) => format.fits(head, file));
  if (!named) return seeming;
  if (seeming && seeming.name !== named) throw wrongFormat(seeming.name, named, file);
  const chosen = BINARY_FORMATS.find(({ name }) => name === named);
  // A file whose start is damaged may be read when its format is named, but not one that is plainly text.
  const asText = chosen && !seeming ? seemingTextFormat(head.toString()) : undefined;
  if (asText && !isCatchAll(asText)) throw wrongFormat(asText.name, named, file);
  if (chosen && WORKBOOK_FORMATS.includes(chosen)) throw wrongFormat(asText?.name ?? "something else", named, file);
  return chosen;
}

/** A stray control character in a cell does not make a file binary: it takes one in fifty. */
function isText(sample: string): boolean {
  const controls = sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  return controls <= 1 || controls * 50 < sample.length;
}

function seemingTextFormat(sample: string): TextSyntax | undefined {
  return isText(sample) ? TEXT_FORMATS.find((format) => format.fits(sample)) : undefined;
}

/** Formats that nearly any text, any XML or any JSON fits, so that their fitting says little against `--format`. */
const isCatchAll = ({ name }: TextSyntax): boolean => TABLE_FORMAT_NAMES.includes(name) || name.startsWith("other-");

/** The format of a text, by its start. One that is named is refused if the text is plainly in another. */
export function textFormatOf(sample: string, file: string, named: string | undefined): TextSyntax {
  const unread = unreadKindOfText(sample, file);
  const chosen = TEXT_FORMATS.find(({ name }) => name === named);
  if (chosen?.fits(sample) && !isCatchAll(chosen)) return chosen;
  if (unread) throw new Refusal(unread, file);
  const seeming = seemingTextFormat(sample);
  if (chosen) {
    const isOverruled = seeming && !isCatchAll(seeming) && !(chosen.name.startsWith("other-") && chosen.fits(sample));
    if (isOverruled) throw wrongFormat(seeming.name, chosen.name, file);
    return chosen;
  }
  if (!seeming) throw new Refusal(isText(sample) ? kindOfOtherText(sample) : UNKNOWN_BYTES, file);
  if (/\.(?:jsonl?|xml)$/i.test(file) && TABLE_FORMAT_NAMES.includes(seeming.name)) {
    const hint = "Remove whatever stands before its first { [ or <. If it is a table, say --format csv.";
    throw new Failure("This file does not start as its name says that it should.", hint, { file, line: 1 });
  }
  return seeming;
}

/** The format of a text that can only be a table. */
export function tableFormatOf(sample: string, file: string): TextSyntax {
  const unread = isText(sample) ? unreadKindOfText(sample, file) : UNKNOWN_BYTES;
  if (unread) throw new Refusal({ is: unread.is, remedy: "Save the table as CSV, .xlsx or .ods." }, file);
  return DELIMITED_FORMATS.find((format) => format.fits(sample)) ?? DELIMITED_FORMATS[0];
}
