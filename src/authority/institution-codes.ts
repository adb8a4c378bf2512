import type { Report } from "../diagnostics/diagnostic.ts";
import { headingKey } from "../filing/heading-key.ts";
import { bodyHeading, splitAuthorityCode } from "../record/bodies.ts";
import { diagnosticFor } from "../record/diagnostics.ts";
import type { Body, DevsisRecord } from "../record/record.ts";
import type { AuthorityHeadings } from "./headings.ts";
import { codeKey, type Institutions } from "./institutions.ts";

/** Another centre's records come with its codes, which may stand for other bodies here. */
function namesAnother(body: Body, established: Body, headings: AuthorityHeadings): boolean {
  if (!body.name || headingKey(body.name) === headingKey(established.name ?? "")) return false;
  const meant = headings.preferred(bodyHeading(body)) ?? headings.preferred(body.name);
  return meant !== headings.preferred(bodyHeading(established));
}

/** A record with the established name, city and country for each authority code. A record without codes is returned as it is. */
export function withEstablishedNames(
  record: DevsisRecord,
  { byCode, headings }: Institutions,
  report: Report,
): DevsisRecord {
  const establish = <Kind extends Body>(body: Kind, field: string): Kind => {
    if (!body.code) return body;
    const { code, name } = splitAuthorityCode(body.code);
    const established = byCode.get(codeKey(code));
    if (established) {
      if (namesAnother(body, established, headings)) {
        const message = `The record has the code ${code} for "${body.name}", but the authority file has it for "${established.name}", which is printed.`;
        const hint = "If they are one body, add the record's name to its variants. If not, correct the code.";
        report(diagnosticFor(record, "warning", "institution-mismatch", { field, message, hint }));
      }
      const { city: _city, country: _country, ...rest } = body;
      return { ...rest, ...established } as Kind;
    }
    const typed = body.name ?? name;
    report(
      diagnosticFor(record, typed ? "warning" : "error", "unknown-institution", {
        field,
        message: `The authority file has no code ${code}, so ${typed ? `"${typed}" is printed as typed` : "the bare code is printed"}.`,
        hint: "Correct the code, or add the institution to the authority file.",
        excerpt: typed ?? code,
      }),
    );
    return body;
  };
  const { institutions, hostInstitutions } = record;
  if (!institutions?.some(({ code }) => code) && !hostInstitutions?.some(({ code }) => code)) return record;
  return {
    ...record,
    ...(institutions && { institutions: institutions.map((body) => establish(body, "B224")) }),
    ...(hostInstitutions && { hostInstitutions: hostInstitutions.map((body) => establish(body, "B324")) }),
  };
}

/** Reports the authority codes of a record that have no name beside them, where there is no file to give one. */
export function reportBareCodes(record: DevsisRecord, report: Report): void {
  const bodies = { B224: record.institutions, B324: record.hostInstitutions };
  for (const [field, ofField = []] of Object.entries(bodies)) {
    for (const { name, code } of ofField) {
      if (name || !code || splitAuthorityCode(code).name) continue;
      const message = `The authority code ${code} goes out without its name, since there is no authority file.`;
      report(
        diagnosticFor(record, "warning", "unknown-institution", {
          field,
          message,
          hint: "Name it with --institutions.",
        }),
      );
    }
  }
}
