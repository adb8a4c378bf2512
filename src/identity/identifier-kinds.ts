import { idKey } from "../record/comparison.ts";

/** An A110 as a source sent it, and how far it can be trusted. */
export interface Identifier {
  key: string;
  /**
   * `derived`: made by a profile from the document. `label`: a reference manager's key, which may be dealt out anew.
   * `local`: a number in a catalogue that does not name itself. `agency`: one that a named centre or library gave.
   */
  kind: "derived" | "label" | "local" | "agency";
  /** The centre, library or format that it starts with, and the rest. */
  prefix: string;
  serial: string;
}

/** The prefixes that name a format, which any centre may use. */
const FORMAT_PREFIXES: Record<string, Identifier["kind"]> = {
  BIB: "label",
  CSL: "label",
  RIS: "label",
  MARC: "local",
  UNIMARC: "local",
  SHEET: "local",
  CCF: "local",
  CDS: "local",
  CEPAL: "local",
};

/** What profiles/identifiers.ts adds to an identifier that several records share, and what it makes of a citation. */
const SUFFIX = /-([\dA-HJKMNP-TV-Z]{6})$/;
const DERIVED = /-(?!\d{10})[\dA-HJKMNP-TV-Z]{10}$/;

/** Reads an A110. `sent` is what a foreign source's profile says of it. */
export function identifierOf(id: string, sent?: { derived?: boolean; profile?: string }): Identifier {
  // A spreadsheet may write the identifier 101 as 101.0.
  const key = idKey(id.endsWith(".0") ? id.replace(/(?<=\d)\.0$/, "") : id);
  // A handle's first part names the repository.
  const end = key.indexOf(key.startsWith("HDL-") && key.includes("/") ? "/" : "-");
  const prefix = end > 0 ? key.slice(0, end) : "";
  const serial = end > 0 ? key.slice(end + 1) : key;
  if (sent?.derived ?? (!sent && DERIVED.test(key))) return { key, kind: "derived", prefix, serial };
  if (Object.hasOwn(FORMAT_PREFIXES, prefix)) return { key, kind: FORMAT_PREFIXES[prefix], prefix, serial };
  const namesProfile = prefix === sent?.profile?.replace(/\.ya?ml$/i, "").toUpperCase();
  return { key, kind: prefix === "" || namesProfile ? "local" : "agency", prefix, serial };
}

/** An A110 without the suffix that keeps it apart from others, and that suffix. */
export function splitSuffix(id: string): { stem: string; suffix?: string } {
  const match = SUFFIX.exec(id);
  return match && id.indexOf("-") < match.index ? { stem: id.slice(0, match.index), suffix: match[1] } : { stem: id };
}

/** Whether two identifiers were given by two centres that each name themselves. */
export function ofTwoAgencies(a: Identifier, b: Identifier): boolean {
  return a.kind === "agency" && b.kind === "agency" && a.prefix !== b.prefix;
}
