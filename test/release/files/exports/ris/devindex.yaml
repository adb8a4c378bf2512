records: [export.ris]
