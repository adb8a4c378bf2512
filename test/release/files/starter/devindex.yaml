# The settings of this publication. A line that starts with # does nothing:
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

# The headings of the main index: purpose, local, agris, sector or country.
# arrangeBy: purpose

# There are also: title, meeting, serial, report, project, statistics.
indexes: [author, institution, subject, geographic]
# groupByRegion: yes

# The look of the page. The themes are standard, compact and large-print.
theme: standard
# paper: letter
# columns: 2

# Findings: change the severity of a kind, or waive one for a record.
# checks:
#   doubled-word: off
#   no-primary-descriptor: error
# waivers:
#   54-82-00001: [too-many-authors]
