import { isPlace } from "../codes/places.ts";
import { addTo } from "../collections/groups.ts";
import { describePlace, type Report } from "../diagnostics/diagnostic.ts";
import { headingKey } from "../filing/heading-key.ts";
import { bodyHeading, splitAuthorityCode } from "../record/bodies.ts";
import type { Body } from "../record/record.ts";
import { type Authority, AuthorityHeadings } from "./headings.ts";
import { type AuthorityFile, type AuthorityRow, type Columns, readRows, reportRow } from "./rows.ts";

export const INSTITUTION_COLUMNS: Columns = {
  known: {
    code: ["authority_code"],
    name: [],
    city: [],
    country: ["country_code"],
    variants: ["variant"],
    see_also: [],
  },
  suffice: (columns) => columns.includes("name"),
  usual: "code,name,city,country,variants,see_also",
};

/** The authority file of institutions. */
export interface Institutions {
  headings: AuthorityHeadings;
  /** The established name, city and country for each `codeKey`. */
  byCode: Map<string, Body>;
}

/** A spreadsheet turns the code 001554 into 1554. */
export const codeKey = (code: string): string => code.toUpperCase().replace(/^0+(?=\d+$)/, "");

/** A variant may be written as a worksheet has it: `Name / City / CC`. */
function asHeading(variant: string): string {
  const [name, city, country, more] = variant.split(" / ").map((part) => part.replace(/^\* ?\*$/, ""));
  return more === undefined && /^[A-Za-z]{2}$/.test(country ?? "") ? bodyHeading({ name, city, country }) : variant;
}

function toAuthority(row: AuthorityRow, body: Body, related: (typed: string) => string[]): Authority {
  const variants = row.list("variants").map(asHeading);
  const { city, country } = body;
  // A record that gives a variant with some other city is about another body, for all that we know.
  const places = [{ city, country }, { city }, { country }];
  return {
    heading: bodyHeading(body),
    code: row.text("code"),
    place: row.place,
    variants,
    spellings: variants.flatMap((name) => places.map((place) => bodyHeading({ name, ...place }))),
    seeAlso: row.list("see_also").flatMap(related),
  };
}

/** Reads the authority file of institutions. */
export async function readInstitutions(file: AuthorityFile, report: Report): Promise<Institutions> {
  const rows = new Map<AuthorityRow, Body>();
  const coded = new Map<string, AuthorityRow>();
  const byCode = new Map<string, Body>();
  const byName = new Map<string, string[]>();
  for (const row of await readRows(file, INSTITUTION_COLUMNS, report)) {
    const [name, city, code] = ["name", "city", "code"].map(row.text);
    const country = row.text("country")?.normalize("NFKC").toUpperCase().replace(/\.$/, "");
    if (!name) {
      reportRow(row, report, "This row has no name, and is not used.", "Enter the established name.");
      continue;
    }
    const body: Body = { name, ...(city && { city }), ...(country && { country }) };
    if (country && !isPlace(country)) {
      reportRow(
        row,
        report,
        `"${country}" is not a country code, and is printed as it is.`,
        "Enter the two-letter code.",
      );
    }
    rows.set(row, body);
    addTo(byName, headingKey(name), bodyHeading(body));
    if (!code) continue;
    const first = coded.get(codeKey(code));
    if (!first) {
      coded.set(codeKey(code), row);
      byCode.set(codeKey(code), body);
    } else if (bodyHeading(rows.get(first) as Body) !== bodyHeading(body)) {
      const message = `The code ${code} also stands for another institution, at ${describePlace(first.place)}.`;
      report({
        severity: "error",
        code: "duplicate-authority-code",
        ...row.place,
        message,
        hint: "Give each its own code.",
      });
    }
  }

  const authorities = Array.from(rows, ([row, body]) =>
    toAuthority(row, body, (typed) => {
      const { code, name } = splitAuthorityCode(typed);
      const known = byCode.get(codeKey(code));
      if (known) return [bodyHeading(known)];
      if (!/^\d+$/.test(code)) return byName.get(headingKey(typed)) ?? [asHeading(typed)];
      reportRow(row, report, `see_also has the code ${code}, which no row has.`, "Correct the code, or add its row.");
      return name ? [name] : [];
    }),
  );
  return { headings: new AuthorityHeadings(authorities, report), byCode };
}
