import { fingerprint } from "../record/comparison.ts";
import type { DevsisRecord } from "../record/record.ts";

const SETTINGS = `# The settings of this publication. A line that starts with # does nothing:
# remove the # to use it. Flags on the command line win over this file.
# Paths count from this folder.

title: Devindex
# subtitle: Index to selected literature on economic and social development
# publisher: Name of the coordinating centre
# imprint: Address, rights, and whatever else belongs on the back of the title page
# issn: 0000-0000
# logo: logo.png
# preface: preface.txt

# Files and folders of records. Format, profile and encoding are detected.
records:
  - records
# profile: marc21
# encoding: windows-1252
# What the columns with odd heads hold.
# heads: {Who: author, When: year}

# The register holds the permanent numbers. Back it up, and never edit it.
register: register
output: output

# Authority files: established names, and the references to them.
institutions: authority/institutions.csv
persons: authority/persons.csv
# thesaurus: authority/thesaurus.csv

# Records with these access codes (A190) appear in no output.
# suppressAccess: [INT]

# The language of the issue: en, fr, es or ar.
language: en

# The headings of the main index. By default, the scheme that most records have.
# There are: purpose, sector, country, local, agris, dewey, udc, lcc, collection, type, year, none.
# arrangeBy: purpose

# There are also: title, meeting, serial, report, project, statistics.
indexes: [author, institution, subject, geographic]
# groupByRegion: yes

# The look of the page. The themes are standard, compact and large-print.
theme: standard
# style: isbd
# paper: letter
# columns: 2

# Findings: change the severity of a kind, or waive one for a record.
# checks:
#   doubled-word: off
#   no-primary-descriptor: error
# waivers:
#   54-82-00001: [too-many-authors]
`;

const RECORD = `A110: 01-82-00001
A130: M
A160: KE
B210: Wanjiru, M. ## Okello, P.
B220: Sample Development Institute / Nairobi / KE / * * / B
B230: Village water supply in western Kenya: a sample record
B540: En
B611: Sample Development Institute
B612: Nairobi
B613: KE
B620: 1982
B630: 1982
B641: 48p.
C101: KE
C130: A35
C150: 010
C210: /Water supply*/, /rural areas*/, /wells/, /Kenya/.
C310: This record is made up, to show the worksheet form. Each field starts with its tag,
  a long field continues on indented lines, and a blank line separates two records.
  Remove this file before you publish the first issue.
D120: 1982-01-15
`;

const SAMPLE_FINGERPRINT = "280300ea56ee22bdcf7b8489fdcf00c8";

/** Whether a record is the sample above, untouched. */
export function isSampleRecord(record: DevsisRecord): boolean {
  return record.id === "01-82-00001" && fingerprint(record) === SAMPLE_FINGERPRINT;
}

/** The files of a new publication, by their paths in its folder. */
export const STARTER_FILES: Readonly<Record<string, string>> = {
  "records/sample.txt": RECORD,
  "authority/institutions.csv": "code,name,city,country,variants,see_also\n",
  "authority/persons.csv": "name,variants\n",
  "authority/thesaurus.csv": "term,variants,see_also,fr,es,ar\n",
  "devindex.yaml": SETTINGS,
};
