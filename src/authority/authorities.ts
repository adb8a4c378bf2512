import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import { bodyHeading } from "../record/bodies.ts";
import { parseDescriptors, primaryTerms } from "../record/descriptors.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { AuthoritySettings } from "../settings/subjects/authorities.ts";
import type { Vocabularies } from "../volume/volume.ts";
import type { AuthorityHeadings } from "./headings.ts";
import { type Institutions, readInstitutions, withEstablishedNames } from "./institutions.ts";
import { readPersons } from "./persons.ts";
import { readThesaurus } from "./thesaurus.ts";

/** The authority files that a publication has. */
export interface Authorities {
  institutions?: Institutions;
  persons?: AuthorityHeadings;
  thesaurus?: AuthorityHeadings;
}

/** Reads the authority files that the settings name. */
export async function loadAuthorities(
  settings: AuthoritySettings & { language: string },
): Promise<{ authorities: Authorities; diagnostics: Diagnostic[] }> {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => void diagnostics.push(diagnostic);
  const { institutions, persons, thesaurus, language } = settings;
  const authorities: Authorities = {};
  if (institutions) authorities.institutions = await readInstitutions(institutions, report);
  if (persons) authorities.persons = await readPersons(persons, report);
  if (thesaurus) authorities.thesaurus = await readThesaurus(thesaurus, language, report);
  return { authorities, diagnostics };
}

/** A record with its authority codes resolved. */
export function established(record: DevsisRecord, { institutions }: Authorities, report: Report): DevsisRecord {
  return institutions ? withEstablishedNames(record, institutions, report) : record;
}

/** What the authority files say about these records, and no more. */
export function vocabulariesFor(records: readonly DevsisRecord[], authorities: Authorities): Vocabularies {
  const { institutions, persons, thesaurus } = authorities;
  const vocabularies: Vocabularies = {};
  if (persons) {
    const names = records.flatMap(({ authors = [], hostAuthors = [] }) => authors.concat(hostAuthors));
    vocabularies.persons = persons.vocabulary(names, { fromAbsent: true });
  }
  if (institutions) {
    const bodies = records.flatMap(({ institutions = [], hostInstitutions = [] }) =>
      hostInstitutions.concat(institutions),
    );
    vocabularies.institutions = institutions.headings.vocabulary(bodies.map(bodyHeading), { fromAbsent: true });
  }
  if (thesaurus) {
    const terms = records.flatMap(({ descriptors }) => primaryTerms(descriptors));
    const ofTables = records.flatMap(({ tables = [] }) =>
      tables.flatMap(({ descriptors }) => parseDescriptors(descriptors)),
    );
    vocabularies.descriptors = {
      preferred: thesaurus.vocabulary(terms.concat(ofTables.map(({ term }) => term)), { fromAbsent: false }).preferred,
      references: thesaurus.vocabulary(terms, { fromAbsent: false }).references,
    };
  }
  return vocabularies;
}
