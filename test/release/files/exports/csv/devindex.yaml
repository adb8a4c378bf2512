records: [export.csv]
