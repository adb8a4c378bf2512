import { recordToJson } from "../../src/formats/devsis/json.ts";
import { saved } from "../fixtures/formats.ts";
import { loaded } from "../fixtures/profiles.ts";

/** What is made of a file with some content: its records by tag, its findings, and the fields that went unread. */
export async function read(content, name = "export.txt", settings = {}) {
  const { records, diagnostics, sources, ...rest } = await loaded(saved(content, name), settings);
  const [{ profile, unread = [] }] = sources;
  return {
    ...rest,
    profile,
    records,
    json: records.map(recordToJson),
    codes: diagnostics.map(({ code }) => code),
    diagnostics,
    unread: unread.map(({ field }) => field),
  };
}

/** A MARC record in MarcEdit's text form, from lines such as `245 10$aRice`. */
export function marcText(leader, ...lines) {
  return [`LDR ${leader}`, ...lines].map((line) => `=${line.slice(0, 3)}  ${line.slice(4)}\n`).join("");
}
