import type { Report } from "../diagnostics/diagnostic.ts";
import { type Authority, AuthorityHeadings } from "./headings.ts";
import { type AuthorityFile, type Columns, readRows, reportRow } from "./rows.ts";

/** The other heads are those of CARISPLAN's personal author record card. Its remaining fields are not printed. */
export const PERSON_COLUMNS: Columns = {
  known: {
    name: ["personal_author", "author", "02", "2"],
    variants: ["variant", "other_version", "other_versions", "05", "5"],
    see_also: [],
  },
  accepts: (head) => /^(isis|country|source|participating|verified|date|observations|\d+$)/.test(head),
  suffice: (columns) => columns.includes("name"),
  usual: "name,variants",
};

/** The card separates other versions with a single #. */
const REPEAT = /#/;

/** Reads the authority file of personal authors. */
export async function readPersons(file: AuthorityFile, report: Report): Promise<AuthorityHeadings> {
  const authorities: Authority[] = [];
  for (const row of await readRows(file, PERSON_COLUMNS, report)) {
    const [heading, variants] = [row.text("name"), row.list("variants", REPEAT)];
    if (heading) authorities.push({ heading, variants, seeAlso: row.list("see_also", REPEAT), place: row.place });
    else reportRow(row, report, "This row has no name, and is not used.", "Enter the accepted name.");
  }
  return new AuthorityHeadings(authorities, report);
}
