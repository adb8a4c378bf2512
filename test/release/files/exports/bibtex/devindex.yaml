records: [export.bib]
