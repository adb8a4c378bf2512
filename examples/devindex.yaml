# A small publication: two quarters of records from nine participating centres.
# Paths are relative to this file.

title: Devindex
subtitle: Index to selected literature on economic and social development
publisher: Sample Development Information Network
imprint: |
  Compiled by the coordinating centre from the records of the participating centres.
  This is a sample. Eight citations come from the DEVSIS manual (IDRC-TS40e, 1982) and four are of real Arabic books; all others are made up.
preface: preface.txt
language: en

records: [records]

institutions: authority/institutions.csv
persons: authority/persons.csv
thesaurus: authority/thesaurus.csv
