title: Rural Abstracts
subtitle: An index to made-up literature
publisher: Lakeside Documentation Centre
imprint: |
  Compiled from the records of the participating centres.
preface: preface.txt
language: en

records: [records]
register: register
institutions: authority/institutions.csv
persons: authority/persons.csv
thesaurus: authority/thesaurus.csv
suppressAccess: [X]

arrange-by: purpose
indexes: [author, institution, subject, geographic, title, publishers]
groupByRegion: yes
customIndexes:
  publishers:
    title: Publisher index
    heading: B611
    subheading: B630

checks:
  no-primary-area: off
waivers:
  KE-82-00003: [missing-field]
