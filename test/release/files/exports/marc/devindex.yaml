records: [export.mrc]
