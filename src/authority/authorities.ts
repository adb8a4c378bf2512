import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import { bodyHeading } from "../record/bodies.ts";
import { parseDescriptors, primaryTerms, splitSubdivisions } from "../record/descriptors.ts";
import { namedPersons } from "../record/persons.ts";
import type { DevsisRecord } from "../record/record.ts";
import type { AuthoritySettings } from "../settings/subjects/authorities.ts";
import type { Vocabularies } from "../volume/volume.ts";
import type { AuthorityHeadings } from "./headings.ts";
import { withEstablishedNames } from "./institution-codes.ts";
import { type Institutions, readInstitutions } from "./institutions.ts";
import { readPersons } from "./persons.ts";
import { withAcceptedDescriptors } from "./proposals.ts";
import type { AuthorityFile } from "./rows.ts";
import { readSerials, type Serials, withEstablishedSerial } from "./serials.ts";
import { readThesaurus } from "./thesaurus.ts";

/** The authority files that a publication has. */
export interface Authorities {
  institutions?: Institutions;
  persons?: AuthorityHeadings;
  thesaurus?: AuthorityHeadings;
  serials?: Serials;
}

/** Reads the authority files that the settings name. */
export async function loadAuthorities(
  settings: AuthoritySettings & Pick<AuthorityFile, "encoding"> & { language: string },
): Promise<{ authorities: Authorities; diagnostics: Diagnostic[] }> {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => void diagnostics.push(diagnostic);
  const { institutions, persons, thesaurus, serials, language, encoding } = settings;
  const authorities: Authorities = {};
  if (institutions) authorities.institutions = await readInstitutions({ file: institutions, encoding }, report);
  if (persons) authorities.persons = await readPersons({ file: persons, encoding }, report);
  if (thesaurus) authorities.thesaurus = await readThesaurus({ file: thesaurus, encoding }, language, report);
  if (serials) authorities.serials = await readSerials({ file: serials, encoding }, report);
  return { authorities, diagnostics };
}

/** A record with its authority codes resolved, its serial's established title, and its accepted descriptors. */
export function established(given: DevsisRecord, authorities: Authorities, report: Report): DevsisRecord {
  const { institutions, serials, thesaurus } = authorities;
  let record = given;
  if (institutions) record = withEstablishedNames(record, institutions, report);
  if (serials) record = withEstablishedSerial(record, serials, report);
  if (thesaurus) record = withAcceptedDescriptors(record, thesaurus);
  return record;
}

/** A descriptor with subdivisions files under its main term. */
const withMainTerm = (term: string): string[] => [term, splitSubdivisions(term)[0]];

/** What the authority files say about these records, and no more. */
export function vocabulariesFor(records: readonly DevsisRecord[], authorities: Authorities): Vocabularies {
  const { institutions, persons, thesaurus } = authorities;
  const vocabularies: Vocabularies = {};
  if (persons) {
    const names = records.flatMap(({ authors = [], hostAuthors = [] }) => namedPersons(authors.concat(hostAuthors)));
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
      preferred: thesaurus.vocabulary(terms.concat(ofTables.map(({ term }) => term)).flatMap(withMainTerm), {
        fromAbsent: false,
      }).preferred,
      references: thesaurus.vocabulary(terms.flatMap(withMainTerm), { fromAbsent: false }).references,
    };
  }
  return vocabularies;
}
